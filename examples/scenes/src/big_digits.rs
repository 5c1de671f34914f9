use lcd_widgets::{
    Align, Area, BigDigits, BigFont, Icon, Number, ProgressBar, VerticalBar, View, Visibility,
};

use crate::TICKS_PER_SECOND;
use crate::signal::{clock, wave};

const TICKS_PER_MINUTE: u32 = 10;
const MINUTES_PER_DAY: u32 = 24 * 60;
/// On four rows the tall font has the second part of each round.
const ROUND: u32 = 80;
const CLOCK_TICKS: u32 = 50;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let last = view.width().saturating_sub(1);
    if view.height() >= 4 && tick % ROUND >= CLOCK_TICKS {
        let tenths = 150 + wave(tick, 60, 139);
        let reading = BigDigits::new(Number::fixed(tenths, 1)).with_font(BigFont::FOUR_ROWS);
        view.draw(reading, (0, 0));
        view.print((14, 0), "°C");
        view.put((15, 3), Icon::THERMOMETER);
        return view.draw(VerticalBar::new(tenths, 320), (last, 0));
    }

    let time = clock((12 * 60 + 54 + tick / TICKS_PER_MINUTE) % MINUTES_PER_DAY);
    let into_minute = tick % TICKS_PER_MINUTE;
    let digits = BigDigits::new(&time).with_colon(match tick % TICKS_PER_SECOND {
        0 => Visibility::Hidden,
        _ => Visibility::Shown,
    });
    view.draw(digits.with_align(Align::Center), Area::ALL.with_width(last));
    view.put((last, 0), Icon::BELL);
    if view.height() < 4 {
        view.draw(
            VerticalBar::new(into_minute + 1, TICKS_PER_MINUTE + 1),
            (last, 1),
        );
    } else {
        let charge = ProgressBar::new(20 + tick % ROUND, 100).with_label("Charge");
        view.draw(charge.with_percentage(), Area::row(3));
    }
}
