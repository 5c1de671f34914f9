use lcd_thermostat::Thermostat;
use lcd_widgets::{Key, View};

use crate::TICK_MS;

/// A key, or a pause, for each step: it sets the target and the hour, and joins a network.
#[rustfmt::skip]
const TOUR: &[Option<Key>] = {
    let [up, down, select, back] = [Some(Key::Up), Some(Key::Down), Some(Key::Select), Some(Key::Back)];
    &[
        None, up, up, select, None, None, None,
        select, down, down, select, select, up, select, select, None, back,
        down, select, select, None, None, down, None, None, select,
        down, select, down, down, select, select, None, back, back, None,
    ]
};
const TICKS_PER_STEP: u32 = 3;
pub(crate) const FRAMES: u32 = TOUR.len() as u32 * TICKS_PER_STEP;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let (mut thermostat, now_ms) = (Thermostat::new(), tick % FRAMES * TICK_MS);
    let times = (0..=now_ms).step_by((TICKS_PER_STEP * TICK_MS) as usize);
    for (step_ms, &key) in times.zip(TOUR) {
        if let Some(key) = key {
            thermostat.press(key, step_ms);
        }
        // Drawing scrolls, so each list ends up where it would under real keys.
        thermostat.draw_in(view, step_ms);
    }
    thermostat.draw_in(view, now_ms);
}
