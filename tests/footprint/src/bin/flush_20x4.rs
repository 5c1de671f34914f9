//! The emulator's scenes on a 20x4 module.
#![no_std]
#![no_main]

use lcd_console::{bus::Pcf8574, modules};
use lcd_footprint::board::I2c;

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::run(modules::LCD2004, Pcf8574::new(I2c, 0x27))
}
