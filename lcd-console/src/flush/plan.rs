//! The diff.

use core::ops::Range;

use lcd_core::Bitmap;
use lcd_core::plan::{Command, Geometry};

use super::choice::{Choice, Losers, SLOTS};
use super::picture::{Picture, Wish};
use super::round::{GLYPH_ROWS, Round, Stop};
use super::shadow::{NOWHERE, Shadow};
use super::slots;
use crate::screen::Cell;

/// The commands that bring the glass to a picture. Each one that is taken counts as sent.
///
/// A cell waits until its glyph is loaded, and a slot is not redefined while a cell that is
/// leaving it can still be rewritten first. Whatever waits is met again on a further round.
#[repr(C)] // Small fields first, where short instructions reach them.
pub(crate) struct Plan<'a> {
    round: Round,
    /// Stops to go until a whole round has passed with nothing left waiting.
    left: u8,
    /// The byte that the stop here needs, once that is known.
    due: Option<u8>,
    /// The stop of a visible cursor.
    cursor: Option<Stop>,
    /// The slots that have rows to be sent, as bits.
    loading: u8,
    /// The slots that were found free to redefine, which saves a search for each row.
    vacated: u8,
    shadow: &'a mut Shadow,
    shown: &'a mut [u8],
    picture: Picture<'a>,
    losers: Losers,
}

/// What a walk meets next.
enum Need {
    /// This many stops that need nothing.
    Nothing(u8),
    Byte(u8),
    /// Something else has to be sent first.
    Later,
}

impl<'a> Plan<'a> {
    /// `cursor` is the rank of a visible cursor's cell. [`begin`](Self::begin) comes next: it
    /// works in place, which saves a copy of the plan on the stack.
    pub(crate) fn new(
        picture: Picture<'a>,
        shadow: &'a mut Shadow,
        shown: &'a mut [u8],
        geometry: Geometry,
        cursor: Option<u8>,
    ) -> Self {
        Self {
            round: Round::new(geometry, shown.len()),
            left: 0,
            due: None,
            cursor: cursor.map(|rank| GLYPH_ROWS + rank),
            loading: 0,
            vacated: 0,
            shadow,
            shown,
            picture,
            losers: Losers::NONE,
        }
    }

    /// Shares out the slots, and finds where to start.
    pub(crate) fn begin(&mut self) {
        self.assign_slots();
        // Unfinished work keeps its turn. Otherwise the walk starts at the address counter if that
        // spares a Set Address, and else with the glyphs, whose cells then need no second round.
        self.round.go_to(self.shadow.resume);
        if self.shadow.finished {
            self.left = u8::from(self.loading == 0);
            self.seek();
            if self.due.is_none() {
                self.round.go_to(0);
            }
        }
        self.left = self.round.len();
        (self.shadow.drawn, self.shadow.finished) = (false, false);
    }

    #[inline(never)] // Keeps the choice off the stack while the bus works.
    fn assign_slots(&mut self) {
        let shadow = &mut *self.shadow;
        let mut choice = Choice::new(&self.picture, &mut self.losers);
        choice.choose();
        shadow.fallbacks = choice.fallbacks as u8;
        shadow.used = shadow.slots.assign(&mut choice, shadow.used, self.shown);
        self.loading = shadow.slots.loading(shadow.used);
    }

    /// Notes whether anything is left to send.
    pub(crate) fn end(&mut self, is_caught_up: bool) {
        if self.left > 0 {
            self.seek();
        }
        if is_caught_up && self.due.is_none() && self.misplaced_cursor().is_none() {
            self.shadow.note_finished();
        }
    }

    /// Walks to the next stop that needs a byte, if there is one.
    #[inline(never)]
    fn seek(&mut self) {
        while self.due.is_none() && self.left > 0 {
            let need = match self.round.cell() {
                Some(index) => self.need_of_cells(index),
                None => self.need_of_glyph_rows(),
            };
            let stops = match need {
                Need::Nothing(stops) => stops,
                Need::Byte(byte) => return self.due = Some(byte),
                Need::Later => {
                    self.left = self.round.len().saturating_add(1);
                    1
                }
            };
            self.left = self.left.saturating_sub(stops);
            self.round.advance(stops);
        }
    }

    fn need_of_cells(&self, index: usize) -> Need {
        let cells = self.picture.grid.cells;
        let (Some(&cell), Some(&held)) = (cells.get(index), self.shown.get(index)) else {
            return Need::Nothing(1);
        };
        let code = match cell.common_code() {
            Some(code) if cells.get(index + 1) != Some(&Cell::RIGHT_HALF) => code,
            _ => self.code(index),
        };
        if code == held {
            let end = index + usize::from(self.round.rest());
            Need::Nothing(count_settled(cells, self.shown, index..end))
        // A cell in doubt that stays on its slot has no reason to wait for it.
        } else if self.is_ready(code) || Shadow::did_show(held, code) {
            Need::Byte(code)
        } else {
            Need::Later
        }
    }

    #[inline(never)]
    fn need_of_glyph_rows(&mut self) -> Need {
        let address = self.round.at();
        let (slot, _) = slots::split(address);
        if self.loading == 0 {
            return Need::Nothing(self.round.rest());
        }
        if self.is_ready(slot as u8) || self.shadow.slots.is_sent(address) {
            return Need::Nothing(1);
        }
        // This slot is not ready, so a cell that wants a ready code is leaving it.
        let is_leaving =
            |(index, &code)| Shadow::may_show(code, slot) && self.is_ready(self.code(index));
        if self.vacated >> slot & 1 == 0 && self.shown.iter().enumerate().any(is_leaving) {
            return Need::Later;
        }
        self.vacated |= 1 << slot;
        Need::Byte(self.shadow.slots.row(address))
    }

    /// The code that a cell should hold.
    #[inline(never)]
    fn code(&self, index: usize) -> u8 {
        let look = self.picture.look(index);
        let bitmap = match (look.wish, self.losers.contains(index)) {
            (Wish::Free(code), false) => return code,
            (Wish::Slot, false) => &look.bitmap,
            // A ROM without a full block may have one in a slot.
            _ if look.falls_back_to_block => &Bitmap::SOLID,
            _ => return look.fallback,
        };
        let slot = self.shadow.slots.find(bitmap, self.shadow.used);
        slot.unwrap_or(look.fallback)
    }

    /// Whether a cell can show `code` now.
    const fn is_ready(&self, code: u8) -> bool {
        code as usize >= SLOTS || self.loading >> code & 1 == 0
    }

    fn misplaced_cursor(&self) -> Option<Stop> {
        self.cursor.filter(|&cursor| cursor != self.shadow.counter)
    }

    fn write(&mut self, byte: u8) -> Command {
        let command = self.round.write(byte);
        if let Some(index) = self.round.cell() {
            if let Some(code) = self.shown.get_mut(index) {
                *code = byte;
            }
        } else {
            self.shadow.slots.note_sent(self.round.at());
            self.loading = self.shadow.slots.loading(self.shadow.used);
        }
        self.shadow.counter = self.round.counter_after_write().unwrap_or(NOWHERE);
        (self.due, self.left) = (None, self.left.saturating_sub(1));
        self.round.advance(1);
        command
    }
}

/// How many cells of `range` need nothing: its first, and the plain characters after it that the
/// glass already shows. This is where a flush spends its time.
fn count_settled(cells: &[Cell], shown: &[u8], range: Range<usize>) -> u8 {
    let end = range.end.min(cells.len()).min(shown.len());
    let mut at = range.start + 1;
    while at < end && cells[at].to_bits() == shown[at].into() {
        at += 1;
    }
    let count = at - range.start;
    let ends_between_halves = count > 1 && cells.get(at) == Some(&Cell::RIGHT_HALF);
    (count - usize::from(ends_between_halves)) as u8
}

impl Iterator for Plan<'_> {
    type Item = Command;

    #[inline]
    fn next(&mut self) -> Option<Command> {
        if self.due.is_none() {
            self.seek();
        }
        if self.due.is_none() {
            self.round.go_to(self.misplaced_cursor()?);
        }
        let command = match self.due {
            Some(byte) if self.shadow.counter == self.round.at() => self.write(byte),
            _ => {
                self.shadow.counter = self.round.at();
                self.round.set_address()
            }
        };
        self.shadow.note_progress(self.round.at());
        Some(command)
    }
}
