//! Which slot holds which bitmap.

use lcd_core::Bitmap;

use super::choice::{Choice, SLOTS};

/// A set of slots, or of the rows of one slot, as bits.
type Set = u8;
const ALL: Set = Set::MAX;

/// What the eight slots hold, or will once all their rows are sent.
#[derive(Debug)]
#[repr(C)] // Small fields first, where short instructions reach them.
pub(super) struct Slots {
    sent_rows: [Set; SLOTS],
    // The 40 bits of each bitmap, split so that nothing is padding.
    bottom: [u8; SLOTS],
    top: [u32; SLOTS],
}

/// Which of some slots a bitmap will take.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    SameDots,
    Any,
}

impl Slots {
    pub(super) const UNKNOWN: Self = Self {
        sent_rows: [0; SLOTS],
        bottom: [0; SLOTS],
        top: [0; SLOTS],
    };

    /// Gives each chosen bitmap a slot, with as little to send as may be, and says which slots
    /// those are. `shown` is the code in each cell of the glass.
    pub(super) fn assign(&mut self, choice: &Choice<'_>, was_used: Set, shown: &[u8]) -> Set {
        if choice.bitmaps.is_empty() {
            return 0;
        }
        let mut used = self.place_all(choice, 0, was_used, Fit::SameDots);
        // A bitmap that succeeds another in its cells inherits the slot, and the cells stay.
        for (index, &code) in shown.iter().enumerate() {
            if usize::from(code) < SLOTS && used >> code & 1 == 0 {
                let bitmap = &choice.picture.look(index).bitmap;
                if choice.contains(bitmap) {
                    used = self.place(bitmap, used, 1 << code, Fit::Any);
                }
            }
        }
        // An unused slot keeps its bitmap. Those that have just left are the likeliest to return.
        used = self.place_all(choice, used, ALL, Fit::SameDots);
        used = self.place_all(choice, used, !was_used, Fit::Any);
        self.place_all(choice, used, ALL, Fit::Any)
    }

    #[inline(never)]
    fn place_all(&mut self, choice: &Choice<'_>, used: Set, among: Set, fit: Fit) -> Set {
        let bitmaps = choice.bitmaps.iter();
        bitmaps.fold(used, |used, bitmap| self.place(bitmap, used, among, fit))
    }

    /// Puts `bitmap` in a slot that is not `used`, unless it is in one that is.
    #[inline(never)]
    fn place(&mut self, bitmap: &Bitmap, used: Set, among: Set, fit: Fit) -> Set {
        let same = self.holding(bitmap);
        let free = among & !used & if fit == Fit::Any { ALL } else { same };
        if same & used != 0 || free == 0 {
            return used;
        }
        let slot = lowest(free) % SLOTS;
        for row in 0..Bitmap::HEIGHT {
            if row_of(&self.bitmap(slot), row) != row_of(bitmap, row) {
                self.sent_rows[slot] &= !(1 << row);
            }
        }
        self.top[slot] = bitmap.to_bits() as u32;
        self.bottom[slot] = (bitmap.to_bits() >> u32::BITS) as u8;
        used | 1 << slot
    }

    /// The slots that hold `bitmap`.
    #[inline(never)]
    fn holding(&self, bitmap: &Bitmap) -> Set {
        let slots = (0..SLOTS).filter(|&slot| self.bitmap(slot) == *bitmap);
        slots.fold(0, |set, slot| set | 1 << slot)
    }

    /// The one of the `used` slots that holds `bitmap`.
    pub(super) fn find(&self, bitmap: &Bitmap, used: Set) -> u8 {
        lowest(self.holding(bitmap) & used) as u8
    }

    fn bitmap(&self, slot: usize) -> Bitmap {
        let (top, bottom) = (self.top[slot % SLOTS], self.bottom[slot % SLOTS]);
        Bitmap::from_bits(u64::from(top) | u64::from(bottom) << u32::BITS)
    }

    /// Those of the `used` slots that have rows to be sent.
    pub(super) fn loading(&self, used: Set) -> Set {
        let slots = (0..SLOTS).filter(|&slot| self.sent_rows[slot] != ALL);
        slots.fold(0, |set, slot| set | 1 << slot) & used
    }

    /// The dots that belong at a CGRAM address.
    pub(super) fn row(&self, address: u8) -> u8 {
        let (slot, row) = split(address);
        row_of(&self.bitmap(slot), row)
    }

    /// Whether they are known to be there.
    pub(super) const fn is_sent(&self, address: u8) -> bool {
        let (slot, row) = split(address);
        self.sent_rows[slot] >> row & 1 != 0
    }

    pub(super) const fn note_sent(&mut self, address: u8) {
        let (slot, row) = split(address);
        self.sent_rows[slot] |= 1 << row;
    }

    pub(super) const fn forget(&mut self) {
        self.sent_rows = [0; SLOTS];
    }
}

#[inline(never)]
fn row_of(bitmap: &Bitmap, row: u8) -> u8 {
    bitmap.row(row)
}

/// The lowest slot of a set. `trailing_zeros` is a table or a call on small processors.
#[inline(never)]
fn lowest(set: Set) -> usize {
    (0..SLOTS).find(|slot| set >> slot & 1 != 0).unwrap_or(0)
}

/// The slot and row of a CGRAM address.
pub(super) const fn split(address: u8) -> (usize, u8) {
    (
        (address / Bitmap::HEIGHT) as usize % SLOTS,
        address % Bitmap::HEIGHT,
    )
}
