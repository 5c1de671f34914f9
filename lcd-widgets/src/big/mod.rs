mod font;

use lcd_console::{Area, Position, Symbol, Symbols, View, Visibility, Widget};

pub use font::BigFont;
use font::Figure;

use crate::{Align, Text};

/// A number or a time, two or four rows high. It blanks the rest of those rows of its area.
///
/// Digits, `-`, `+` and the space have one width, so padded numbers stay in place; `.`, `,` and `:`
/// take one column. Anything else, such as a unit, has its ordinary size on the bottom row.
///
/// It never shows a part of a number. Text that is too wide or too high for the part of its area
/// that is on the screen has ordinary characters, and if those do not fit either, `#`.
///
/// A solid [`ProgressBar`](crate::ProgressBar) and an icon fit beside either font on every ROM.
/// With too few slots, the text stands on the bottom row in ordinary characters.
///
/// ```
/// use lcd_widgets::{Align, Area, BigDigits, Screen};
///
/// let mut screen = Screen::<20, 4>::new();
/// let (hours, minutes) = (7, 30);
/// screen.draw(BigDigits::new(format_args!("{hours:2}:{minutes:02}")), (0, 0));
/// screen.draw(BigDigits::new(-40).with_align(Align::Right), (0, 2));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct BigDigits<T> {
    text: T,
    style: Style,
}

#[derive(Clone, Copy, Debug)]
struct Style {
    font: BigFont,
    align: Align,
    shows_colon: bool,
}

impl<T: Text> BigDigits<T> {
    /// In [`BigFont::TWO_ROWS`], at the left of its area.
    pub const fn new(text: T) -> Self {
        let style = Style {
            font: BigFont::TWO_ROWS,
            align: Align::Left,
            shows_colon: true,
        };
        Self { text, style }
    }

    /// In another font.
    pub const fn with_font(mut self, font: BigFont) -> Self {
        self.style.font = font;
        self
    }

    /// With another alignment.
    pub const fn with_align(mut self, align: Align) -> Self {
        self.style.align = align;
        self
    }

    /// With its colons shown or hidden, to make a clock blink. No digit moves.
    pub const fn with_colon(mut self, colon: Visibility) -> Self {
        self.style.shows_colon = matches!(colon, Visibility::Shown);
        self
    }
}

impl<T: Text> Widget for BigDigits<T> {
    fn draw(&self, view: &mut View<'_>) {
        self.text.with_str(&mut |text| self.style.draw(view, text));
    }
}

/// A column from which drawing only measures.
const OFF_SCREEN: u8 = u8::MAX;

/// The size of the characters.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Size {
    Big,
    Ordinary,
}

impl Style {
    fn draw(&self, view: &mut View<'_>, text: &str) {
        view.view(Area::ALL.with_height(self.font.height())).clear();
        let room = view.visible_area();
        let bottom = room.height().min(self.font.height()).saturating_sub(1);
        // Padding that moves nothing need not fit.
        let text = if self.align == Align::Left {
            text.trim_ascii_end()
        } else {
            text
        };
        for size in [Size::Big, Size::Ordinary] {
            let len = self.draw_from(view, text, size, Position::new(OFF_SCREEN, bottom));
            if len <= room.width() && (size == Size::Ordinary || bottom + 1 == self.font.height()) {
                let start = Position::new(self.align.offset(room.width() - len), bottom);
                self.draw_from(view, text, size, start);
                return;
            }
        }
        for column in 0..room.width() {
            view.put((column, bottom), '#');
        }
    }

    /// Draws with `start` at the bottom left, and gives the width, up to 255.
    fn draw_from(&self, view: &mut View<'_>, text: &str, size: Size, start: Position) -> u8 {
        let at = |column: u8, row| Position::new(start.column.saturating_add(column), row);
        let (mut len, mut spacing) = (0_u8, 0);
        // The figures since the last ordinary character, and the column after that.
        let (mut captions, mut count, mut left) = (view.symbols(text), 0_u8, 0);
        for symbol in view.symbols(text) {
            let figure = match symbol {
                _ if size == Size::Ordinary => None,
                Symbol::Char(':') if !self.shows_colon => Some(Figure::GAP),
                Symbol::Char(character) => Figure::of(character),
                _ => None,
            };
            let Some(Figure {
                column,
                width,
                is_spaced,
            }) = figure
            else {
                // A unit follows its number without a gap.
                self.draw_captions(view, &mut captions, count, at(len - count, start.row));
                view.put(at(len, start.row), symbol);
                captions.next();
                len = len.saturating_add(1);
                (count, left, spacing) = (0, len, 0);
                continue;
            };
            len = len.saturating_add(if is_spaced { spacing } else { 0 });
            for x in column..column + width {
                for row in 0..=start.row {
                    if let Some(part) = self.font.part(x, row) {
                        view.put_part(at(len, row), part);
                    }
                }
                len = len.saturating_add(1);
            }
            count = count.saturating_add(1);
            spacing = if is_spaced { self.font.spacing() } else { 0 };
        }
        self.draw_captions(view, &mut captions, count, at(left, start.row));
        len
    }

    /// Gives `count` cells the characters that they show while the font has no slots.
    fn draw_captions(
        &self,
        view: &mut View<'_>,
        text: &mut Symbols<'_>,
        count: u8,
        mut at: Position,
    ) {
        for _ in 0..count {
            if let Some(Symbol::Char(caption)) = text.next() {
                view.put_caption(at, self.font.blank(), caption);
            }
            at.column = at.column.saturating_add(1);
        }
    }
}
