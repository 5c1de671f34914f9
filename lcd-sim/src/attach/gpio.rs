//! The module's lines as pins of the host.

use std::time::Duration;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, StatefulOutputPin};

use crate::clock::nanos;
use crate::module::Module;
use crate::pins::{BACKLIGHT, DATA, E, E2, RS, RW};
use crate::wiring::Wiring;
use crate::{BusError, Simulator};

/// The host's pins for a bus of `N` data lines. All are low at first.
///
/// Take the ones that your wiring has. An unused `rw` stays low, just as if it were grounded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GpioPins<const N: usize> {
    /// Register select.
    pub rs: Pin,
    /// Read or write.
    pub rw: Pin,
    /// Enable.
    pub e: Pin,
    /// Enable of the lower half of a 40x4.
    pub e2: Pin,
    /// DB4 to DB7, or DB0 to DB7.
    pub data: [Pin; N],
}

/// A pin of the host. Data pins are open-drain: set one high to let the controller drive it.
///
/// embedded-hal-async has no output trait, so async drivers use these pins as they are.
#[derive(Clone, Debug)]
pub struct Pin {
    display: Simulator,
    line: u16,
}

/// GPIO. Asking for the same pins again, as a restarted host does, leaves their levels alone.
impl Simulator {
    /// Pins for a 4-bit bus. DB0 to DB3 float high.
    pub fn gpio4(&self) -> GpioPins<4> {
        self.gpio()
    }

    /// Pins for an 8-bit bus.
    pub fn gpio8(&self) -> GpioPins<8> {
        self.gpio()
    }

    /// A pin that lights the backlight while high. It is low at first; without it the light is on.
    ///
    /// It goes with GPIO or native I2C. A backpack sets the light itself with each byte.
    pub fn backlight_pin(&self) -> Pin {
        let mut module = self.module();
        if !std::mem::replace(&mut module.has_backlight_pin, true) {
            let unlit = module.host.with(BACKLIGHT, false);
            module.drive(unlit);
        }
        self.pin(BACKLIGHT)
    }

    /// Sets how long each write or read of a pin takes before it acts. The default is zero.
    pub fn set_pin_time(&self, time: Duration) {
        self.module().pin_time = nanos(time);
    }

    fn gpio<const N: usize>(&self) -> GpioPins<N> {
        let lowest = 8 - N;
        self.module().connect(Wiring::Gpio {
            data_lines: DATA << lowest & DATA,
        });
        GpioPins {
            rs: self.pin(RS),
            rw: self.pin(RW),
            e: self.pin(E),
            e2: self.pin(E2),
            data: std::array::from_fn(|index| self.pin(1 << (lowest + index))),
        }
    }

    fn pin(&self, line: u16) -> Pin {
        Pin {
            display: self.clone(),
            line,
        }
    }
}

impl Pin {
    fn operate<T>(&self, effect: impl FnOnce(&mut Module) -> T) -> Result<T, BusError> {
        let mut module = self.display.module();
        module.clock.advance(module.pin_time);
        module.operate(effect)
    }

    fn set(&self, high: bool) -> Result<(), BusError> {
        self.operate(|module| module.drive(module.host.with(self.line, high)))
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl StatefulOutputPin for Pin {
    fn is_set_high(&mut self) -> Result<bool, BusError> {
        Ok(self.display.module().host.has(self.line))
    }

    fn is_set_low(&mut self) -> Result<bool, BusError> {
        self.is_set_high().map(|high| !high)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.operate(|module| match self.line & DATA {
            0 => module.host.has(self.line),
            _ => module.sample_data().has(self.line),
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
