//! What goes wrong in the field, on demand.

use crate::Ram;

/// Something that goes wrong. See [`Simulator::inject`](crate::Simulator::inject).
///
/// A fault is never a violation. What a driver then does to a controller that is out of step or
/// still in reset can be one: drop those with
/// [`Simulator::take_violations`](crate::Simulator::take_violations).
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
    /// The busy flag reads as set until a reset or
    /// [`Simulator::clear_faults`](crate::Simulator::clear_faults). All else works.
    StuckBusy,
    /// One operation fails with [`BusError::Injected`](crate::BusError::Injected) and has no effect.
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
    /// The same as [`Simulator::unplug`](crate::Simulator::unplug).
    Unplug,
}
