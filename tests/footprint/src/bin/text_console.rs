//! A 20x4 text console: position, text, flush.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_console::{TextConsole, bus::Pcf8574, modules};
use lcd_footprint::board::{Delay, I2c};
use lcd_footprint::text;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut console = TextConsole::new(Pcf8574::new(I2c, 0x27), Delay, modules::LCD2004);
    loop {
        console.clear();
        console.set_position((3, 1));
        console.print(text());
        let _ = black_box(console.flush());
    }
}
