//! A minimal host that works the pins directly.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use lcd_sim::{GpioPins, Panel, Pin, Rule, Simulator};

pub(crate) const US: u64 = 1_000;
pub(crate) const MS: u64 = 1_000_000;
/// Longer than any instruction of any chip.
pub(crate) const IDLE: u64 = 20 * MS;

pub(crate) const INSTRUCTION: bool = false;
pub(crate) const DATA: bool = true;

/// A 4-bit or 8-bit GPIO host. Its methods keep every rule unless they say otherwise.
pub(crate) struct Host {
    pub(crate) sim: Simulator,
    pub(crate) rs: Pin,
    pub(crate) rw: Pin,
    pub(crate) e: Pin,
    pub(crate) data: Vec<Pin>,
}

impl Host {
    fn new<const N: usize>(sim: &Simulator, pins: GpioPins<N>) -> Self {
        Self {
            sim: sim.clone(),
            rs: pins.rs,
            rw: pins.rw,
            e: pins.e,
            data: pins.data.into(),
        }
    }

    pub(crate) fn cold4(panel: Panel) -> Self {
        let sim = Simulator::new(panel);
        Self::new(&sim, sim.gpio4())
    }

    pub(crate) fn cold8(panel: Panel) -> Self {
        let sim = Simulator::new(panel);
        Self::new(&sim, sim.gpio8())
    }

    pub(crate) fn ready4(panel: Panel) -> Self {
        Self::cold4(panel).initialised()
    }

    pub(crate) fn ready8(panel: Panel) -> Self {
        Self::cold8(panel).initialised()
    }

    /// The same host on the second enable line.
    pub(crate) fn lower_half(&self) -> Self {
        let mut pins = self.sim.gpio4();
        pins.e = pins.e2.clone();
        Self::new(&self.sim, pins)
    }

    /// Initialises by instruction, to two lines with the display on.
    pub(crate) fn initialised(mut self) -> Self {
        self.wait(500 * MS);
        self.pulses(&[0x30; 3]);
        if self.data.len() == 4 {
            self.pulses(&[0x20]);
            self.send(&[0x28]);
        } else {
            self.send(&[0x38]);
        }
        self.send(&[0x08, 0x01, 0x06, 0x0C]);
        self
    }

    pub(crate) fn wait(&self, ns: u64) {
        self.sim.advance(Duration::from_nanos(ns));
    }

    pub(crate) fn select(&mut self, rs: bool, read: bool) {
        self.rs.set_state(rs.into()).unwrap();
        self.rw.set_state(read.into()).unwrap();
    }

    pub(crate) fn enable(&mut self, high: bool) {
        self.e.set_state(high.into()).unwrap();
    }

    /// Puts a byte on the bus, of which a 4-bit bus carries the high half.
    pub(crate) fn put(&mut self, byte: u8) {
        for (bit, pin) in self.data.iter_mut().rev().enumerate() {
            pin.set_state((byte << bit & 0x80 != 0).into()).unwrap();
        }
    }

    pub(crate) fn sample(&mut self) -> u8 {
        let pins = self.data.iter_mut().rev().enumerate();
        pins.map(|(bit, pin)| u8::from(pin.is_high().unwrap()) << (7 - bit))
            .sum()
    }

    /// One write pulse whose falling edge comes `after` ns from now, with no wait behind it.
    pub(crate) fn pulse_after(&mut self, after: u64, rs: bool, byte: u8) {
        self.wait(100);
        self.select(rs, false);
        self.put(byte);
        self.wait(after - 600);
        self.enable(true);
        self.wait(500);
        self.enable(false);
    }

    /// One read pulse whose rising edge comes `after` ns from now. It lasts 500 ns.
    pub(crate) fn read_after(&mut self, after: u64, rs: bool) -> u8 {
        self.wait(100);
        self.select(rs, true);
        self.put(0xFF);
        self.wait(after - 100);
        self.enable(true);
        self.wait(500);
        let byte = self.sample();
        self.enable(false);
        byte
    }

    /// Single instruction pulses.
    pub(crate) fn pulses(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.pulse_after(2 * US, INSTRUCTION, byte);
            self.wait(IDLE);
        }
    }

    pub(crate) fn send(&mut self, instructions: &[u8]) {
        self.transfer(INSTRUCTION, instructions);
    }

    pub(crate) fn write(&mut self, data: &[u8]) {
        self.transfer(DATA, data);
    }

    fn transfer(&mut self, rs: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.pulse_after(2 * US, rs, byte);
            if self.data.len() == 4 {
                self.pulse_after(2 * US, rs, byte << 4);
            }
            self.wait(IDLE);
        }
    }

    pub(crate) fn read(&mut self, rs: bool) -> u8 {
        let mut byte = self.read_after(2 * US, rs);
        if self.data.len() == 4 {
            byte |= self.read_after(2 * US, rs) >> 4;
        }
        self.wait(IDLE);
        byte
    }

    pub(crate) fn text(&self) -> Vec<String> {
        text(&self.sim)
    }

    pub(crate) fn broken(&self) -> Vec<Rule> {
        broken(&self.sim)
    }
}

/// The rows without their trailing spaces.
pub(crate) fn text(sim: &Simulator) -> Vec<String> {
    sim.rows().iter().map(|row| row.trim_end().into()).collect()
}

/// The rules broken since the last call, each once.
pub(crate) fn broken(sim: &Simulator) -> Vec<Rule> {
    let mut rules: Vec<Rule> = sim.take_violations().iter().map(|v| v.rule).collect();
    rules.sort();
    rules.dedup();
    rules
}

/// The pins of a backpack, as bit masks.
pub(crate) struct Port {
    pub(crate) rs: u8,
    pub(crate) e: u8,
    pub(crate) data: [u8; 4],
    /// The state of the other pins.
    pub(crate) rest: u8,
}

impl Port {
    pub(crate) const COMMON: Self = Self::new(0x01, 0x04, [0x10, 0x20, 0x40, 0x80], 0x08);

    pub(crate) const fn new(rs: u8, e: u8, data: [u8; 4], rest: u8) -> Self {
        Self { rs, e, data, rest }
    }

    /// Set-up, E high and E low for each nibble.
    pub(crate) fn nibbles(&self, rs: bool, nibbles: &[u8]) -> Vec<u8> {
        let states = nibbles.iter().flat_map(|nibble| {
            let high = (0..4).filter(|bit| nibble >> bit & 1 != 0);
            let state = high.map(|bit| self.data[bit]).sum::<u8>() | self.rest;
            let state = if rs { state | self.rs } else { state };
            [state, state | self.e, state]
        });
        states.collect()
    }

    /// The port states that initialise a display and print "Hi", if each is followed by a wait.
    pub(crate) fn greeting(&self) -> Vec<u8> {
        let init = self.nibbles(INSTRUCTION, &[3, 3, 3, 2, 2, 8, 0, 1, 0, 0xC]);
        [init, self.nibbles(DATA, &[4, 8, 6, 9])].concat()
    }
}
