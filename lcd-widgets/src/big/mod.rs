mod font;

use lcd_console::{Area, Symbol, View, Visibility, Widget};

pub use font::BigFont;
use font::Figure;

use crate::{Align, Text};

/// A number or a time, two or four rows high. It blanks the rest of those rows of its area.
///
/// Digits, `-`, `+` and the space have one width, so padded numbers stay in place; `.` and `:` take
/// one column. Anything else, such as a unit, has its ordinary size on the bottom row. A figure
/// that does not fit whole is left out with all that follows, since a part of `8` reads as another
/// digit.
///
/// A solid [`ProgressBar`](crate::ProgressBar) and an icon fit beside either font on every ROM.
/// With too few slots the whole font turns into ASCII art.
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

impl Style {
    fn draw(&self, view: &mut View<'_>, text: &str) {
        view.view(Area::ALL.with_height(self.font.height())).clear();
        // The first pass, from beyond the right edge, only measures.
        let len = self.draw_from(view, text, u8::MAX);
        self.draw_from(view, text, self.align.offset(view.width() - len));
    }

    /// Gives the width of the figures that fit in the view.
    fn draw_from(&self, view: &mut View<'_>, text: &str, start: u8) -> u8 {
        let (mut len, mut spacing) = (0_u8, 0);
        for symbol in view.symbols(text) {
            let figure = match symbol {
                Symbol::Char(':') if !self.shows_colon => Some(Figure::GAP),
                Symbol::Char(character) => Figure::of(character),
                _ => None,
            };
            let Figure { column, width } = figure.unwrap_or(Figure::GAP);
            // A point would run into the foot of a digit, where a colon stands clear.
            let is_spaced = width > 1 || matches!(symbol, Symbol::Char('.'));
            let before = if is_spaced { spacing } else { 0 };
            let end = len.checked_add(before + width);
            let Some(end) = end.filter(|&end| end <= view.width()) else {
                break;
            };
            for row in 0..self.font.height() {
                for x in 0..width {
                    let cell = match figure {
                        None if row + 1 == self.font.height() => symbol,
                        _ => self.font.cell(column + x, row),
                    };
                    view.put((start.saturating_add(len + before + x), row), cell);
                }
            }
            len = end;
            spacing = if is_spaced { self.font.spacing() } else { 0 };
        }
        len
    }
}
