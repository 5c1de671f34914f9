//! Execution times, and the oscillator that they depend on.

use crate::bus::Transfer;
use crate::instruction::Register;

/// The oscillator frequency at which datasheets give execution times.
const NOMINAL_KHZ: u32 = 270;
/// The least wait after Clear and Home. Real modules have taken 2.4 ms, more than any datasheet
/// allows, and lose what is sent meanwhile.
const LEAST_CLEAR_US: u16 = 3000;

/// The slowest oscillator that the driver waits for.
///
/// A controller's speed depends on a resistor, the supply and the temperature. The familiar
/// 37 µs per instruction holds at 270 kHz; the datasheet allows 190 kHz. Clear and Home get at
/// least 3 ms whatever the oscillator, since real modules are slower at them than their datasheets.
///
/// ```
/// use lcd_core::{Module, Timing, modules};
///
/// // A 5 V module that runs on 3.3 V is slower than its datasheet says.
/// const SLOW: Module<16, 2> = modules::LCD1602.with_timing(Timing::for_oscillator_khz(120));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    oscillator_khz: u16,
}

impl Timing {
    /// For 190 kHz, the slowest that the datasheets allow. This is the default.
    pub const SAFE: Self = Self::for_oscillator_khz(190);
    /// For the nominal 270 kHz. A module that is slower than that will drop characters.
    pub const TYPICAL: Self = Self::for_oscillator_khz(270);

    /// For an oscillator of at least `khz`. Values outside 50 to 350 count as the nearer limit.
    pub const fn for_oscillator_khz(khz: u16) -> Self {
        Self {
            oscillator_khz: match khz {
                ..50 => 50,
                350.. => 350,
                _ => khz,
            },
        }
    }

    const fn scale(self, nominal_us: u16) -> u16 {
        match (nominal_us as u32 * NOMINAL_KHZ).div_ceil(self.oscillator_khz as u32) {
            us @ ..=0xFFFF => us as u16,
            _ => u16::MAX,
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::SAFE
    }
}

/// A kind of execution time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    Instruction,
    Data,
    /// Clear and Home.
    Clear,
}

/// Execution times in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Waits(pub(crate) [u16; 3]);

impl Waits {
    pub(crate) const fn new(instruction_us: u16, data_us: u16, clear_us: u16) -> Self {
        Self([instruction_us, data_us, clear_us])
    }

    /// These times of the nominal oscillator, for that of `timing`.
    pub(crate) const fn at(self, timing: Timing) -> Self {
        let [instruction, data, clear] = self.0;
        let clear = match timing.scale(clear) {
            ..LEAST_CLEAR_US => LEAST_CLEAR_US,
            slower => slower,
        };
        Self::new(timing.scale(instruction), timing.scale(data), clear)
    }

    pub(crate) const fn us(&self, wait: Wait) -> u32 {
        self.0[wait as usize] as u32
    }

    /// With the wait of an ordinary instruction or data write added.
    pub(crate) const fn timed(&self, transfer: Transfer) -> Transfer {
        transfer.plus_us(self.us(match transfer.register() {
            Register::Instruction => Wait::Instruction,
            Register::Data => Wait::Data,
        }))
    }
}
