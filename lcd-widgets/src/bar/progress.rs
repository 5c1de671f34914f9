use core::ops::RangeInclusive;

use lcd_console::{Area, Bitmap, View, Widget};

use super::{CELL_DOTS, OFF_SCALE, columns, part_filled};
use crate::Quantity;
use crate::text::width_of;

/// `100%` and a space before it.
const PERCENTAGE_WIDTH: u8 = 5;
/// A label or percentage is left out if the bar would get fewer cells than this.
const SHORTEST_BAR: u8 = 2;

/// How a [`ProgressBar`] looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BarStyle {
    /// Blocks on a blank row. It takes one slot, for the moving cell.
    #[default]
    Solid,
    /// Blocks in an outline, which shows how far there is to go. The outline takes two more slots.
    Framed,
}

/// A bar in the top row of its area, which grows from the left one dot at a time.
///
/// It is rounded down, so it is full only when the work is done. On ROM A02, which has no full
/// block, that takes one more slot.
///
/// ```
/// use lcd_widgets::{Area, ProgressBar, Screen};
///
/// let mut screen = Screen::<20, 4>::new();
/// let (sent, size) = (3_000_000_000_u64, 12_000_000_000);
/// screen.draw(ProgressBar::new(sent, size).with_label("Copy").with_percentage(), Area::row(0));
/// assert_eq!(screen.get((17, 0)), Some('2'.into()));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ProgressBar<'a, T> {
    value: T,
    empty: T,
    full: T,
    style: BarStyle,
    label: Option<(&'a str, DrawLabel)>,
    percentage: Option<DrawPercentage>,
}

// Pointers, so that only firmware that asks for a part links it. Each gives the cells it took.
type DrawLabel = fn(&mut View<'_>, &str) -> u8;
type DrawPercentage = fn(&mut View<'_>, u16) -> u8;

impl<'a, T: Quantity> ProgressBar<'a, T> {
    /// A solid bar. `done` is clamped to `0..=total`; a `total` of 0 or less gives an empty bar.
    pub const fn new(done: T, total: T) -> Self {
        Self {
            value: done,
            empty: T::ZERO,
            full: total,
            style: BarStyle::Solid,
            label: None,
            percentage: None,
        }
    }

    /// A solid bar that is empty at the start of `range` and full at its end. `value` is clamped to
    /// it; a range of one value or none gives an empty bar.
    pub const fn in_range(value: T, range: RangeInclusive<T>) -> Self {
        Self {
            empty: *range.start(),
            ..Self::new(value, *range.end())
        }
    }

    /// With another style.
    pub const fn with_style(self, style: BarStyle) -> Self {
        Self { style, ..self }
    }

    /// With `label` and a space on its left, if that leaves two cells for the bar.
    pub const fn with_label(mut self, label: &'a str) -> Self {
        self.label = Some((label, draw_label));
        self
    }

    /// With the percentage in five cells on its right, if they are on the screen and leave two for
    /// the bar.
    pub const fn with_percentage(mut self) -> Self {
        self.percentage = Some(draw_percentage);
        self
    }
}

impl<T: Quantity> Widget for ProgressBar<'_, T> {
    fn draw(&self, view: &mut View<'_>) {
        if !T::are_on_scale(&[self.value, self.empty, self.full]) {
            return view.view(Area::row(0)).fill(OFF_SCALE);
        }
        let steps = |steps| self.value.steps_up(self.empty, self.full, steps);
        let (mut start, mut width) = (0, view.width());
        if let Some(draw) = self.percentage {
            width -= draw(view, steps(100));
        }
        if let Some((label, draw)) = self.label {
            start = draw(&mut view.view(Area::new((0, 0), width, 1)), label);
            width -= start;
        }
        // The ends of a frame are a column of dots each.
        let edge = u16::from(self.style == BarStyle::Framed);
        let lit = edge + steps((u16::from(width) * CELL_DOTS).saturating_sub(2 * edge));
        draw_bar(view, start, width, lit, self.style);
    }
}

fn draw_label(view: &mut View<'_>, label: &str) -> u8 {
    let len = width_of(view, label);
    if len == 0 || view.width().saturating_sub(len) <= SHORTEST_BAR {
        return 0;
    }
    view.print((0, 0), label);
    view.put((len, 0), ' ');
    len + 1
}

fn draw_percentage(view: &mut View<'_>, mut percent: u16) -> u8 {
    // At the edge of the screen it would lose digits.
    if view.width() < PERCENTAGE_WIDTH + SHORTEST_BAR || view.visible_area().width() < view.width()
    {
        return 0;
    }
    let mut column = view.width() - PERCENTAGE_WIDTH;
    let whole = percent;
    for place in [1000, 100, 10, 1] {
        let mut digit = b'0';
        while percent >= place {
            (percent, digit) = (percent - place, digit + 1);
        }
        let is_padding = whole < place && place > 1;
        view.put((column, 0), if is_padding { ' ' } else { digit.into() });
        column += 1;
    }
    view.put((column, 0), '%');
    PERCENTAGE_WIDTH
}

fn draw_bar(view: &mut View<'_>, start: u8, width: u8, mut lit: u16, style: BarStyle) {
    const RAILS: u64 = Bitmap::from_rows([0x1F, 0, 0, 0, 0, 0, 0, 0x1F]).to_bits();
    for column in 0..width {
        let here = lit.min(CELL_DOTS) as u8;
        lit -= u16::from(here);
        let mut dots = 0x1F_u8 & !(0x1F >> here);
        let (mut frame, mut empty) = (0, ' ');
        if style == BarStyle::Framed {
            dots |= u8::from(column + 1 == width);
            (frame, empty) = (RAILS, '_');
        }
        let bitmap = Bitmap::from_bits(columns(dots).to_bits() | frame);
        let cell = part_filled(bitmap, here >= 3, empty);
        view.put((start + column, 0), cell);
    }
}
