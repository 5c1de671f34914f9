//! From a frame and a shadow of the glass to commands.

mod round;
mod shadow;
#[cfg(test)]
mod tests;

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;
use lcd_core::plan::{Command, Geometry};

pub(crate) use round::address_of_row;
use round::{Place, Round};
pub(crate) use shadow::Shadow;
use shadow::{Held, SentRows};

use super::frame::{Frame, SlotSet, Slots};

/// The commands that bring the glass to a frame, one at a time. Each that is taken counts as sent.
///
/// It goes round the rows of dots and the cells until none differs. So that no cell shows a wrong
/// glyph on the way, two things wait for the next round: a cell whose slot is not loaded yet, and a
/// slot under a cell that is leaving it and can be rewritten first.
pub(crate) struct Diff<'a> {
    geometry: Geometry,
    codes: &'a [u8],
    slots: &'a Slots,
    cells: &'a mut [Held],
    sent_rows: &'a mut SentRows,
    round: &'a mut Round,
    /// The rank of a visible cursor's cell.
    cursor: Option<u8>,
    stale_cells: usize,
    /// The slots that the frame uses and the glass does not hold whole.
    stale_slots: SlotSet,
    /// The slots that no cell was found to be leaving, which saves a search for each of their rows.
    vacated: SlotSet,
}

impl<'a> Diff<'a> {
    /// `cursor` is the index of a visible cursor's cell.
    pub(crate) fn new<const COLUMNS: usize, const ROWS: usize>(
        frame: &'a Frame<COLUMNS, ROWS>,
        shadow: &'a mut Shadow<COLUMNS, ROWS>,
        geometry: Geometry,
        cursor: Option<u8>,
    ) -> Self {
        let (codes, cells) = (frame.codes(), shadow.cells.as_flattened_mut());
        let differs = |(code, held): &(&u8, &Held)| Held(**code) != **held;
        let is_stale = |&slot: &Slot| !shadow.sent_rows.has_all(slot);
        let stale_slots = frame.slots.used.iter().filter(is_stale);
        Self {
            geometry,
            stale_cells: codes.iter().zip(&*cells).filter(differs).count(),
            stale_slots: stale_slots.fold(SlotSet::NONE, SlotSet::with),
            vacated: SlotSet::NONE,
            codes,
            slots: &frame.slots,
            cells,
            sent_rows: &mut shadow.sent_rows,
            round: &mut shadow.round,
            cursor: cursor.map(|index| geometry.rank_of(index)),
        }
    }

    /// For when no earlier flush has left work that must keep its turn: begins where it costs least.
    /// That is at the address counter if its cell has changed, and else with the glyphs, whose
    /// cells then need no second round.
    pub(crate) fn begin_afresh(&mut self) {
        let spares_an_address = match self.round.place {
            Place::Cell(rank) => {
                let index = usize::from(self.geometry.index(rank));
                let has_changed =
                    self.codes.get(index).copied().map(Held) != self.cells.get(index).copied();
                has_changed && self.stale_slots == SlotSet::NONE
            }
            Place::Dots(_) => false,
        };
        if !spares_an_address {
            self.round.place = Place::FIRST;
        }
    }

    /// Whether the glass shows the frame, with the cursor in its cell.
    pub(crate) fn is_finished(&self) -> bool {
        self.stale_cells == 0
            && self.stale_slots == SlotSet::NONE
            && self
                .cursor
                .is_none_or(|rank| self.round.points_at(Place::Cell(rank), &self.geometry))
    }

    /// The next place on the round that can be written now.
    fn next_place(&mut self) -> Option<Place> {
        match self.round.place {
            Place::Dots(address) => self
                .next_dots(address)
                .or_else(|| self.next_cell(0))
                .or_else(|| self.next_dots(0)),
            Place::Cell(rank) => self
                .next_cell(rank)
                .or_else(|| self.next_dots(0))
                .or_else(|| self.next_cell(0)),
        }
    }

    fn next_cell(&self, mut rank: u8) -> Option<Place> {
        while self.stale_cells > 0 && usize::from(rank) < self.cells.len() {
            let run = self.geometry.run(rank);
            for (&code, &held) in self
                .codes
                .get(run.clone())?
                .iter()
                .zip(self.cells.get(run)?)
            {
                if Held(code) != held && self.can_show(code, held) {
                    return Some(Place::Cell(rank));
                }
                rank += 1;
            }
        }
        None
    }

    fn next_dots(&mut self, from: u8) -> Option<Place> {
        for slot in self.stale_slots.iter() {
            let first_row = from.saturating_sub(address_of_row(slot, 0));
            let row = (first_row..Bitmap::HEIGHT).find(|&row| !self.sent_rows.contains(slot, row));
            if let Some(row) = row
                && (self.vacated.contains(slot) || !self.has_leaving_cell(slot))
            {
                self.vacated = self.vacated.with(slot);
                return Some(Place::Dots(address_of_row(slot, row)));
            }
        }
        None
    }

    /// Whether a cell need not wait for the slot of its new code. One in doubt that stays on its
    /// slot has no reason to.
    fn can_show(&self, code: u8, held: Held) -> bool {
        self.stale_slot(code).is_none_or(|slot| held.showed(slot))
    }

    /// Whether a cell that may show `slot`, which is stale, could show its new code now.
    fn has_leaving_cell(&self, slot: Slot) -> bool {
        let mut cells = self.cells.iter().zip(self.codes);
        cells.any(|(held, &code)| held.may_show(slot) && self.stale_slot(code).is_none())
    }

    fn stale_slot(&self, code: u8) -> Option<Slot> {
        Slot::new(code).filter(|&slot| self.stale_slots.contains(slot))
    }

    /// The frame's byte for a place, which the shadow holds from now on.
    fn take_byte(&mut self, place: Place) -> Option<u8> {
        match place {
            Place::Cell(rank) => {
                let index = usize::from(self.geometry.index(rank));
                let code = *self.codes.get(index)?;
                *self.cells.get_mut(index)? = Held(code);
                self.stale_cells -= 1;
                Some(code)
            }
            Place::Dots(address) => {
                let (slot, row) = (
                    Slot::new(address / Bitmap::HEIGHT)?,
                    address % Bitmap::HEIGHT,
                );
                self.sent_rows.insert(slot, row);
                if self.sent_rows.has_all(slot) {
                    self.stale_slots = self.stale_slots.without(SlotSet::only(slot));
                }
                Some(self.slots.bitmap(slot).row(row))
            }
        }
    }
}

impl Iterator for Diff<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        let Some(place) = self.next_place() else {
            return self.round.go_to(Place::Cell(self.cursor?), &self.geometry);
        };
        self.round.go_to(place, &self.geometry).or_else(|| {
            let byte = self.take_byte(place)?;
            self.round.write(byte, &self.geometry)
        })
    }
}
