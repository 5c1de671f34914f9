//! What the simulator counts always, and logs on request.

use std::time::Duration;

use crate::clock::Nanos;
use crate::vcd::Probe;
use crate::{Action, Glass, PinLevels, Ram};

/// An [`Action`] with its time and place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Event {
    /// When its execution began, on the virtual clock.
    pub time: Duration,
    /// Which controller executed it: 0, or 1 for the lower half of a 40x4.
    pub controller: usize,
    /// What was executed.
    pub action: Action,
}

/// The glass just after an [`Event`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// What was executed.
    pub event: Event,
    /// What the glass showed then.
    pub glass: Glass,
}

/// A change of the levels at the module's pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PinChange {
    /// When, on the virtual clock.
    pub time: Duration,
    /// The levels from then on.
    pub pins: PinLevels,
}

/// The traffic that one display has seen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Counters {
    /// Everything that can fail: pin writes and reads, SPI bytes, I2C address and payload bytes.
    pub operations: u64,
    /// The driver's falling edges on E and on E2.
    pub pulses: [u64; 2],
    /// I2C transactions to this display's address.
    pub i2c_transactions: u64,
    /// I2C payload bytes, in either direction.
    pub i2c_bytes: u64,
    /// Instructions executed.
    pub instructions: u64,
    /// Data writes to DDRAM.
    pub ddram_writes: u64,
    /// Data writes to CGRAM.
    pub cgram_writes: u64,
    /// Data writes of the value that was already there.
    pub unchanged_writes: u64,
    /// Data reads.
    pub data_reads: u64,
    /// Whether the driver raised R/W. A level that is high from power-on has not risen.
    pub rw_rose: bool,
}

impl Counters {
    pub(crate) fn count(&mut self, action: Action) {
        match action {
            Action::Instruction(_) => self.instructions += 1,
            Action::Read { .. } => self.data_reads += 1,
            Action::Write { ram, old, new, .. } => {
                match ram {
                    Ram::Ddram => self.ddram_writes += 1,
                    Ram::Cgram => self.cgram_writes += 1,
                }
                self.unchanged_writes += u64::from(old == new);
            }
        }
    }
}

/// The recordings that were asked for.
#[derive(Debug, Default)]
pub(crate) struct Logs {
    pub(crate) events: Option<Vec<Event>>,
    pub(crate) frames: Option<Vec<Frame>>,
    pub(crate) pins: Option<Vec<PinChange>>,
    pub(crate) probes: Vec<Probe>,
    /// The levels last logged.
    pub(crate) levels: Option<PinLevels>,
}

impl Logs {
    pub(crate) fn follow_pins(&self) -> bool {
        self.pins.is_some() || !self.probes.is_empty()
    }

    /// `found` marks levels that come with power or wiring, and not from an edge.
    pub(crate) fn log_pins(&mut self, now: Nanos, pins: PinLevels, found: bool) {
        if self.levels.replace(pins) == Some(pins) {
            return;
        }
        if let Some(changes) = &mut self.pins {
            let time = Duration::from_nanos(now);
            changes.push(PinChange { time, pins });
        }
        self.probes.retain(|probe| probe.log(now, pins, found));
    }
}
