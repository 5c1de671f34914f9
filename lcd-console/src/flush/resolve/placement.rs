//! Which slot each chosen bitmap gets, so that as little as may be changes from the last frame.

use lcd_core::instruction::Slot;

use super::choice::Chosen;
use super::shown::{Shown, original};
use crate::flush::frame::{SlotSet, Slots};

/// What a slot has to hold for a bitmap to take it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    SameDots,
    Any,
}

/// Puts every chosen bitmap into `slots`. These and `old_codes` are the last frame's.
pub(super) fn place(choice: &mut [Chosen], cells: &[Shown], old_codes: &[u8], slots: &mut Slots) {
    let were_used = core::mem::replace(&mut slots.used, SlotSet::NONE);
    place_each(choice, slots, were_used, Fit::SameDots);
    // A bitmap that follows another in its cells inherits the slot, and the cells stay.
    for (index, &code) in old_codes.iter().enumerate() {
        if let Some(slot) = Slot::new(code)
            && !slots.used.contains(slot)
            && let Some(Shown::Chosen(number)) = original(cells, index)
            && let Some(heir) = choice.get_mut(usize::from(number))
        {
            place_each(
                core::slice::from_mut(heir),
                slots,
                SlotSet::only(slot),
                Fit::Any,
            );
        }
    }
    place_each(choice, slots, SlotSet::ALL, Fit::SameDots);
    // The bitmaps that have just left are the likeliest to return, so their slots go last.
    place_each(choice, slots, SlotSet::ALL.without(were_used), Fit::Any);
    place_each(choice, slots, SlotSet::ALL, Fit::Any);
}

/// Gives each bitmap that has no slot yet the first free one `among` these that fits.
fn place_each(choice: &mut [Chosen], slots: &mut Slots, among: SlotSet, fit: Fit) {
    for chosen in choice.iter_mut().filter(|chosen| chosen.slot.is_none()) {
        let fits = |&slot: &Slot| fit == Fit::Any || slots.bitmap(slot) == chosen.bitmap;
        chosen.slot = among.without(slots.used).iter().find(fits);
        if let Some(slot) = chosen.slot {
            slots.fill(slot, chosen.bitmap);
        }
    }
}
