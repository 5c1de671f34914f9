//! A `TextConsole`: a warming boiler, in the characters of the ROM.
#![no_std]
#![no_main]

use lcd_widgets::embedded_hal::delay::DelayNs;
use lcd_widgets::{Backlight, Number, TextConsole, modules, ufmt};
use uno::{Delay, shield};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut console = TextConsole::new(shield(), Delay::start(), modules::LCD1602);
    loop {
        for tenths in (595..=605_i16).step_by(5) {
            console.clear();
            let Ok(()) = ufmt::uwrite!(console, "Boiler\n{}°C", Number::fixed(tenths, 1));
            let is_hot = tenths > 600;
            console.set_backlight(if is_hot {
                Backlight::Off
            } else {
                Backlight::On
            });
            let _ = console.flush(); // Pins cannot fail.
            console.delay_mut().delay_ms(200);
        }
    }
}
