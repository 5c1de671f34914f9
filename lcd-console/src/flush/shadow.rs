//! What the glass holds, as far as the console knows.

use lcd_core::Rom;
use lcd_core::plan::Condition;

use super::round::{GLYPH_ROWS, Stop};
use super::slots::Slots;

/// Codes 8 to 15 repeat the slots and are never sent, so they mark the cells in doubt. One that
/// showed a slot keeps its number, so that the slot is still not redefined under it.
const IN_DOUBT: u8 = 0x08;

/// What has to wait in the first round is sent in the second.
const RESTORING_ROUNDS: u8 = 2;
/// The address counter stands at no stop, or nobody knows where.
pub(super) const NOWHERE: Stop = Stop::MAX;

/// All but the cells, whose number depends on the module.
#[derive(Debug)]
#[repr(C)] // Small fields first, where short instructions reach them.
pub(crate) struct Shadow {
    /// Whether the screen may have changed since the last flush began.
    pub(crate) drawn: bool,
    /// Whether that flush sent all that it had to.
    pub(crate) finished: bool,
    /// The cells that it left with a stand-in.
    pub(crate) fallbacks: u8,
    /// Where the address counter stands.
    pub(super) counter: Stop,
    /// Where the next flush begins: where the last one stopped writing. That spares a Set Address,
    /// and gives every cell its turn when flushes are cut short.
    pub(super) resume: Stop,
    /// Rounds until the last start counts as done, even if no flush ever finishes.
    rounds_to_restore: u8,
    /// The slots whose bitmaps the screen needs, as bits.
    pub(super) used: u8,
    pub(super) slots: Slots,
}

impl Shadow {
    /// Before the first start, whose [`expect`](Self::expect) gives it meaning.
    pub(crate) const NEW: Self = Self {
        drawn: false,
        finished: false,
        fallbacks: 0,
        counter: 0,
        resume: 0,
        rounds_to_restore: 0,
        used: 0,
        slots: Slots::UNKNOWN,
    };

    /// Takes in what a start that is under way does to the glass.
    pub(crate) fn expect(&mut self, condition: Condition, shown: &mut [u8]) {
        if condition == Condition::Intact {
            return;
        }
        for code in shown {
            *code = match condition {
                Condition::Blank => b' ',
                _ => (*code).min(Rom::FIRST_CODE - 1) | IN_DOUBT,
            };
        }
        self.slots.forget();
        (self.counter, self.resume, self.finished) = (GLYPH_ROWS, 0, false);
        self.rounds_to_restore = RESTORING_ROUNDS;
    }

    pub(super) const fn note_progress(&mut self, to: Stop) {
        if to < self.resume {
            self.rounds_to_restore = self.rounds_to_restore.saturating_sub(1);
        }
        self.resume = to;
    }

    pub(super) const fn note_finished(&mut self) {
        (self.finished, self.rounds_to_restore) = (true, 0);
    }

    /// Whether the glass is still being redrawn after a start, which another must not interrupt.
    pub(crate) const fn is_restoring(&self) -> bool {
        self.rounds_to_restore > 0
    }

    pub(crate) const fn forget_glyphs(&mut self) {
        self.slots.forget();
    }

    /// Before something else moves the address counter.
    pub(crate) const fn lose_counter(&mut self) {
        (self.counter, self.finished) = (NOWHERE, false);
    }

    /// The dots at a CGRAM address, if they are known.
    pub(crate) fn known_row(&self, address: u8) -> Option<u8> {
        self.slots.is_sent(address).then(|| self.slots.row(address))
    }

    /// Whether a cell in doubt surely showed `slot`. Cells of the ROM are marked like slot 7.
    pub(super) const fn did_show(code: u8, slot: u8) -> bool {
        code == slot | IN_DOUBT && code != Rom::FIRST_CODE - 1
    }

    /// Whether a cell with `code` shows `slot`, or may.
    pub(super) const fn may_show(code: u8, slot: usize) -> bool {
        (code & !IN_DOUBT) as usize == slot
    }
}
