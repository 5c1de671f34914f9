//! What `lcd-console` needs of the driver. **This is not public API:** it changes with that crate,
//! which pins this one's exact version.
//!
//! The console asks [`Lcd::condition`](crate::Lcd::condition) how much of its picture of the display
//! still holds, and hands [`Lcd::send`](crate::Lcd::send) a lazy run of [`Command`]s.

use crate::bus::{Enable, Transfer};
use crate::instruction::{Direction, Instruction};

pub use crate::budget::{Limit, Unlimited};
pub use crate::geometry::{Geometry, Location};

/// An instruction that is quick enough to travel in a run, and the controller that it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Command(pub(crate) Transfer);

impl Command {
    /// Points an address counter at a cell.
    pub const fn set_ddram_address(Location { enable, address }: Location) -> Self {
        Self::new(Instruction::SetDdramAddress(address), enable)
    }

    /// Points an address counter at a row of a glyph.
    pub const fn set_cgram_address(enable: Enable, address: u8) -> Self {
        Self::new(Instruction::SetCgramAddress(address), enable)
    }

    /// Writes one byte at an address counter.
    pub const fn write_data(enable: Enable, byte: u8) -> Self {
        Self::new(Instruction::WriteData(byte), enable)
    }

    /// Steps an address counter without writing.
    pub const fn shift_cursor(enable: Enable, direction: Direction) -> Self {
        Self::new(Instruction::ShiftCursor(direction), enable)
    }

    #[inline(always)]
    pub(crate) const fn new(instruction: Instruction, enable: Enable) -> Self {
        Self(Transfer::new(instruction.register(), instruction.code()).with_enable(enable))
    }
}

/// What the display will hold once the driver has caught up with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Condition {
    /// It is about to be cleared: every cell blank, every glyph unknown, the address 0.
    Blank,
    /// It is about to be resynchronised: any cell or glyph may be damaged. The address is 0.
    Unknown,
    /// All that was sent has arrived.
    Intact,
}
