//! The emulator's languages, widgets and shared screen.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    lcd_footprint::probe::screens::run()
}
