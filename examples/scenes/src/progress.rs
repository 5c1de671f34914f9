use lcd_widgets::{Area, BarStyle, Gauge, Icon, ProgressBar, Spinner, View};

use crate::signal::wave;

const STEPS: u32 = 60;
/// The ticks for which the finished job stays.
const REST: u32 = 10;

// The spinner takes one slot, the framed bar three, the gauge three and A02's full block one.
pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let done = (tick % (STEPS + REST)).min(STEPS);
    let (status, mark) = match done {
        STEPS => ("Tuned", Icon::CHECK),
        _ => ("Tuning", Spinner::new(tick).glyph()),
    };
    view.print((0, 0), status);
    view.put((view.width().saturating_sub(1), 0), mark);

    let bar = ProgressBar::new(done, STEPS).with_style(BarStyle::Framed);
    view.draw(bar.with_percentage(), Area::row(1));

    // A swing that dies down as the job ends.
    let swing = wave(tick, 26, 200) as i32 - 100;
    let error = Gauge::new(swing * (STEPS - done) as i32, -4_000..=4_000);
    view.print((0, 2), "Pitch error");
    let width = view.width().saturating_sub(3);
    view.put((0, 3), '-');
    view.draw(error, Area::new((1, 3), width, 1));
    view.put((width + 1, 3), '+');
}
