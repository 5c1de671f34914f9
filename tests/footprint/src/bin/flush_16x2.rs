//! The emulator's scenes on a 16x2 module.
#![no_std]
#![no_main]

use lcd_console::{bus::PinMap, modules};

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::workloads::run(modules::LCD1602, PinMap::YWROBOT)
}
