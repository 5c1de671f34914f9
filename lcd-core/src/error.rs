use core::fmt;

/// Why a call to the display failed. `E` is the error of the pins, I2C or SPI peripheral.
///
/// No error is final: the next call brings the display back into step first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The peripheral failed.
    Bus(E),
    /// Nothing acknowledged the I2C address: the display is unplugged, or has another address.
    /// A HAL that does not report this as a missing acknowledge gives [`Bus`](Self::Bus) instead,
    /// as linux-embedded-hal does on a Raspberry Pi, with errno 121.
    NoAnswer(E),
    /// The busy flag did not clear in time.
    Timeout,
    /// The display reads back wrongly even after a repair.
    Unresponsive,
    /// The module has two controllers, and the bus has no second enable line.
    NoSecondEnable,
    /// A read was asked of a backpack whose pin map has no R/W.
    NoReadLine,
    /// A position is off the glass.
    OffScreen,
    /// A function set asked for a width that the bus does not have.
    WrongWidth,
    /// A budget is too small for a single step on this bus.
    BudgetTooSmall,
    /// A `Display` implementation inside `write!` failed.
    Format,
    /// The module names a font table that a WS0010 has only on eight data lines.
    RomNeedsEightLines,
}

impl<E> Error<E> {
    /// The peripheral's own error, if that is the cause.
    pub const fn bus_error(&self) -> Option<&E> {
        match self {
            Self::Bus(error) | Self::NoAnswer(error) => Some(error),
            _ => None,
        }
    }

    /// The same error, with the peripheral's own in another type.
    pub(crate) fn map<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        match self {
            Self::Bus(error) => Error::Bus(convert(error)),
            Self::NoAnswer(error) => Error::NoAnswer(convert(error)),
            Self::Timeout => Error::Timeout,
            Self::Unresponsive => Error::Unresponsive,
            Self::NoSecondEnable => Error::NoSecondEnable,
            Self::NoReadLine => Error::NoReadLine,
            Self::OffScreen => Error::OffScreen,
            Self::WrongWidth => Error::WrongWidth,
            Self::BudgetTooSmall => Error::BudgetTooSmall,
            Self::Format => Error::Format,
            Self::RomNeedsEightLines => Error::RomNeedsEightLines,
        }
    }
}

/// Lets `write!(..)?` and `flush()?` stand in one function.
impl<E> From<fmt::Error> for Error<E> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(error) => return write!(f, "the display's bus failed: {error:?}"),
            Self::NoAnswer(error) => {
                return write!(f, "no display answers at this I2C address: {error:?}");
            }
            Self::Timeout => "the display stayed busy",
            Self::Unresponsive => "the display reads back wrongly even after a repair",
            Self::NoSecondEnable => "this module needs a bus with a second enable line",
            Self::NoReadLine => "the pin map has no R/W, so the display cannot be read",
            Self::OffScreen => "the position is off the screen",
            Self::WrongWidth => "the function set does not match the width of the bus",
            Self::BudgetTooSmall => "the budget is too small for one step on this bus",
            Self::Format => "a value could not be formatted",
            Self::RomNeedsEightLines => "this ROM can be selected only on eight data lines",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
