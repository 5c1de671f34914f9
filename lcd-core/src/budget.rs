//! Limits on the time that a call may take.

/// The time that one call may spend on the bus and in delays.
///
/// The driver reads no clock. It counts the waits that it asks for, and the bytes that it sends
/// at the bus's clock. The processor's own time, and any overshoot of the delay, come on top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Budget(u32);

impl Budget {
    /// A budget in microseconds.
    pub const fn from_micros(micros: u32) -> Self {
        Self(micros)
    }

    /// A budget in milliseconds.
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis.saturating_mul(1000))
    }

    /// The budget in microseconds.
    pub const fn as_micros(self) -> u32 {
        self.0
    }
}

/// No limit on time, and no code for counting it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unlimited;

/// A [`Budget`] or [`Unlimited`].
pub trait Limit: meter::Meter {
    /// Whether it can cut a call short.
    const IS_BOUNDED: bool;
}

impl Limit for Budget {
    const IS_BOUNDED: bool = true;
}

impl Limit for Unlimited {
    const IS_BOUNDED: bool = false;
}

mod meter {
    use super::{Budget, Unlimited};

    pub trait Meter: Copy {
        /// Spends all of a time, or nothing.
        fn take(&mut self, us: impl FnOnce() -> u32) -> Option<()>;

        /// Spends as much of `us` as there is, if there is any.
        fn take_up_to(&mut self, us: u32) -> Option<u32>;
    }

    impl Meter for Budget {
        fn take(&mut self, us: impl FnOnce() -> u32) -> Option<()> {
            self.0 = self.0.checked_sub(us())?;
            Some(())
        }

        fn take_up_to(&mut self, us: u32) -> Option<u32> {
            let taken = us.min(self.0);
            self.0 -= taken;
            (taken > 0).then_some(taken)
        }
    }

    impl Meter for Unlimited {
        fn take(&mut self, _: impl FnOnce() -> u32) -> Option<()> {
            Some(())
        }

        fn take_up_to(&mut self, us: u32) -> Option<u32> {
            Some(us)
        }
    }
}
