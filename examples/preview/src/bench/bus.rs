//! Buses behind one type for each interface, so that the driver is compiled three times in all.

use embedded_hal::delay::DelayNs;
use lcd_console::bus::{Bus, Configuration, Dialect, Interface, Transfer, Wiring};
use lcd_console::{Backlight, Light};
use lcd_sim::BusError;

pub(super) type DriverError = lcd_console::Error<BusError>;
type Sent = Result<(), DriverError>;

/// What an unbounded flush needs of a [`Bus`], as an object.
pub(super) trait AnyBus {
    fn interface(&self) -> Interface;
    fn drives_two_controllers(&self) -> bool;
    fn setup_step(&self, index: u8, function_set: u8) -> Option<Transfer>;
    fn take_light(&mut self, light: Light) -> bool;
    fn own_dialect(&self) -> Dialect;
    fn take_configuration(&mut self, configuration: Configuration);
    fn send(&mut self, run: &mut dyn Iterator<Item = Transfer>, delay: &mut dyn DelayNs) -> Sent;
    fn settle(&mut self, backlight: Backlight, delay: &mut dyn DelayNs) -> Sent;
}

impl<B: Bus<Error = BusError>> AnyBus for B {
    fn interface(&self) -> Interface {
        B::INTERFACE
    }

    fn drives_two_controllers(&self) -> bool {
        self.has_second_enable()
    }

    fn setup_step(&self, index: u8, function_set: u8) -> Option<Transfer> {
        self.setup(index, function_set)
    }

    fn take_light(&mut self, light: Light) -> bool {
        self.set_light(light)
    }

    fn own_dialect(&self) -> Dialect {
        self.dialect()
    }

    fn take_configuration(&mut self, configuration: Configuration) {
        self.configure(configuration);
    }

    fn send(
        &mut self,
        run: &mut dyn Iterator<Item = Transfer>,
        mut delay: &mut dyn DelayNs,
    ) -> Sent {
        self.write(run, &mut delay)
    }

    fn settle(&mut self, backlight: Backlight, mut delay: &mut dyn DelayNs) -> Sent {
        self.rest(backlight, &mut delay)
    }
}

/// Any bus with this many data `LINES`; 0 for a controller with a serial port of its own.
pub(super) struct Fixed<const LINES: u8>(pub(super) Box<dyn AnyBus>);

impl<const LINES: u8> Wiring for Fixed<LINES> {
    type Error = BusError;
    const INTERFACE: Interface = match LINES {
        4 => Interface::FourBit,
        8 => Interface::EightBit,
        _ => Interface::Serial,
    };

    fn has_second_enable(&self) -> bool {
        self.0.drives_two_controllers()
    }

    fn setup(&self, index: u8, function_set: u8) -> Option<Transfer> {
        self.0.setup_step(index, function_set)
    }

    fn set_light(&mut self, light: Light) -> bool {
        self.0.take_light(light)
    }

    fn dialect(&self) -> Dialect {
        self.0.own_dialect()
    }

    fn configure(&mut self, configuration: Configuration) {
        self.0.take_configuration(configuration);
    }
}

impl<const LINES: u8> Bus for Fixed<LINES> {
    fn write(&mut self, mut run: impl Iterator<Item = Transfer>, delay: &mut impl DelayNs) -> Sent {
        self.0.send(&mut run, delay)
    }

    fn rest(&mut self, backlight: Backlight, delay: &mut impl DelayNs) -> Sent {
        self.0.settle(backlight, delay)
    }
}
