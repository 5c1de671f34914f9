//! The controller's instruction set (HD44780U datasheet, pages 24 to 29).

/// Anything that can be written to the controller.
///
/// ```
/// use lcd_core::instruction::{Direction, Instruction};
///
/// assert_eq!(Instruction::ShiftDisplay(Direction::Left).code(), 0x18);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces, goes home, and makes text run to the right.
    Clear,
    /// Goes to address 0 and undoes any display shift.
    Home,
    /// What moves after each data write.
    EntryMode(Direction, EntryShift),
    /// Whether the glass and the cursor show.
    DisplayControl(Visibility, Cursor),
    /// Moves the cursor by one cell.
    ShiftCursor(Direction),
    /// Moves the whole picture by one cell, without changing DDRAM.
    ShiftDisplay(Direction),
    /// Bus width, number of lines and font.
    FunctionSet(Width, Lines, Font),
    /// Points the address counter into glyph memory. Only the low six bits count.
    SetCgramAddress(u8),
    /// Points the address counter into display memory. Only the low seven bits count.
    SetDdramAddress(u8),
    /// Writes one byte at the address counter.
    WriteData(u8),
}

impl Instruction {
    /// The byte on the data lines.
    #[inline(always)] // Most callers name the variant, and then the match folds away.
    pub const fn code(self) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode(direction, shift) => 0x04 | (direction as u8) << 1 | shift as u8,
            Self::DisplayControl(glass, cursor) => 0x08 | (glass as u8) << 2 | cursor as u8,
            Self::ShiftCursor(direction) => 0x10 | (direction as u8) << 2,
            Self::ShiftDisplay(direction) => 0x18 | (direction as u8) << 2,
            Self::FunctionSet(width, lines, font) => {
                0x20 | (width as u8) << 4 | (lines as u8) << 3 | (font as u8) << 2
            }
            Self::SetCgramAddress(address) => 0x40 | (address & 0x3F),
            Self::SetDdramAddress(address) => 0x80 | address,
            Self::WriteData(byte) => byte,
        }
    }

    /// The register that the byte goes to.
    pub const fn register(self) -> Register {
        match self {
            Self::WriteData(_) => Register::Data,
            _ => Register::Instruction,
        }
    }
}

/// The level of the RS line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: instructions are written here, and the status is read here.
    Instruction = 0,
    /// RS high: DDRAM or CGRAM.
    Data = 1,
}

/// The way that the cursor or the picture moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// To lower addresses.
    Left = 0,
    /// To higher addresses.
    Right = 1,
}

/// What appears to move when a character is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum EntryShift {
    /// The cursor moves and the text stands still.
    Cursor = 0,
    /// The text moves and the cursor stands still.
    Display = 1,
}

/// Whether the glass shows anything. Its memory is kept either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Visibility {
    /// All dots dark.
    Hidden = 0,
    /// Normal.
    #[default]
    Shown = 1,
}

/// How the controller marks the cursor's cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Cursor {
    /// No mark.
    #[default]
    Hidden = 0,
    /// A blinking block.
    Blink = 1,
    /// A steady line in the lowest row of dots.
    Underline = 2,
    /// Both marks.
    UnderlineBlink = 3,
}

/// How many data lines carry a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Width {
    /// DB4 to DB7, high half first.
    FourBit = 0,
    /// DB0 to DB7.
    EightBit = 1,
}

/// How many lines the controller scans. Four-row glass has two, folded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Lines {
    /// One line of 80 addresses.
    One = 0,
    /// Two lines of 40 addresses.
    Two = 1,
}

/// The height of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// 5x8 dots.
    Normal = 0,
    /// 5x10 dots. The controller ignores this when it scans two lines.
    Tall = 1,
}

/// One of the eight custom glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slot(u8);

impl Slot {
    /// All eight, in order.
    pub const ALL: [Self; 8] = [
        Self(0),
        Self(1),
        Self(2),
        Self(3),
        Self(4),
        Self(5),
        Self(6),
        Self(7),
    ];

    /// Slot 0 to 7, or `None`.
    pub const fn new(number: u8) -> Option<Self> {
        if number < 8 { Some(Self(number)) } else { None }
    }

    /// The character code that shows this glyph in the normal font.
    pub const fn code(self) -> u8 {
        self.0
    }
}

/// What a read of the instruction register gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    /// Whether the controller is still working.
    pub const fn is_busy(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// The address counter. It does not say which memory it points into.
    pub const fn address(self) -> u8 {
        self.0 & 0x7F
    }
}
