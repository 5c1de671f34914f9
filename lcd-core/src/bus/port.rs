//! Transfers as the successive states of an eight-pin port, for every expander.

use super::i2c::{Framing, Packet};
use super::{Backlight, Enable, PinMap, Transfer};
use crate::instruction::{Register, Width};

/// The states of one transfer: one to set RS and R/W, and two for each pulse.
pub(super) const MAX_STATES: usize = 5;
/// The most states spent on waiting. A longer wait ends the I2C transaction and uses the delay.
const MAX_PADDING: usize = 3;

#[derive(Debug)]
pub(super) struct Port {
    pub(super) map: PinMap,
    /// What was last written. Enable is low in it.
    state: u8,
}

impl Port {
    pub(super) const fn new(map: PinMap) -> Self {
        Self { map, state: 0 }
    }

    pub(super) const fn has_second_enable(&self) -> bool {
        self.map.enable(Enable::Second) != 0
    }

    pub(super) const fn state(&self) -> u8 {
        self.state
    }

    /// The states that lead from `found` to rest. Enable falls alone, since a cycle may be open
    /// and the other lines must outlast it.
    pub(super) fn rest(&mut self, found: u8, backlight: Backlight) -> [u8; 2] {
        self.state = self.map.at_rest(backlight);
        let held = !(self.map.enable(Enable::Both) | self.map.others());
        [found & held | self.state, self.state]
    }

    /// Whether RS or R/W has to change, which takes a state of its own before E rises.
    fn needs_setup(&self, register: Register) -> bool {
        self.state & (self.map.rs | self.map.rw) != self.map.select(register)
    }

    pub(super) fn write(&mut self, transfer: Transfer, mut emit: impl FnMut(u8)) {
        let control = self.state & self.map.others() | self.map.select(transfer.register());
        if self.needs_setup(transfer.register()) {
            emit(control);
        }
        let enable = self.map.enable(transfer.enable());
        for nibble in transfer.pulses(Width::FourBit) {
            self.state = control | self.map.spread(nibble);
            emit(self.state | enable);
            emit(self.state);
        }
    }

    /// The states of a read, with enable low and high. The data pins are high, and so inputs.
    pub(super) fn read(&mut self, register: Register, enable: Enable) -> [u8; 2] {
        self.state &= self.map.others();
        self.state |= self.map.select(register) | self.map.rw | self.map.spread(0x0F);
        [self.state, self.state | self.map.enable(enable)]
    }

    /// How many states one transfer takes at most, if each lasts at least `state_ns`.
    pub(super) fn most_states(wait_us: u32, state_ns: u32) -> u32 {
        let wait_ns = wait_us.saturating_mul(1000);
        let padding = (2..2 + MAX_PADDING as u32).filter(|n| wait_ns > n * state_ns);
        (MAX_STATES + padding.count()) as u32
    }
}

impl Framing for Port {
    fn has_room(&self, packet: &Packet, _: Transfer) -> bool {
        packet.room() >= MAX_STATES + MAX_PADDING && !packet.owes_more_than(2 + MAX_PADDING as u32)
    }

    fn append(&mut self, packet: &mut Packet, transfer: Transfer) {
        // The controller takes a write when E first falls, two or three states in.
        let mut lead = 2 + u32::from(self.needs_setup(transfer.register()));
        while packet.owes_more_than(lead) {
            packet.push(self.state);
            lead += 1;
        }
        self.write(transfer, |state| packet.push(state));
    }
}
