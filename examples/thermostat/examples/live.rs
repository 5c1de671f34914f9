//! The thermostat on your terminal. The arrows, Enter and Backspace are its keys.
use lcd_sim::{KeyPress, LiveView, Panel, Simulator};
use lcd_widgets::{Console, Key, bus::Pcf8574, modules};

fn main() {
    let sim = Simulator::new(Panel::LCD2004);
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27);
    let mut console = Console::new(bus, sim.delay(), modules::LCD2004);
    let mut thermostat = lcd_thermostat::Thermostat::new();
    let mut view = LiveView::open(&sim).unwrap();
    while view.is_open() {
        thermostat.draw(&mut console, view.now_ms());
        console.flush().unwrap();
        let key = match view.update().unwrap() {
            Some(KeyPress::Up) => Key::Up,
            Some(KeyPress::Down) => Key::Down,
            Some(KeyPress::Left) => Key::Left,
            Some(KeyPress::Right) => Key::Right,
            Some(KeyPress::Enter) => Key::Select,
            Some(KeyPress::Backspace | KeyPress::Escape) => Key::Back,
            _ => continue,
        };
        thermostat.press(key, view.now_ms());
    }
}
