use crate::geometry::LINE_LEN;
use crate::rom::FontTable;
use crate::startup::{self, Sequence};
use crate::timing::{Timing, Waits};

/// A controller chip: its execution times, and how it is started.
///
/// The data times include the 5.6 µs by which the address counter lags the busy flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controller {
    nominal: Waits,
    pub(crate) sequence: &'static Sequence,
    /// DDRAM addresses in each of two lines.
    pub(crate) line_len: u8,
    /// Whether the two lowest bits of a function set select its ROM.
    has_font_tables: bool,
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
    /// resynchronise by a sequence of their own. The font table is the Japanese one, unless the
    /// module [names](crate::Module::with_rom) another that the chip has.
    pub const WS0010: Self = Self {
        sequence: &startup::WS0010,
        line_len: 64,
        has_font_tables: true,
        ..Self::new(39, 43, 6200)
    };

    /// Another chip that starts like an HD44780, by its times in microseconds at 270 kHz: for an
    /// instruction, for a data write, and for Clear or Home. A Clear counts as at least 1520 µs,
    /// and is [given at least 3 ms](Timing). No wait is longer than 65 ms.
    ///
    /// ```
    /// use lcd_core::{Controller, Module, modules};
    ///
    /// const SLOW: Module<16, 2> = modules::LCD1602.with_controller(Controller::new(50, 60, 3000));
    /// ```
    pub const fn new(instruction_us: u16, data_us: u16, clear_us: u16) -> Self {
        // No datasheet of the family gives less.
        let clear_us = if clear_us < 1520 { 1520 } else { clear_us };
        Self {
            nominal: Waits::new(instruction_us, data_us, clear_us),
            sequence: &startup::HD44780,
            line_len: LINE_LEN,
            has_font_tables: false,
        }
    }

    /// The bits of a function set that select `table`.
    pub(crate) const fn font_bits(self, table: FontTable) -> u8 {
        match table {
            _ if !self.has_font_tables => 0,
            FontTable::Ws0010West1 => 1,
            FontTable::Ws0010Russian => 2,
            FontTable::Ws0010West2 => 3,
            _ => 0,
        }
    }

    pub(crate) const fn waits(self, timing: Timing) -> Waits {
        self.nominal.at(timing)
    }
}
