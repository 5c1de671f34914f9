//! What the glass holds, as far as the console knows.

use lcd_core::instruction::Slot;
use lcd_core::plan::Condition;
use lcd_core::{Bitmap, Rom};

use super::round::Round;
use crate::flush::frame::{SLOTS, Slots, index};

/// The console's picture of the controller's memories, and how far a flush has come.
#[derive(Debug)]
pub(crate) struct Shadow<const COLUMNS: usize, const ROWS: usize> {
    pub(super) cells: [[Held; COLUMNS]; ROWS],
    pub(super) sent_rows: SentRows,
    pub(crate) round: Round,
}

impl<const COLUMNS: usize, const ROWS: usize> Shadow<COLUMNS, ROWS> {
    /// Before the first start, whose [`restart`](Self::restart) gives it meaning.
    pub(crate) const fn new() -> Self {
        Self {
            cells: [[Held(0); COLUMNS]; ROWS],
            sent_rows: SentRows::NONE,
            round: Round::AFTER_START,
        }
    }

    /// Takes in what a start that is under way does to the glass.
    pub(crate) fn restart(&mut self, condition: Condition) {
        for cell in self.cells.as_flattened_mut() {
            *cell = match condition {
                Condition::Blank => Held::BLANK,
                _ => cell.doubted(),
            };
        }
        (self.sent_rows, self.round) = (SentRows::NONE, Round::AFTER_START);
    }

    /// Takes in that the frame's bitmaps have changed.
    pub(crate) fn note_new_bitmaps(&mut self, old: &Slots, new: &Slots) {
        for slot in new.used.iter() {
            let changes = old.bitmap(slot).to_bits() ^ new.bitmap(slot).to_bits();
            self.sent_rows.remove(slot, Bitmap::from_bits(changes));
        }
    }

    pub(crate) const fn forget_glyphs(&mut self) {
        self.sent_rows = SentRows::NONE;
    }

    /// Whether the glass is known to hold this row of the frame's bitmap.
    pub(crate) const fn holds_row(&self, slot: Slot, row: u8) -> bool {
        self.sent_rows.contains(slot, row)
    }
}

/// The code in a cell of the glass, or the mark of a cell that may be damaged.
///
/// Codes 8 to 15 repeat the slots and are in no frame, so they serve as those marks. A cell that
/// showed a slot keeps its number, so that the slot is still not redefined under it. Any other is
/// marked like the last slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Held(pub(super) u8);

impl Held {
    const BLANK: Self = Self(b' ');
    const IN_DOUBT: u8 = SLOTS as u8;
    const ANY_IN_DOUBT: u8 = Rom::FIRST_CODE - 1;

    fn doubted(self) -> Self {
        Self(self.0.min(Self::ANY_IN_DOUBT) | Self::IN_DOUBT)
    }

    pub(super) const fn may_show(self, slot: Slot) -> bool {
        self.0 & !Self::IN_DOUBT == slot.code()
    }

    /// Whether this cell shows `slot`, or surely did before it came into doubt.
    pub(super) const fn showed(self, slot: Slot) -> bool {
        self.may_show(slot) && self.0 != Self::ANY_IN_DOUBT
    }
}

/// For each slot, one bit for each row of dots in which the glass is known to equal the frame.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // As two words it is reset without `memset`, which is 190 B of flash.
pub(super) struct SentRows([u8; SLOTS]);

impl SentRows {
    const NONE: Self = Self([0; SLOTS]);

    /// Takes out the rows in which `changes` has a dot.
    fn remove(&mut self, slot: Slot, changes: Bitmap) {
        if changes != Bitmap::BLANK {
            for row in 0..Bitmap::HEIGHT {
                self.0[index(slot)] &= !(u8::from(changes.row(row) != 0) << row);
            }
        }
    }

    pub(super) const fn insert(&mut self, slot: Slot, row: u8) {
        self.0[index(slot)] |= 1 << (row % Bitmap::HEIGHT);
    }

    pub(super) const fn contains(&self, slot: Slot, row: u8) -> bool {
        self.0[index(slot)] >> (row % Bitmap::HEIGHT) & 1 != 0
    }

    pub(super) const fn has_all(&self, slot: Slot) -> bool {
        self.0[index(slot)] == u8::MAX
    }
}
