use lcd_widgets::embedded_graphics::pixelcolor::BinaryColor;
use lcd_widgets::embedded_graphics::prelude::*;
use lcd_widgets::embedded_graphics::primitives::{Line, PrimitiveStyle};
use lcd_widgets::{Align, Area, Canvas, Label, Number, View};

use crate::signal::wave;

/// Four cells and their gaps. However long, the trace then has at most eight different cells.
const PERIOD: u32 = 24;
/// The cells that the readings take beside the trace, where there is no row for them.
const READINGS_WIDTH: u8 = 6;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let height = 16 - wave(tick, 40, 8);
    let point = |x: u32| {
        let y = (16 - height) / 2 + wave(x + tick % PERIOD * 2, PERIOD, height);
        Point::new(x as i32 - 1, y as i32)
    };
    let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let mut trace = Canvas::<20, 2>::new();
    for x in 0..=trace.size().width {
        let Ok(()) = Line::new(point(x), point(x + 1))
            .into_styled(pen)
            .draw(&mut trace);
    }

    let column = view.width().saturating_sub(READINGS_WIDTH);
    let bottom = if view.height() < 4 {
        view.draw(&trace, Area::ALL.with_width(column));
        1
    } else {
        view.print((0, 0), "Channel 1");
        view.draw(&trace, (0, 1));
        view.print((0, 3), "5 ms/cell");
        3
    };
    let volts = Label::new(Number::fixed(height * 2, 1)).with_align(Align::Right);
    view.draw(volts, Area::new((column, 0), 4, 1));
    view.print((column + 5, 0), "V");
    view.print((column + 1, bottom), "50 Hz");
}
