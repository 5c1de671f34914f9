//! `console`, with `write!` of an integer.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[], |screen| {
        let _ = write!(screen, "{} rpm", core::hint::black_box(1450_u16));
    })
}
