//! The part of a diff that brings the slots to the frame, a row of dots at a time.

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;

use crate::flush::frame::{Bitmaps, Frame, RowSet, SlotSet};

/// What a diff needs to know of the slots. Rows are named by their CGRAM addresses.
pub(crate) trait Loader {
    /// The slots that the frame uses and the glass does not hold whole.
    fn stale(&self) -> SlotSet;

    /// The first row to send at or after `from`, in a slot that need not wait.
    fn next_row(&mut self, from: u8, must_wait: impl Fn(Slot) -> bool) -> Option<u8>;

    /// The dots of a row, which counts as sent from now on.
    fn take_row(&mut self, address: u8) -> Option<u8>;
}

/// For a frame of ROM codes alone, which so links no code for slots.
pub(crate) struct NoSlots;

impl Loader for NoSlots {
    fn stale(&self) -> SlotSet {
        SlotSet::NONE
    }

    fn next_row(&mut self, _: u8, _: impl Fn(Slot) -> bool) -> Option<u8> {
        None
    }

    fn take_row(&mut self, _: u8) -> Option<u8> {
        None
    }
}

/// Loads the bitmaps of a frame.
pub(crate) struct SlotLoader<'a> {
    bitmaps: &'a Bitmaps,
    /// The rows in which the glass is known to equal the frame.
    sent: &'a mut RowSet,
    stale: SlotSet,
    /// The slots that were found not to wait, which saves a search for each of their rows.
    ready: SlotSet,
}

impl<'a> SlotLoader<'a> {
    pub(crate) fn new<const COLUMNS: usize, const ROWS: usize>(
        frame: &'a Frame<COLUMNS, ROWS>,
        sent: &'a mut RowSet,
    ) -> Self {
        let stale = frame.used.iter().filter(|&slot| !sent.has_all(slot));
        Self {
            stale: stale.fold(SlotSet::NONE, SlotSet::with),
            ready: SlotSet::NONE,
            bitmaps: &frame.bitmaps,
            sent,
        }
    }
}

impl Loader for SlotLoader<'_> {
    fn stale(&self) -> SlotSet {
        self.stale
    }

    fn next_row(&mut self, from: u8, must_wait: impl Fn(Slot) -> bool) -> Option<u8> {
        for slot in self.stale.iter() {
            let first_row = from.saturating_sub(address_of_row(slot, 0));
            let row = (first_row..Bitmap::HEIGHT).find(|&row| !self.sent.contains(slot, row));
            if let Some(row) = row
                && (self.ready.contains(slot) || !must_wait(slot))
            {
                self.ready = self.ready.with(slot);
                return Some(address_of_row(slot, row));
            }
        }
        None
    }

    fn take_row(&mut self, address: u8) -> Option<u8> {
        let slot = Slot::new(address / Bitmap::HEIGHT)?;
        let row = address % Bitmap::HEIGHT;
        self.sent.insert(slot, row);
        if self.sent.has_all(slot) {
            self.stale = self.stale.without(SlotSet::only(slot));
        }
        Some(self.bitmaps.get(slot).row(row))
    }
}

/// The CGRAM address of a row of dots.
pub(crate) const fn address_of_row(slot: Slot, row: u8) -> u8 {
    slot.code() * Bitmap::HEIGHT + row
}
