//! The emulator's scenes on a 20x4 module, with a bus that only takes each transfer.
#![no_std]
#![no_main]

use lcd_console::modules;
use lcd_footprint::board::OpaqueBus;

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::run(modules::LCD2004, OpaqueBus)
}
