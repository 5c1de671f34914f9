//! The floor: the least time in which a write-only driver can send just the changed cells of a
//! 20x4 module, and break no timing rule. It is arithmetic, and uses neither driver nor simulator.

/// Cells in a row.
pub const COLUMNS: usize = 20;
/// Cells on the glass.
pub const CELLS: usize = 4 * COLUMNS;
/// The rows in the order in which the address counter runs through them, round and round.
const ROW_ORDER: [usize; 4] = [0, 2, 1, 3];

/// The oscillator at which an ST7066 takes the times of its datasheet.
pub const TYPICAL_KHZ: u32 = 270;
/// The slowest oscillator that the datasheets allow.
pub const SAFE_KHZ: u32 = 190;
const INSTRUCTION_US: f64 = 37.0;
const DATA_US: f64 = 43.0;
/// From the first nibble of a write to the second.
const ENABLE_CYCLE_US: f64 = 1.2;
/// Start, address and stop.
const TRANSACTION_CLOCKS: f64 = 11.0;
const BYTE_CLOCKS: f64 = 9.0;

/// The ASCII code in each cell, row by row.
pub type Picture = [u8; CELLS];

/// The frames of a workload as pictures.
pub fn pictures(workload: lcd_tests::workloads::Workload) -> Vec<Picture> {
    let frames = workload.frames().into_iter();
    frames
        .map(|rows| rows.concat().into_bytes().try_into().expect("20x4 ASCII"))
        .collect()
}

/// One byte for the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Write {
    /// Set DDRAM Address or Set CGRAM Address.
    Address,
    /// A cell, or a row of a glyph.
    Data,
}

/// How the module is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wire {
    /// RS, E and four data pins.
    Gpio,
    /// An I2C backpack.
    Pcf8574 {
        /// The I2C clock.
        hz: u32,
    },
}

/// A wiring, and the speed of the controller on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setting {
    /// The wiring.
    pub wire: Wire,
    /// The controller's oscillator.
    pub oscillator_khz: u32,
}

impl Setting {
    /// The mean microseconds per picture after the first.
    ///
    /// Cells go out in address order: from the address counter if its cell has changed, which
    /// saves a Set Address, and else from address 0.
    pub fn floor_us(self, pictures: &[Picture]) -> f64 {
        let cell = |address: usize| ROW_ORDER[address / COLUMNS] * COLUMNS + address % COLUMNS;
        let (mut counter, mut total_us) = (0, 0.0);
        for pair in pictures.windows(2) {
            let has_changed = |&address: &usize| pair[0][cell(address)] != pair[1][cell(address)];
            let start = if has_changed(&counter) { counter } else { 0 };
            let mut writes = Vec::new();
            for address in (start..CELLS).chain(0..start).filter(has_changed) {
                if address != counter {
                    writes.push(Write::Address);
                }
                writes.push(Write::Data);
                counter = (address + 1) % CELLS;
            }
            total_us += self.least_us(&writes);
        }
        total_us / (pictures.len() - 1) as f64
    }

    /// The least microseconds for `writes`, when the last thing written before them was data.
    pub fn least_us(self, writes: &[Write]) -> f64 {
        match self.wire {
            _ if writes.is_empty() => 0.0,
            Wire::Gpio => writes
                .iter()
                .map(|&write| ENABLE_CYCLE_US + self.busy_us(write))
                .sum(),
            Wire::Pcf8574 { hz } => {
                let clock_us = 1e6 / f64::from(hz);
                let bytes = self.port_bytes(writes, BYTE_CLOCKS * clock_us);
                (TRANSACTION_CLOCKS + BYTE_CLOCKS * bytes) * clock_us
            }
        }
    }

    fn port_bytes(self, writes: &[Write], byte_us: f64) -> f64 {
        let (mut bytes, mut last, mut busy_us) = (0.0, Write::Data, 0.0);
        for &write in writes {
            // E rises and falls for each nibble, after a byte for RS if that changes. The
            // controller must be ready when E first falls.
            let first_nibble: f64 = if write == last { 2.0 } else { 3.0 };
            bytes += first_nibble.max(f64::ceil(busy_us / byte_us)) + 2.0;
            (last, busy_us) = (write, self.busy_us(write));
        }
        bytes
    }

    fn busy_us(self, write: Write) -> f64 {
        let typical_us = match write {
            Write::Address => INSTRUCTION_US,
            Write::Data => DATA_US,
        };
        typical_us * f64::from(TYPICAL_KHZ) / f64::from(self.oscillator_khz)
    }
}

#[cfg(test)]
mod tests {
    use lcd_tests::workloads;

    use super::*;

    #[test]
    fn the_floors_are_those_that_come_with_the_workloads() {
        let (slow, fast) = (Wire::Pcf8574 { hz: 100_000 }, Wire::Pcf8574 { hz: 400_000 });
        for (wire, oscillator_khz, expected) in [
            (Wire::Gpio, SAFE_KHZ, [4984, 499, 3170, 573]),
            (Wire::Gpio, TYPICAL_KHZ, [3536, 354, 2249, 407]),
            (slow, SAFE_KHZ, [28910, 3878, 20468, 4034]),
            (slow, TYPICAL_KHZ, [28910, 3878, 20468, 4034]),
            (fast, SAFE_KHZ, [9005, 988, 5880, 1103]),
            (fast, TYPICAL_KHZ, [7228, 970, 5117, 1008]),
        ] {
            let setting = Setting {
                wire,
                oscillator_khz,
            };
            let floors = workloads::ALL
                .map(|workload| setting.floor_us(&pictures(workload)).round_ties_even() as u32);
            assert_eq!(floors, expected, "{setting:?}");
        }
    }
}
