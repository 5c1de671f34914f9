//! Which bitmaps get the eight slots. This depends on the screen alone, never on the last flush.

use core::ops::RangeInclusive;

use lcd_core::Bitmap;
use lcd_core::instruction::Slot;

use super::lookup::Lookup;
use super::shown::{Rank, Shown};
use crate::flush::frame::SLOTS;

/// A bitmap that gets a slot, and which one once it is placed.
pub(super) struct Chosen {
    pub(super) bitmap: Bitmap,
    pub(super) slot: Option<Slot>,
}

/// No bitmap is in it twice.
pub(super) type Choice = heapless::Vec<Chosen, SLOTS>;

/// Settles the open groups of `cells` by rank, and those of one rank in reading order.
pub(super) fn choose(lookup: &Lookup<'_>, cells: &mut [Shown], choice: &mut Choice) {
    let mut serving = Rank::HIGHEST;
    while serving != Rank::NONE {
        let mut next = Rank::NONE;
        for index in 0..cells.len() {
            match cells[index] {
                Shown::Leader { rank, .. } if rank < serving => next = next.max(rank),
                Shown::Leader { last, fallback, .. } => {
                    cells[index] = Shown::Member {
                        leader: index as u8,
                        fallback,
                    };
                    settle(lookup, cells, index as u8..=last, choice);
                }
                _ => {}
            }
        }
        serving = next;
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
    let before = choice.len();
    for (shown, index) in cells.iter().zip(first.into()..) {
        if is_member(shown) && admit(lookup, index, choice).is_none() {
            return choice.truncate(before);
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
    let bitmap = lookup.glyph(index)?.bitmap();
    if let Some(code) = lookup.code_of_bitmap(bitmap) {
        return Some(Shown::Rom(code));
    }
    let is_same = |chosen: &Chosen| chosen.bitmap == bitmap;
    let number = choice.iter().position(is_same).unwrap_or(choice.len());
    if number == choice.len() {
        choice.push(Chosen { bitmap, slot: None }).ok()?;
    }
    Some(Shown::Chosen(number as u8))
}
