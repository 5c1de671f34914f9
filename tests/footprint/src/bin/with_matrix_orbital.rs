//! `console`, with a Matrix Orbital decoder.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_console::MatrixOrbital;
use lcd_footprint::{console_with, text};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut decoder = MatrixOrbital::new();
    console_with(&[], |screen| {
        decoder.feed(screen, text().as_bytes(), |byte| _ = black_box(byte));
    })
}
