//! `console`, with `{:.1}` of an `f32`.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[], |screen| {
        let _ = write!(screen, "{:.1}", core::hint::black_box(4.5_f32));
    })
}
