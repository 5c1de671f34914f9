//! `console`, with an `i32` in a label and a bar.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_widgets::{Area, Label, Number, ProgressBar};

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[], |screen| {
        let value = black_box(45_i32);
        screen.draw(Label::new(Number::fixed(value, 1)), Area::row(1));
        screen.draw(ProgressBar::new(value, black_box(1000)), Area::row(2));
    })
}
