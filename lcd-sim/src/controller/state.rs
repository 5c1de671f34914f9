//! A controller's registers and memory.

use crate::random::Random;

/// One of a controller's memories.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ram {
    /// The character code of each cell.
    Ddram,
    /// The dots of the custom glyphs.
    Cgram,
}

/// The width of the parallel interface, and its place within a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interface {
    /// Each pulse carries a byte, as after power-on.
    EightBit,
    /// The next pulse carries a high nibble.
    FourBit,
    /// In 4-bit mode, holding this high nibble (0 to 15) of an instruction.
    HalfInstruction(u8),
    /// In 4-bit mode, holding this high nibble (0 to 15) of a data write.
    HalfData(u8),
    /// In 4-bit mode, between the two pulses of a status read.
    HalfStatusRead,
    /// In 4-bit mode, between the two pulses of a data read.
    HalfDataRead,
}

/// A copy of a controller's registers and memory.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct State {
    /// DDRAM by address. An HD44780 has only 80 of these bytes.
    pub ddram: [u8; 128],
    /// CGRAM by address.
    pub cgram: [u8; 64],
    /// The address counter.
    pub address: u8,
    /// The memory that the address counter points into.
    pub ram: Ram,
    /// How many cells the display has shifted left, modulo the length of a line.
    pub shift: u8,
    /// Bus width and nibble phase.
    pub interface: Interface,
    /// N of the function set.
    pub two_lines: bool,
    /// F of the function set. It acts only in one-line mode; on an ST7032i or US2066 it is
    /// double height.
    pub tall_font: bool,
    /// D of the display control.
    pub display_on: bool,
    /// C of the display control.
    pub underline: bool,
    /// B of the display control.
    pub blink: bool,
    /// I/D of the entry mode.
    pub increment: bool,
    /// S of the entry mode.
    pub shift_on_write: bool,
    /// What only a WS0010 has.
    pub ws0010: Ws0010State,
    /// What only an ST7032i has.
    pub st7032: St7032State,
    /// What only a US2066 has.
    pub us2066: Us2066State,
}

/// The extra registers of a WS0010.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Ws0010State {
    /// FT of the function set, 0 to 3.
    pub font_table: u8,
    /// Graphic mode, in which no characters show.
    pub graphic: bool,
    /// Whether the internal power is off.
    pub power_off: bool,
    /// Whether a restart without the five 0 nibbles has swapped the two lines.
    pub lines_swapped: bool,
    /// Whether the last function set came while the display was on.
    /// [`Rule::FunctionSetWhileOn`](crate::Rule::FunctionSetWhileOn) says when that is a violation.
    pub function_set_owed: bool,
}

/// The extra registers of an ST7032i.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct St7032State {
    /// Whether the extended instruction table is selected.
    pub extended: bool,
    /// Contrast, 0 to 63.
    pub contrast: u8,
    /// Whether the voltage booster is on.
    pub booster: bool,
    /// Whether the voltage follower is on.
    pub follower: bool,
    /// The follower's gain, 0 to 7.
    pub follower_gain: u8,
    /// 1/4 bias instead of 1/5.
    pub quarter_bias: bool,
    /// The oscillator setting, 0 to 7.
    pub oscillator: u8,
    /// Whether icons are shown.
    pub icons: bool,
}

/// The extra registers of a US2066.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Us2066State {
    /// RE: whether the extended instruction table is selected.
    pub extended: bool,
    /// SD: whether the table of OLED commands is selected.
    pub oled_commands: bool,
    /// The command whose argument has yet to come.
    pub awaiting: Option<u8>,
    /// NW: three or four lines, in place of one or two.
    pub more_lines: bool,
    /// 0, 1 or 2 for ROM A, B or C.
    pub rom: u8,
    /// Contrast, which is brightness.
    pub contrast: u8,
    /// Whether the chip's own regulator is on.
    pub regulator: bool,
    /// BDC and BDS: the scan direction of rows, and of columns.
    pub scan: u8,
    /// The argument that says how the segment pins are wired.
    pub segment_pins: u8,
}

impl Us2066State {
    const AFTER_RESET: Self = Self {
        extended: false,
        oled_commands: false,
        awaiting: None,
        more_lines: false,
        rom: 0,
        contrast: 0x7F,
        regulator: true,
        scan: 0x02,
        segment_pins: 0x10,
    };
}

impl State {
    pub(super) fn after_reset(random: &mut Random) -> Self {
        Self {
            ddram: [b' '; 128],
            cgram: std::array::from_fn(|_| random.byte()),
            address: 0,
            ram: Ram::Ddram,
            shift: 0,
            interface: Interface::EightBit,
            two_lines: false,
            tall_font: false,
            display_on: false,
            underline: false,
            blink: false,
            increment: true,
            shift_on_write: false,
            ws0010: Ws0010State::default(),
            st7032: St7032State::default(),
            us2066: Us2066State::AFTER_RESET,
        }
    }

    /// The byte at `address`, of which only the bits that the memory decodes count.
    pub(crate) fn byte(&mut self, ram: Ram, address: u8) -> &mut u8 {
        match ram {
            Ram::Ddram => &mut self.ddram[usize::from(address & 0x7F)],
            Ram::Cgram => &mut self.cgram[usize::from(address & 0x3F)],
        }
    }
}
