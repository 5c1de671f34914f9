//! What each fault does to the module, and when.

use super::Module;
use crate::clock::{MICROSECOND, Nanos};
use crate::pins::ENABLES;
use crate::violation::Judge;
use crate::{BusError, Fault};

/// The width of a stray pulse, and the quiet time on each side. It satisfies every chip.
const STRAY_PULSE: Nanos = 2 * MICROSECOND;

/// Faults that wait for their moment.
#[derive(Debug, Default)]
pub(super) struct Schedule {
    /// Each with the number of pulses still to come before it.
    faults: Vec<(u64, Fault)>,
    /// The operations still to succeed, and whether the one that fails takes effect.
    errors: Vec<(u64, bool)>,
}

impl Module {
    pub(crate) fn inject(&mut self, index: usize, fault: Fault) {
        let controller = &mut self.controllers[index];
        match fault {
            Fault::StrayPulse if controller.chip.has_i2c() => {}
            Fault::StrayPulse => self.stray_pulse(index),
            Fault::LostPulse => controller.damage.lose_pulse = true,
            Fault::FlippedBit(line) => controller.damage.flipped_bits |= 1 << (line % 8),
            Fault::StrayInstruction(byte) => {
                let action = controller.execute(&mut Judge::lenient(self.clock.now()), byte);
                self.log_action(index, action);
            }
            Fault::Damage {
                ram,
                address,
                value,
            } => *controller.state.byte(ram, address) = value,
            Fault::Reset => self.reset_controllers(),
            Fault::StuckBusy => controller.damage.stuck_busy = true,
            Fault::BusError { after } => self.schedule.errors.push((after, false)),
            Fault::LostAcknowledge { after } => self.schedule.errors.push((after, true)),
            Fault::Unplug => self.plugged_in = false,
        }
    }

    pub(crate) fn inject_after(&mut self, pulses: u64, fault: Fault) {
        match pulses {
            0 => self.inject(0, fault),
            _ => self.schedule.faults.push((pulses, fault)),
        }
    }

    pub(crate) fn clear_faults(&mut self) {
        self.schedule = Schedule::default();
        for controller in &mut self.controllers {
            controller.damage = Default::default();
        }
    }

    fn stray_pulse(&mut self, index: usize) {
        let enable = ENABLES[index];
        self.clock.advance_to(self.controllers[index].idle_at());
        for _edge in 0..2 {
            self.clock.advance(STRAY_PULSE);
            self.change_lines(self.host.with(enable, !self.host.has(enable)), false);
        }
        self.clock.advance_to(self.controllers[index].idle_at());
        self.clock.advance(STRAY_PULSE);
    }

    pub(super) fn count_down_pulse(&mut self) {
        if self.schedule.faults.is_empty() {
            return;
        }
        for (pulses, fault) in std::mem::take(&mut self.schedule.faults) {
            match pulses - 1 {
                0 => self.inject(0, fault),
                left => self.schedule.faults.push((left, fault)),
            }
        }
    }

    /// Counts one bus operation and does it, unless this is the one to fail.
    pub(crate) fn operate<T>(
        &mut self,
        effect: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, BusError> {
        self.counters.operations += 1;
        if self.schedule.errors.is_empty() {
            return Ok(effect(self));
        }
        let mut failure = None;
        self.schedule.errors.retain_mut(|(left, takes_effect)| {
            let due = *left == 0;
            if due {
                failure = Some(*takes_effect);
            }
            *left = left.saturating_sub(1);
            !due
        });
        let Some(takes_effect) = failure else {
            return Ok(effect(self));
        };
        if takes_effect {
            effect(self);
        }
        Err(BusError::Injected)
    }
}
