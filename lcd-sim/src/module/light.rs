//! What lights the glass.

use super::{Module, judge};
use crate::look::Glow;
use crate::wiring::Wiring;

impl Module {
    pub(crate) fn glow(&self) -> Glow {
        let glow = match &self.wiring {
            _ if self.panel.is_oled() => Glow::Oled(self.controllers[0].state.us2066.contrast),
            Wiring::Mcp23017(chip) => Glow::Rgb(chip.lights()),
            _ => self.lamp.glow(),
        };
        match glow {
            _ if self.plugged_in && self.host.backlight() => glow,
            Glow::Own(_) => Glow::Own(0),
            Glow::Rgb(_) => Glow::Rgb([0; 3]),
            Glow::Oled(_) => Glow::Oled(0),
        }
    }

    /// Writes the register at `pointer` of the light's chip, and gives the next pointer.
    pub(crate) fn write_lamp(&mut self, pointer: u8, byte: u8) -> u8 {
        let mut judge = judge(&self.clock, 0, &mut self.violations);
        self.lamp.write(&mut judge, pointer, byte)
    }
}
