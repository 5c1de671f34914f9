use lcd_core::{Bitmap, Rom};

use crate::glyph::{Priority, Symbol};
use crate::screen::{Cell, Grid};
use crate::script::{FULL_BLOCK, Half};

/// A screen as one ROM can show it.
pub(crate) struct Picture<'a> {
    pub(crate) grid: Grid<'a>,
    pub(crate) rom: &'a Rom,
}

/// What one cell asks of the display.
pub(super) struct Look {
    pub(super) wish: Wish,
    /// The ROM code that shows if the wish is not granted.
    pub(super) fallback: u8,
    /// Whether the fallback is meant to be a full block.
    pub(super) falls_back_to_block: bool,
    pub(super) priority: Priority,
    pub(super) bitmap: Bitmap,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wish {
    /// The fallback, which is the very character.
    Rom,
    /// Nothing better than the fallback: the shape is not known.
    StandIn,
    /// The bitmap, which this ROM code has.
    Free(u8),
    /// The bitmap, in a slot.
    Slot,
}

impl Picture<'_> {
    /// The first cell from `from` on that may need more than its ASCII code, or the cell count.
    #[inline(never)]
    pub(super) fn next_unusual(&self, from: usize) -> usize {
        let cells = self.grid.cells;
        // Four at a time, since most screens are mostly plain.
        let (fours, _) = cells.get(from..).unwrap_or_default().as_chunks();
        let mut at = from
            + 4 * fours
                .iter()
                .take_while(|four| Cell::are_common(four))
                .count();
        while let Some(&cell) = cells.get(at) {
            if cell.common_code().is_none() {
                return at - usize::from(at > from && cell == Cell::RIGHT_HALF);
            }
            at += 1;
        }
        at
    }

    #[inline(never)]
    pub(super) fn look(&self, index: usize) -> Look {
        let (typeface, baseline) = (self.grid.typeface, self.rom.baseline());
        let (cell, half) = self.grid.head(index);
        let symbol = self.grid.symbol(cell);
        let (fallback, is_in_rom) = match symbol {
            Symbol::RomCode(code) => (code, true),
            Symbol::Char(character) => self.nearest_code(character),
            Symbol::Glyph(glyph) => (self.nearest_code(glyph.fallback()).0, false),
        };
        let mut look = Look {
            wish: Wish::StandIn,
            fallback: if half == Some(Half::Right) {
                b' '
            } else {
                fallback
            },
            falls_back_to_block: false,
            priority: Priority::Normal,
            bitmap: Bitmap::BLANK,
        };
        let glyph = match (symbol, half) {
            (_, Some(half)) => typeface.half(symbol, half, baseline),
            (Symbol::Glyph(glyph), None) => Some(glyph),
            (Symbol::Char(character), None) if !is_in_rom => typeface.glyph(character, baseline),
            _ => {
                if !cell.is_stand_in() {
                    look.wish = Wish::Rom;
                }
                None
            }
        };
        if let Some(glyph) = glyph {
            (look.bitmap, look.priority) = (glyph.bitmap(), glyph.priority());
            look.falls_back_to_block = glyph.fallback() == FULL_BLOCK && half.is_none();
            look.wish = Wish::Slot;
            if look.bitmap == Bitmap::BLANK {
                look.wish = Wish::Free(b' ');
            } else if look.bitmap == Bitmap::SOLID
                && let (code, true) = self.nearest_code(FULL_BLOCK)
            {
                look.wish = Wish::Free(code);
            }
        }
        look
    }

    /// The ROM code of a character or of its nearest fallback, and whether it is the character's.
    #[inline(never)]
    fn nearest_code(&self, character: char) -> (u8, bool) {
        let encode = |near| Some((self.rom.encode(near)?, near == character));
        let nearest = self.grid.typeface.nearest(character, encode);
        nearest.unwrap_or((b'?', false))
    }

    /// Equal for cells that win or lose their slots together: those with one character, one
    /// bitmap or one family, and both halves of a double width. No letter is drawn to find it.
    #[inline(never)]
    pub(super) fn group(&self, index: usize) -> u64 {
        const NARROW: u64 = 1 << 48;
        const DOUBLE: u64 = 2 << 48;
        let (cell, half) = self.grid.head(index);
        match (half, self.grid.glyph(cell)) {
            (_, Some(glyph)) if half.is_none() || glyph.family().is_some() => glyph.kin(),
            (Some(_), _) => DOUBLE | u64::from(cell.to_bits()),
            (None, _) => NARROW | u64::from(cell.to_bits()),
        }
    }
}
