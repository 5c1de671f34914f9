//! What the glass holds, as far as the console knows.

use lcd_core::Rom;
use lcd_core::plan::{Condition, Location};

use super::Picture;
use super::choice::Choice;
use super::slots::Slots;

/// Codes 8 to 15 repeat the slots and are never sent, so they mark the cells in doubt. One that
/// showed a slot keeps its number, so that the slot is still not redefined under it.
const IN_DOUBT: u8 = 0x08;

/// Where the address counter stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Address {
    Cell(Location),
    GlyphRow(u8),
    Unknown,
}

/// A place on the round that a flush walks: through glyph memory, then each strip of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stop {
    /// `None` in glyph memory.
    pub(super) strip: Option<u8>,
    pub(super) offset: u8,
}

impl Stop {
    pub(super) const FIRST: Self = Self {
        strip: None,
        offset: 0,
    };
}

/// All but the cells, whose number depends on the module.
#[derive(Debug)]
pub(crate) struct Shadow {
    pub(super) address: Address,
    /// Where the next flush begins: where the last one stopped writing. That spares a Set Address,
    /// and gives every cell its turn when flushes are cut short.
    pub(super) resume: Stop,
    /// Whether the screen asks for more than eight bitmaps.
    crowded: bool,
    pub(crate) fallbacks: u8,
    pub(super) slots: Slots,
}

impl Shadow {
    pub(crate) const UNKNOWN: Self = Self {
        address: Address::Unknown,
        resume: Stop::FIRST,
        crowded: false,
        fallbacks: 0,
        slots: Slots::UNKNOWN,
    };

    /// Takes in what a start that is under way does to the glass.
    pub(crate) fn expect(&mut self, condition: Condition, home: Location, shown: &mut [u8]) {
        if condition == Condition::Intact {
            return;
        }
        for code in shown {
            *code = match condition {
                Condition::Blank => b' ',
                _ if *code < Rom::FIRST_CODE => *code | IN_DOUBT,
                _ => Rom::FIRST_CODE - 1,
            };
        }
        self.slots.forget();
        self.address = Address::Cell(home);
        self.resume = Stop::FIRST;
    }

    pub(crate) const fn lose_address(&mut self) {
        self.address = Address::Unknown;
    }

    /// Shares out the slots for a new picture.
    #[inline(never)] // Keeps the choice off the stack while the bus works.
    pub(crate) fn assign_slots(&mut self, picture: &Picture<'_>, shown: &[u8]) {
        let first = picture.next_unusual(0).unwrap_or(shown.len());
        let mut choice = Choice::new();
        self.crowded = !choice.take_all(picture, first);
        if self.crowded {
            choice.take_best(picture, first);
        }
        self.slots.assign(&choice, picture, shown);

        let falls_back =
            |&index: &usize| !picture.is_in_rom(index) && self.glyph_code(picture, index).is_none();
        self.fallbacks = picture.unusual(first).filter(falls_back).count() as u8;
    }

    /// Makes the next flush load its glyphs first, so that their cells need no second round.
    pub(crate) fn begin_with_glyphs(&mut self) {
        if !self.slots.are_all_ready() {
            self.resume = Stop::FIRST;
        }
    }

    /// The code that a cell should hold.
    pub(super) fn code(&self, picture: &Picture<'_>, index: usize) -> u8 {
        let code = self.glyph_code(picture, index);
        code.unwrap_or_else(|| picture.rom_code(index))
    }

    /// The code that shows a cell's glyph, if it has one and did not lose.
    fn glyph_code(&self, picture: &Picture<'_>, index: usize) -> Option<u8> {
        let glyph = picture.glyph(index)?;
        let has_slot = &mut |part| self.slots.find(part).is_some();
        if self.crowded && !picture.all_parts(index, glyph, has_slot) {
            return None;
        }
        let free = picture.free_code(glyph.bitmap());
        free.or_else(|| self.slots.find(glyph.bitmap()))
    }

    /// The dots at a CGRAM address, if they are known.
    pub(crate) fn known_row(&self, address: u8) -> Option<u8> {
        self.slots.known_row(address)
    }

    pub(crate) const fn is_in_doubt(code: u8) -> bool {
        code >= IN_DOUBT && code < Rom::FIRST_CODE
    }

    /// Whether a cell with `code` shows `slot`, or may.
    pub(super) const fn may_show(code: u8, slot: u8) -> bool {
        code & !IN_DOUBT == slot
    }
}
