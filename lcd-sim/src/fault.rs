//! What goes wrong in the field, on demand.

use crate::clock::{MICROSECOND, Nanos};
use crate::module::Module;
use crate::pins::ENABLES;
use crate::violation::Judge;
use crate::{BusError, Interface, Ram, Simulator};

/// The width of a stray pulse, and the quiet time on each side. It satisfies every chip.
const STRAY_PULSE: Nanos = 2 * MICROSECOND;

/// Something that goes wrong. See [`Simulator::inject`].
///
/// A fault is never a violation. What a driver then does to a controller that is out of step or
/// still in reset can be one: drop those with [`Simulator::take_violations`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// An extra pulse on E, with the other lines as they stand. It appears in traces.
    ///
    /// The clock first runs until the controller is idle, so that the pulse always counts, and
    /// afterwards until it is idle again. A chip with its own I2C interface has no E to disturb.
    StrayPulse,
    /// The controller misses the next pulse on E, or the next byte of native I2C.
    LostPulse,
    /// The next write pulse is taken with this data line (0 to 7) inverted.
    ///
    /// A 4-bit bus uses lines 4 to 7.
    FlippedBit(u8),
    /// The controller executes this instruction byte, which nobody sent, and is busy with it.
    StrayInstruction(u8),
    /// A byte of memory changes.
    Damage {
        /// The memory.
        ram: Ram,
        /// The address in it.
        address: u8,
        /// The new content.
        value: u8,
    },
    /// A brown-out: every controller returns to its power-on state. A backpack does not.
    Reset,
    /// The busy flag reads as set until a reset or [`Simulator::clear_faults`]. All else works.
    StuckBusy,
    /// One operation fails with [`BusError::Injected`] and has no effect.
    ///
    /// Earlier bytes of its transaction have been applied. [`Counters::operations`] says what
    /// an operation is.
    ///
    /// [`Counters::operations`]: crate::Counters::operations
    BusError {
        /// How many operations succeed first.
        after: u64,
    },
    /// One operation takes effect and still fails, as when an acknowledge bit is lost.
    LostAcknowledge {
        /// How many operations succeed first.
        after: u64,
    },
    /// The same as [`Simulator::unplug`].
    Unplug,
}

/// Faults that wait for their moment.
#[derive(Debug, Default)]
pub(crate) struct Schedule {
    /// Each with the number of pulses still to come before it.
    faults: Vec<(u64, Fault)>,
    /// The operations still to succeed, and whether the one that fails takes effect.
    errors: Vec<(u64, bool)>,
}

/// Faults.
impl Simulator {
    /// Makes something go wrong now. On a 40x4 it hits the upper controller.
    ///
    /// ```
    /// use embedded_hal::i2c::I2c;
    /// use lcd_sim::{BusError, Fault, Panel, Simulator};
    ///
    /// let sim = Simulator::new(Panel::LCD1602);
    /// let mut i2c = sim.pcf8574(0x27);
    /// sim.inject(Fault::BusError { after: 2 }); // the address and one byte get through
    /// assert_eq!(i2c.write(0x27, &[0xFB, 0x00]), Err(BusError::Injected));
    /// assert_eq!(sim.port(), Some(0xFB));
    /// ```
    pub fn inject(&self, fault: Fault) {
        self.inject_into(0, fault);
    }

    /// Makes something go wrong in one controller: 0, or 1 for the lower half of a 40x4.
    ///
    /// # Panics
    ///
    /// If the panel has no such controller.
    #[track_caller]
    pub fn inject_into(&self, controller: usize, fault: Fault) {
        self.assert_controller(controller);
        self.module().inject(controller, fault);
    }

    /// Injects a fault once the driver has made this many more E pulses, even in mid-transaction.
    ///
    /// On native I2C, each instruction or data byte counts as a pulse.
    pub fn inject_after(&self, pulses: u64, fault: Fault) {
        match pulses {
            0 => self.inject(fault),
            _ => self.module().schedule.faults.push((pulses, fault)),
        }
    }

    /// Cancels the faults that have not happened yet, and frees a stuck busy flag.
    pub fn clear_faults(&self) {
        let mut module = self.module();
        module.schedule = Schedule::default();
        for controller in &mut module.controllers {
            controller.damage = Default::default();
        }
    }

    /// Takes the module and its backpack away. The glass is dark.
    ///
    /// I2C gets no acknowledge. Pins and SPI notice nothing, and data lines read high.
    pub fn unplug(&self) {
        self.inject(Fault::Unplug);
    }

    /// Brings an unplugged module back. It and its backpack power up at this moment.
    pub fn plug_in(&self) {
        let mut module = self.module();
        if !module.plugged_in {
            module.plugged_in = true;
            module.reset_controllers();
            module.power_up_wiring();
        }
    }

    /// Leaves every controller as a host that restarts might find it: long powered, idle, and with
    /// its interface in this state. Memory and modes are kept.
    pub fn warm_start(&self, interface: Interface) {
        for controller in &mut self.module().controllers {
            controller.warm_start(interface);
        }
    }
}

impl Module {
    fn inject(&mut self, index: usize, fault: Fault) {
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

    pub(crate) fn count_down_pulse(&mut self) {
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
