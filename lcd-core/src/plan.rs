//! What `lcd-console` needs of the driver. **This is not public API:** it changes with that crate,
//! which pins this one's exact version.
//!
//! The console asks [`Lcd::condition`](crate::Lcd::condition) how much of its picture of the display
//! still holds, and hands [`Lcd::send`](crate::Lcd::send) a lazy run of [`Command`]s.

use crate::bus::{Enable, Transfer};
use crate::instruction::{Direction, Instruction, Register};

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

/// Where an address counter stands, held as the Set Address that would put it there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address(Command);

impl Address {
    /// Equal to no real one.
    pub const UNKNOWN: Self = Self(Command::write_data(Enable::First, 0));

    /// That of a cell.
    pub const fn of_cell(location: Location) -> Self {
        Self(Command::set_ddram_address(location))
    }

    /// That of a row of dots, in each of these controllers.
    pub const fn of_dots(enable: Enable, address: u8) -> Self {
        Self(Command::set_cgram_address(enable, address))
    }

    /// The command that sets it.
    pub const fn set(self) -> Command {
        self.0
    }

    /// The command that writes `byte` here, after which it stands one further on.
    pub const fn write(&mut self, byte: u8, geometry: &Geometry) -> Command {
        const DDRAM: u8 = Instruction::SetDdramAddress(0).code();
        let Command(set) = self.0;
        let next = match set.byte() {
            code @ DDRAM.. => DDRAM | geometry.address_after(code - DDRAM),
            // The last row of dots is followed by no place that a flush knows.
            code => (code + 1) % DDRAM,
        };
        self.0 = Command(set.carrying(Register::Instruction, next));
        Command(set.carrying(Register::Data, byte))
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
