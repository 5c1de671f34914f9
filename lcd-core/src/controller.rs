use crate::bus::Transfer;
use crate::geometry::LINE_LEN;
use crate::instruction::Register;
use crate::startup::{self, Script};

/// The oscillator frequency at which datasheets give execution times.
const NOMINAL_KHZ: u32 = 270;

/// The slowest oscillator that the driver waits for.
///
/// A controller's speed depends on a resistor, the supply and the temperature. The familiar
/// 37 µs per instruction holds at 270 kHz; the datasheet allows 190 kHz.
///
/// ```
/// use lcd_core::{Module, Timing, modules};
///
/// // A 5 V module that runs on 3.3 V is slower than its datasheet says.
/// const SLOW: Module<16, 2> = modules::LCD1602.with_timing(Timing::for_oscillator_khz(140));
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
pub(crate) struct Waits([u16; 3]);

impl Waits {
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

/// A controller chip: its execution times, and how it is started.
///
/// The data times include the 5.6 µs by which the address counter lags the busy flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controller {
    nominal: Waits,
    pub(crate) script: &'static Script,
    /// DDRAM addresses in each of two lines.
    pub(crate) line_len: u8,
}

impl Controller {
    /// Any LCD controller of the family, the native I2C ones included: the slowest time of each
    /// kind. This is the default, since most modules do not say what is under the epoxy.
    pub const GENERIC: Self = Self::new(39, 43, 1530);
    /// Hitachi HD44780U.
    pub const HD44780: Self = Self::new(37, 43, 1520);
    /// Sitronix ST7066 and ST7066U.
    pub const ST7066: Self = Self::new(37, 43, 1520);
    /// Samsung KS0066, and KS0070B, whose own times are unconfirmed.
    pub const KS0066: Self = Self::new(39, 43, 1530);
    /// Winstar WS0010 and RS0010 OLEDs, which take 500 ms to start and 6.2 ms to clear, and
    /// resynchronise by a sequence of their own. The Japanese font table is selected.
    pub const WS0010: Self = Self {
        script: &startup::WS0010,
        line_len: 64,
        ..Self::new(39, 43, 6200)
    };

    /// Another chip that starts like an HD44780, by its times in microseconds at 270 kHz: for an
    /// instruction, for a data write, and for Clear or Home. A Clear counts as at least 1520 µs,
    /// and no wait as more than 65 ms.
    ///
    /// ```
    /// use lcd_core::{Controller, Module, modules};
    ///
    /// const SLOW: Module<16, 2> = modules::LCD1602.with_controller(Controller::new(50, 60, 3000));
    /// ```
    pub const fn new(instruction_us: u16, data_us: u16, clear_us: u16) -> Self {
        // The first wait of a start rests on it.
        let clear_us = if clear_us < 1520 { 1520 } else { clear_us };
        Self {
            nominal: Waits([instruction_us, data_us, clear_us]),
            script: &startup::HD44780,
            line_len: LINE_LEN,
        }
    }

    pub(crate) const fn waits(self, timing: Timing) -> Waits {
        let [instruction, data, clear] = self.nominal.0;
        Waits([
            timing.scale(instruction),
            timing.scale(data),
            timing.scale(clear),
        ])
    }
}
