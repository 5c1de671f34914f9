//! Which slot holds which bitmap.

use lcd_core::Bitmap;

use super::Picture;
use super::choice::{Choice, SLOTS};

/// A set of slots, or of the rows of one slot, as bits.
type Set = u8;
const ALL: Set = Set::MAX;

/// What the eight slots hold, or will once their stale rows are sent.
#[derive(Debug)]
pub(super) struct Slots {
    /// The slots whose bitmaps the screen needs. The others keep theirs in case they return.
    used: Set,
    stale_rows: [Set; SLOTS],
    // The 40 bits of each bitmap, split so that nothing is padding.
    top: [u32; SLOTS],
    bottom: [u8; SLOTS],
}

/// Which free slots a bitmap will take.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    SameDots,
    Any,
}

impl Slots {
    pub(super) const UNKNOWN: Self = Self {
        used: 0,
        stale_rows: [ALL; SLOTS],
        top: [0; SLOTS],
        bottom: [0; SLOTS],
    };

    /// Gives each chosen bitmap a slot, with as little to send as may be. `shown` is the code in
    /// each cell of the glass.
    pub(super) fn assign(&mut self, choice: &Choice, picture: &Picture<'_>, shown: &[u8]) {
        let was_used = core::mem::take(&mut self.used);
        if choice.bitmaps.is_empty() {
            return;
        }
        self.place_all(choice, was_used, Fit::SameDots);
        // A bitmap that succeeds another in its cells inherits the slot, and the cells stay.
        for (index, &code) in shown.iter().enumerate() {
            if usize::from(code) < SLOTS
                && !self.is_used(code)
                && let Some(glyph) = picture.glyph(index)
                && choice.contains(glyph.bitmap())
            {
                self.place(glyph.bitmap(), 1 << code, Fit::Any);
            }
        }
        self.place_all(choice, ALL, Fit::SameDots);
        // Spare the bitmaps that have just left: they are the likeliest to come back.
        self.place_all(choice, !was_used, Fit::Any);
        self.place_all(choice, ALL, Fit::Any);
    }

    fn place_all(&mut self, choice: &Choice, among: Set, fit: Fit) {
        for &bitmap in &choice.bitmaps {
            self.place(bitmap, among, fit);
        }
    }

    fn place(&mut self, bitmap: Bitmap, among: Set, fit: Fit) {
        if self.find(bitmap).is_some() {
            return;
        }
        let Some(slot) = self.search(bitmap, among & !self.used, fit) else {
            return;
        };
        let changes = Bitmap::from_bits(self.bitmap(slot).to_bits() ^ bitmap.to_bits());
        for row in 0..Bitmap::HEIGHT {
            self.stale_rows[index(slot)] |= Set::from(changes.row(row) != 0) << row;
        }
        self.top[index(slot)] = bitmap.to_bits() as u32;
        self.bottom[index(slot)] = (bitmap.to_bits() >> u32::BITS) as u8;
        self.used |= 1 << index(slot);
    }

    fn search(&self, bitmap: Bitmap, among: Set, fit: Fit) -> Option<u8> {
        (0..SLOTS as u8).find(|&slot| {
            among >> slot & 1 != 0 && (fit == Fit::Any || self.bitmap(slot) == bitmap)
        })
    }

    /// The slot that was assigned to `bitmap`.
    pub(super) fn find(&self, bitmap: Bitmap) -> Option<u8> {
        self.search(bitmap, self.used, Fit::SameDots)
    }

    pub(super) fn bitmap(&self, slot: u8) -> Bitmap {
        let (top, bottom) = (self.top[index(slot)], self.bottom[index(slot)]);
        Bitmap::from_bits(u64::from(top) | u64::from(bottom) << u32::BITS)
    }

    const fn is_used(&self, slot: u8) -> bool {
        self.used >> index(slot) & 1 != 0
    }

    /// The rows of `slot` that have to be sent before a cell can show it.
    pub(super) const fn rows_to_send(&self, slot: u8) -> Set {
        if self.is_used(slot) {
            self.stale_rows[index(slot)]
        } else {
            0
        }
    }

    /// Whether a cell can show `code` now.
    pub(super) const fn is_ready(&self, code: u8) -> bool {
        code as usize >= SLOTS || self.rows_to_send(code) == 0
    }

    pub(super) fn are_all_ready(&self) -> bool {
        self.used == 0 || (0..SLOTS as u8).all(|slot| self.is_ready(slot))
    }

    /// The dots at a CGRAM address, if they are known to be there.
    pub(super) fn known_row(&self, address: u8) -> Option<u8> {
        let (slot, row) = split(address);
        (self.stale_rows[index(slot)] >> row & 1 == 0).then(|| self.bitmap(slot).row(row))
    }

    pub(super) fn note_row_sent(&mut self, address: u8) {
        let (slot, row) = split(address);
        self.stale_rows[index(slot)] &= !(1 << row);
    }

    pub(super) fn forget(&mut self) {
        self.stale_rows = [ALL; SLOTS];
    }
}

/// The slot and row of a CGRAM address.
pub(super) const fn split(address: u8) -> (u8, u8) {
    (address / Bitmap::HEIGHT, address % Bitmap::HEIGHT)
}

const fn index(slot: u8) -> usize {
    slot as usize % SLOTS
}
