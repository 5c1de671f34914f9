//! Changes to a screen, as data.

use lcd_console::{Area, Backlight, Bitmap, Cursor, Glyph, Overflow, Screen, Symbol, Visibility};

/// One call to a [`Screen`].
#[derive(Clone, Debug)]
pub enum Edit {
    /// `print`.
    Print(String),
    /// `print` on the double-width writer.
    PrintWide(String),
    /// A glyph inside `write!`.
    Write(Glyph),
    /// `draw` of one symbol.
    Put((u8, u8), Symbol),
    /// `put_wide` on a view of the whole screen.
    PutWide((u8, u8), Symbol),
    /// `fill` on a view with this position and size.
    Fill((u8, u8), (u8, u8), Symbol),
    /// `set_position`.
    MoveTo((u8, u8)),
    /// `clear`.
    Clear,
    /// `set_overflow`.
    Overflow(Overflow),
    /// `set_cursor`.
    Cursor(Cursor),
    /// `set_backlight`.
    Backlight(Backlight),
    /// `set_visibility`.
    Visibility(Visibility),
}

impl Edit {
    /// Makes the call.
    pub fn apply<const COLUMNS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) {
        match *self {
            Self::Print(ref text) => screen.print(text),
            Self::PrintWide(ref text) => screen.wide().print(text),
            Self::Write(glyph) => write!(screen, "{glyph}").unwrap(),
            Self::Put(position, symbol) => screen.draw(symbol, position),
            Self::PutWide(position, symbol) => screen.view(Area::ALL).put_wide(position, symbol),
            Self::Fill(position, (width, height), symbol) => {
                screen.view(Area::new(position, width, height)).fill(symbol);
            }
            Self::MoveTo(position) => screen.set_position(position),
            Self::Clear => screen.clear(),
            Self::Overflow(overflow) => screen.set_overflow(overflow),
            Self::Cursor(cursor) => screen.set_cursor(cursor),
            Self::Backlight(backlight) => screen.set_backlight(backlight),
            Self::Visibility(visibility) => screen.set_visibility(visibility),
        }
    }

    /// Puts [`glyph`]s with these numbers side by side, from `position` on.
    pub fn glyphs(
        (column, row): (u8, u8),
        numbers: impl IntoIterator<Item = u8>,
    ) -> impl Iterator<Item = Self> {
        (column..)
            .zip(numbers)
            .map(move |(column, number)| Self::Put((column, row), glyph(number).into()))
    }
}

/// One of 26 glyphs that have no row in common, and fall back to `a`, `b` and so on.
pub fn glyph(number: u8) -> Glyph {
    assert!(number < 26);
    let rows = std::array::from_fn(|row| (number + 7 * row as u8) % 30 + 1);
    Glyph::new(Bitmap::from_rows(rows), char::from(b'a' + number))
}
