//! The example of the README, which a test keeps in step.
#![no_std]
#![no_main]

use lcd_footprint::{board, probe};

include!("../readme.rs");

#[cortex_m_rt::entry]
fn main() -> ! {
    probe::run_once("readme", &mut || {
        let _ = core::hint::black_box(show(board::I2c, board::Delay, core::hint::black_box(4.5)));
    })
}
