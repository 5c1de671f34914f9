//! The module's supply, which a host may switch.

use super::{Module, judge};
use crate::Rule;
use crate::pins::{E, E2, RS, RW};
use crate::wiring::Wiring;

impl Module {
    pub(crate) fn switch_off(&mut self) {
        if std::mem::take(&mut self.plugged_in) {
            self.is_switched_off = true;
            self.check_back_feed(self.host.0);
        }
    }

    /// The module and the chips on it power up, unless they have power.
    pub(crate) fn power_up(&mut self) {
        if !self.plugged_in {
            (self.plugged_in, self.is_switched_off) = (true, false);
            self.reset_controllers();
            self.power_up_wiring();
            self.lamp.power_up();
        }
    }

    /// A `high` pin of the host feeds a module without power, through its protection diode. A
    /// backpack has the module's supply, and so feeds nothing.
    pub(super) fn check_back_feed(&mut self, high: u16) {
        if self.is_switched_off
            && let Wiring::Gpio { data_lines } = self.wiring
            && high & (data_lines | RS | RW | E | E2) != 0
        {
            judge(&self.clock, 0, &mut self.violations).broke(Rule::BackFeed);
        }
    }
}
