use lcd_console::{Align, Area, Glyph, Symbol, View, Widget};

use crate::{Icon, Priority, Text};

/// Stands where a number goes on out of sight. A point, as its fallback, would make another number.
pub(super) const MORE_DIGITS: Glyph =
    Glyph::new(Icon::ELLIPSIS.bitmap(), '#').with_priority(Priority::Low);

/// One line of text, which blanks the rest of the top row of its area.
///
/// Text that is too long keeps its beginning and ends in an ellipsis, which takes a slot if one
/// is spare. Of a number that is cut, only `#` is left. An area that runs off the screen counts
/// as the part that is on it.
///
/// ```
/// use lcd_widgets::{Align, Area, Label, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let field = Area::new((10, 0), 6, 1);
/// screen.draw(Label::new("ACTIVE"), field);
/// screen.draw(Label::new("OFF").with_align(Align::Right), field);
/// assert_eq!(screen.get((10, 0)), Some(' '.into()));
/// assert_eq!(screen.get((13, 0)), Some('O'.into()));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Label<T> {
    text: T,
    align: Align,
    ellipsis: Option<Symbol>,
}

impl<T: Text> Label<T> {
    /// A label at the left of its area.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            align: Align::Left,
            ellipsis: Some(Symbol::Glyph(Icon::ELLIPSIS.with_priority(Priority::Low))),
        }
    }

    /// With another alignment.
    pub const fn with_align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// With another last cell for text that is too long, or with `None` to cut words unmarked.
    pub const fn with_ellipsis(mut self, ellipsis: Option<Symbol>) -> Self {
        self.ellipsis = ellipsis;
        self
    }
}

impl<T: Text> Widget for Label<T> {
    fn draw(&self, view: &mut View<'_>) {
        self.text
            .with_str(&mut |text| draw(view, text, self.align, self.ellipsis));
    }
}

fn draw(view: &mut View<'_>, text: &str, align: Align, ellipsis: Option<Symbol>) {
    let mut line = view.view(view.visible_area().with_height(1));
    line.clear();
    let width = line.width();
    if let Some(spare) = usize::from(width).checked_sub(line.measure(text)) {
        line.print((align.offset(spare as u8), 0), text);
    } else if let (Some(ellipsis), 2..) = (ellipsis, width) {
        line.view(Area::ALL.with_width(width - 1))
            .print((0, 0), text);
        line.put((width - 1, 0), ellipsis);
    } else {
        line.print((0, 0), text);
    }
}
