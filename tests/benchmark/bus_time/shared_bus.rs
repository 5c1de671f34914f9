//! Several displays on one I2C bus.

use lcd_benchmark::{Picture, Setting};
use lcd_sim::{Backpack, PinMap};

use crate::bench;
use crate::ours::ST7066;

const FIRST_ADDRESS: u8 = 0x20;

/// The mean microseconds to draw and flush all of `displays` in turn, after the first round. The
/// first `changing` follow the pictures, and the others keep the first one.
pub(crate) fn round_us(setting: Setting, pictures: &[Picture], displays: u8, changing: u8) -> f64 {
    let first = bench::simulator(setting, ST7066.chip);
    let i2c = first.pcf8574(FIRST_ADDRESS);
    let connect = |number| {
        let (address, panel) = (FIRST_ADDRESS + number, bench::panel(setting, ST7066.chip));
        let sim = match number {
            0 => first.clone(),
            _ => i2c.add_display(address, Backpack::Pcf8574(PinMap::YWROBOT), panel),
        };
        (ST7066.on_i2c(setting, &sim, i2c.clone(), address), sim)
    };
    let mut connected: Vec<_> = (0..displays).map(connect).collect();

    let outcome = bench::play(&first, pictures, |_, latest| {
        for (number, (display, sim)) in (0..).zip(&mut connected) {
            let picture = if number < changing {
                latest
            } else {
                &pictures[0]
            };
            display.show(picture);
            assert!(bench::shows(sim, picture), "display {number} is wrong");
            sim.assert_no_violations();
        }
    });
    outcome.mean_us
}
