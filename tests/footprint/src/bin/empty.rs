//! The vector table and start-up code, above which every size is counted.
#![no_std]
#![no_main]

use lcd_footprint as _;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        core::hint::spin_loop();
    }
}
