//! Which bitmaps get the eight slots. This depends on the screen alone, never on the last flush.

use lcd_core::Bitmap;

use super::picture::{Picture, Wish};

pub(super) const SLOTS: usize = 8;

/// The cells whose glyphs get no slot.
pub(super) struct Losers {
    /// One bit for each cell of the largest module.
    bits: [u32; 5],
}

impl Losers {
    pub(super) const NONE: Self = Self { bits: [0; 5] };

    pub(super) fn contains(&self, index: usize) -> bool {
        self.next(index) == Some(index)
    }

    /// The first from `index` on.
    #[inline(never)]
    fn next(&self, mut index: usize) -> Option<usize> {
        loop {
            match self.bits.get(index / 32)? >> (index % 32) {
                0 => index = (index | 31) + 1,
                bits if bits & 1 == 0 => index += 1,
                _ => return Some(index),
            }
        }
    }

    #[inline(never)]
    fn toggle(&mut self, index: usize) {
        if let Some(word) = self.bits.get_mut(index / 32) {
            *word ^= 1 << (index % 32);
        }
    }
}

/// The bitmaps that get a slot, each once.
#[repr(C)] // Small fields first, where short instructions reach them.
pub(super) struct Choice<'a> {
    pub(super) picture: &'a Picture<'a>,
    losers: &'a mut Losers,
    /// The cells that show a stand-in.
    pub(super) fallbacks: usize,
    pub(super) bitmaps: heapless::Vec<Bitmap, SLOTS>,
}

/// How strong a group's claim is: its priority, then its cells. Nothing is 0.
type Rank = u32;

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Weigh,
    Grant,
}

impl<'a> Choice<'a> {
    /// Nothing chosen yet. `losers` is empty.
    pub(super) const fn new(picture: &'a Picture<'a>, losers: &'a mut Losers) -> Self {
        Self {
            picture,
            losers,
            fallbacks: 0,
            bitmaps: heapless::Vec::new(),
        }
    }

    pub(super) fn choose(&mut self) {
        if !self.take_all() {
            self.take_best();
        }
    }

    /// Takes every bitmap, if they all fit. If not, every cell with a glyph is a loser so far.
    fn take_all(&mut self) -> bool {
        let (mut all_fit, mut claims) = (true, 0);
        let mut index = 0;
        loop {
            index = self.picture.next_unusual(index);
            if index >= self.picture.grid.cells.len() {
                break;
            }
            let look = self.picture.look(index);
            match look.wish {
                Wish::Rom => {}
                Wish::StandIn => self.fallbacks += 1,
                Wish::Free(_) | Wish::Slot => {
                    all_fit &= look.wish != Wish::Slot || self.add(&look.bitmap);
                    self.losers.toggle(index);
                    claims += 1;
                }
            }
            index += 1;
        }
        if !all_fit {
            self.fallbacks += claims;
        } else if claims > 0 {
            *self.losers = Losers::NONE;
        }
        all_fit
    }

    /// Takes the group of the highest rank that still fits, the first of equals, until none does.
    fn take_best(&mut self) {
        self.bitmaps.clear();
        loop {
            let (mut best, mut best_rank, mut from) = (0, 0, 0);
            while let Some(index) = self.losers.next(from) {
                let rank = self.consider(index, Verdict::Weigh);
                if rank > best_rank {
                    (best, best_rank) = (index, rank);
                }
                from = index + 1;
            }
            if best_rank == 0 {
                return;
            }
            self.consider(best, Verdict::Grant);
        }
    }

    /// The rank of the group of losers that begins at cell `first`, if one does and it fits.
    #[inline(never)]
    fn consider(&mut self, first: usize, verdict: Verdict) -> Rank {
        let (group, taken) = (self.picture.group(first), self.bitmaps.len());
        let (mut priority, mut cells, mut from) = (0, 0, 0);
        while let Some(index) = self.losers.next(from) {
            from = index + 1;
            if self.picture.group(index) != group {
                continue;
            }
            if index < first {
                return 0;
            }
            let look = self.picture.look(index);
            if look.wish == Wish::Slot && !self.add(&look.bitmap) {
                (priority, cells) = (0, 0);
                break;
            }
            (priority, cells) = (priority.max(look.priority as Rank), cells + 1);
            if verdict == Verdict::Grant {
                self.losers.toggle(index);
                self.fallbacks -= 1;
            }
        }
        if verdict == Verdict::Weigh {
            self.bitmaps.truncate(taken);
        }
        priority << u8::BITS | cells
    }

    #[inline(never)]
    pub(super) fn position(&self, bitmap: &Bitmap) -> Option<usize> {
        self.bitmaps.iter().position(|chosen| chosen == bitmap)
    }

    #[inline(never)]
    fn add(&mut self, bitmap: &Bitmap) -> bool {
        self.position(bitmap).is_some() || self.bitmaps.push(*bitmap).is_ok()
    }
}
