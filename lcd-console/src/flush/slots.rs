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
    pub(super) fn assign(&mut self, choice: &mut Choice<'_>, was_used: Set, shown: &[u8]) -> Set {
        let mut used = self.place_all(choice, was_used, Fit::SameDots);
        if choice.bitmaps.is_empty() {
            return used;
        }
        // A bitmap that succeeds another in its cells inherits the slot, and the cells stay.
        for (index, &code) in shown.iter().enumerate() {
            if usize::from(code) < SLOTS
                && let Some(heir) = choice.position(&choice.picture.look(index).bitmap)
            {
                used |= self.place(choice, heir, 1 << code & !used, Fit::Any);
            }
        }
        // An unused slot keeps its bitmap. Those that have just left are the likeliest to return.
        used |= self.place_all(choice, !used, Fit::SameDots);
        used |= self.place_all(choice, !used & !was_used, Fit::Any);
        used | self.place_all(choice, !used, Fit::Any)
    }

    #[inline(never)]
    fn place_all(&mut self, choice: &mut Choice<'_>, among: Set, fit: Fit) -> Set {
        let last_first = (0..choice.bitmaps.len()).rev();
        last_first.fold(0, |taken, index| {
            taken | self.place(choice, index, among & !taken, fit)
        })
    }

    /// Moves one bitmap out of `choice` into a slot, if one fits, and gives that slot as a set.
    #[inline(never)]
    fn place(&mut self, choice: &mut Choice<'_>, index: usize, among: Set, fit: Fit) -> Set {
        let Some(bitmap) = choice.bitmaps.get(index) else {
            return 0;
        };
        let slot = self.search(bitmap, among, fit);
        if slot >= SLOTS {
            return 0;
        }
        let mut changes = self.bitmap(slot).to_bits() ^ bitmap.to_bits();
        let mut row: Set = 1;
        while changes != 0 {
            if Bitmap::from_bits(changes).row(0) != 0 {
                self.sent_rows[slot] &= !row;
            }
            (changes, row) = (changes >> Bitmap::WIDTH, row << 1);
        }
        self.top[slot] = bitmap.to_bits() as u32;
        self.bottom[slot] = (bitmap.to_bits() >> u32::BITS) as u8;
        choice.bitmaps.swap_remove(index);
        1 << slot
    }

    /// The first slot that fits, or `SLOTS`.
    #[inline(never)]
    fn search(&self, bitmap: &Bitmap, among: Set, fit: Fit) -> usize {
        let fits = |&slot: &usize| {
            among >> slot & 1 != 0 && (fit == Fit::Any || self.bitmap(slot) == *bitmap)
        };
        (0..SLOTS).find(fits).unwrap_or(SLOTS)
    }

    /// The one of the `used` slots that holds `bitmap`.
    pub(super) fn find(&self, bitmap: &Bitmap, used: Set) -> Option<u8> {
        let slot = self.search(bitmap, used, Fit::SameDots);
        (slot < SLOTS).then_some(slot as u8)
    }

    fn bitmap(&self, slot: usize) -> Bitmap {
        let (top, bottom) = (self.top[slot % SLOTS], self.bottom[slot % SLOTS]);
        Bitmap::from_bits(u64::from(top) | u64::from(bottom) << u32::BITS)
    }

    /// Those of the `used` slots that have rows to be sent.
    #[inline(never)]
    pub(super) fn loading(&self, used: Set) -> Set {
        let slots = (0..SLOTS).take_while(|slot| used >> slot != 0);
        let stale = slots.filter(|&slot| self.sent_rows[slot] != ALL);
        stale.fold(0, |set, slot| set | 1 << slot) & used
    }

    /// The dots that belong at a CGRAM address.
    pub(super) fn row(&self, address: u8) -> u8 {
        let (slot, row) = split(address);
        self.bitmap(slot).row(row)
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

/// The slot and row of a CGRAM address.
pub(super) const fn split(address: u8) -> (usize, u8) {
    (
        (address / Bitmap::HEIGHT) as usize % SLOTS,
        address % Bitmap::HEIGHT,
    )
}
