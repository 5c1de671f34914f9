//! The waveforms of a parallel bus, within the limits of every controller of the family.

use super::{Backlight, Enable, Transfer};
use crate::instruction::{Register, Width};

/// RS and R/W before E rises: HD44780U below 4.5 V.
const SETUP_NS: u32 = 60;
/// E high: 450 ns on the HD44780U below 4.5 V, perhaps 460 on the ST7066U. Also covers data
/// setup and read delay.
const HIGH_NS: u32 = 500;
/// E low: the rest of the ST7066U's 1200 ns cycle. Also covers every hold time.
const LOW_NS: u32 = 700;

/// One change of the lines.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    /// Nothing changes, so that a pulse cut short by a dropped future still gets its width.
    Hold,
    SelectWrite(Register),
    SelectRead(Register),
    /// E rises, with these bits on the data lines unless the display drives them.
    Raise(Enable, Option<u8>),
    Lower,
    Light(Backlight),
}

impl Edge {
    /// How long the lines then stay as they are.
    pub(super) const fn hold_ns(self) -> u32 {
        match self {
            Self::Hold | Self::Raise(..) => HIGH_NS,
            Self::SelectWrite(_) | Self::SelectRead(_) | Self::Light(_) => SETUP_NS,
            Self::Lower => LOW_NS,
        }
    }

    pub(super) fn write(transfer: Transfer, width: Width) -> impl Iterator<Item = Self> {
        let pulse = move |bits| [Self::Raise(transfer.enable(), Some(bits)), Self::Lower];
        core::iter::once(Self::SelectWrite(transfer.register()))
            .chain(transfer.pulses(width).flat_map(pulse))
    }

    pub(super) const fn rest(backlight: Backlight) -> [Self; 4] {
        [
            Self::Hold,
            Self::Lower,
            Self::SelectWrite(Register::Instruction),
            Self::Light(backlight),
        ]
    }

    pub(super) fn read(
        register: Register,
        enable: Enable,
        width: Width,
    ) -> impl Iterator<Item = Self> {
        let pulse = [Self::Raise(enable, None), Self::Lower];
        let pulses = if width == Width::FourBit { 2 } else { 1 };
        core::iter::once(Self::SelectRead(register))
            .chain(core::iter::repeat_n(pulse, pulses).flatten())
    }
}
