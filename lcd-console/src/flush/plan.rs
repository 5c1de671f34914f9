//! The diff.

use lcd_core::plan::{Command, Geometry, Location};

use super::Picture;
use super::shadow::{Address, Shadow, Stop};
use super::slots;

const GLYPH_ROWS: u8 = 64;

/// The commands that bring the glass to a picture. Each one that is taken counts as sent.
///
/// It walks a round of glyph rows and cells in address order. A cell waits until its glyph is
/// loaded, and a slot is not redefined while a cell that is leaving it can still be rewritten
/// first. Whatever waits is met again on a further round.
pub(crate) struct Plan<'a> {
    at: Stop,
    /// Stops to go until a whole round has passed with nothing left waiting.
    left: u8,
    /// The byte that `at` needs, once that is known.
    due: Option<u8>,
    geometry: Geometry,
    /// The strip and offset of a visible cursor.
    cursor: Option<(u8, u8)>,
    shadow: &'a mut Shadow,
    shown: &'a mut [u8],
    picture: Picture<'a>,
}

/// What a stop needs.
enum Need {
    Nothing,
    Byte(u8),
    /// Something else has to be sent first.
    Later,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(
        picture: Picture<'a>,
        shadow: &'a mut Shadow,
        shown: &'a mut [u8],
        geometry: Geometry,
        cursor: Option<(u8, u8)>,
    ) -> Self {
        Self {
            at: shadow.resume,
            left: round_len(shown),
            due: None,
            geometry,
            cursor,
            shadow,
            shown,
            picture,
        }
    }

    /// Whether there is nothing left to send.
    pub(crate) fn is_finished(&mut self) -> bool {
        self.seek().is_none() && self.misplaced_cursor().is_none()
    }

    /// Walks to the next stop that needs a byte.
    fn seek(&mut self) -> Option<u8> {
        while self.due.is_none() && self.left > 0 {
            let settled = self.count_settled();
            if settled > 0 {
                self.advance(settled);
                continue;
            }
            match self.need() {
                Need::Byte(byte) => self.due = Some(byte),
                Need::Nothing => self.advance(1),
                Need::Later => {
                    self.advance(1);
                    self.left = round_len(self.shown);
                }
            }
        }
        self.due
    }

    /// How many stops from here on plainly need nothing. This is where a flush spends its time.
    fn count_settled(&self) -> u8 {
        let span = (self.segment_len() - self.at.offset).min(self.left);
        let Some(from) = self.cell_index() else {
            return if self.shadow.slots.are_all_ready() {
                span
            } else {
                0
            };
        };
        let range = from..from + usize::from(span);
        let (Some(cells), Some(shown)) = (
            self.picture.grid.cells.get(range.clone()),
            self.shown.get(range),
        ) else {
            return span;
        };
        let mut pairs = cells.iter().zip(shown);
        let settled =
            pairs.position(|(cell, &code)| cell.to_bits() != code.into() || !cell.is_common());
        self.picture
            .before_left_half(from, settled.unwrap_or(cells.len())) as u8
    }

    fn need(&self) -> Need {
        let Some(index) = self.cell_index() else {
            return self.need_of_glyph_row();
        };
        let code = self.shadow.code(&self.picture, index);
        if self.shown.get(index) == Some(&code) {
            Need::Nothing
        } else if self.shadow.slots.is_ready(code) {
            Need::Byte(code)
        } else {
            Need::Later
        }
    }

    fn need_of_glyph_row(&self) -> Need {
        let (slot, row) = slots::split(self.at.offset);
        let slots = &self.shadow.slots;
        if slots.rows_to_send(slot) >> row & 1 == 0 {
            return Need::Nothing;
        }
        // This slot is not ready, so a cell that wants a ready code is leaving it.
        let is_leaving = |(index, &code)| {
            Shadow::may_show(code, slot) && slots.is_ready(self.shadow.code(&self.picture, index))
        };
        if self.shown.iter().enumerate().any(is_leaving) {
            Need::Later
        } else {
            Need::Byte(slots.bitmap(slot).row(row))
        }
    }

    fn advance(&mut self, stops: u8) {
        self.left -= stops;
        self.at.offset += stops;
        if self.at.offset >= self.segment_len() {
            self.at.offset = 0;
            self.at.strip = match self.at.strip {
                Some(strip) => Some(self.geometry.strip_after(strip)).filter(|&next| next != 0),
                None => Some(0),
            };
        }
    }

    const fn segment_len(&self) -> u8 {
        match self.at.strip {
            Some(_) => self.geometry.strip_len(),
            None => GLYPH_ROWS,
        }
    }

    fn cell_index(&self) -> Option<usize> {
        let start = usize::from(self.at.strip?) * usize::from(self.geometry.strip_len());
        Some(start + usize::from(self.at.offset))
    }

    fn misplaced_cursor(&self) -> Option<Location> {
        let (strip, offset) = self.cursor?;
        let cursor = self.geometry.locate(strip, offset);
        (self.shadow.address != Address::Cell(cursor)).then_some(cursor)
    }

    /// Set Address if the counter stands elsewhere, and else the byte itself.
    fn send(&mut self, byte: u8) -> Command {
        let Stop { strip, offset } = self.at;
        let all = self.geometry.controllers();
        let location = strip.map(|strip| self.geometry.locate(strip, offset));
        let here = location.map_or(Address::GlyphRow(offset), Address::Cell);
        let command = if self.shadow.address != here {
            self.shadow.address = here;
            location.map_or(
                Command::set_cgram_address(all, offset),
                Command::set_ddram_address,
            )
        } else {
            if let Some(code) = self
                .cell_index()
                .and_then(|index| self.shown.get_mut(index))
            {
                *code = byte;
            }
            self.shadow.address = match location {
                Some(Location { enable, address }) => Address::Cell(Location {
                    enable,
                    address: self.geometry.address_after(address),
                }),
                None => {
                    self.shadow.slots.note_row_sent(offset);
                    Address::GlyphRow(offset + 1)
                }
            };
            self.due = None;
            self.advance(1);
            Command::write_data(location.map_or(all, |cell| cell.enable), byte)
        };
        self.shadow.resume = self.at;
        command
    }
}

fn round_len(shown: &[u8]) -> u8 {
    GLYPH_ROWS.saturating_add(shown.len() as u8)
}

impl Iterator for Plan<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        if let Some(byte) = self.seek() {
            return Some(self.send(byte));
        }
        let cursor = self.misplaced_cursor()?;
        let (strip, offset) = self.cursor?;
        self.shadow.address = Address::Cell(cursor);
        self.shadow.resume = Stop {
            strip: Some(strip),
            offset,
        };
        Some(Command::set_ddram_address(cursor))
    }
}
