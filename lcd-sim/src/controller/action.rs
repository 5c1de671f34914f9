//! What a controller does with a byte.

use super::Ram;

/// What a controller executed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Action {
    /// An instruction, by its byte.
    Instruction(u8),
    /// A data write.
    Write {
        /// The memory written.
        ram: Ram,
        /// The address written.
        address: u8,
        /// The byte that was there.
        old: u8,
        /// The byte that is there now.
        new: u8,
    },
    /// A data read.
    Read {
        /// The memory that the address counter pointed into.
        ram: Ram,
        /// The address counter before the read.
        address: u8,
        /// The byte returned, which is stale if no address was set since the last write.
        value: u8,
    },
}
