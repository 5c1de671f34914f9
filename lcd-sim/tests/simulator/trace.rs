//! Small captures, written as a logic analyser would.

use std::fmt::Write;

use lcd_sim::{Interface, Panel, Replay, ReplayError, ReplayReport, Simulator};

use crate::host::{DATA, INSTRUCTION, MS, US, text};

pub(crate) const NAMES: [&str; 7] = ["rs", "rw", "e", "d4", "d5", "d6", "d7"];
/// The identifier codes of those wires.
const CODES: [char; 7] = ['!', '"', '#', '$', '%', '&', '\''];
const RS: u8 = 1;
const RW: u8 = 2;
const E: u8 = 4;

/// Samples of a 4-bit bus: a time in nanoseconds, and one bit for each of [`NAMES`].
pub(crate) struct Trace {
    pub(crate) samples: Vec<(u64, u8)>,
    now: u64,
}

impl Trace {
    pub(crate) fn idle() -> Self {
        let samples = vec![(0, 0)];
        Self { samples, now: 0 }
    }

    /// Power-on, and an initialisation to two lines with the display on.
    pub(crate) fn initialised() -> Self {
        let mut trace = Self::idle().wait(50 * MS);
        for nibble in [3, 3, 3, 2] {
            trace = trace.nibble(INSTRUCTION, nibble).wait(5 * MS);
        }
        trace.bytes(INSTRUCTION, &[0x28, 0x0C, 0x01]).wait(5 * MS)
    }

    pub(crate) fn greeting() -> Self {
        Self::initialised().bytes(DATA, b"Hi")
    }

    pub(crate) fn wait(mut self, ns: u64) -> Self {
        self.now += ns;
        self
    }

    fn set(mut self, after: u64, levels: u8) -> Self {
        self.now += after;
        self.samples.push((self.now, levels));
        self
    }

    /// Sets the lines after 1 µs, and raises E after another for `high` nanoseconds.
    pub(crate) fn pulse(self, rs: bool, nibble: u8, high: u64) -> Self {
        let levels = nibble << 3 | if rs { RS } else { 0 };
        self.set(US, levels).set(US, levels | E).set(high, levels)
    }

    /// Takes 3 µs.
    pub(crate) fn nibble(self, rs: bool, nibble: u8) -> Self {
        self.pulse(rs, nibble, US)
    }

    pub(crate) fn byte(self, rs: bool, byte: u8) -> Self {
        self.nibble(rs, byte >> 4).nibble(rs, byte & 0x0F)
    }

    pub(crate) fn bytes(self, rs: bool, bytes: &[u8]) -> Self {
        let send = |trace: Self, &byte| trace.byte(rs, byte).wait(100 * US);
        bytes.iter().fold(self, send)
    }

    /// A status read, which the controller answers with `status`.
    pub(crate) fn status(self, status: u8) -> Self {
        [status >> 4, status & 0x0F]
            .iter()
            .fold(self, |trace, nibble| {
                let answer = nibble << 3 | RW;
                let trace = trace.set(US, 0x78 | RW).set(US, 0x78 | RW | E);
                trace.set(US, answer | E).set(US, answer)
            })
    }

    /// In sigrok's layout, with a time scale of 1 ns.
    pub(crate) fn vcd(&self) -> String {
        self.vcd_with(NAMES, "1 ns", |ns| ns)
    }

    pub(crate) fn vcd_with(&self, names: [&str; 7], scale: &str, ticks: fn(u64) -> u64) -> String {
        let mut vcd = format!("$timescale {scale} $end\n$scope module top $end\n");
        for (code, name) in CODES.iter().zip(names) {
            writeln!(vcd, "$var wire 1 {code} {name} $end").unwrap();
        }
        vcd += "$upscope $end\n$enddefinitions $end\n";
        for &(time, levels) in &self.samples {
            write!(vcd, "#{}", ticks(time)).unwrap();
            for (bit, code) in CODES.iter().enumerate() {
                write!(vcd, " {}{code}", levels >> bit & 1).unwrap();
            }
            vcd.push('\n');
        }
        vcd
    }
}

pub(crate) fn running() -> Replay {
    Replay::new().with_running(Interface::FourBit)
}

/// The rows of a 16x2, joined by `/`, and the report.
pub(crate) fn play(
    replay: &Replay,
    vcd: impl AsRef<[u8]>,
) -> Result<(String, ReplayReport), ReplayError> {
    let sim = Simulator::new(Panel::LCD1602);
    let report = replay.play(&sim, vcd.as_ref())?;
    Ok((text(&sim).join("/"), report))
}
