//! The emulator's scenes on a 40x4 module, whose second enable takes the pin of R/W.
#![no_std]
#![no_main]

use lcd_console::bus::PinMap;
use lcd_console::bus::Signal::{Backlight, D4, D5, D6, D7, E, E2, Rs};
use lcd_console::modules;

const PINS: PinMap = PinMap::new([Rs, E2, E, Backlight, D4, D5, D6, D7]).unwrap();

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::workloads::run(modules::LCD4004, PINS)
}
