//! What the measured binaries share: a board of which the optimiser knows nothing.
#![no_std]

pub mod board;
pub mod probe;

use core::hint::black_box;
use core::panic::PanicInfo;

use lcd_console::{Glyph, bitmap};

/// The custom glyph of `console` and the binaries that build on it.
pub const HEART: Glyph = Glyph::new(
    bitmap![
        ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."
    ],
    '*',
);

/// Text that could be anything, so that no text rule is optimised away.
pub fn text() -> &'static str {
    black_box("Hello")
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    panicked()
}

/// This symbol is in a binary exactly if something in it can panic.
#[inline(never)]
fn panicked() -> ! {
    loop {
        black_box(());
    }
}
