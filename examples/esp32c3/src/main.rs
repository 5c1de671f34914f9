//! A settings menu on an I2C backpack, driven by four buttons.

#![no_std]
#![no_main]

use esp_hal::delay::Delay;
use esp_hal::gpio::{Input, InputConfig, Pull};
use esp_hal::i2c::master::{Config, I2c};
use lcd_console::{Console, bus::Pcf8574, modules};
use lcd_scenes::{Key, SettingsMenu};
use panic_halt as _;

const ADDRESS: u8 = 0x27;
/// Longer than a button bounces.
const POLL_MS: u32 = 20;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let i2c = I2c::new(chip.I2C0, Config::default()) // 100 kHz
        .unwrap()
        .with_sda(chip.GPIO4)
        .with_scl(chip.GPIO5);
    let pull_up = InputConfig::default().with_pull(Pull::Up);
    let buttons = [
        (Input::new(chip.GPIO0, pull_up), Key::Up),
        (Input::new(chip.GPIO1, pull_up), Key::Down),
        (Input::new(chip.GPIO3, pull_up), Key::Select),
        (Input::new(chip.GPIO10, pull_up), Key::Back),
    ];
    let delay = Delay::new();

    let mut console = Console::new(Pcf8574::new(i2c, ADDRESS), delay, modules::LCD2004);
    let mut menu = SettingsMenu::new();
    menu.draw(&mut console);

    let mut held = None;
    loop {
        let down = buttons.iter().find(|(pin, _)| pin.is_low());
        let key = down.map(|&(_, key)| key);
        if let (None, Some(key)) = (held, key) {
            menu.press(key);
            menu.draw(&mut console);
        }
        held = key;

        // This sends nothing while nothing changes, and tries again while the display is missing.
        let _ = console.flush();
        delay.delay_millis(POLL_MS);
    }
}
