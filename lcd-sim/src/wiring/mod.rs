//! What stands between the host and the module's lines: wires, or the chip of a backpack.

mod mcp23008;
mod mcp23017;
mod pin_map;
mod registers;

pub(crate) use mcp23008::Mcp23008;
pub use mcp23017::Button;
pub(crate) use mcp23017::Mcp23017;
pub use pin_map::PinMap;

/// What drives the module's lines, with the state that outlives a restart of the host.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Wiring {
    /// No parallel lines: nothing yet, or the controller's own I2C interface.
    Direct,
    Gpio {
        data_lines: u16,
    },
    Pcf8574 {
        map: PinMap,
        port: u8,
    },
    Mcp23008(Mcp23008),
    Mcp23017(Mcp23017),
    Hc595 {
        map: PinMap,
        shifted: u8,
        port: u8,
    },
}

impl Wiring {
    /// The output latch of the backpack, if there is one.
    pub(crate) fn port(&self) -> Option<u8> {
        match self {
            Self::Direct | Self::Gpio { .. } => None,
            Self::Pcf8574 { port, .. } | Self::Hc595 { port, .. } => Some(*port),
            Self::Mcp23008(chip) => Some(chip.latch()),
            Self::Mcp23017(chip) => Some(chip.latch()),
        }
    }

    pub(crate) fn is_same_circuit(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Gpio { data_lines: a }, Self::Gpio { data_lines: b }) => a == b,
            (Self::Pcf8574 { map: a, .. }, Self::Pcf8574 { map: b, .. })
            | (Self::Hc595 { map: a, .. }, Self::Hc595 { map: b, .. }) => a == b,
            (Self::Mcp23008(a), Self::Mcp23008(b)) => a.map == b.map,
            (Self::Direct, Self::Direct) | (Self::Mcp23017(_), Self::Mcp23017(_)) => true,
            _ => false,
        }
    }
}
