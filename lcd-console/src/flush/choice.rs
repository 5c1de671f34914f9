//! Which bitmaps get the eight slots. This depends on the screen alone, never on the last flush.

use lcd_core::Bitmap;

use super::Picture;
use crate::screen::{Glyph, Priority};

pub(super) const SLOTS: usize = 8;

/// The bitmaps that get a slot, each once.
pub(super) struct Choice {
    pub(super) bitmaps: heapless::Vec<Bitmap, SLOTS>,
}

impl Choice {
    pub(super) const fn new() -> Self {
        Self {
            bitmaps: heapless::Vec::new(),
        }
    }

    /// Takes every bitmap from cell `first` on, if they all fit.
    pub(super) fn take_all(&mut self, picture: &Picture<'_>, first: usize) -> bool {
        picture.unusual(first).all(|index| {
            let bitmap = picture.glyph(index).map_or(Bitmap::BLANK, Glyph::bitmap);
            picture.free_code(bitmap).is_some() || self.add(bitmap)
        })
    }

    /// Takes the best claim that still fits, until none does: by priority, then by the number of
    /// cells served, then by position.
    pub(super) fn take_best(&mut self, picture: &Picture<'_>, first: usize) {
        self.bitmaps.clear();
        // Each round takes at least one slot.
        while let Some((index, glyph)) = self.best_that_fits(picture, first) {
            picture.all_parts(index, glyph, &mut |part| self.add(part));
        }
    }

    fn best_that_fits(&mut self, picture: &Picture<'_>, first: usize) -> Option<(usize, Glyph)> {
        let taken = self.bitmaps.len();
        let mut best = None;
        let mut best_rank = (Priority::Low, 0);
        for index in picture.unusual(first) {
            let Some(glyph) = picture
                .glyph(index)
                .filter(|glyph| glyph.priority() >= best_rank.0)
            else {
                continue;
            };
            let fits = picture.all_parts(index, glyph, &mut |part| self.add(part));
            let is_new = self.bitmaps.len() > taken;
            self.bitmaps.truncate(taken);
            if fits && is_new {
                let rank = (glyph.priority(), cells_served(picture, first, index));
                if rank > best_rank {
                    (best, best_rank) = (Some((index, glyph)), rank);
                }
            }
        }
        best
    }

    pub(super) fn contains(&self, bitmap: Bitmap) -> bool {
        self.bitmaps.contains(&bitmap)
    }

    fn add(&mut self, bitmap: Bitmap) -> bool {
        self.contains(bitmap) || self.bitmaps.push(bitmap).is_ok()
    }
}

fn cells_served(picture: &Picture<'_>, first: usize, index: usize) -> usize {
    let claim = picture.claim(index);
    let same = picture
        .unusual(first)
        .filter(|&other| picture.claim(other) == claim);
    same.count()
}
