use crate::instruction::{
    Cursor, Direction, EntryShift, Font, Instruction, Lines, Visibility, Width,
};

// The bits of the codes that the driver has to look at.
const EIGHT_BIT: u8 = 0x10;
const TWO_LINES: u8 = 0x08;
const FONT_TABLE: u8 = 0x03;
/// Set in the font tables that a WS0010 forbids on four data lines.
const WESTERN_TABLE: u8 = 0x01;
const INCREMENT: u8 = 0x02;
const CURSOR: u8 = 0x03;

/// The controller's modes, which cannot be read, as the codes that every start sends again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    /// For four data lines.
    function_set: u8,
    pub(super) entry_mode: u8,
    pub(super) display_control: u8,
}

impl Modes {
    pub(super) const fn new(lines: Lines, font_bits: u8) -> Self {
        let function_set = Instruction::FunctionSet(Width::FourBit, lines, Font::Normal);
        Self {
            function_set: function_set.code() | font_bits,
            entry_mode: Instruction::EntryMode(Direction::Right, EntryShift::Cursor).code(),
            display_control: Instruction::DisplayControl(Visibility::Shown, Cursor::Hidden).code(),
        }
    }

    pub(super) const fn set_function(&mut self, lines: Lines, font: Font) {
        let code = Instruction::FunctionSet(Width::FourBit, lines, font).code();
        self.function_set = code | self.function_set & FONT_TABLE;
    }

    pub(super) const fn needs_eight_lines(&self) -> bool {
        self.function_set & WESTERN_TABLE != 0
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

    pub(super) const fn display_control_without_cursor(&self) -> u8 {
        self.display_control & !CURSOR
    }
}
