//! The diff.

use lcd_core::plan::{Command, Geometry};

use super::choice::{Choice, Losers, SLOTS};
use super::picture::{Picture, Wish};
use super::shadow::{GLYPH_ROWS, NOWHERE, Shadow, Stop};
use super::slots;

/// The commands that bring the glass to a picture. Each one that is taken counts as sent.
///
/// It walks a round of glyph rows and cells in address order. A cell waits until its glyph is
/// loaded, and a slot is not redefined while a cell that is leaving it can still be rewritten
/// first. Whatever waits is met again on a further round.
#[repr(C)] // Small fields first, where short instructions reach them.
pub(crate) struct Plan<'a> {
    at: usize,
    /// Stops to go until a whole round has passed with nothing left waiting.
    left: usize,
    /// The stop of a visible cursor.
    cursor: Option<Stop>,
    /// The byte that `at` needs, once that is known.
    due: Option<u8>,
    /// The slots that have rows to be sent, as bits.
    loading: u8,
    geometry: Geometry,
    shadow: &'a mut Shadow,
    shown: &'a mut [u8],
    picture: Picture<'a>,
    losers: Losers,
}

/// What a stop needs.
enum Need {
    Nothing,
    Byte(u8),
    /// Something else has to be sent first.
    Later,
}

impl<'a> Plan<'a> {
    /// `cursor` is the rank of a visible cursor's cell. [`begin`](Self::begin) comes next.
    pub(crate) fn new(
        picture: Picture<'a>,
        shadow: &'a mut Shadow,
        shown: &'a mut [u8],
        geometry: Geometry,
        cursor: Option<u8>,
    ) -> Self {
        Self {
            at: shadow.resume.into(),
            left: usize::from(GLYPH_ROWS) + shown.len(),
            cursor: cursor.map(|rank| GLYPH_ROWS + rank),
            due: None,
            loading: 0,
            geometry,
            shadow,
            shown,
            picture,
            losers: Losers::NONE,
        }
    }

    /// Shares out the slots.
    #[inline(never)] // Keeps the choice off the stack while the bus works.
    pub(crate) fn begin(&mut self) {
        let shadow = &mut *self.shadow;
        let mut choice = Choice::new(&self.picture, &mut self.losers);
        choice.choose();
        shadow.fallbacks = choice.fallbacks as u8;
        shadow.used = shadow.slots.assign(&choice, shadow.used, self.shown);
        self.loading = shadow.slots.loading(shadow.used);
        // With glyphs first their cells need no second round, but unfinished work keeps its turn.
        if self.loading != 0 && shadow.finished {
            self.at = 0;
        }
        (shadow.drawn, shadow.finished) = (false, false);
    }

    /// Notes whether anything is left to send.
    pub(crate) fn end(&mut self, is_caught_up: bool) {
        self.shadow.finished =
            is_caught_up && self.seek().is_none() && self.misplaced_cursor().is_none();
    }

    /// Walks to the next stop that needs a byte.
    #[inline(never)]
    fn seek(&mut self) -> Option<u8> {
        while self.due.is_none() && self.left > 0 {
            let need = match self.rank() {
                Some(rank) => self.seek_in_row(rank),
                None => self.seek_in_glyphs(),
            };
            match need {
                Need::Nothing => {}
                Need::Byte(byte) => self.due = Some(byte),
                Need::Later => {
                    self.advance(1);
                    self.left = self.round_len();
                }
            }
        }
        self.due
    }

    /// What the cell here needs. If that is nothing, it walks on, over a row at most.
    fn seek_in_row(&mut self, rank: u8) -> Need {
        let from = usize::from(self.geometry.index(rank));
        let mut row_end = 0;
        while row_end <= from {
            row_end += usize::from(self.geometry.columns());
        }
        let cells = self
            .picture
            .grid
            .cells
            .get(from..row_end)
            .unwrap_or_default();
        let shown = self.shown.get(from..).unwrap_or_default();
        // This is where a flush spends its time.
        let settled = cells
            .iter()
            .zip(shown)
            .position(|(cell, &code)| cell.to_bits() != code.into() || !cell.is_common());
        let settled = self
            .picture
            .before_left_half(from, settled.unwrap_or(cells.len()));
        if settled == 0 {
            let code = self.code(from);
            if shown.first() != Some(&code) {
                return if self.is_ready(code) {
                    Need::Byte(code)
                } else {
                    Need::Later
                };
            }
        }
        self.advance(settled.max(1));
        Need::Nothing
    }

    /// What the glyph row here needs. If that is nothing, it walks on.
    fn seek_in_glyphs(&mut self) -> Need {
        let address = self.at as u8;
        let (slot, _) = slots::split(address);
        if self.is_ready(slot as u8) || self.shadow.slots.is_sent(address) {
            let rest = usize::from(GLYPH_ROWS - address);
            self.advance(if self.loading == 0 { rest } else { 1 });
            return Need::Nothing;
        }
        // This slot is not ready, so a cell that wants a ready code is leaving it.
        let is_leaving =
            |(index, &code)| Shadow::may_show(code, slot) && self.is_ready(self.code(index));
        if self.shown.iter().enumerate().any(is_leaving) {
            Need::Later
        } else {
            Need::Byte(self.shadow.slots.row(address))
        }
    }

    /// The code that a cell should hold.
    #[inline(never)]
    fn code(&self, index: usize) -> u8 {
        let look = self.picture.look(index);
        match look.wish {
            _ if self.losers.contains(index) => look.fallback,
            Wish::Rom | Wish::StandIn => look.fallback,
            Wish::Free(code) => code,
            Wish::Slot => self.shadow.slots.find(&look.bitmap, self.shadow.used),
        }
    }

    /// Whether a cell can show `code` now.
    const fn is_ready(&self, code: u8) -> bool {
        code as usize >= SLOTS || self.loading >> code & 1 == 0
    }

    #[inline(never)]
    fn advance(&mut self, stops: usize) {
        self.left = self.left.saturating_sub(stops);
        self.at += stops;
        if self.at >= self.round_len() {
            self.at = 0;
        }
    }

    const fn round_len(&self) -> usize {
        GLYPH_ROWS as usize + self.shown.len()
    }

    /// The rank of the cell here, or `None` in glyph memory.
    const fn rank(&self) -> Option<u8> {
        (self.at as u8).checked_sub(GLYPH_ROWS)
    }

    fn misplaced_cursor(&self) -> Option<Stop> {
        self.cursor.filter(|&cursor| cursor != self.shadow.counter)
    }

    /// Notes that the byte that is due here has been sent, and where that leaves the counter.
    fn note_sent(&mut self, byte: u8) {
        let rank = self.rank();
        self.due = None;
        let address = self.at as u8;
        self.advance(1);
        let runs_on = if let Some(rank) = rank {
            if let Some(code) = self.shown.get_mut(usize::from(self.geometry.index(rank))) {
                *code = byte;
            }
            self.geometry.runs_on(rank)
        } else {
            self.shadow.slots.note_sent(address);
            self.loading = self.shadow.slots.loading(self.shadow.used);
            address + 1 < GLYPH_ROWS
        };
        // From the last cell it comes round to the first, past the glyphs.
        self.shadow.counter = match self.at {
            _ if !runs_on => NOWHERE,
            0 => GLYPH_ROWS,
            next => next as Stop,
        };
    }
}

impl Iterator for Plan<'_> {
    type Item = Command;

    #[inline(never)]
    fn next(&mut self) -> Option<Command> {
        let due = self.seek();
        if due.is_none() {
            self.at = self.misplaced_cursor()?.into();
        }
        let here = self.at as Stop;
        let (enable, set_address) = match self.rank() {
            Some(rank) => {
                let location = self.geometry.locate(rank);
                (location.enable, Command::set_ddram_address(location))
            }
            None => {
                let all = self.geometry.controllers();
                (all, Command::set_cgram_address(all, here))
            }
        };
        let command = match due {
            Some(byte) if self.shadow.counter == here => {
                self.note_sent(byte);
                Command::write_data(enable, byte)
            }
            _ => {
                self.shadow.counter = here;
                set_address
            }
        };
        self.shadow.resume = self.at as Stop;
        Some(command)
    }
}
