//! Links panic code and `core::fmt`, to prove that the checks for them can fail.
#![no_std]
#![no_main]

use core::hint::black_box;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        let byte = lcd_footprint::text().as_bytes()[black_box(0)];
        black_box(format_args!("{byte}"));
    }
}
