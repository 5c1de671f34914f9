//! A console wired to a simulated display, and the instruments around it.

mod bus;
mod console;
mod models;
mod recordings;
mod roms;
mod wiring;

use lcd_console::Timing;
use lcd_sim::{Glass, Panel, Simulator, Violation};

use console::{AnyConsole, AnyScreen, Parts};
pub(crate) use models::Model;
pub(crate) use recordings::Recordings;

use crate::failure::{Failure, warn};
use crate::options::{BenchOptions, TimingName};

const TYPICAL_KHZ: u32 = 270;
/// Later violations are only counted.
const LISTED_VIOLATIONS: usize = 5;

pub(crate) struct Bench {
    pub(crate) sim: Simulator,
    console: Box<dyn AnyConsole>,
    first_violations: Vec<Violation>,
    violation_count: usize,
    recordings: Recordings,
}

impl Bench {
    /// Powers up the display and starts the recordings. Nothing is sent yet.
    pub(crate) fn new(options: &BenchOptions) -> Result<Self, Failure> {
        let model = model(options)?;
        let (rom, _) = roms::pair(options, model)?;
        let timing = match options.timing {
            TimingName::Safe => Timing::SAFE,
            TimingName::Typical => Timing::TYPICAL,
        };
        let sim = Simulator::new(panel(options)?);
        let is_dual = model.has_two_controllers();
        let console = (model.console)(Parts {
            bus: options.bus.connect(&sim, options.i2c_hz, is_dual),
            delay: sim.delay(),
            rom,
            timing,
        });
        Ok(Self {
            recordings: Recordings::start(&sim, options)?,
            sim,
            console,
            first_violations: Vec::new(),
            violation_count: 0,
        })
    }

    pub(crate) fn screen(&mut self) -> &mut dyn AnyScreen {
        self.console.screen_mut()
    }

    /// Gives bytes to the display's Matrix Orbital decoder. Nobody listens for its replies.
    pub(crate) fn feed_matrix_orbital(&mut self, bytes: &[u8]) {
        self.console.feed_matrix_orbital(bytes);
    }

    pub(crate) fn flush(&mut self) -> Result<(), Failure> {
        let flushed = self.console.flush();
        let violations = self.sim.take_violations();
        self.violation_count += violations.len();
        self.first_violations.extend(violations);
        self.first_violations.truncate(LISTED_VIOLATIONS);
        flushed.map_err(|error| Failure::Run(error.to_string()))
    }

    pub(crate) fn repair(&mut self) -> Result<(), Failure> {
        self.console.request_repair();
        self.flush()
    }

    /// The glass, with names for the letters that the console has made.
    pub(crate) fn glass(&self) -> Glass {
        self.sim.glass().with_letters(self.console.narrow_letters())
    }

    /// What the glass shows, each row between `|` marks.
    pub(crate) fn rows(&self) -> Vec<String> {
        framed(&self.glass().rows())
    }

    /// Reports the rules that were broken, and completes the recordings.
    pub(crate) fn finish(self) -> Result<(), Failure> {
        for violation in &self.first_violations {
            warn(format_args!("timing violation: {violation}"));
        }
        if let more @ 1.. = self.violation_count - self.first_violations.len() {
            warn(format_args!("and {more} more"));
        }
        self.recordings.finish(&self.sim)
    }
}

/// Each row between `|` marks.
pub(crate) fn framed(rows: &[String]) -> Vec<String> {
    rows.iter().map(|row| format!("|{row}|")).collect()
}

/// The display to simulate.
pub(crate) fn panel(options: &BenchOptions) -> Result<Panel, Failure> {
    let model = model(options)?;
    let mut panel = model.panel.with_rom(roms::pair(options, model)?.1);
    if let Some(chip) = options.bus.native_chip() {
        panel = panel.with_chip(chip);
    }
    Ok(match options.timing {
        TimingName::Safe => panel,
        TimingName::Typical => panel.with_oscillator_khz(TYPICAL_KHZ),
    })
}

fn model(options: &BenchOptions) -> Result<&'static Model, Failure> {
    let model = match (options.size, options.module) {
        (Some(_), Some(_)) => {
            let cause = "--size cannot be used with --module, which has a size of its own";
            return Err(Failure::Usage(cause.into()));
        }
        (size, module) => size.or(module).unwrap_or(Model::DEFAULT),
    };
    if model.has_two_controllers() && !options.bus.has_second_enable() {
        let size = model.name;
        let cause = format!("--size {size} needs a second enable line, and this --bus has none");
        return Err(Failure::Usage(cause));
    }
    Ok(model)
}
