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
                if let bytes @ &[first, ..] = character.as_bytes()
                    && self.phase.admits(first)
                {
                    self.vte.advance(performer, bytes);
                }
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
    /// In an OSC, which BEL ends too.
    Command,
    /// In a DCS, SOS, PM or APC.
    String,
}

impl Phase {
    /// Follows the character that starts with `byte`, and says whether vte should see it.
    fn admits(&mut self, byte: u8) -> bool {
        *self = match (*self, byte) {
            (_, ESC) => Self::Escape,
            (_, CAN | SUB) | (Self::Command, BEL) => Self::Other,
            (Self::Command | Self::String, _) => return false,
            (Self::Escape, b']') => Self::Command,
            (Self::Escape, b'P' | b'X' | b'^' | b'_') => Self::String,
            (Self::Escape, b' '..=b'~') => Self::Other,
            (unchanged, _) => unchanged,
        };
        true
    }
}
