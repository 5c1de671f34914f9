use lcd_widgets::heapless::HistoryBuf;
use lcd_widgets::{Align, Area, Label, Number, Sparkline, View};

use crate::signal::wave;

/// As many as the widest module has columns.
const SAMPLES: usize = 40;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let watts = |tick| 200 + wave(tick, 23, 1_500) + wave(tick, 9, 700);
    let mut history = HistoryBuf::<u32, SAMPLES>::new();
    history.extend((tick.saturating_sub(SAMPLES as u32)..=tick).map(watts));

    let reading = Label::new(Number::fixed(watts(tick) / 10, 2)).with_align(Align::Right);
    let unit = view.width().saturating_sub(3);
    view.draw(reading, Area::row(0).with_width(unit));
    view.print((unit, 0), " kW");
    view.print((0, 0), "Power");
    view.draw(Sparkline::new(&history).with_range(200..=2_400), (0, 1));
}
