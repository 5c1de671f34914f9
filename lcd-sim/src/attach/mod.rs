//! The ways in which a host reaches a module, as embedded-hal peripherals.

mod backpack;
mod error;
mod flash;
mod gpio;
mod i2c;
mod mcp23008;
mod pin_map;
mod sensor;
mod spi;

pub use backpack::Backpack;
pub use error::BusError;
pub use gpio::{GpioPins, Pin};
pub use i2c::I2cBus;
pub use pin_map::PinMap;
pub use sensor::Sensor;
pub use spi::Spi;

use crate::PinLevels;
use crate::controller::Origin;
use crate::module::Module;
use crate::pins::{BACKLIGHT, RS, RW};
use mcp23008::Mcp23008;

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
        }
    }

    fn is_same_circuit(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Gpio { data_lines: a }, Self::Gpio { data_lines: b }) => a == b,
            (Self::Pcf8574 { map: a, .. }, Self::Pcf8574 { map: b, .. })
            | (Self::Hc595 { map: a, .. }, Self::Hc595 { map: b, .. }) => a == b,
            (Self::Mcp23008(a), Self::Mcp23008(b)) => a.map == b.map,
            (Self::Direct, Self::Direct) => true,
            _ => false,
        }
    }
}

impl Module {
    /// Connects the module, unless it is connected this way already.
    fn connect(&mut self, wiring: Wiring) {
        if self.wiring.is_same_circuit(&wiring) {
            return;
        }
        if let Wiring::Gpio { data_lines } = wiring {
            let pins = self.idle_lines().with(data_lines | RS | RW, false);
            self.find_lines(pins, Origin::PowerOn);
        }
        self.wiring = wiring;
        self.power_up_wiring();
    }

    /// The levels with no bus connected.
    fn idle_lines(&self) -> PinLevels {
        let lit = !self.has_backlight_pin || self.host.backlight();
        PinLevels::FLOATING.with(BACKLIGHT, lit)
    }

    /// Puts a backpack in its power-on state. The host's own pins stay as they are.
    pub(crate) fn power_up_wiring(&mut self) {
        let (pins, origin) = match &mut self.wiring {
            Wiring::Gpio { .. } => return,
            Wiring::Direct => (self.idle_lines(), Origin::PowerOn),
            Wiring::Pcf8574 { map, port } => {
                *port = 0xFF;
                (map.lines(*port), Origin::PowerOn)
            }
            Wiring::Mcp23008(chip) => {
                *chip = Mcp23008::new(chip.map);
                (chip.lines(), Origin::PowerOn)
            }
            Wiring::Hc595 { map, shifted, port } => {
                (*shifted, *port) = (self.random.byte(), self.random.byte());
                (map.lines(*port), Origin::Unknown)
            }
        };
        self.find_lines(pins, origin);
    }
}
