//! The one error of all simulated peripherals.

use std::fmt;

use embedded_hal::i2c::NoAcknowledgeSource;
use embedded_hal::{digital, i2c, spi};

/// Why a pin, I2C or SPI operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// No device answered at this I2C address, or it was unplugged in mid-transaction.
    NoAcknowledge(NoAcknowledgeSource),
    /// A [`Fault`](crate::Fault) asked for this operation to fail.
    Injected,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAcknowledge(source) => source.fmt(f),
            Self::Injected => f.write_str("An injected fault failed the operation"),
        }
    }
}

impl std::error::Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match *self {
            Self::NoAcknowledge(source) => i2c::ErrorKind::NoAcknowledge(source),
            Self::Injected => i2c::ErrorKind::Bus,
        }
    }
}
