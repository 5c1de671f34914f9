//! `console`, with ufmt, a bar, icons, double width and big digits.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_footprint::board::{Delay, I2c};
use lcd_footprint::{HEART, text};
use lcd_widgets::ufmt::{self, uwrite};
use lcd_widgets::{Area, BigDigits, Console, Icon, ProgressBar, bus::Pcf8574, modules};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut console = Console::new(Pcf8574::new(I2c, 0x27), Delay, modules::LCD2004);
    loop {
        let [rpm, done, total, charge, celsius]: [u16; 5] = black_box([1450, 3, 8, 80, 21]);
        console.clear();
        console.wide().print(text());
        let _ = uwrite!(console, " {} rpm", rpm);
        console.draw(HEART, (19, 0));
        console.draw(ProgressBar::new(done, total), Area::row(1));
        console.draw(BigDigits::new(celsius), (0, 2));
        console.draw(Icon::BELL, (18, 3));
        console.draw(Icon::battery(charge, 100), (19, 3));
        let _ = black_box(console.flush());
    }
}
