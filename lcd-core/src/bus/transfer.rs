use core::fmt;

use crate::instruction::{Register, Width};

/// Which enable lines pulse. Only a module with two controllers has a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Enable {
    /// E, or E1: the only controller, or that of the top two rows.
    First = 1,
    /// E2: the controller of the bottom two rows.
    Second = 2,
    /// Both at once. Never used for a read.
    Both = 3,
}

impl Enable {
    /// Whether every line of `other` pulses.
    pub const fn includes(self, other: Self) -> bool {
        other as u8 & !(self as u8) == 0
    }

    /// Its lines, one at a time, as reads need them.
    pub fn each(self) -> impl Iterator<Item = Self> {
        let lines = [Self::First, Self::Second].into_iter();
        lines.filter(move |&line| self.includes(line))
    }
}

/// One byte for the controller, and the time that it then needs.
// One word, so that a transfer travels in a register on the smallest processors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Transfer(u32);

const ENABLE_SHIFT: u32 = 8;
const DATA: u32 = 1 << 10;
const HALF: u32 = 1 << 11;
const BLIND: u32 = 1 << 12;
const WAIT_SHIFT: u32 = 13;

impl Transfer {
    /// The longest wait that a transfer can carry, about half a second.
    pub const MAX_WAIT_US: u32 = u32::MAX >> WAIT_SHIFT;

    /// A whole byte for the first controller, with no wait after it.
    pub const fn new(register: Register, byte: u8) -> Self {
        Self(byte as u32 | (register as u32 * DATA) | (Enable::First as u32) << ENABLE_SHIFT)
    }

    /// With another wait, of at most [`MAX_WAIT_US`](Self::MAX_WAIT_US).
    #[must_use]
    pub const fn with_wait_us(self, us: u32) -> Self {
        let us = if us > Self::MAX_WAIT_US {
            Self::MAX_WAIT_US
        } else {
            us
        };
        Self(self.0 & ((1 << WAIT_SHIFT) - 1) | us << WAIT_SHIFT)
    }

    pub(crate) const fn with_enable(self, enable: Enable) -> Self {
        Self(self.0 & !(3 << ENABLE_SHIFT) | (enable as u32) << ENABLE_SHIFT)
    }

    /// With another byte, for the same controllers.
    pub(crate) const fn carrying(self, register: Register, byte: u8) -> Self {
        Self(self.0 & !(DATA | 0xFF) | (register as u32 * DATA) | byte as u32)
    }

    /// With a longer wait, which must stay within the maximum.
    pub(crate) const fn plus_us(self, us: u32) -> Self {
        Self(self.0.wrapping_add(us << WAIT_SHIFT))
    }

    /// Whether it pulses any of `lines`.
    pub(crate) const fn reaches(self, lines: Enable) -> bool {
        self.0 >> ENABLE_SHIFT & lines as u32 != 0
    }

    pub(crate) const fn is_high_half(self) -> bool {
        self.0 & HALF != 0
    }

    /// As one pulse, even on four data lines.
    pub(crate) const fn high_half(self) -> Self {
        Self(self.0 | HALF)
    }

    /// As a step of initialisation after which the busy flag means nothing.
    pub(crate) const fn blind(self) -> Self {
        Self(self.0 | BLIND)
    }

    /// The whole byte, for a bus with eight data lines or none.
    pub const fn byte(self) -> u8 {
        self.0 as u8
    }

    /// What the data lines carry at each enable pulse: the byte on eight lines, and one or two
    /// values from 0 to 15 on four. Initialisation needs the single ones.
    pub fn pulses(self, width: Width) -> impl Iterator<Item = u8> {
        let byte = self.byte();
        let (mut first, mut second) = match width {
            Width::EightBit => (Some(byte), None),
            Width::FourBit => (
                Some(byte >> 4),
                (!self.is_high_half()).then_some(byte & 0x0F),
            ),
        };
        core::iter::from_fn(move || core::mem::replace(&mut first, second.take()))
    }

    /// The level of RS.
    pub const fn register(self) -> Register {
        if self.0 & DATA == 0 {
            Register::Instruction
        } else {
            Register::Data
        }
    }

    /// The enable lines to pulse.
    pub const fn enable(self) -> Enable {
        match self.0 >> ENABLE_SHIFT & 3 {
            2 => Enable::Second,
            3 => Enable::Both,
            _ => Enable::First,
        }
    }

    /// The least time from this transfer's last falling enable edge to the next one.
    pub const fn wait_us(self) -> u32 {
        self.0 >> WAIT_SHIFT
    }

    /// Whether the busy flag can be read after this transfer, in place of the wait.
    pub const fn can_poll(self) -> bool {
        self.0 & BLIND == 0
    }
}

impl fmt::Debug for Transfer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transfer")
            .field("register", &self.register())
            .field("byte", &self.byte())
            .field("high_half_only", &self.is_high_half())
            .field("enable", &self.enable())
            .field("wait_us", &self.wait_us())
            .finish()
    }
}
