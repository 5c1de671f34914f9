use embedded_hal::i2c::ErrorType;

use super::i2c::{Device, i2c_methods};
use super::native::{self, native_bus};
use super::{Interface, Wiring};

/// An AiP31068, the I2C controller of Grove and DFRobot displays. It cannot be read.
///
/// Their RGB backlight is a separate device on the same I2C bus, and is not driven from here.
#[derive(Debug)]
pub struct Aip31068<I> {
    device: Device<I>,
}

impl<I> Aip31068<I> {
    /// The controller at its fixed address, 0x3E.
    pub const fn new(i2c: I) -> Self {
        Self {
            device: Device::new(i2c, native::ADDRESS),
        }
    }

    i2c_methods!();
}

impl<I: ErrorType> Wiring for Aip31068<I> {
    type Error = I::Error;
    const INTERFACE: Interface = Interface::Serial;

    fn write_time_us(&self, wait_us: u32) -> u32 {
        self.device.write_time_us(2, wait_us)
    }
}

native_bus!(Aip31068);
