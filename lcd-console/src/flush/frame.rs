//! What the controller's memories should hold.

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;

pub(super) const SLOTS: usize = Slot::ALL.len();

/// A code for each cell, in reading order, and the bitmaps of the eight slots.
#[derive(Debug)]
pub(crate) struct Frame<const COLUMNS: usize, const ROWS: usize> {
    pub(super) codes: [[u8; COLUMNS]; ROWS],
    pub(crate) slots: Slots,
    /// How many of the codes are fallbacks.
    pub(crate) fallbacks: u8,
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// One that has yet to be filled in.
    pub(crate) const fn new() -> Self {
        Self {
            codes: [[0; COLUMNS]; ROWS],
            slots: Slots::UNUSED,
            fallbacks: 0,
        }
    }

    pub(crate) const fn codes(&self) -> &[u8] {
        self.codes.as_flattened()
    }
}

/// The bitmap of each slot. One that no cell uses keeps its bitmap, which may be wanted again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slots {
    // The 40 dots of each, in five bytes where a `Bitmap` takes eight.
    top: [u32; SLOTS],
    bottom: [u8; SLOTS],
    pub(super) used: SlotSet,
}

impl Slots {
    pub(super) const UNUSED: Self = Self {
        top: [0; SLOTS],
        bottom: [0; SLOTS],
        used: SlotSet::NONE,
    };

    pub(crate) const fn bitmap(&self, slot: Slot) -> Bitmap {
        let (top, bottom) = (self.top[index(slot)], self.bottom[index(slot)]);
        Bitmap::from_bits(top as u64 | (bottom as u64) << u32::BITS)
    }

    /// Uses `slot` for `bitmap`.
    pub(super) const fn fill(&mut self, slot: Slot, bitmap: Bitmap) {
        self.top[index(slot)] = bitmap.to_bits() as u32;
        self.bottom[index(slot)] = (bitmap.to_bits() >> u32::BITS) as u8;
        self.used = self.used.with(slot);
    }
}

/// The place of a slot in an array of eight, in a form that needs no bounds check.
pub(super) const fn index(slot: Slot) -> usize {
    slot.code() as usize % SLOTS
}

/// Some of the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SlotSet(u8);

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

    pub(super) fn iter(self) -> impl Iterator<Item = Slot> {
        let all = (0..SLOTS as u8).filter_map(Slot::new);
        all.filter(move |&slot| self.contains(slot))
    }
}
