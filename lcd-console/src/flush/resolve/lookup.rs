//! What one cell can show on one ROM.

use lcd_core::{Bitmap, Rom};

use super::shown::{Rank, Shown};
use crate::glyph::{Glyph, Symbol};
use crate::screen::{Cell, Grid};
use crate::script::{FULL_BLOCK, Half};

/// A screen's cells, and the ROM that has to show them.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    pub(super) grid: Grid<'a>,
    pub(super) rom: &'a Rom,
}

impl Lookup<'_> {
    /// How the cell at `index` is shown, if it is the only one on the screen and no glyph is chosen yet.
    pub(super) fn shown(&self, index: usize) -> Shown {
        let (cell, half) = self.grid.head(index);
        if let (Some(code), None) = (self.nominal_code(cell), half) {
            return if cell.is_stand_in() {
                Shown::Fallback(code)
            } else {
                Shown::Rom(code)
            };
        }
        let glyph = self.glyph(index);
        let fallback = match (self.grid.symbol(cell), half, glyph) {
            (_, Some(Half::Right), _) => b' ',
            (Symbol::RomCode(code), ..) => code,
            (Symbol::Glyph(glyph), ..) | (_, None, Some(glyph)) => self.nearest(glyph.fallback()),
            (Symbol::Char(character), ..) => self.nearest(character),
        };
        match glyph.map(Glyph::priority) {
            Some(priority) => Shown::Leader {
                rank: Rank { priority, cells: 1 },
                last: index as u8,
                fallback,
            },
            None => Shown::Fallback(fallback),
        }
    }

    /// The glyph for the cell at `index` if the ROM does not serve, and if its shape is known.
    pub(super) fn glyph(&self, index: usize) -> Option<Glyph> {
        let (typeface, baseline) = (self.grid.typeface, self.rom.baseline());
        let (cell, half) = self.grid.head(index);
        match (self.grid.symbol(cell), half) {
            (symbol, Some(half)) => typeface.half(symbol, half, baseline),
            (Symbol::Glyph(glyph), None) => Some(glyph),
            (Symbol::Char(character), None) => typeface.glyph(character, baseline),
            (Symbol::RomCode(_), None) => None,
        }
    }

    /// The code that shows a narrow cell as it should be, if the ROM has one.
    pub(super) fn code_of_cell(&self, cell: Cell) -> Option<u8> {
        cell.common_code()
            .or_else(|| self.nominal_code(cell).filter(|_| !cell.is_stand_in()))
    }

    /// The code that shows a bitmap without a slot, if the ROM has one.
    pub(super) fn code_of_bitmap(&self, bitmap: Bitmap) -> Option<u8> {
        match bitmap {
            Bitmap::BLANK => Some(b' '),
            Bitmap::SOLID => self.rom.encode(FULL_BLOCK),
            _ => None,
        }
    }

    /// Whether the cell at `index` has a glyph whose fallback is a full block.
    pub(super) fn falls_back_to_block(&self, index: usize) -> bool {
        let (cell, half) = self.grid.head(index);
        half.is_none() && self.grid.glyph(cell).map(Glyph::fallback) == Some(FULL_BLOCK)
    }

    /// The ROM's code for what a cell holds, even if that only stands in for something else.
    fn nominal_code(&self, cell: Cell) -> Option<u8> {
        match self.grid.symbol(cell) {
            Symbol::RomCode(code) => Some(code),
            Symbol::Char(character) => self.rom.encode(character),
            Symbol::Glyph(_) => None,
        }
    }

    /// The code of a character, or else of the nearest of its fallbacks that the ROM has.
    fn nearest(&self, character: char) -> u8 {
        let encode = |near| self.rom.encode(near);
        self.grid
            .typeface
            .nearest(character, encode)
            .unwrap_or(b'?')
    }
}
