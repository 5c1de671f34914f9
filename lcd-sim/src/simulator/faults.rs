//! Making things go wrong.

use super::Simulator;
use crate::{Fault, Interface};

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
        self.module().inject_after(pulses, fault);
    }

    /// Cancels the faults that have not happened yet, and frees a stuck busy flag.
    pub fn clear_faults(&self) {
        self.module().clear_faults();
    }

    /// Takes the module and its backpack away. The glass is dark.
    ///
    /// I2C gets no acknowledge. Pins and SPI notice nothing, and data lines read high.
    pub fn unplug(&self) {
        self.inject(Fault::Unplug);
    }

    /// Cuts the supply of the module and its backpack, and leaves the lines connected. That is like
    /// [`unplug`](Self::unplug), but a pin that is high breaks [`Rule::BackFeed`](crate::Rule::BackFeed).
    pub fn switch_off(&self) {
        self.module().switch_off();
    }

    /// Brings back a module that is unplugged or switched off. It and its backpack power up at this
    /// moment.
    pub fn plug_in(&self) {
        self.module().power_up();
    }

    /// Leaves every controller as a host that restarts might find it: long powered, idle, and with
    /// its interface in this state. Memory and modes are kept.
    pub fn warm_start(&self, interface: Interface) {
        for controller in &mut self.module().controllers {
            controller.warm_start(interface);
        }
    }
}
