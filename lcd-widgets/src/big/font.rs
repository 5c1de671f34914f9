use lcd_console::{Bitmap, Family, Glyph, bitmap};

/// The characters that are as wide as a digit, in the order of a font's art.
const WIDE: &[u8; 13] = b"0123456789-+ ";
/// Their width in cells.
const DIGIT_WIDTH: u8 = 3;
/// Each row of art has those, then a point and a colon, all with a space after them.
type ArtRow = [u8; WIDE.len() * (DIGIT_WIDTH as usize + 1) + 4];

/// The shapes of [`BigDigits`](crate::BigDigits). A font costs flash only where it is named.
#[derive(Clone, Copy, Debug)]
pub struct BigFont(&'static Shapes);

#[derive(Debug)]
struct Shapes {
    /// A letter names a part, counted from `a`. Anything else is itself.
    art: &'static [ArtRow],
    parts: &'static [Glyph],
    /// Blank cells between two digits, and beside a point.
    spacing: u8,
}

impl BigFont {
    /// Seven segments, two rows high, from five slots. A digit is three cells wide, so `12:34:56`
    /// takes 20.
    #[rustfmt::skip]
    pub const TWO_ROWS: Self = Self(&Shapes {
        art: &[
            *b"acb   b  eb  eb adb ae  ae   cb aeb aeb  d   +        . ",
            *b"adb   b ad   db   b  db adb   b adb  db             . . ",
        ],
        parts: &[
            part(SEGMENTS, bitmap!["...##", "..###", "..###", "..###", "..###", "..###", "..###", "...##"], '|'),
            part(SEGMENTS, bitmap!["##...", "###..", "###..", "###..", "###..", "###..", "###..", "##..."], '|'),
            part(SEGMENTS, bitmap!["#####", "#####", ".....", ".....", ".....", ".....", ".....", "....."], '-'),
            part(SEGMENTS, bitmap![".....", ".....", ".....", ".....", ".....", ".....", "#####", "#####"], '_'),
            part(SEGMENTS, bitmap!["#####", "#####", ".....", ".....", ".....", ".....", "#####", "#####"], '='),
        ],
        spacing: 0,
    });

    /// Blocks, four rows high, from four slots and the full block. A digit is three cells wide,
    /// with one between two digits and beside a point, so `12:34` takes 15.
    #[rustfmt::skip]
    pub const FOUR_ROWS: Self = Self(&Shapes {
        art: &[
            *b"aba ca  bba bba a a abb abb bba aba aba                 ",
            *b"a a  a  cca cca a a acc acc   a aca aca ccc cac       d ",
            *b"a a  a  a     a bba   a a a   a a a   a      b        d ",
            *b"aca cac acc cca   a cca aca   a aca cca             e   ",
        ],
        parts: &[
            part(BLOCKS, Bitmap::SOLID, '#'),
            part(BLOCKS, bitmap!["#####", "#####", "#####", "#####", ".....", ".....", ".....", "....."], '"'),
            part(BLOCKS, bitmap![".....", ".....", ".....", ".....", "#####", "#####", "#####", "#####"], '_'),
            part(BLOCKS, bitmap![".....", ".....", ".###.", ".###.", ".###.", ".###.", ".....", "....."], 'o'),
            part(BLOCKS, bitmap![".....", ".....", ".....", ".....", ".###.", ".###.", ".###.", ".###."], '.'),
        ],
        spacing: 1,
    });

    /// Its height in rows.
    pub const fn height(self) -> u8 {
        self.0.art.len() as u8
    }

    pub(super) const fn spacing(self) -> u8 {
        self.0.spacing
    }

    /// One cell of the art.
    pub(super) fn cell(self, column: u8, row: u8) -> lcd_console::Symbol {
        let row = self.0.art.get(usize::from(row));
        let letter = *row
            .and_then(|row| row.get(usize::from(column)))
            .unwrap_or(&b' ');
        match self.0.parts.get(usize::from(letter.wrapping_sub(b'a'))) {
            Some(&part) => part.into(),
            None => char::from(letter).into(),
        }
    }
}

/// Where a character is in the art of every font.
#[derive(Clone, Copy)]
pub(super) struct Figure {
    pub(super) column: u8,
    pub(super) width: u8,
}

impl Figure {
    const MARKS: u8 = WIDE.len() as u8 * (DIGIT_WIDTH + 1);
    /// As narrow as a mark, and blank.
    pub(super) const GAP: Self = Self::narrow(Self::MARKS + 1);

    pub(super) fn of(character: char) -> Option<Self> {
        Some(match character {
            '.' => Self::narrow(Self::MARKS),
            ':' => Self::narrow(Self::MARKS + 2),
            _ => {
                let index = WIDE.iter().position(|&wide| character == wide.into())?;
                Self {
                    column: index as u8 * (DIGIT_WIDTH + 1),
                    width: DIGIT_WIDTH,
                }
            }
        })
    }

    const fn narrow(column: u8) -> Self {
        Self { column, width: 1 }
    }
}

const SEGMENTS: Family = Family::new(32);
const BLOCKS: Family = Family::new(33);

const fn part(family: Family, bitmap: Bitmap, fallback: char) -> Glyph {
    Glyph::new(bitmap, fallback).with_family(family)
}
