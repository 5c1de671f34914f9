use core::fmt::{self, Write};

/// The dots of one cell, five wide and eight high.
///
/// ```
/// use lcd_core::{Bitmap, bitmap};
///
/// const HEART: Bitmap = bitmap![
///     ".....",
///     ".#.#.",
///     "#####",
///     "#####",
///     ".###.",
///     "..#..",
///     ".....",
///     ".....",
/// ];
/// assert_eq!(HEART, Bitmap::from_rows([0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0, 0]));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bitmap(u64);

const ROW_MASK: u8 = 0x1F;

impl Bitmap {
    /// Dots in a row.
    pub const WIDTH: u8 = 5;
    /// Rows of dots. The last is shared with the underline cursor.
    pub const HEIGHT: u8 = 8;
    /// No dot lit.
    pub const BLANK: Self = Self(0);
    /// Every dot lit.
    pub const SOLID: Self = Self((1 << (Self::WIDTH * Self::HEIGHT)) - 1);

    /// From rows as the datasheet gives them: top first, bit 4 leftmost. Bits 5 to 7 are ignored.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        let mut bits = 0;
        let mut row = rows.len();
        while row > 0 {
            row -= 1;
            bits = bits << Self::WIDTH | (rows[row] & ROW_MASK) as u64;
        }
        Self(bits)
    }

    /// From rows of text, `#` for a lit dot and `.` or a space for a dark one.
    /// [`bitmap!`](crate::bitmap) does this at compile time.
    ///
    /// # Errors
    ///
    /// If a row is not five such characters.
    pub const fn from_art(art: [&str; 8]) -> Result<Self, ArtError> {
        let mut rows = [0; 8];
        let mut row = 0;
        while row < rows.len() {
            let mut dots = art[row].as_bytes();
            if dots.len() != Self::WIDTH as usize {
                return Err(ArtError { row: row as u8 });
            }
            while let [dot, rest @ ..] = dots {
                if !matches!(dot, b'#' | b'.' | b' ') {
                    return Err(ArtError { row: row as u8 });
                }
                rows[row] = rows[row] << 1 | (*dot == b'#') as u8;
                dots = rest;
            }
            row += 1;
        }
        Ok(Self::from_rows(rows))
    }

    /// From the form that [`to_bits`](Self::to_bits) gives. Bits 40 to 63 are ignored.
    pub const fn from_bits(bits: u64) -> Self {
        Self(bits & Self::SOLID.0)
    }

    /// All 40 dots in one number: five bits a row, the top row lowest.
    pub const fn to_bits(self) -> u64 {
        self.0
    }

    /// One row, with bit 4 leftmost. Rows past the last are dark.
    #[cfg_attr(target_arch = "avr", inline(never))] // Its copies take 130 B more there.
    pub const fn row(self, row: u8) -> u8 {
        if row < Self::HEIGHT {
            (self.0 >> (row * Self::WIDTH)) as u8 & ROW_MASK
        } else {
            0
        }
    }

    /// All rows, top first.
    pub const fn rows(self) -> [u8; 8] {
        let mut rows = [0; 8];
        let mut row = 0;
        while row < Self::HEIGHT {
            rows[row as usize] = self.row(row);
            row += 1;
        }
        rows
    }

    /// Whether the dot `x` from the left and `y` from the top is lit. Dots outside are dark.
    pub const fn dot(self, x: u8, y: u8) -> bool {
        self.0 & Self::mask(x, y) != 0
    }

    /// With one dot lit or dark. A dot outside the cell changes nothing.
    #[must_use]
    pub const fn with_dot(self, x: u8, y: u8, lit: bool) -> Self {
        let mask = Self::mask(x, y);
        Self(if lit { self.0 | mask } else { self.0 & !mask })
    }

    const fn mask(x: u8, y: u8) -> u64 {
        if x < Self::WIDTH && y < Self::HEIGHT {
            1 << (y * Self::WIDTH + (Self::WIDTH - 1 - x))
        } else {
            0
        }
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..Self::HEIGHT {
            f.write_str(if y == 0 { "Bitmap(" } else { " " })?;
            for x in 0..Self::WIDTH {
                f.write_char(if self.dot(x, y) { '#' } else { '.' })?;
            }
        }
        f.write_char(')')
    }
}

/// A row given to [`Bitmap::from_art`] is not five of `#`, `.` and space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ArtError {
    row: u8,
}

impl ArtError {
    /// The first bad row, counted from 0.
    pub const fn row(self) -> u8 {
        self.row
    }
}

impl fmt::Display for ArtError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {} is not five of `#`, `.` and space", self.row)
    }
}

impl core::error::Error for ArtError {}

/// A [`Bitmap`] drawn as eight rows of five `#` and `.`, checked at compile time.
///
/// ```compile_fail
/// // The last row is one dot short.
/// lcd_core::bitmap!["#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", "...."];
/// ```
#[macro_export]
macro_rules! bitmap {
    ($($row:expr),+ $(,)?) => {
        const {
            match $crate::Bitmap::from_art([$($row),+]) {
                ::core::result::Result::Ok(bitmap) => bitmap,
                ::core::result::Result::Err(_) => {
                    ::core::panic!("each row of a bitmap is five of `#`, `.` and space")
                }
            }
        }
    };
}
