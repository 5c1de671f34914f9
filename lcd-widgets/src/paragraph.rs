use core::cell::{Cell, RefCell};
use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_text::TextBox;
use embedded_text::alignment::HorizontalAlignment;
use embedded_text::style::{TabSize, TextBoxStyleBuilder};
use lcd_console::{Align, Area, View, Widget};

/// Beyond any text, and far enough from `i32::MAX` that `embedded-text` can add to it.
const MAX_LINES: u32 = 1 << 30;

/// Text that wraps between words, and fills its area. `embedded-text` lays it out.
///
/// `\n` ends a line, a tab is one space, and a word that is longer than a line is split. Lines
/// also break at a soft hyphen, a zero-width space or a glyph whose fallback is a space, and never
/// at a no-break space. Spaces at the start of a line are dropped; indent with no-break spaces.
///
/// ```
/// use lcd_widgets::{Area, Paragraph, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let help = Paragraph::new("Hold both keys for three seconds to reset the filter timer.");
/// assert_eq!(help.page_count(&mut screen.view(Area::ALL)), 3);
///
/// screen.draw(help.with_page(1), Area::ALL);
/// assert_eq!(screen.get((0, 0)), Some('s'.into()));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Paragraph<'a> {
    text: &'a str,
    align: Align,
    page: u32,
    scroll: u32,
}

impl<'a> Paragraph<'a> {
    /// Its first page, at the left.
    pub const fn new(text: &'a str) -> Self {
        Self {
            text,
            align: Align::Left,
            page: 0,
            scroll: 0,
        }
    }

    /// With another alignment of each line. Centring puts an odd spare cell on the left.
    pub const fn with_align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// From this page on, counted from 0. A page is as high as the area; one past the end is blank.
    pub const fn with_page(self, page: u32) -> Self {
        Self { page, ..self }
    }

    /// From this many lines further down.
    pub const fn with_scroll(self, lines: u32) -> Self {
        Self {
            scroll: lines,
            ..self
        }
    }

    /// The lines of the whole text at the width of `view`, less any blank ones at the end. It draws
    /// nothing.
    pub fn line_count(&self, view: &mut View<'_>) -> u32 {
        self.lay_out(view.view(Area::ALL.with_height(0)), 0, MAX_LINES)
    }

    /// The pages of the whole text at the size of `view`: at least 1. It draws nothing.
    pub fn page_count(&self, view: &mut View<'_>) -> u32 {
        let lines = self.line_count(view);
        lines.div_ceil(view.height().max(1).into()).max(1)
    }

    /// Draws `height` lines from line `first` on, and gives how many of them it used.
    fn lay_out(&self, view: View<'_>, first: u32, height: u32) -> u32 {
        if view.width() == 0 || height == 0 {
            return 0;
        }
        let style = TextBoxStyleBuilder::new()
            .alignment(match self.align {
                Align::Center => HorizontalAlignment::Center,
                Align::Right => HorizontalAlignment::Right,
                _ => HorizontalAlignment::Left,
            })
            // A wider tab can pass the end of a line, which overflows the alignment's arithmetic.
            .tab_size(TabSize::Pixels(1))
            // An indent that leaves no room for a letter would lose the whole word after it.
            .leading_spaces(false)
            .build();
        let bounds = Rectangle::new(Point::zero(), Size::new(view.width().into(), height));
        let font = CellFont {
            text: self.text,
            view: RefCell::new(view),
            lines: Cell::new(0),
        };
        // Paging by offset, since the remainder that `draw` returns can lack a word.
        let Ok(_) = TextBox::with_textbox_style(self.text, bounds, &font, style)
            .set_vertical_offset(-(first.min(MAX_LINES) as i32))
            .draw(&mut NoPixels);
        font.lines.get()
    }
}

impl Widget for Paragraph<'_> {
    fn draw(&self, view: &mut View<'_>) {
        view.clear();
        let height = u32::from(view.height());
        let first = self.page.saturating_mul(height).saturating_add(self.scroll);
        self.lay_out(view.view(Area::ALL), first, height);
    }
}

/// A font whose every symbol is one unit square, and which draws straight into a view.
struct CellFont<'a, 'v> {
    text: &'a str,
    view: RefCell<View<'v>>,
    /// One more than the lowest line that was drawn.
    lines: Cell<u32>,
}

impl<'a> CellFont<'a, '_> {
    /// `piece` of the text, with the rest of a glyph that it ends in. Measuring this keeps a split
    /// word from breaking inside the characters that spell a glyph.
    fn with_whole_glyph<'p>(&self, piece: &'p str) -> &'p str
    where
        'a: 'p,
    {
        let is_spelling = |character| matches!(character, '\u{FDD0}'..='\u{FDEF}');
        let start = piece
            .as_ptr()
            .addr()
            .wrapping_sub(self.text.as_ptr().addr());
        let longer = || {
            let rest = self.text.get(start..)?;
            let mut after = rest.get(piece.len()..)?.chars();
            after.find(|&character| !is_spelling(character))?;
            rest.get(..rest.len() - after.as_str().len())
        };
        let longer = piece.ends_with(is_spelling).then(longer);
        longer.flatten().unwrap_or(piece)
    }

    fn width(&self, piece: &str) -> u16 {
        let Ok(view) = self.view.try_borrow() else {
            return 0;
        };
        // Anything longer than the widest view is simply too long.
        let cells = |part| view.symbols(self.with_whole_glyph(part)).take(256).count() as u16;
        // `embedded-text` draws the parts between no-break spaces one by one, and overflows unless
        // their widths add up to that of the whole.
        let parts = piece.split('\u{A0}').map(cells);
        parts
            .reduce(|sum, part| sum.saturating_add(part + 1))
            .unwrap_or(0)
    }
}

impl TextRenderer for &CellFont<'_, '_> {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget>(
        &self,
        piece: &str,
        at: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        if let Ok(line) = u32::try_from(at.y) {
            self.lines.set(line + 1);
        }
        if let (Ok(column), Ok(row)) = (u8::try_from(at.x), u8::try_from(at.y))
            && let Ok(mut view) = self.view.try_borrow_mut()
        {
            view.print((column, row), self.with_whole_glyph(piece));
        }
        Ok(at + Size::new(self.width(piece).into(), 0))
    }

    fn draw_whitespace<D: DrawTarget>(
        &self,
        width: u32,
        at: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(at + Size::new(width, 0))
    }

    fn measure_string(&self, piece: &str, at: Point, _: Baseline) -> TextMetrics {
        let width = self.width(piece).into();
        TextMetrics {
            bounding_box: Rectangle::new(at, Size::new(width, 1)),
            next_position: at + Size::new(width, 0),
        }
    }

    fn line_height(&self) -> u32 {
        1
    }
}

impl CharacterStyle for &CellFont<'_, '_> {
    type Color = BinaryColor;
}

/// The target that `embedded-text` asks for, and a [`CellFont`] has no use for.
struct NoPixels;

impl OriginDimensions for NoPixels {
    fn size(&self) -> Size {
        Size::zero()
    }
}

impl DrawTarget for NoPixels {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Infallible> {
        Ok(())
    }
}
