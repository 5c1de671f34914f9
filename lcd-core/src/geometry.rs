use crate::bus::Enable;
use crate::instruction::Lines;

/// A cell, counted from 0 at the top left. A `(column, row)` tuple converts into it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// Cells from the left.
    pub column: u8,
    /// Cells from the top.
    pub row: u8,
}

impl Position {
    /// The cell in `column` of `row`.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

impl From<(u8, u8)> for Position {
    fn from((column, row): (u8, u8)) -> Self {
        Self { column, row }
    }
}

/// The DDRAM address at which the second line starts.
pub(crate) const SECOND_LINE: u8 = 0x40;
/// The cells that one controller can drive.
pub(crate) const DDRAM_CELLS: u8 = 80;
/// The addresses in each of its two lines.
pub(crate) const LINE_LEN: u8 = DDRAM_CELLS / 2;

/// How a module's cells lie in display memory.
///
/// In reading order the cells fall into one, two or four equal *strips* of consecutive
/// addresses. A strip is a row, except on a split one-row module, whose row is two strips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    columns: u8,
    strip_len: u8,
    strips: u8,
    /// Addresses in each of two lines.
    pub(crate) line_len: u8,
}

/// A place in the display memory of a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    /// The controller that holds it.
    pub enable: Enable,
    /// Its DDRAM address.
    pub address: u8,
}

impl Geometry {
    pub(crate) const fn new(columns: u8, rows: u8) -> Self {
        Self {
            columns,
            strip_len: columns,
            strips: rows,
            line_len: LINE_LEN,
        }
    }

    pub(crate) const fn split(columns: u8) -> Self {
        Self {
            columns,
            strip_len: columns / 2,
            strips: 2,
            line_len: LINE_LEN,
        }
    }

    /// Cells in one strip.
    pub const fn strip_len(self) -> u8 {
        self.strip_len
    }

    /// The strip at the next higher addresses, and after the last one the first.
    pub const fn strip_after(self, strip: u8) -> u8 {
        match (self.strips, self.controllers(), strip) {
            // One controller's two lines are folded: rows run 0, 2, 1, 3.
            (4, Enable::First, 0 | 1) => strip + 2,
            (4, Enable::First, 2) => 1,
            _ => strip.wrapping_add(1) & (self.strips - 1),
        }
    }

    /// All the module's controllers.
    pub const fn controllers(self) -> Enable {
        if self.strips == 4 && self.strip_len > DDRAM_CELLS / 4 {
            Enable::Both
        } else {
            Enable::First
        }
    }

    /// Where the cell `offset` cells into `strip` lives.
    pub const fn locate(self, strip: u8, offset: u8) -> Location {
        let address = ((strip & 1) * SECOND_LINE).wrapping_add(offset);
        let (enable, address) = match (strip, self.controllers()) {
            (0 | 1, _) => (Enable::First, address),
            (_, Enable::Both) => (Enable::Second, address),
            _ => (Enable::First, address.wrapping_add(self.strip_len)),
        };
        Location { enable, address }
    }

    /// The strip of a cell and its offset in it, or `None` if it is off the glass.
    pub const fn strip_of(self, Position { column, row }: Position) -> Option<(u8, u8)> {
        let is_split = self.strip_len < self.columns;
        if column >= self.columns || row >= self.strips || (is_split && row > 0) {
            None
        } else if column < self.strip_len {
            Some((row, column))
        } else {
            Some((1, column - self.strip_len))
        }
    }

    /// Where the address counter goes from `address` when it counts up. On a controller whose
    /// wrap-around is not documented, it is taken to run off the glass.
    pub const fn address_after(self, address: u8) -> u8 {
        let wraps = self.strips > 1 && self.line_len == LINE_LEN;
        if wraps && address & !SECOND_LINE == LINE_LEN - 1 {
            !address & SECOND_LINE
        } else {
            address.wrapping_add(1)
        }
    }

    pub(crate) const fn lines(self) -> Lines {
        if self.strips == 1 {
            Lines::One
        } else {
            Lines::Two
        }
    }
}
