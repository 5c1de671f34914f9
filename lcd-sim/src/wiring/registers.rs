//! The registers of an MCP23008, and of each port of an MCP23017.

pub(super) const IODIR: usize = 0x00;
pub(super) const IPOL: usize = 0x01;
pub(super) const IOCON: usize = 0x05;
pub(super) const GPPU: usize = 0x06;
pub(super) const INTF: usize = 0x07;
pub(super) const INTCAP: usize = 0x08;
pub(super) const GPIO: usize = 0x09;
pub(super) const OLAT: usize = 0x0A;

/// The bit of IOCON that stops the register pointer from advancing.
pub(super) const SEQOP: u8 = 0x20;
