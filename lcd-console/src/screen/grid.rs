//! The memory of a screen, with its size erased so that two sizes share their code.

use lcd_core::Bitmap;

use super::cell::Cell;
use super::{Glyph, Symbol};
use crate::script::{Half, Typeface};

/// Cells in reading order, and what they refer to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid<'a> {
    pub(crate) cells: &'a [Cell],
    pub(crate) glyphs: &'a [Glyph],
    pub(crate) typeface: &'a Typeface,
}

impl Grid<'_> {
    #[inline(never)]
    pub(crate) fn cell(&self, index: usize) -> Cell {
        self.cells.get(index).copied().unwrap_or(Cell::BLANK)
    }

    /// The cell that says what `index` shows, and which half of it, if it is double width.
    #[inline(never)]
    pub(crate) fn head(&self, index: usize) -> (Cell, Option<Half>) {
        match self.cell(index) {
            Cell::RIGHT_HALF => (self.cell(index.wrapping_sub(1)), Some(Half::Right)),
            cell => (
                cell,
                (self.cell(index + 1) == Cell::RIGHT_HALF).then_some(Half::Left),
            ),
        }
    }

    pub(crate) fn glyph(&self, cell: Cell) -> Option<Glyph> {
        self.glyphs.get(cell.glyph_index()).copied()
    }

    pub(crate) fn symbol(&self, cell: Cell) -> Symbol {
        self.glyph(cell)
            .map_or_else(|| cell.symbol(), Symbol::Glyph)
    }
}

/// A [`Grid`] that can be changed.
#[derive(Debug)]
pub(crate) struct GridMut<'a> {
    pub(crate) cells: &'a mut [Cell],
    /// An entry that no cell refers to is free.
    pub(crate) glyphs: &'a mut [Glyph],
    pub(crate) typeface: &'a mut Typeface,
}

/// What a free entry starts as.
pub(crate) const NO_GLYPH: Glyph = Glyph::from_spelling(0, '\0');

impl GridMut<'_> {
    pub(crate) fn as_grid(&self) -> Grid<'_> {
        Grid {
            cells: self.cells,
            glyphs: self.glyphs,
            typeface: self.typeface,
        }
    }

    pub(crate) fn reborrow(&mut self) -> GridMut<'_> {
        GridMut {
            cells: self.cells,
            glyphs: self.glyphs,
            typeface: self.typeface,
        }
    }

    pub(crate) fn put(&mut self, index: usize, symbol: Symbol) {
        // First, so that a glyph used only here makes room for its successor.
        self.replace(index, Cell::BLANK);
        let cell = match symbol {
            Symbol::Char(character) => match self.typeface.own_glyph(character) {
                Some(&glyph) => self.intern(glyph),
                None => Cell::character(character),
            },
            Symbol::RomCode(code) => Cell::rom_code(code),
            Symbol::Glyph(glyph) => self.intern(glyph),
        };
        self.replace(index, cell);
    }

    /// Sets a cell. If it held either half of a double-width symbol, that symbol ends.
    #[inline(never)]
    pub(crate) fn replace(&mut self, index: usize, cell: Cell) {
        if let Some([this, later @ ..]) = self.cells.get_mut(index..) {
            *this = cell;
            if let [next @ Cell::RIGHT_HALF, ..] = later {
                *next = Cell::BLANK;
            }
        }
    }

    /// The cell for `glyph`. With every entry in use, the weakest glyph gives way for good.
    fn intern(&mut self, glyph: Glyph) -> Cell {
        if glyph.bitmap() == Bitmap::BLANK {
            return Cell::BLANK;
        }
        if let Some(index) = self.glyphs.iter().position(|&held| held == glyph) {
            return Cell::glyph(index as u8);
        }
        // The entry that is cheapest to take, if any costs less than giving up on `glyph`.
        let mut cheapest = (worth(&glyph), None);
        for (index, held) in self.glyphs.iter_mut().enumerate() {
            let cell = Cell::glyph(index as u8);
            let cost = if self.cells.contains(&cell) {
                worth(held)
            } else {
                0
            };
            if cost < cheapest.0 {
                cheapest = (cost, Some((cell, held)));
            }
            if cost == 0 {
                break;
            }
        }
        let Some((cell, held)) = cheapest.1 else {
            return stand_in(&glyph);
        };
        let replacement = stand_in(held);
        *held = glyph;
        for other in self.cells.iter_mut().filter(|other| **other == cell) {
            *other = replacement;
        }
        cell
    }
}

/// Above 0. A family is spoilt by the loss of one part, so its parts hold on longer.
#[inline(never)]
fn worth(glyph: &Glyph) -> u32 {
    1 + 2 * glyph.priority() as u32 + u32::from(glyph.family().is_some())
}

#[inline(never)]
fn stand_in(glyph: &Glyph) -> Cell {
    match glyph.fallback() {
        ascii @ ' '..='~' => Cell::stand_in(ascii as u8),
        other => Cell::character(other),
    }
}
