//! Which bitmaps get the eight slots. This depends on the screen alone, never on the last flush.

use core::ops::RangeInclusive;

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;

use super::lookup::Lookup;
use super::shown::{Rank, Shown};
use crate::flush::frame::{Bitmaps, SLOTS};

/// The bitmaps that get slots, numbered in the order of their choice. None is in it twice.
pub(super) struct Choice {
    /// Each in the slot of its number, until it is placed.
    bitmaps: Bitmaps,
    len: u8,
}

impl Choice {
    pub(super) const fn new() -> Self {
        Self {
            bitmaps: Bitmaps::BLANK,
            len: 0,
        }
    }

    pub(super) const fn len(&self) -> u8 {
        self.len
    }

    pub(super) fn bitmap(&self, number: u8) -> Bitmap {
        Slot::new(number).map_or(Bitmap::BLANK, |slot| self.bitmaps.get(slot))
    }

    pub(super) fn number_of(&self, bitmap: Bitmap) -> Option<u8> {
        (0..self.len).find(|&number| self.bitmap(number) == bitmap)
    }

    /// Adds a bitmap if there is room, and gives its number.
    fn push(&mut self, bitmap: Bitmap) -> Option<u8> {
        self.bitmaps.set(Slot::new(self.len)?, bitmap);
        self.len += 1;
        Some(self.len - 1)
    }
}

/// Settles the open groups of `cells` by rank, and those of one rank in reading order.
pub(super) fn choose(lookup: &Lookup<'_>, cells: &mut [Shown], choice: &mut Choice) {
    // The leaders of the open groups lie in `open`.
    let (mut serving, mut open) = (Rank::HIGHEST, 0..cells.len());
    while !open.is_empty() {
        let (mut next, mut start, mut end) = (Rank::NONE, usize::MAX, 0);
        for index in open {
            match cells.get_mut(index) {
                Some(&mut Shown::Leader { rank, .. }) if rank < serving => {
                    (next, start, end) = (next.max(rank), start.min(index), index + 1);
                }
                Some(shown @ &mut Shown::Leader { last, fallback, .. }) => {
                    *shown = Shown::Member {
                        leader: index as u8,
                        fallback,
                    };
                    settle(lookup, cells, index as u8..=last, choice);
                }
                _ => {}
            }
        }
        (serving, open) = (next, start..end);
    }
}

/// Gives a group all its glyphs if they fit. If not, its members keep their fallbacks. `span` runs
/// from its first member to its last.
fn settle(lookup: &Lookup<'_>, cells: &mut [Shown], span: RangeInclusive<u8>, choice: &mut Choice) {
    let (first, last) = span.into_inner();
    let is_member =
        |shown: &Shown| matches!(*shown, Shown::Member { leader, .. } if leader == first);
    let cells = cells
        .get_mut(first.into()..usize::from(last) + 1)
        .unwrap_or_default();
    let before = choice.len;
    // With a slot left for each member, it needs no trial.
    if cells.iter().filter(|shown| is_member(shown)).count() + usize::from(before) > SLOTS {
        for (shown, index) in cells.iter().zip(first.into()..) {
            if is_member(shown) && admit(lookup, index, choice).is_none() {
                choice.len = before;
                return;
            }
        }
    }
    for (shown, index) in cells.iter_mut().zip(first.into()..) {
        if is_member(shown) {
            *shown = admit(lookup, index, choice).unwrap_or(*shown);
        }
    }
}

/// How the glyph of the cell at `index` shows, if it needs no slot, can share one, or one is left.
fn admit(lookup: &Lookup<'_>, index: usize, choice: &mut Choice) -> Option<Shown> {
    let glyph = lookup.glyph(index)?;
    if let Some(code) = lookup.code_of_glyph(glyph) {
        return Some(Shown::Rom(code));
    }
    let bitmap = glyph.bitmap();
    let number = choice.number_of(bitmap).or_else(|| choice.push(bitmap));
    number.map(Shown::Chosen)
}
