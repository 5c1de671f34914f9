//! `console`, with `uwrite!` of an integer.
#![no_std]
#![no_main]

use lcd_console::ufmt::{self, uwrite};

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[], |screen| {
        let _ = uwrite!(screen, "{} rpm", core::hint::black_box(1450_u16));
    })
}
