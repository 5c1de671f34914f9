//! `console`, with `Script::CYRILLIC`.
#![no_std]
#![no_main]

use lcd_console::Script;

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[Script::CYRILLIC], |_| {})
}
