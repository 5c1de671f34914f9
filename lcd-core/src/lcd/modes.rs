use crate::bus::Enable;
use crate::instruction::{
    Cursor, Direction, EntryShift, Font, Instruction, Lines, Visibility, Width,
};

// The bits of the codes that the driver has to look at.
const EIGHT_BIT: u8 = 0x10;
const TWO_LINES: u8 = 0x08;
const INCREMENT: u8 = 0x02;
const CURSOR: u8 = 0x03;

/// The controller's modes, which cannot be read, as the codes that every start sends again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    /// For four data lines.
    function_set: u8,
    pub(super) entry_mode: u8,
    pub(super) display_control: u8,
    /// The controller that takes text and shows the cursor.
    pub(super) active: Enable,
}

impl Modes {
    pub(super) const fn new(lines: Lines) -> Self {
        Self {
            function_set: Instruction::FunctionSet(Width::FourBit, lines, Font::Normal).code(),
            entry_mode: Instruction::EntryMode(Direction::Right, EntryShift::Cursor).code(),
            display_control: Instruction::DisplayControl(Visibility::Shown, Cursor::Hidden).code(),
            active: Enable::First,
        }
    }

    pub(super) const fn set_function(&mut self, lines: Lines, font: Font) {
        self.function_set = Instruction::FunctionSet(Width::FourBit, lines, font).code();
    }

    pub(super) const fn function_set(&self, width: Width) -> u8 {
        match width {
            Width::FourBit => self.function_set,
            Width::EightBit => self.function_set | EIGHT_BIT,
        }
    }

    pub(super) const fn lines(&self) -> Lines {
        match self.function_set & TWO_LINES {
            0 => Lines::One,
            _ => Lines::Two,
        }
    }

    pub(super) const fn direction(&self) -> Direction {
        match self.entry_mode & INCREMENT {
            0 => Direction::Left,
            _ => Direction::Right,
        }
    }

    /// As Clear does.
    pub(super) const fn turn_right(&mut self) {
        self.entry_mode |= INCREMENT;
    }

    pub(super) fn display_control_of(&self, controller: Enable) -> u8 {
        if controller == self.active {
            self.display_control
        } else {
            self.display_control & !CURSOR
        }
    }
}
