//! A console wired to a simulated display, and the instruments around it.

mod bus;
mod console;
mod models;
mod reading;
mod wiring;

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use lcd_console::{Rom, Timing};
use lcd_sim::{Simulator, VcdRecording, Violation};

use console::{AnyConsole, AnyScreen, Parts};
pub(crate) use models::Model;

use crate::failure::{Failure, warn};
use crate::options::{BenchOptions, RomName, TimingName};

const TYPICAL_KHZ: u32 = 270;
/// Later violations are only counted.
const LISTED_VIOLATIONS: usize = 5;

pub(crate) struct Bench {
    pub(crate) sim: Simulator,
    console: Box<dyn AnyConsole>,
    rom: Rom,
    first_violations: Vec<Violation>,
    violation_count: usize,
    png: Option<(PathBuf, File)>,
    vcd: Option<(PathBuf, VcdRecording<BufWriter<File>>)>,
}

impl Bench {
    /// Powers up the display and starts the recordings. Nothing is sent yet.
    pub(crate) fn new(options: &BenchOptions) -> Result<Self, Failure> {
        let model = model(options)?;
        let (rom, drawn_rom) = roms(options.rom, model);
        let mut panel = model.panel.with_rom(drawn_rom);
        if let Some(chip) = options.bus.native_chip() {
            panel = panel.with_chip(chip);
        }
        let (timing, panel) = match options.timing {
            TimingName::Safe => (Timing::SAFE, panel),
            TimingName::Typical => (Timing::TYPICAL, panel.with_oscillator_khz(TYPICAL_KHZ)),
        };

        let sim = Simulator::new(panel);
        let is_dual = model.has_two_controllers();
        let console = (model.console)(Parts {
            bus: options.bus.connect(&sim, options.i2c_hz, is_dual),
            delay: sim.delay(),
            rom,
            timing,
        });
        let png = options.png.as_deref().map(create).transpose()?;
        let vcd = options.vcd.as_deref().map(create).transpose()?;
        Ok(Self {
            vcd: vcd.map(|(path, file)| (path, sim.record_vcd(BufWriter::new(file)))),
            png,
            sim,
            console,
            rom,
            first_violations: Vec::new(),
            violation_count: 0,
        })
    }

    pub(crate) fn screen(&mut self) -> &mut dyn AnyScreen {
        self.console.screen_mut()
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

    /// What the glass shows, each row between `|` marks.
    pub(crate) fn rows(&self) -> Vec<String> {
        let rows = reading::rows(&self.sim.glass(), self.console.screen(), self.rom);
        rows.iter().map(|row| format!("|{row}|")).collect()
    }

    /// Reports the rules that were broken, and completes the recordings.
    pub(crate) fn finish(self) -> Result<(), Failure> {
        for violation in &self.first_violations {
            warn(format_args!("timing violation: {violation}"));
        }
        if let more @ 1.. = self.violation_count - self.first_violations.len() {
            warn(format_args!("and {more} more"));
        }
        if let Some((path, recording)) = self.vcd {
            let written = recording.finish();
            written.map_err(|error| Failure::writing(&path, &error))?;
        }
        if let Some((path, mut file)) = self.png {
            let written = file.write_all(&self.sim.glass().png());
            written.map_err(|error| Failure::writing(&path, &error))?;
        }
        Ok(())
    }
}

fn model(options: &BenchOptions) -> Result<&'static Model, Failure> {
    let model = match (options.size, options.module) {
        (Some(_), Some(_)) => {
            let cause = "--size cannot be used with --module, which has a size of its own";
            return Err(Failure::Usage(cause.into()));
        }
        (size, module) => size.or(module).unwrap_or(Model::DEFAULT),
    };
    if model.has_two_controllers() && options.bus.native_chip().is_some() {
        let size = model.name;
        let cause = format!("--size {size} needs a second enable line, and this --bus has none");
        return Err(Failure::Usage(cause));
    }
    Ok(model)
}

/// The ROM as the driver and the simulator each know it.
fn roms(wanted: Option<RomName>, model: &Model) -> (Rom, lcd_sim::Rom) {
    match wanted {
        None => (model.rom, model.panel.rom()),
        Some(RomName::A00) => (Rom::A00, lcd_sim::Rom::A00),
        Some(RomName::A02) => (Rom::A02, lcd_sim::Rom::A02),
        Some(RomName::Cyrillic0T) => (Rom::CYRILLIC_0T, lcd_sim::Rom::CYRILLIC_0T),
    }
}

/// Done first, so that a bad path does not wait for the end of a long input.
fn create(path: &Path) -> Result<(PathBuf, File), Failure> {
    let file = File::create(path).map_err(|error| Failure::writing(path, &error))?;
    Ok((path.into(), file))
}
