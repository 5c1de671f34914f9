use crate::bus::Enable;
use crate::instruction::{
    Cursor, Direction, EntryShift, Font, Instruction, Lines, Visibility, Width,
};

/// The controller's modes, which cannot be read, and which every start sends again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    pub(super) lines: Lines,
    pub(super) font: Font,
    pub(super) direction: Direction,
    pub(super) shift: EntryShift,
    pub(super) glass: Visibility,
    pub(super) cursor: Cursor,
    /// The controller that takes text and shows the cursor.
    pub(super) active: Enable,
}

impl Modes {
    pub(super) const fn new(lines: Lines) -> Self {
        Self {
            lines,
            font: Font::Normal,
            direction: Direction::Right,
            shift: EntryShift::Cursor,
            glass: Visibility::Shown,
            cursor: Cursor::Hidden,
            active: Enable::First,
        }
    }

    pub(super) const fn function_set(&self, width: Width) -> u8 {
        Instruction::FunctionSet(width, self.lines, self.font).code()
    }

    pub(super) const fn entry_mode(&self) -> u8 {
        Instruction::EntryMode(self.direction, self.shift).code()
    }

    pub(super) fn display_control(&self, controller: Enable) -> u8 {
        let cursor = if controller == self.active {
            self.cursor
        } else {
            Cursor::Hidden
        };
        Instruction::DisplayControl(self.glass, cursor).code()
    }
}
