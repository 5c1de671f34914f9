//! The plain driver on a PCF8574: init, position, text.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::i2c::ErrorKind;
use lcd_core::{Error, Lcd, bus::Pcf8574, modules};
use lcd_footprint::board::{Delay, I2c};
use lcd_footprint::text;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Lcd::new(Pcf8574::new(I2c, 0x27), Delay, modules::LCD2004);
    loop {
        let _ = black_box(greet(&mut lcd));
    }
}

fn greet(lcd: &mut Lcd<Pcf8574<I2c>, Delay>) -> Result<(), Error<ErrorKind>> {
    lcd.init()?;
    lcd.set_position((3, 1))?;
    lcd.print(text())
}
