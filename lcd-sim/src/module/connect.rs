//! The levels that the lines take when the module is connected or gets power.

use super::Module;
use crate::PinLevels;
use crate::controller::Origin;
use crate::pins::{BACKLIGHT, RS, RW};
use crate::wiring::{Mcp23008, Wiring};

impl Module {
    /// Connects the module, unless it is connected this way already.
    pub(crate) fn connect(&mut self, wiring: Wiring) {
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
            Wiring::Mcp23017(chip) => {
                chip.power_up();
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
