//! The module driven by samples of a real one's pins, in which both host and controller show.

use super::Module;
use crate::clock::Nanos;
use crate::controller::Origin;
use crate::pins::{DATA, ENABLES};
use crate::{Interface, PinLevels};

impl Module {
    /// Takes the first sample, which has levels and no edges.
    pub(crate) fn begin_capture(&mut self, pins: PinLevels, running: Option<Interface>) {
        let Some(interface) = running else {
            return self.find_lines(hosts_part(pins), Origin::Unknown);
        };
        for controller in &mut self.controllers {
            controller.warm_start(interface);
            controller.state.two_lines = true;
            controller.state.display_on = true;
        }
        self.find_lines(hosts_part(pins), Origin::BeforeCapture);
    }

    /// Takes a sample that follows the `last`. Its time is known only to a `step`.
    pub(crate) fn follow_capture(&mut self, last: PinLevels, pins: PinLevels, step: Nanos) {
        for (controller, enable) in self.controllers.iter_mut().zip(ENABLES) {
            let status_read_ends = last.rw() && !last.rs() && last.has(enable) && !pins.has(enable);
            if status_read_ends {
                controller.trust_status(last.data());
            }
        }
        self.tolerance = step;
        self.drive(hosts_part(pins));
        self.tolerance = 0;
    }
}

/// While R/W is high, what the data lines show is the controller's doing.
fn hosts_part(pins: PinLevels) -> PinLevels {
    if pins.rw() {
        pins.with(DATA, true)
    } else {
        pins
    }
}
