//! What a screen should show, worked out the slow and obvious way.
//!
//! It shares no logic with `lcd-console`, and takes its ROMs from `lcd-sim`. It knows ASCII and a
//! few more characters, no script, and no limit on the glyphs that a screen holds.

mod edit;
mod picture;

use lcd_console::{Backlight, Bitmap, Cursor, Overflow, Symbol, Visibility};
use lcd_sim::{Glass, Rom};

pub use edit::{Edit, glyph};
pub use picture::{Picture, drawn_wide, stretch};

/// The part of its symbol that a cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    Whole,
    Left,
    Right,
}

type Cell = (Symbol, Part);
const BLANK: Cell = (Symbol::Char(' '), Part::Whole);

/// A screen under the text rules.
#[derive(Clone, Debug)]
pub struct Model {
    rom: Rom,
    columns: usize,
    rows: Vec<Vec<Cell>>,
    /// `None` off the screen, and one past the end while a wrap is waiting.
    column: Option<usize>,
    /// The same, for a scroll.
    row: Option<usize>,
    overflow: Overflow,
    cursor: Cursor,
    backlight: Backlight,
    visibility: Visibility,
}

impl Model {
    /// A blank screen of (columns, rows).
    pub fn new((columns, rows): (usize, usize), rom: Rom) -> Self {
        Self {
            rom,
            columns,
            rows: vec![vec![BLANK; columns]; rows],
            column: Some(0),
            row: Some(0),
            overflow: Overflow::Scroll,
            cursor: Cursor::Hidden,
            backlight: Backlight::On,
            visibility: Visibility::Shown,
        }
    }

    /// Follows one call to the screen.
    pub fn edit(&mut self, edit: &Edit) {
        let cell = |(column, row): (u8, u8)| (usize::from(column), usize::from(row));
        match *edit {
            Edit::Print(ref text) => text.chars().for_each(|c| self.character(c, 1)),
            Edit::PrintWide(ref text) => text.chars().for_each(|c| self.character(c, 2)),
            Edit::Write(glyph) => self.printable(glyph.into(), 1),
            Edit::Put(position, symbol) => self.put(cell(position), symbol, 1),
            Edit::PutWide(position, symbol) => self.put(cell(position), symbol, 2),
            Edit::Fill(position, size, symbol) => {
                let ((left, top), (width, height)) = (cell(position), cell(size));
                for row in top..top + height {
                    (left..left + width).for_each(|column| self.put((column, row), symbol, 1));
                }
            }
            Edit::MoveTo(position) => {
                let (column, row) = cell(position);
                self.column = (column < self.columns).then_some(column);
                self.row = (row < self.rows.len()).then_some(row);
            }
            Edit::Clear => self.character('\x0c', 1),
            Edit::Overflow(overflow) => self.overflow = overflow,
            Edit::Cursor(cursor) => self.cursor = cursor,
            Edit::Backlight(backlight) => self.backlight = backlight,
            Edit::Visibility(visibility) => self.visibility = visibility,
        }
    }

    /// The cells under the glyph rules, whether the glass is switched on or not.
    pub fn picture(&self) -> Picture {
        Picture::new(&self.rows.concat(), self.rom)
    }

    /// Whether the glass is switched on.
    pub fn is_shown(&self) -> bool {
        self.visibility == Visibility::Shown
    }

    /// Whether the backlight is asked for.
    pub fn is_lit(&self) -> bool {
        self.backlight == Backlight::On
    }

    /// The first way in which the dots or the cursor of `glass` differ.
    pub fn mismatch(&self, glass: &Glass) -> Option<String> {
        for (index, dots) in self.picture().dots.into_iter().enumerate() {
            let (column, row) = (index % self.columns, index / self.columns);
            let wanted = if self.is_shown() { dots } else { [0; 8] };
            if glass.dots(column, row) != wanted {
                let (wanted, cell) = (Bitmap::from_rows(wanted), self.rows[row][column]);
                return Some(format!(
                    "({column}, {row}) should be {wanted:?} for {cell:?}"
                ));
            }
        }
        let cursors = glass.cursors().iter();
        let cursors: Vec<_> = cursors
            .map(|c| (c.position, c.underline, c.blink))
            .collect();
        let wanted = self.cursor_mark();
        (cursors != wanted.as_slice()).then(|| format!("cursor {cursors:?} should be {wanted:?}"))
    }

    fn cursor_mark(&self) -> Option<((usize, usize), bool, bool)> {
        let position = (
            self.column?.min(self.columns - 1),
            self.row?.min(self.rows.len() - 1),
        );
        let underline = matches!(self.cursor, Cursor::Underline | Cursor::UnderlineBlink);
        let blink = matches!(self.cursor, Cursor::Blink | Cursor::UnderlineBlink);
        (self.is_shown() && (underline || blink)).then_some((position, underline, blink))
    }

    fn character(&mut self, character: char, width: usize) {
        match character {
            '\n' => self.next_row(),
            '\r' => self.column = Some(0),
            '\t' => self.column = self.column.map(|at| (at / 4 * 4 + 4).min(self.columns)),
            '\x08' => self.column = self.column.map(|at| at.saturating_sub(1)),
            '\x0c' => {
                self.rows.iter_mut().for_each(|row| row.fill(BLANK));
                (self.column, self.row) = (Some(0), Some(0));
            }
            _ if character.is_control() => {}
            _ => self.printable(character.into(), width),
        }
    }

    fn printable(&mut self, symbol: Symbol, width: usize) {
        if self.column.is_some_and(|at| at + width > self.columns) {
            if self.overflow == Overflow::Clip {
                self.column = Some(self.columns);
                return;
            }
            self.next_row();
        }
        if let Some(column) = self.column
            && let Some(row) = self.row_after_scroll()
        {
            self.put((column, row), symbol, width);
            self.column = Some(column + width);
        }
    }

    fn next_row(&mut self) {
        self.column = Some(0);
        self.row = self.row_after_scroll().and_then(|row| match self.overflow {
            Overflow::Wrap => Some((row + 1) % self.rows.len()),
            Overflow::Truncate | Overflow::Clip => {
                Some(row + 1).filter(|&next| next < self.rows.len())
            }
            _ => Some(row + 1),
        });
    }

    fn row_after_scroll(&mut self) -> Option<usize> {
        if self.row == Some(self.rows.len()) {
            self.rows.remove(0);
            self.rows.push(vec![BLANK; self.columns]);
            self.row = Some(self.rows.len() - 1);
        }
        self.row
    }

    fn put(&mut self, (column, row): (usize, usize), symbol: Symbol, width: usize) {
        let Some(row) = self.rows.get_mut(row) else {
            return;
        };
        let parts: &[Part] = match width.min(self.columns.saturating_sub(column)) {
            0 => &[],
            1 => &[Part::Whole],
            _ => &[Part::Left, Part::Right],
        };
        // A pair that loses its left half is gone, and one that loses its right half is narrow.
        for at in column..column + parts.len() {
            match std::mem::replace(&mut row[at], BLANK).1 {
                Part::Left => row[at + 1] = BLANK,
                Part::Right => row[at - 1].1 = Part::Whole,
                Part::Whole => {}
            }
        }
        for (at, &part) in (column..).zip(parts) {
            row[at] = (symbol, part);
        }
    }
}
