//! Initialisation by instruction, as data: what each kind of controller is sent, from any state.

use crate::bus::Enable;
use crate::instruction::{Cursor, Instruction, Visibility};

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
    pub(crate) action: Action,
    pub(crate) wait: Wait,
    /// The line is skipped unless all of these hold.
    pub(crate) needs: Facts,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    /// One enable pulse with the high half of this byte.
    Pulse(u8),
    /// The function set, while the busy flag cannot yet be read.
    EarlyFunctionSet,
    FunctionSet,
    Fixed(u8),
    EntryMode,
    DisplayControl(Enable),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    Instruction,
    Clear,
    /// More than the 4.1 ms of the first step, and than a Clear.
    First,
    /// More than the 100 µs of its second step.
    Second,
}

/// A set of things that are true of one start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Facts(u8);

impl Facts {
    pub(crate) const NONE: Self = Self(0);
    /// The first start, which clears the glass.
    pub(crate) const COLD: Self = Self(1);
    /// A later start, on a display that may well be healthy and must not flicker.
    pub(crate) const WARM: Self = Self(2);
    pub(crate) const FOUR_BIT: Self = Self(4);
    pub(crate) const EIGHT_BIT: Self = Self(8);
    pub(crate) const TWO_CONTROLLERS: Self = Self(16);

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn include(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

const fn line(needs: Facts, action: Action, wait: Wait) -> Line {
    Line {
        action,
        wait,
        needs,
    }
}

const fn pulse(nibble: u8, wait: Wait) -> Line {
    line(Facts::FOUR_BIT, Action::Pulse(nibble << 4), wait)
}

const fn warm_pulse(nibble: u8, wait: Wait) -> Line {
    Line {
        needs: Facts::FOUR_BIT.and(Facts::WARM),
        ..pulse(nibble, wait)
    }
}

const fn early_function_set(wait: Wait) -> Line {
    line(Facts::EIGHT_BIT, Action::EarlyFunctionSet, wait)
}

const fn always(action: Action) -> Line {
    line(Facts::NONE, action, Wait::Instruction)
}

const DISPLAY_OFF: Line = line(
    Facts::COLD,
    Action::Fixed(Instruction::DisplayControl(Visibility::Hidden, Cursor::Hidden).code()),
    Wait::Instruction,
);
const CLEAR: Line = line(
    Facts::COLD,
    Action::Fixed(Instruction::Clear.code()),
    Wait::Clear,
);
/// Undoes a shift. Also follows Clear, which leaves the address alone on some OLEDs.
const HOME: Line = line(
    Facts::NONE,
    Action::Fixed(Instruction::Home.code()),
    Wait::Clear,
);
const SECOND_DISPLAY_CONTROL: Line = line(
    Facts::TWO_CONTROLLERS,
    Action::DisplayControl(Enable::Second),
    Wait::Instruction,
);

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
        warm_pulse(0x3, Wait::First),
        warm_pulse(0x8, Wait::Second),
        // The first pulse may complete a half byte to Home, hence the long wait in any state.
        pulse(0x3, Wait::First),
        pulse(0x3, Wait::Second),
        pulse(0x3, Wait::Instruction),
        pulse(0x2, Wait::Instruction),
        early_function_set(Wait::First),
        early_function_set(Wait::Second),
        early_function_set(Wait::Instruction),
        always(Action::FunctionSet),
        DISPLAY_OFF,
        CLEAR,
        HOME,
        always(Action::EntryMode),
        always(Action::DisplayControl(Enable::First)),
        SECOND_DISPLAY_CONTROL,
    ],
    // 40 ms from 2.7 V, and some margin for clones.
    power_on_ms: 50,
    // 15 ms from 4.5 V; it also outlasts a Clear that a stray pulse began.
    reset_ms: 15,
};

/// Selects character mode and turns the internal supply on.
const WS0010_CHARACTER_MODE: u8 = 0x17;

/// WS0010 specification, pages 21 and 43.
pub(crate) const WS0010: Script = Script {
    lines: &[
        pulse(0x0, Wait::Second),
        pulse(0x0, Wait::Second),
        pulse(0x0, Wait::Second),
        pulse(0x0, Wait::Second),
        pulse(0x0, Wait::Second),
        pulse(0x2, Wait::Second),
        always(Action::FunctionSet),
        always(Action::Fixed(WS0010_CHARACTER_MODE)),
        DISPLAY_OFF,
        CLEAR,
        HOME,
        always(Action::EntryMode),
        always(Action::DisplayControl(Enable::First)),
        SECOND_DISPLAY_CONTROL,
    ],
    power_on_ms: 500,
    reset_ms: 500,
};
