//! A simulated 20x4 module, and the stopwatch that every driver is timed with.

use std::collections::BTreeSet;
use std::time::Duration;

use lcd_benchmark::{COLUMNS, Picture, Setting, Wire};
use lcd_sim::{Chip, Panel, Rule, Simulator};

pub(crate) const ADDRESS: u8 = 0x27;
pub(crate) const STANDARD_I2C: Wire = Wire::Pcf8574 { hz: 100_000 };
pub(crate) const FAST_I2C: Wire = Wire::Pcf8574 { hz: 400_000 };
pub(crate) const WIRES: [Wire; 3] = [Wire::Gpio, STANDARD_I2C, FAST_I2C];
const PIN_TIME: Duration = Duration::from_nanos(10);

pub(crate) fn panel(setting: Setting, chip: Chip) -> Panel {
    Panel::LCD2004
        .with_chip(chip)
        .with_oscillator_khz(setting.oscillator_khz)
}

pub(crate) fn simulator(setting: Setting, chip: Chip) -> Simulator {
    let sim = Simulator::new(panel(setting, chip));
    sim.set_pin_time(PIN_TIME);
    sim
}

pub(crate) fn rows(picture: &Picture) -> impl Iterator<Item = &str> {
    picture
        .chunks(COLUMNS)
        .map(|row| str::from_utf8(row).expect("ASCII"))
}

/// Compares codes, since the ROM draws a few of them unlike ASCII.
pub(crate) fn shows(sim: &Simulator, picture: &Picture) -> bool {
    let glass = sim.glass();
    (0..)
        .zip(picture)
        .all(|(cell, &code)| glass.code(cell % COLUMNS, cell / COLUMNS) == Some(code))
}

pub(crate) fn time_us(sim: &Simulator, action: impl FnOnce()) -> f64 {
    let start = sim.now();
    action();
    (sim.now() - start).as_nanos() as f64 / 1000.0
}

pub(crate) fn take_broken_rules(sim: &Simulator) -> BTreeSet<Rule> {
    sim.take_violations()
        .iter()
        .map(|violation| violation.rule)
        .collect()
}

/// What came of showing a sequence of pictures.
pub(crate) struct Outcome {
    /// Per picture after the first.
    pub(crate) mean_us: f64,
    pub(crate) broken: BTreeSet<Rule>,
    pub(crate) glass_was_right: bool,
}

/// Has `show` bring the glass from the picture before, if there is one, to each picture. No time
/// passes between them.
pub(crate) fn play(
    sim: &Simulator,
    pictures: &[Picture],
    mut show: impl FnMut(Option<&Picture>, &Picture),
) -> Outcome {
    let mut outcome = Outcome {
        mean_us: 0.0,
        broken: BTreeSet::new(),
        glass_was_right: true,
    };
    let mut before = None;
    for picture in pictures {
        let took_us = time_us(sim, || show(before, picture));
        if before.replace(picture).is_some() {
            outcome.mean_us += took_us;
        }
        outcome.broken.extend(take_broken_rules(sim));
        outcome.glass_was_right &= shows(sim, picture);
    }
    outcome.mean_us /= (pictures.len() - 1) as f64;
    outcome
}
