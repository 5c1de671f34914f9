//! The console, on each wire.

use std::fmt::Debug;

use lcd_benchmark::{Picture, Setting, Wire};
use lcd_sim::{Chip, Delay, I2cBus, Simulator};
use lcd_widgets::bus::{Bus, Gpio, Pcf8574};
use lcd_widgets::{Console, Controller, Module, Report, Screen, Timing, modules};

use crate::bench::{self, ADDRESS};

/// What the console is told, and the chip that it is tried on.
#[derive(Clone, Copy)]
pub(crate) struct Setup {
    pub(crate) name: &'static str,
    controller: Controller,
    pub(crate) chip: Chip,
}

/// The controller that the floor is computed for.
pub(crate) const ST7066: Setup = Setup {
    name: "ST7066",
    controller: Controller::ST7066,
    chip: Chip::ST7066,
};
/// What a user gets who names no controller, on the strictest limits of any.
pub(crate) const GENERIC: Setup = Setup {
    name: "generic",
    controller: Controller::GENERIC,
    chip: Chip::WORST_CASE,
};
pub(crate) const SETUPS: [Setup; 2] = [ST7066, GENERIC];

/// A console on any bus.
pub(crate) trait Display {
    fn screen(&mut self) -> &mut Screen<20, 4>;
    fn flush(&mut self) -> Report;

    /// Draws the whole picture, as firmware would, and flushes.
    fn show(&mut self, picture: &Picture) {
        let screen = self.screen();
        screen.clear();
        bench::rows(picture).for_each(|row| screen.print(row));
        self.flush();
    }
}

impl<B: Bus<Error: Debug>> Display for Console<B, Delay, 20, 4> {
    fn screen(&mut self) -> &mut Screen<20, 4> {
        self
    }

    fn flush(&mut self) -> Report {
        Console::flush(self).expect("the bus is healthy")
    }
}

impl Setup {
    fn module(self, setting: Setting) -> Module<20, 4> {
        let timing = Timing::for_oscillator_khz(setting.oscillator_khz as u16);
        modules::LCD2004
            .with_controller(self.controller)
            .with_timing(timing)
    }

    pub(crate) fn on_i2c(
        self,
        setting: Setting,
        sim: &Simulator,
        i2c: I2cBus,
        address: u8,
    ) -> Box<dyn Display> {
        let Wire::Pcf8574 { hz } = setting.wire else {
            panic!("{setting:?} is not I2C");
        };
        let bus = Pcf8574::new(i2c.with_clock_hz(hz), address).with_clock_hz(hz);
        Box::new(Console::new(bus, sim.delay(), self.module(setting)))
    }

    pub(crate) fn connect(self, setting: Setting) -> (Simulator, Box<dyn Display>) {
        let sim = bench::simulator(setting, self.chip);
        let display = match setting.wire {
            Wire::Gpio => {
                let pins = sim.gpio4();
                let bus = Gpio::new(pins.rs, pins.e, pins.data);
                Box::new(Console::new(bus, sim.delay(), self.module(setting)))
            }
            Wire::Pcf8574 { .. } => self.on_i2c(setting, &sim, sim.pcf8574(ADDRESS), ADDRESS),
        };
        (sim, display)
    }

    /// The mean microseconds per picture after the first.
    ///
    /// # Panics
    ///
    /// If the glass was wrong or a rule was broken, since the time then means nothing.
    pub(crate) fn time_us(self, setting: Setting, pictures: &[Picture]) -> f64 {
        let (sim, mut display) = self.connect(setting);
        let outcome = bench::play(&sim, pictures, |_, picture| display.show(picture));
        assert!(outcome.glass_was_right, "{setting:?}: the glass is wrong");
        assert!(
            outcome.broken.is_empty(),
            "{setting:?}: {:?}",
            outcome.broken
        );
        outcome.mean_us
    }
}
