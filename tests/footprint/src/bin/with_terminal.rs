//! `console`, with a terminal.
#![no_std]
#![no_main]

use lcd_console::Terminal;
use lcd_footprint::{console_with, text};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut terminal = Terminal::new();
    console_with(&[], |screen| terminal.feed(screen, text().as_bytes()))
}
