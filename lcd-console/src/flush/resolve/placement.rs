//! Which slot each chosen bitmap gets, so that as little as may be changes from the last frame.

use core::ops::Range;

use lcd_core::instruction::Slot;

use super::choice::Choice;
use super::shown::Shown;
use crate::flush::frame::{Bitmaps, RowSet, SLOTS, SlotSet};

/// What a slot has to hold for a bitmap to take it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    SameDots,
    Any,
}

/// Gives the bitmaps of a choice their slots.
pub(super) struct Placement<'a> {
    choice: &'a Choice,
    bitmaps: &'a mut Bitmaps,
    /// Loses the rows that change.
    kept: &'a mut RowSet,
    /// The slot of each chosen bitmap.
    pub(super) slots: [Option<Slot>; SLOTS],
    pub(super) used: SlotSet,
}

impl<'a> Placement<'a> {
    pub(super) fn new(choice: &'a Choice, bitmaps: &'a mut Bitmaps, kept: &'a mut RowSet) -> Self {
        Self {
            choice,
            bitmaps,
            kept,
            slots: [None; SLOTS],
            used: SlotSet::NONE,
        }
    }

    /// `old_codes` and `were_used` are the last frame's.
    pub(super) fn place_all(&mut self, cells: &[Shown], old_codes: &[u8], were_used: SlotSet) {
        let all = 0..self.choice.len();
        self.place(all.clone(), were_used, Fit::SameDots);
        // A bitmap that follows another in its cells inherits the slot, and the cells stay.
        for (&shown, &code) in cells.iter().zip(old_codes) {
            if let Shown::Chosen(heir) = shown
                && let Some(slot) = SlotSet::ALL.without(self.used).slot_of(code)
            {
                self.place(heir..heir + 1, SlotSet::only(slot), Fit::Any);
            }
        }
        self.place(all.clone(), SlotSet::ALL, Fit::SameDots);
        // The bitmaps that have just left are the likeliest to return, so their slots go last.
        self.place(all.clone(), SlotSet::ALL.without(were_used), Fit::Any);
        self.place(all, SlotSet::ALL, Fit::Any);
    }

    /// Gives each of these bitmaps that has no slot yet the first free one `among` these that fits.
    fn place(&mut self, numbers: Range<u8>, among: SlotSet, fit: Fit) {
        for number in numbers {
            let Some(place @ None) = self.slots.get_mut(usize::from(number)) else {
                continue;
            };
            let bitmap = self.choice.bitmap(number);
            let fits = |&slot: &Slot| fit == Fit::Any || self.bitmaps.get(slot) == bitmap;
            *place = among.without(self.used).iter().find(fits);
            if let Some(slot) = *place {
                self.kept
                    .remove_changes(slot, self.bitmaps.get(slot), bitmap);
                self.bitmaps.set(slot, bitmap);
                self.used = self.used.with(slot);
            }
        }
    }
}
