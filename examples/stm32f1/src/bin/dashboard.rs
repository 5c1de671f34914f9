//! Draws a whole dashboard five times a second. Only what changed reaches the pins.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use lcd_scenes::{TICK_MS, dashboard};
use lcd_stm32f1::Board;
use panic_halt as _;
use stm32f1xx_hal::{pac, prelude::*};

#[entry]
fn main() -> ! {
    let mut board = Board::new(
        pac::Peripherals::take().unwrap(),
        cortex_m::Peripherals::take().unwrap(),
    );
    board.timer.start((1000 / TICK_MS).Hz()).unwrap();

    let mut tick = 0;
    loop {
        dashboard(&mut board.console, tick);
        board.console.flush().unwrap(); // These pins cannot fail.
        tick = tick.wrapping_add(1);
        nb::block!(board.timer.wait()).unwrap();
    }
}
