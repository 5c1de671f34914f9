//! Initialisation by instruction, as data: what each kind of controller is sent, from any state.

use crate::bus::{Enable, Transfer};
use crate::controller::Wait;
use crate::instruction::{Cursor, Instruction, Register, Visibility};

/// How one kind of controller starts.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Script {
    /// Ends with the lines of [`SETTLE_LINES`].
    pub(crate) lines: &'static [Line],
    /// From the moment that the supply starts to rise.
    pub(crate) power_on_ms: u16,
    /// How long the controller may be deaf after a reset with the supply already up.
    pub(crate) reset_ms: u16,
}

/// One transfer of a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    /// For every controller that it may concern, with the part of the wait that does not depend
    /// on the oscillator.
    pub(crate) transfer: Transfer,
    /// Supplies the code, unless that is fixed.
    pub(crate) setting: Setting,
    pub(crate) wait: Wait,
    /// The line is skipped if it is only for other starts.
    pub(crate) only: Facts,
}

/// An instruction whose code the driver remembers, and every start sends again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    None,
    Function,
    Entry,
    Display,
}

/// A set of things that are true of one start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Facts(u8);

impl Facts {
    const ANY: Self = Self(0);
    /// The first start, which clears the glass.
    pub(crate) const COLD: Self = Self(1);
    /// A later start, on a display that may well be healthy and must not flicker.
    pub(crate) const WARM: Self = Self(2);
    pub(crate) const FOUR_BIT: Self = Self(4);
    pub(crate) const EIGHT_BIT: Self = Self(8);

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn include(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

/// The datasheet's second wait. Every step that cannot be polled gets it, so that a bus that polls
/// also starts a controller that is slower than its `Timing`.
const BLIND_US: u32 = 100;

impl Line {
    const fn fixed(code: u8) -> Self {
        Self {
            transfer: Transfer::new(Register::Instruction, code).with_enable(Enable::Both),
            setting: Setting::None,
            wait: Wait::Instruction,
            only: Facts::ANY,
        }
    }

    const fn setting(setting: Setting) -> Self {
        Self {
            setting,
            ..Self::fixed(0)
        }
    }

    /// One enable pulse on four data lines.
    const fn pulse(nibble: u8) -> Self {
        let mut line = Self::fixed(nibble << 4).only(Facts::FOUR_BIT);
        line.transfer = line.transfer.high_half();
        line.waiting(Wait::Instruction, BLIND_US)
    }

    /// The function set on eight lines, while the busy flag cannot yet be read.
    const fn early_function_set() -> Self {
        let mut line = Self::setting(Setting::Function).only(Facts::EIGHT_BIT);
        line.transfer = line.transfer.blind();
        line.waiting(Wait::Instruction, BLIND_US)
    }

    const fn display_control(enable: Enable) -> Self {
        let mut line = Self::setting(Setting::Display);
        line.transfer = line.transfer.with_enable(enable);
        line
    }

    const fn only(mut self, facts: Facts) -> Self {
        self.only = self.only.and(facts);
        self
    }

    const fn waiting(mut self, wait: Wait, more_us: u32) -> Self {
        self.wait = wait;
        self.transfer = self.transfer.with_wait_us(more_us);
        self
    }

    /// With the datasheet's first wait of 4.1 ms: a Clear takes over 1.1 ms at any oscillator.
    /// The pulse may also have completed a half byte to Home.
    const fn first(self) -> Self {
        self.waiting(Wait::Clear, 3000)
    }
}

const DISPLAY_OFF: Line =
    Line::fixed(Instruction::DisplayControl(Visibility::Hidden, Cursor::Hidden).code())
        .only(Facts::COLD);
const CLEAR: Line = Line::fixed(Instruction::Clear.code())
    .waiting(Wait::Clear, 0)
    .only(Facts::COLD);
/// Undoes a shift. Also follows Clear, which leaves the address alone on some OLEDs.
const HOME: Line = Line::fixed(Instruction::Home.code()).waiting(Wait::Clear, 0);

/// The last lines of every script, from `DISPLAY_OFF` on. A bus adds its own set-up before them.
pub(crate) const SETTLE_LINES: u8 = 6;
/// The last lines of every script, from the entry mode on.
pub(crate) const MODE_LINES: u8 = 3;
/// The last lines of every script, which set the display control.
pub(crate) const DISPLAY_CONTROL_LINES: u8 = 2;

/// HD44780U datasheet, pages 45 and 46.
pub(crate) const HD44780: Script = Script {
    lines: &[
        // On a healthy 4-bit display the datasheet's first two pulses make 0x33, which selects
        // one line and blanks half the glass. 0x38 reaches 8-bit mode with both lines kept.
        Line::pulse(0x3).first().only(Facts::WARM),
        Line::pulse(0x8).only(Facts::WARM),
        Line::pulse(0x3).first(),
        Line::pulse(0x3),
        // The same for one that a stray pulse has put half a byte out of step.
        Line::pulse(0x8).only(Facts::WARM),
        Line::pulse(0x3),
        Line::pulse(0x2),
        Line::early_function_set().first(),
        Line::early_function_set(),
        Line::early_function_set(),
        Line::setting(Setting::Function),
        DISPLAY_OFF,
        CLEAR,
        HOME,
        Line::setting(Setting::Entry),
        Line::display_control(Enable::First),
        Line::display_control(Enable::Second),
    ],
    // 40 ms from 2.7 V, and some margin for clones.
    power_on_ms: 50,
    // 15 ms from 4.5 V; it also outlasts a Clear that a stray pulse began.
    reset_ms: 15,
};

/// Selects character mode and turns the internal supply on.
const WS0010_CHARACTER_MODE: u8 = 0x17;

/// One pulse with every data line low, on a bus of either width.
const ZEROS: Line = Line {
    only: Facts::ANY,
    ..Line::pulse(0x0)
};

/// WS0010 specification, pages 21 and 43.
pub(crate) const WS0010: Script = Script {
    lines: &[
        ZEROS,
        ZEROS,
        ZEROS,
        ZEROS,
        ZEROS,
        Line::pulse(0x2),
        Line::setting(Setting::Function),
        Line::fixed(WS0010_CHARACTER_MODE),
        DISPLAY_OFF,
        CLEAR,
        HOME,
        Line::setting(Setting::Entry),
        Line::display_control(Enable::First),
        Line::display_control(Enable::Second),
    ],
    power_on_ms: 500,
    reset_ms: 500,
};
