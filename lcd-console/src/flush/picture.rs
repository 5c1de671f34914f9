use lcd_core::{Bitmap, Rom};

use crate::screen::cell::{Cell, Content};
use crate::screen::{Glyph, Grid, Symbol};
use crate::script::{FULL_BLOCK, Half};

/// A screen as one ROM can show it.
pub(crate) struct Picture<'a> {
    pub(crate) grid: Grid<'a>,
    pub(crate) rom: &'a Rom,
}

impl Picture<'_> {
    /// The first cell from `from` on that may need more than its ASCII code.
    pub(super) fn next_unusual(&self, from: usize) -> Option<usize> {
        let cells = self.grid.cells.get(from..)?;
        let common = cells.iter().position(|cell| !cell.is_common())?;
        Some(from + self.before_left_half(from, common))
    }

    /// `count`, or one less if that many cells from `from` end between two halves.
    pub(super) fn before_left_half(&self, from: usize, count: usize) -> usize {
        match self.grid.cells.get(from + count) {
            Some(&Cell::RIGHT_HALF) => count.saturating_sub(1),
            _ => count,
        }
    }

    /// The cells that [`next_unusual`](Self::next_unusual) finds, from `from` on.
    pub(super) fn unusual(&self, mut from: usize) -> impl Iterator<Item = usize> {
        core::iter::from_fn(move || {
            let index = self.next_unusual(from)?;
            from = index + 1;
            Some(index)
        })
    }

    /// The dots that a cell asks for, unless it is a character of the ROM or has no known shape.
    pub(super) fn glyph(&self, index: usize) -> Option<Glyph> {
        let (cell, half) = self.grid.head(index);
        let (typeface, baseline) = (self.grid.typeface, self.rom.baseline());
        match (self.grid.symbol(cell), half) {
            (symbol, Some(half)) => typeface.half(symbol, half, baseline),
            (Symbol::Glyph(glyph), None) => Some(glyph),
            (Symbol::Char(character), None) if self.rom.encode(character).is_none() => {
                typeface.glyph(character, baseline)
            }
            _ => None,
        }
    }

    /// The ROM code with these very dots, for the two bitmaps that need no slot.
    pub(super) fn free_code(&self, bitmap: Bitmap) -> Option<u8> {
        match bitmap {
            Bitmap::BLANK => Some(b' '),
            Bitmap::SOLID => self.rom.encode(FULL_BLOCK),
            _ => None,
        }
    }

    /// The ROM code that a cell shows without a slot.
    pub(super) fn rom_code(&self, index: usize) -> u8 {
        let character = match self.grid.head(index) {
            (_, Some(Half::Right)) => ' ',
            (cell, _) => match self.grid.symbol(cell) {
                Symbol::RomCode(code) => return code,
                Symbol::Glyph(glyph) => glyph.fallback(),
                Symbol::Char(character) => character,
            },
        };
        let nearest = self
            .grid
            .typeface
            .nearest(character, |near| self.rom.encode(near));
        nearest.unwrap_or(b'?')
    }

    /// Whether that code is what the cell asks for, and not a stand-in.
    pub(super) fn is_in_rom(&self, index: usize) -> bool {
        let (cell, half) = self.grid.head(index);
        half.is_none()
            && match cell.content() {
                Content::Char(character) => self.rom.encode(character).is_some(),
                Content::RomCode(_) => true,
                _ => false,
            }
    }

    /// Whether `test` holds for every bitmap that wins or loses with the cell's own `glyph`, and
    /// needs a slot: both halves of a double width, or all of a family that is on the screen.
    pub(super) fn all_parts(
        &self,
        index: usize,
        glyph: Glyph,
        test: &mut dyn FnMut(Bitmap) -> bool,
    ) -> bool {
        let mut passes =
            |part: Glyph| self.free_code(part.bitmap()).is_some() || test(part.bitmap());
        if let (_, Some(half)) = self.grid.head(index) {
            let other = match half {
                Half::Left => index + 1,
                Half::Right => index.wrapping_sub(1),
            };
            return passes(glyph) && self.glyph(other).is_none_or(passes);
        }
        let Some(family) = glyph.family() else {
            return passes(glyph);
        };
        self.grid.glyphs.iter().enumerate().all(|(entry, &part)| {
            let is_narrow_part = |at| self.grid.head(at) == (Cell::glyph(entry as u8), None);
            part.family() != Some(family)
                || !(0..self.grid.cells.len()).any(is_narrow_part)
                || passes(part)
        })
    }

    /// Equal for the cells that ask for the same thing, so that they can be counted without
    /// drawing any letter.
    pub(super) fn claim(&self, index: usize) -> u64 {
        const BY_CELL: u64 = 1 << 48;
        const DOUBLE: u64 = 2 << 48;
        const BY_FAMILY: u64 = 3 << 48;
        let (cell, half) = self.grid.head(index);
        match (self.grid.symbol(cell), half) {
            (_, Some(_)) => DOUBLE | u64::from(cell.to_bits()),
            (Symbol::Glyph(glyph), None) => match glyph.family() {
                Some(family) => BY_FAMILY | u64::from(family.number()),
                None => glyph.bitmap().to_bits(),
            },
            _ => BY_CELL | u64::from(cell.to_bits()),
        }
    }
}
