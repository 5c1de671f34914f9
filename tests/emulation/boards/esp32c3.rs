use std::iter::once;
use std::sync::LazyLock;
use std::time::Duration;

use lcd_scenes::Key::{self, Back, Down, Select, Up};
use lcd_scenes::SettingsMenu;

use crate::film::Film;
use crate::recording::{Action, Press, Recording};

const ELF: &str = "riscv32imc-unknown-none-elf/release/lcd-esp32c3";
const ADDRESS: u8 = 0x27;
const KEY_INTERVAL: Duration = Duration::from_millis(360);
/// Edits a number, switches a toggle in the submenu, comes back and scrolls.
const KEYS: [Key; 11] = [
    Down, Select, Up, Select, Down, Select, Select, Back, Down, Down, Down,
];

static MENU: LazyLock<Recording> = LazyLock::new(|| {
    let presses: Vec<_> = (1..)
        .zip(KEYS)
        .map(|(count, key)| Press {
            pin: pin_of(key),
            time: KEY_INTERVAL * count,
        })
        .collect();
    let length = KEY_INTERVAL * (KEYS.len() as u32 + 1);
    Recording::of("esp32c3", ELF, length, &presses)
});

/// As in the example's README.
fn pin_of(key: Key) -> &'static str {
    match key {
        Up => "GPIO0",
        Down => "GPIO1",
        Select => "GPIO3",
        _ => "GPIO10",
    }
}

fn menu_on_host() -> Film {
    let mut menu = SettingsMenu::new();
    Film::on_host(once(None).chain(KEYS.map(Some)), |screen, key| {
        if let Some(key) = key {
            menu.press(key);
        }
        menu.draw(screen);
    })
}

#[test]
fn each_button_press_moves_the_menu_once() {
    Film::on_backpack(&MENU, ADDRESS).assert_shows(&menu_on_host());
}

#[test]
fn a_bus_at_1_mhz_would_be_noticed() {
    let mut hurried = MENU.clone();
    for event in &mut hurried.events {
        if let Action::Write { hz, .. } = &mut event.action {
            *hz = 1_000_000;
        }
    }
    assert_ne!(Film::on_backpack(&hurried, ADDRESS).violations, []);
}

#[test]
fn one_lost_transaction_would_be_noticed() {
    let mut damaged = MENU.clone();
    damaged.events.pop();
    let film = Film::on_backpack(&damaged, ADDRESS);
    assert_ne!(film.pictures, menu_on_host().pictures);
}
