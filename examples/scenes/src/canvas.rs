use lcd_widgets::embedded_graphics::pixelcolor::BinaryColor;
use lcd_widgets::embedded_graphics::prelude::*;
use lcd_widgets::embedded_graphics::primitives::{Circle, Line, PrimitiveStyle};
use lcd_widgets::{Align, Area, Canvas, Label, Number, View};

use crate::signal::wave;

/// The points of the compass, and where the needle's tip is for each.
const POINTS: [(&str, i32, i32); 8] = [
    ("north", 0, -6),
    ("north-east", 4, -4),
    ("east", 6, 0),
    ("south-east", 4, 4),
    ("south", 0, 6),
    ("south-west", -4, 4),
    ("west", -6, 0),
    ("north-west", -4, -4),
];

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let (name, x, y) = POINTS[(tick / 4) as usize % POINTS.len()];
    let pen = |width| PrimitiveStyle::with_stroke(BinaryColor::On, width);
    let mut dial = Canvas::<3, 2>::new();
    // The middle of two rows is their gap, which would hide a level needle.
    let hub = Point::new(8, 7);
    let Ok(()) = Circle::with_center(hub, 15)
        .into_styled(pen(1))
        .draw(&mut dial);
    let Ok(()) = Circle::with_center(hub, 3)
        .into_styled(pen(2))
        .draw(&mut dial);
    let needle = Line::new(hub, hub + Point::new(x, y) * 5 / 6);
    let Ok(()) = needle.into_styled(pen(1)).draw(&mut dial);

    let top = view.height().saturating_sub(2) / 2;
    view.draw(&dial, (0, top));
    let unit = view.width().saturating_sub(4);
    let speed = Label::new(Number::fixed(30 + wave(tick, 50, 65), 1));
    view.draw(
        speed.with_align(Align::Right),
        Area::new((4, top), unit.saturating_sub(4), 1),
    );
    view.print((unit, top), " m/s");
    view.print((4, top), "Wind");
    view.print((4, top + 1), name);

    // However long, a line takes a slot only for each different cell.
    if top > 0 {
        for (row, y) in [(top - 1, 3), (top + 2, 4)] {
            let mut rule = Canvas::<20, 1>::new();
            let line = Line::new(Point::new(0, y), Point::new(rule.size().width as i32, y));
            let Ok(()) = line.into_styled(pen(1)).draw(&mut rule);
            view.draw(&rule, (0, row));
        }
    }
}
