//! Initialisation by instruction, as data: what each kind of controller is sent, from any state.

use crate::bus::Enable;
use crate::instruction::{Cursor, Instruction, Visibility, Width};
use crate::timing::{Wait, Waits};

/// How one kind of controller starts.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Sequence {
    /// Ends with the lines of [`MODE_LINES`].
    pub(crate) lines: &'static [Line],
    /// From the moment that the supply starts to rise.
    pub(crate) power_on_ms: u16,
    /// How long the controller may be deaf after a reset with the supply already up.
    pub(crate) reset_ms: u16,
}

/// One transfer of a sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    pub(crate) code: Code,
    pub(crate) pause: Pause,
    /// The only width of bus that gets it.
    pub(crate) width: Option<Width>,
    pub(crate) when: When,
}

/// What a line sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Code {
    Byte(u8),
    /// One enable pulse, with this on the upper four data lines.
    Nibble(u8),
    /// Whatever steps the bus adds for its own controller.
    BusSetup,
    // These three send the modes that the driver remembers.
    FunctionSet,
    EntryMode,
    DisplayControl(Enable),
}

/// The wait after a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pause {
    Instruction,
    Clear,
    /// The datasheet's first wait of 4.1 ms. The pulse may also have completed a half byte to Home.
    First,
    /// The datasheet's second wait. Every later step that cannot be polled gets it, so that a bus
    /// that polls also starts a controller that is slower than its `Timing`.
    Blind,
}

impl Pause {
    pub(crate) const fn us(self, waits: &Waits) -> u32 {
        match self {
            Self::Instruction => waits.us(Wait::Instruction),
            Self::Clear => waits.us(Wait::Clear),
            // At least 5.2 ms, which also suits a polled controller of unknown speed.
            Self::First => waits.us(Wait::Clear) + 2200,
            Self::Blind => waits.us(Wait::Instruction) + 100,
        }
    }

    /// Whether the busy flag means anything yet.
    pub(crate) const fn can_poll(self) -> bool {
        matches!(self, Self::Instruction | Self::Clear)
    }
}

/// The starts that send a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum When {
    Always,
    /// The first start, which clears the glass.
    Cold,
    /// Any later start, on a display that may well be healthy.
    Warm,
    /// Any start but a repair, during which no dot may change.
    NoRepair,
}

impl Line {
    const fn new(code: Code) -> Self {
        Self {
            code,
            pause: Pause::Instruction,
            width: None,
            when: When::Always,
        }
    }

    const fn instruction(instruction: Instruction) -> Self {
        Self::new(Code::Byte(instruction.code()))
    }

    /// One enable pulse on four data lines.
    const fn pulse(nibble: u8) -> Self {
        Self::new(Code::Nibble(nibble))
            .on(Width::FourBit)
            .then(Pause::Blind)
    }

    const fn on(mut self, width: Width) -> Self {
        self.width = Some(width);
        self
    }

    const fn when(self, when: When) -> Self {
        Self { when, ..self }
    }

    const fn then(self, pause: Pause) -> Self {
        Self { pause, ..self }
    }
}

const FUNCTION_SET: Line = Line::new(Code::FunctionSet);
const DISPLAY_OFF: Line = Line::instruction(Instruction::DisplayControl(
    Visibility::Hidden,
    Cursor::Hidden,
));
const CLEAR: Line = Line::instruction(Instruction::Clear).then(Pause::Clear);
/// Undoes a shift. Also follows Clear, which leaves the address alone on some OLEDs.
const HOME: Line = Line::instruction(Instruction::Home).then(Pause::Clear);

/// The last lines of every sequence, from the entry mode on.
pub(crate) const MODE_LINES: u8 = 3;
/// The last lines of every sequence, which set the display control.
pub(crate) const DISPLAY_CONTROL_LINES: u8 = 2;

/// HD44780U datasheet, pages 45 and 46.
pub(crate) const HD44780: Sequence = Sequence {
    lines: &[
        // On a healthy 4-bit display the datasheet's first two pulses make 0x33, which selects
        // one line and blanks half the glass. 0x38 reaches 8-bit mode with both lines kept.
        Line::pulse(0x3).then(Pause::First).when(When::Warm),
        Line::pulse(0x8).when(When::Warm),
        Line::pulse(0x3).then(Pause::First),
        Line::pulse(0x3),
        // The same for one that a stray pulse has put half a byte out of step.
        Line::pulse(0x8).when(When::Warm),
        Line::pulse(0x3),
        Line::pulse(0x2),
        FUNCTION_SET.on(Width::EightBit).then(Pause::First),
        FUNCTION_SET.on(Width::EightBit).then(Pause::Blind),
        FUNCTION_SET.on(Width::EightBit).then(Pause::Blind),
        FUNCTION_SET,
        Line::new(Code::BusSetup),
        DISPLAY_OFF.when(When::Cold),
        CLEAR.when(When::Cold),
        HOME,
        Line::new(Code::EntryMode),
        Line::new(Code::DisplayControl(Enable::First)),
        Line::new(Code::DisplayControl(Enable::Second)),
    ],
    // 40 ms from 2.7 V, and some margin for clones.
    power_on_ms: 50,
    // 15 ms from 4.5 V; it also outlasts a Clear that a stray pulse began.
    reset_ms: 15,
};

/// Selects character mode and turns the internal supply on.
const WS0010_CHARACTER_MODE: Line = Line::new(Code::Byte(0x17));
/// One pulse with every data line low, on a bus of either width.
const ZEROS: Line = Line::new(Code::Nibble(0x0)).then(Pause::Blind);

/// WS0010 specification, pages 21, 31 and 43.
pub(crate) const WS0010: Sequence = Sequence {
    lines: &[
        ZEROS,
        ZEROS,
        ZEROS,
        ZEROS,
        ZEROS,
        Line::pulse(0x2),
        // A function set wants the display off, but on four lines the resynchronisation has to end
        // with one, so that one is repeated. A repair leaves the display on: its function set
        // changes nothing on a healthy controller, and one that was reset is off already.
        FUNCTION_SET.on(Width::FourBit),
        DISPLAY_OFF.when(When::NoRepair),
        FUNCTION_SET.on(Width::FourBit).when(When::NoRepair),
        FUNCTION_SET.on(Width::EightBit),
        WS0010_CHARACTER_MODE,
        Line::new(Code::BusSetup),
        CLEAR.when(When::Cold),
        HOME,
        Line::new(Code::EntryMode),
        Line::new(Code::DisplayControl(Enable::First)),
        Line::new(Code::DisplayControl(Enable::Second)),
    ],
    power_on_ms: 500,
    reset_ms: 500,
};

/// Leaves the table of OLED commands. In the ordinary one it only sets a CGRAM address.
const LEAVE_OLED_TABLE: Line = Line::new(Code::Byte(0x78));

/// US2066 datasheet, pages 27 to 32.
pub(crate) const US2066: Sequence = Sequence {
    lines: &[
        // The first may be taken for an argument that was still owed.
        LEAVE_OLED_TABLE,
        LEAVE_OLED_TABLE,
        FUNCTION_SET,
        Line::new(Code::BusSetup),
        DISPLAY_OFF.when(When::Cold),
        CLEAR.when(When::Cold),
        HOME,
        Line::new(Code::EntryMode),
        Line::new(Code::DisplayControl(Enable::First)),
        Line::new(Code::DisplayControl(Enable::Second)),
    ],
    // The chip needs 100 µs after its reset pin rises. The rest is for a module's reset circuit.
    power_on_ms: 50,
    reset_ms: 50,
};
