//! The memory of a screen, with its size erased so that two sizes share their code.

use lcd_core::Bitmap;

use super::cell::{Cell, Content};
use super::{Glyph, Priority, Symbol};
use crate::script::{Half, Typeface, plain_letter};

/// Cells in reading order, and what they refer to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid<'a> {
    pub(crate) cells: &'a [Cell],
    pub(crate) glyphs: &'a [Glyph],
    pub(crate) typeface: &'a Typeface,
}

impl Grid<'_> {
    /// The cell that says what `index` shows, and which half of it, if it is double width.
    pub(crate) fn head(&self, index: usize) -> (Cell, Option<Half>) {
        let cell = |index: usize| self.cells.get(index).copied().unwrap_or(Cell::BLANK);
        if cell(index) == Cell::RIGHT_HALF {
            (cell(index.wrapping_sub(1)), Some(Half::Right))
        } else if cell(index + 1) == Cell::RIGHT_HALF {
            (cell(index), Some(Half::Left))
        } else {
            (cell(index), None)
        }
    }

    pub(crate) fn symbol(&self, cell: Cell) -> Symbol {
        match cell.content() {
            Content::Char(character) => Symbol::Char(character),
            Content::Glyph(index) => match self.glyphs.get(usize::from(index)) {
                Some(&glyph) => Symbol::Glyph(glyph),
                None => Symbol::Char('?'),
            },
            Content::RomCode(code) => Symbol::RomCode(code),
            Content::StandIn(ascii) => Symbol::Char(ascii.into()),
            Content::RightHalf => Symbol::Char(' '),
        }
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
        let cell = match self.typeface.mapped(symbol) {
            Symbol::Char(character) => Cell::character(character),
            Symbol::RomCode(code) => Cell::rom_code(code),
            Symbol::Glyph(glyph) => self.intern(glyph),
        };
        self.replace(index, cell);
    }

    /// Sets a cell. If it held either half of a double-width symbol, that symbol ends.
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
        let mut weakest = (Some(strength(glyph)), None);
        for (index, held) in self.glyphs.iter_mut().enumerate() {
            let cell = Cell::glyph(index as u8);
            let in_use = self.cells.contains(&cell);
            let held_strength = in_use.then(|| strength(*held));
            if held_strength < weakest.0 {
                weakest = (held_strength, Some((cell, held)));
            }
            if !in_use {
                break;
            }
        }
        let Some((cell, held)) = weakest.1 else {
            return stand_in(glyph);
        };
        let replacement = stand_in(core::mem::replace(held, glyph));
        for other in self.cells.iter_mut().filter(|other| **other == cell) {
            *other = replacement;
        }
        cell
    }
}

/// A family is spoilt by the loss of one part, so its parts hold on longer.
fn strength(glyph: Glyph) -> (Priority, bool) {
    (glyph.priority(), glyph.family().is_some())
}

fn stand_in(glyph: Glyph) -> Cell {
    let fallback = glyph.fallback();
    Cell::stand_in(match fallback {
        ' '..='~' => fallback as u8,
        _ => plain_letter(fallback),
    })
}
