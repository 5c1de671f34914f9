//! What the controller's memories should hold.

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;

pub(super) const SLOTS: usize = Slot::ALL.len();

/// A code for each cell, in reading order, and the bitmaps of the eight slots.
#[derive(Debug)]
pub(crate) struct Frame<const COLUMNS: usize, const ROWS: usize> {
    pub(super) codes: [[u8; COLUMNS]; ROWS],
    /// A slot that no cell uses keeps its bitmap, which may be wanted again.
    pub(crate) bitmaps: Bitmaps,
    pub(super) used: SlotSet,
    /// How many of the codes are fallbacks.
    pub(crate) fallbacks: u8,
    /// Whether the screen may have changed since it was made.
    pub(crate) is_outdated: bool,
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// One that has yet to be filled in.
    pub(crate) const fn new() -> Self {
        Self {
            codes: const { [[0; COLUMNS]; ROWS] },
            bitmaps: Bitmaps::BLANK,
            used: SlotSet::NONE,
            fallbacks: 0,
            is_outdated: true,
        }
    }

    pub(crate) const fn codes(&self) -> &[u8] {
        self.codes.as_flattened()
    }
}

/// A bitmap for each slot: its 40 dots in five bytes, where a `Bitmap` takes eight.
#[derive(Debug)]
pub(crate) struct Bitmaps {
    top: [u32; SLOTS],
    bottom: [u8; SLOTS],
}

impl Bitmaps {
    pub(super) const BLANK: Self = Self {
        top: [0; SLOTS],
        bottom: [0; SLOTS],
    };

    pub(crate) const fn get(&self, slot: Slot) -> Bitmap {
        let (top, bottom) = (self.top[index(slot)], self.bottom[index(slot)]);
        Bitmap::from_bits(top as u64 | (bottom as u64) << u32::BITS)
    }

    pub(super) const fn set(&mut self, slot: Slot, bitmap: Bitmap) {
        self.top[index(slot)] = bitmap.to_bits() as u32;
        self.bottom[index(slot)] = (bitmap.to_bits() >> u32::BITS) as u8;
    }
}

/// The place of a slot in an array of eight, in a form that needs no bounds check.
const fn index(slot: Slot) -> usize {
    slot.code() as usize % SLOTS
}

/// Some of the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlotSet(u8);

impl SlotSet {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ALL: Self = Self(u8::MAX);

    pub(super) const fn only(slot: Slot) -> Self {
        Self(1 << index(slot))
    }

    pub(super) const fn contains(self, slot: Slot) -> bool {
        self.0 & Self::only(slot).0 != 0
    }

    pub(super) const fn with(self, slot: Slot) -> Self {
        Self(self.0 | Self::only(slot).0)
    }

    pub(super) const fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// The slot that `code` shows, if it is one of these.
    pub(super) fn slot_of(self, code: u8) -> Option<Slot> {
        Slot::new(code).filter(|&slot| self.contains(slot))
    }

    pub(super) fn iter(self) -> impl Iterator<Item = Slot> {
        let all = (0..SLOTS as u8).filter_map(Slot::new);
        all.filter(move |&slot| self.contains(slot))
    }
}

/// Some of the slots' rows of dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RowSet([u8; SLOTS]);

impl RowSet {
    pub(crate) const NONE: Self = Self([0; SLOTS]);

    pub(crate) const fn contains(&self, slot: Slot, row: u8) -> bool {
        self.0[index(slot)] >> (row % Bitmap::HEIGHT) & 1 != 0
    }

    pub(super) const fn has_all(&self, slot: Slot) -> bool {
        self.0[index(slot)] == u8::MAX
    }

    pub(super) const fn insert(&mut self, slot: Slot, row: u8) {
        self.0[index(slot)] |= 1 << (row % Bitmap::HEIGHT);
    }

    /// Takes out the rows of `slot` in which two bitmaps differ.
    pub(super) fn remove_changes(&mut self, slot: Slot, old: Bitmap, new: Bitmap) {
        let changes = Bitmap::from_bits(old.to_bits() ^ new.to_bits());
        if changes != Bitmap::BLANK {
            for row in 0..Bitmap::HEIGHT {
                self.0[index(slot)] &= !(u8::from(changes.row(row) != 0) << row);
            }
        }
    }
}
