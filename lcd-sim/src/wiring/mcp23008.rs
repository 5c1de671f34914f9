//! The registers of an MCP23008 port expander.

use super::registers::{GPIO, GPPU, INTCAP, INTF, IOCON, IODIR, IPOL, OLAT, SEQOP};
use crate::{PinLevels, PinMap};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Mcp23008 {
    pub(crate) map: PinMap,
    pub(crate) pointer: u8,
    registers: [u8; OLAT + 1],
}

impl Mcp23008 {
    pub(crate) fn new(map: PinMap) -> Self {
        let mut registers = [0; OLAT + 1];
        registers[IODIR] = 0xFF;
        Self {
            map,
            pointer: 0,
            registers,
        }
    }

    pub(crate) fn latch(&self) -> u8 {
        self.registers[OLAT]
    }

    pub(crate) fn lines(&self) -> PinLevels {
        self.map.lines(self.port())
    }

    pub(crate) fn write(&mut self, byte: u8) {
        match usize::from(self.pointer) {
            GPIO | OLAT => self.registers[OLAT] = byte,
            INTF | INTCAP => {}
            register if register < OLAT => self.registers[register] = byte,
            _ => {}
        }
        self.advance();
    }

    pub(crate) fn read(&mut self, pins: PinLevels) -> u8 {
        let inverted = self.registers[IPOL] & self.registers[IODIR];
        let byte = match usize::from(self.pointer) {
            GPIO => self.map.read(self.port(), pins) ^ inverted,
            register => self.registers.get(register).copied().unwrap_or(0),
        };
        self.advance();
        byte
    }

    fn port(&self) -> u8 {
        let inputs = self.registers[IODIR];
        let pulled_up = self.registers[GPPU] & !self.map.loaded_pin();
        self.latch() & !inputs | (self.map.floating() | pulled_up) & inputs
    }

    fn advance(&mut self) {
        if self.registers[IOCON] & SEQOP == 0 {
            let at_end = usize::from(self.pointer) >= OLAT;
            self.pointer = if at_end { 0 } else { self.pointer + 1 };
        }
    }
}
