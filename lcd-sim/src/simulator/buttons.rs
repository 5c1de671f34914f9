//! The buttons of a shield.

use super::Simulator;
use crate::Button;
use crate::wiring::Wiring;

/// Buttons.
impl Simulator {
    /// Holds a button down until it is [released](Self::release).
    ///
    /// # Panics
    ///
    /// If the display is not on [a shield](Self::mcp23017).
    #[track_caller]
    pub fn press(&self, button: Button) {
        self.set_button(button, true);
    }

    /// Lets a button go.
    ///
    /// # Panics
    ///
    /// As [`press`](Self::press) does.
    #[track_caller]
    pub fn release(&self, button: Button) {
        self.set_button(button, false);
    }

    #[track_caller]
    fn set_button(&self, button: Button, is_down: bool) {
        let Wiring::Mcp23017(chip) = &mut self.module().wiring else {
            panic!("only a shield has buttons: call mcp23017 first");
        };
        chip.set_button(button, is_down);
    }
}
