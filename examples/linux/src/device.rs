//! Linux's I2C device, with errors that tell a missing display from other trouble.

use std::fmt;
use std::io;
use std::path::Path;

use embedded_hal::i2c::{self, ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{I2CError, I2cdev};

/// How a Raspberry Pi reports a missing acknowledge. linux-embedded-hal does not know it as one.
const EREMOTEIO: i32 = 121;

pub(crate) struct Device<I>(pub(crate) I);

pub(crate) fn open(path: &Path) -> Result<Device<I2cdev>, String> {
    I2cdev::new(path).map(Device).map_err(|error| {
        let error = io::Error::from(error);
        let advice = match error.kind() {
            io::ErrorKind::NotFound => "Is I2C enabled? On a Raspberry Pi, see raspi-config",
            io::ErrorKind::PermissionDenied => "Is this user in the group i2c?",
            _ => "Is it an I2C bus, such as /dev/i2c-1?",
        };
        format!("cannot open {}: {error}. {advice}", path.display())
    })
}

pub(crate) struct Error(I2CError);

/// The driver shows a peripheral's error this way, so it is worded for people.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> ErrorKind {
        let errno = match self.0.inner() {
            LinuxI2CError::Errno(errno) => Some(*errno),
            LinuxI2CError::Io(error) => error.raw_os_error(),
        };
        match errno {
            Some(EREMOTEIO) => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown),
            _ => self.0.kind(),
        }
    }
}

impl<I> ErrorType for Device<I> {
    type Error = Error;
}

impl<I: I2c<Error = I2CError>> I2c for Device<I> {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), Error> {
        self.0.transaction(address, operations).map_err(Error)
    }
}
