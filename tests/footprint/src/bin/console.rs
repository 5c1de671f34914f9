//! A 20x4 console: text, one custom glyph, flush.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_console::{Console, bus::Pcf8574, modules};
use lcd_footprint::board::{Delay, I2c};
use lcd_footprint::{HEART, text};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut console = Console::new(Pcf8574::new(I2c, 0x27), Delay, modules::LCD2004);
    loop {
        console.clear();
        console.print(text());
        console.draw(HEART, (19, 0));
        let _ = black_box(console.flush());
    }
}
