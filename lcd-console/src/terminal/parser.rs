//! vte, and what keeps bad input away from it.
//!
//! vte 0.15 gets only whole characters, because it can lose the text after one that is split, and
//! takes a stray byte from 0x80 to 0x9F for a control. It never gets the inside of a control
//! string, because it ends a DCS at the second byte of `Ü`, and keeps all of an OSC on the heap
//! once any crate in the build turns on its `std` feature.

use core::fmt;

use super::utf8::Decoder;

pub(super) const BEL: u8 = 0x07;
pub(super) const CAN: u8 = 0x18;
const SUB: u8 = 0x1A;
const ESC: u8 = 0x1B;
const PALETTE_DIGITS: u8 = 7;

#[derive(Default)]
pub(super) struct Parser {
    decoder: Decoder,
    phase: Phase,
    vte: vte::Parser<0>,
}

impl Parser {
    pub(super) fn advance(&mut self, performer: &mut impl vte::Perform, bytes: &[u8]) {
        for &byte in bytes {
            self.decoder.push(byte, |character| {
                self.vte
                    .advance(performer, self.phase.admit(character.as_bytes()));
            });
        }
    }
}

impl fmt::Debug for Parser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").finish_non_exhaustive()
    }
}

/// As much of vte's own state as it takes to find the control strings.
#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Other,
    /// After ESC.
    Escape,
    /// After `ESC ]`.
    CommandStart,
    /// In an OSC, which BEL ends too.
    Command,
    /// In the Linux console's `ESC ] P`, which has no terminator, with so many digits to come.
    Palette(u8),
    /// In a DCS, SOS, PM or APC.
    String,
}

impl Phase {
    /// Follows a character, and gives what vte should see of it.
    fn admit<'a>(&mut self, character: &'a [u8]) -> &'a [u8] {
        let first = character.first().copied().unwrap_or_default();
        let (next, admitted): (_, &[u8]) = match (*self, first) {
            (_, ESC) => (Self::Escape, character),
            (_, CAN | SUB) | (Self::CommandStart | Self::Command, BEL) => (Self::Other, character),
            // Nor has its `ESC ] R`, which `reset` sends.
            (Self::CommandStart, b'R') | (Self::Palette(..=1), _) => (Self::Other, &[CAN]),
            (Self::CommandStart, b'P') => (Self::Palette(PALETTE_DIGITS), &[]),
            (Self::Palette(left), _) => (Self::Palette(left - 1), &[]),
            (Self::CommandStart | Self::Command, _) => (Self::Command, &[]),
            (Self::String, _) => (Self::String, &[]),
            (Self::Escape, b']') => (Self::CommandStart, character),
            (Self::Escape, b'P' | b'X' | b'^' | b'_') => (Self::String, character),
            (Self::Escape, b' '..=b'~') => (Self::Other, character),
            (unchanged, _) => (unchanged, character),
        };
        *self = next;
        admitted
    }
}
