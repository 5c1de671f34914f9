//! `console`, with an `f32` in a label and a bar.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_widgets::{Area, Label, Number, ProgressBar};

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::console_with(&[], |screen| {
        let value = black_box(4.5_f32);
        screen.draw(Label::new(Number::float(value, 1)), Area::row(1));
        screen.draw(ProgressBar::new(value, black_box(100.0)), Area::row(2));
    })
}
