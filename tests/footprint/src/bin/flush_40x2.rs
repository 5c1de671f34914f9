//! The emulator's scenes on a 40x2 module.
#![no_std]
#![no_main]

use lcd_console::{bus::PinMap, modules};

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::workloads::run(modules::LCD4002, PinMap::YWROBOT)
}
