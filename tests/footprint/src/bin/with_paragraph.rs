//! `console`, with a paragraph.
#![no_std]
#![no_main]

use lcd_footprint::{console_with, text};
use lcd_widgets::{Area, Paragraph};

#[cortex_m_rt::entry]
fn main() -> ! {
    console_with(&[], |screen| screen.draw(Paragraph::new(text()), Area::ALL))
}
