use lcd_widgets::ufmt::{self, uwrite};
use lcd_widgets::{Area, Icon, Number, ProgressBar, View, Window};

use crate::TICKS_PER_SECOND;
use crate::signal::{clock, wave};

// Two wide digits take four slots and the bar up to two, which leaves two for an icon and the
// degree sign on every ROM.
pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let width = view.width();
    let field = |cells, row| Window::new(Area::new((width.saturating_sub(cells), row), cells, 1));

    view.put((0, 0), Icon::THERMOMETER);
    view.print((2, 0), "Boiler");
    let mut reading = field(6, 0);
    let celsius = Number::new(54 + wave(tick, 120, 14));
    let Ok(()) = uwrite!(view.window(&mut reading).wide(), "{}", celsius);
    view.window(&mut reading).print("°C");

    let load = ProgressBar::new(12 + wave(tick, 100, 70), 100).with_percentage();
    if view.height() < 4 {
        return view.draw(load, Area::row(1));
    }

    view.print((2, 1), "Pressure");
    let pressure = Number::fixed(140 + wave(tick, 70, 45), 2);
    let Ok(()) = uwrite!(view.window(&mut field(8, 1)), "{} bar", pressure);

    view.print((2, 2), "Running");
    view.print(
        (width.saturating_sub(5), 2),
        &clock(tick / TICKS_PER_SECOND),
    );

    view.draw(load, Area::row(3));
}
