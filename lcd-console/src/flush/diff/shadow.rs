//! What the cells of the glass hold, as far as the console knows.

use lcd_core::Rom;
use lcd_core::instruction::Slot;
use lcd_core::plan::Condition;

use super::round::Round;
use crate::flush::frame::SLOTS;

/// The console's picture of the display memory, and how far a flush has come.
#[derive(Debug)]
pub(crate) struct Shadow<const COLUMNS: usize, const ROWS: usize> {
    pub(super) cells: [[Held; COLUMNS]; ROWS],
    pub(crate) round: Round,
}

impl<const COLUMNS: usize, const ROWS: usize> Shadow<COLUMNS, ROWS> {
    /// Before the first start, whose [`restart`](Self::restart) gives it meaning. Any `code` will
    /// do, and the one that other memory is filled with links no second routine of 160 B.
    pub(crate) const fn new(code: u8) -> Self {
        Self {
            cells: [[Held(code); COLUMNS]; ROWS],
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
        self.round.restart();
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
