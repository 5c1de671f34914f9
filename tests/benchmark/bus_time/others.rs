//! Other Rust drivers, each with its default settings.

use std::collections::BTreeSet;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal_0_2::blocking::{delay as old_delay, i2c as old_i2c};
use embedded_hal_0_2::digital::v2 as old_digital;
use hd44780_driver::HD44780;
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_benchmark::{COLUMNS, Picture, Setting, Wire};
use lcd_sim::{BusError, Chip, Delay, I2cBus, Pin, Rule, Simulator};
use lcd1602_driver::lcd::{Basic, Config, Lcd};
use lcd1602_driver::sender::{I2cSender, ParallelSender, SendCommand};
use liquid_crystal::{BusBits, Interface, LCD20X4, LiquidCrystal, SendType};

use crate::bench::{self, ADDRESS, Outcome};

const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];
/// Before and after a driver starts, since some leave these waits to their caller.
const PAUSE: Duration = Duration::from_millis(50);

/// Writes text from a column and row on.
type Print<'a> = &'a mut dyn FnMut(u8, u8, &str);
/// Is given a driver once that has started. Several drivers borrow their bus, and cannot be returned.
type User<'a> = &'a mut dyn FnMut(Print<'_>);

pub(crate) struct Driver {
    pub(crate) name: &'static str,
    /// Leaves the user uncalled if the driver does not support the wire.
    start: fn(&Simulator, Wire, User<'_>),
}

pub(crate) const DRIVERS: [Driver; 4] = [
    Driver {
        name: "i2c-character-display 0.6.0",
        start: i2c_character_display,
    },
    Driver {
        name: "liquid_crystal 0.2.0",
        start: liquid_crystal,
    },
    Driver {
        name: "lcd1602-driver 0.3.0",
        start: lcd1602_driver,
    },
    Driver {
        name: "hd44780-driver 0.4.0",
        start: hd44780_driver,
    },
];

/// What a driver is told to write for each picture.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Update {
    EveryRow,
    ChangedRuns,
}

pub(crate) struct Trial {
    pub(crate) broken_at_start: BTreeSet<Rule>,
    pub(crate) frames: Outcome,
}

impl Driver {
    /// `None` if the driver does not support the wire.
    pub(crate) fn play(
        &self,
        setting: Setting,
        pictures: &[Picture],
        update: Update,
    ) -> Option<Trial> {
        let sim = bench::simulator(setting, Chip::WORST_CASE);
        sim.advance(PAUSE);
        let mut trial = None;
        (self.start)(&sim, setting.wire, &mut |print| {
            sim.advance(PAUSE);
            let broken_at_start = bench::take_broken_rules(&sim);
            let frames = bench::play(&sim, pictures, |before, picture| {
                print_changes(
                    before.filter(|_| update == Update::ChangedRuns),
                    picture,
                    print,
                );
            });
            trial = Some(Trial {
                broken_at_start,
                frames,
            });
        });
        trial
    }
}

fn print_changes(before: Option<&Picture>, picture: &Picture, print: Print<'_>) {
    for (row, text) in bench::rows(picture).enumerate() {
        let has_changed = |cell: usize| before.is_none_or(|before| before[cell] != picture[cell]);
        let changes: [bool; COLUMNS] =
            std::array::from_fn(|column| has_changed(row * COLUMNS + column));
        let mut column = 0;
        for run in changes.chunk_by(PartialEq::eq) {
            if run[0] {
                print(column as u8, row as u8, &text[column..][..run.len()]);
            }
            column += run.len();
        }
    }
}

fn backpack(sim: &Simulator, hz: u32) -> I2cBus {
    sim.pcf8574(ADDRESS).with_clock_hz(hz)
}

fn i2c_character_display(sim: &Simulator, wire: Wire, user: User<'_>) {
    let Wire::Pcf8574 { hz } = wire else { return };
    let mut lcd =
        CharacterDisplayPCF8574T::new(backpack(sim, hz), LcdDisplayType::Lcd20x4, sim.delay());
    lcd.init().unwrap();
    user(&mut |column, row, text| {
        lcd.set_cursor(column, row).unwrap().print(text).unwrap();
    });
}

fn liquid_crystal(sim: &Simulator, wire: Wire, user: User<'_>) {
    fn run(mut interface: impl Interface, delay: &mut Delay, user: User<'_>) {
        let mut lcd = LiquidCrystal::new(&mut interface, BusBits::Bus4Bits, LCD20X4);
        lcd.begin(delay);
        user(&mut |column, row, text| {
            lcd.set_cursor(delay, row.into(), column)
                .write(delay, SendType::Text(text));
        });
    }

    let delay = &mut sim.delay();
    match wire {
        Wire::Gpio => {
            let pins = sim.gpio4();
            let ([d4, d5, d6, d7], e2) = (pins.data, liquid_crystal::dummy::Dummy);
            run(
                liquid_crystal::Parallel::new(d4, d5, d6, d7, pins.rs, pins.e, e2),
                delay,
                user,
            );
        }
        Wire::Pcf8574 { hz } => run(
            liquid_crystal::I2C::new(backpack(sim, hz), ADDRESS),
            delay,
            user,
        ),
    }
}

fn lcd1602_driver(sim: &Simulator, wire: Wire, user: User<'_>) {
    fn run<const READS: bool>(
        mut sender: impl SendCommand<Delay, READS>,
        delay: &mut Delay,
        user: User<'_>,
    ) {
        let mut lcd = Lcd::new(&mut sender, delay, Config::default(), None);
        user(&mut |column, row, text| {
            // It knows only the controller's two lines.
            lcd.set_cursor_pos((column + row / 2 * COLUMNS as u8, row % 2));
            text.bytes().for_each(|code| lcd.write_byte_to_cur(code));
        });
    }

    let delay = &mut sim.delay();
    match wire {
        Wire::Gpio => {
            let pins = sim.gpio4();
            let ([d4, d5, d6, d7], light) = (pins.data, None::<Pin>);
            run(
                ParallelSender::new_4pin_write_only(pins.rs, pins.e, d4, d5, d6, d7, light),
                delay,
                user,
            );
        }
        Wire::Pcf8574 { hz } => run(I2cSender::new(&mut backpack(sim, hz), ADDRESS), delay, user),
    }
}

fn hd44780_driver(sim: &Simulator, wire: Wire, user: User<'_>) {
    fn run(
        mut lcd: HD44780<impl hd44780_driver::bus::DataBus>,
        delay: &mut Old<&Simulator>,
        user: User<'_>,
    ) {
        user(&mut |column, row, text| {
            lcd.set_cursor_pos(ROW_ADDRESSES[usize::from(row)] + column, delay)
                .unwrap();
            lcd.write_str(text, delay).unwrap();
        });
    }

    let delay = &mut Old(sim);
    match wire {
        Wire::Gpio => {
            let pins = sim.gpio4();
            let [d4, d5, d6, d7] = pins.data.map(Old);
            let lcd = HD44780::new_4bit(Old(pins.rs), Old(pins.e), d4, d5, d6, d7, delay);
            run(lcd.unwrap(), delay, user);
        }
        Wire::Pcf8574 { hz } => {
            let lcd = HD44780::new_i2c(Old(backpack(sim, hz)), ADDRESS, delay);
            run(lcd.unwrap(), delay, user);
        }
    }
}

/// A peripheral in the terms of embedded-hal 0.2.
struct Old<T>(T);

impl old_digital::OutputPin for Old<Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl old_i2c::Write for Old<I2cBus> {
    type Error = BusError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        self.0.write(address, bytes)
    }
}

impl old_delay::DelayUs<u16> for Old<&Simulator> {
    fn delay_us(&mut self, us: u16) {
        self.0.advance(Duration::from_micros(us.into()));
    }
}

impl old_delay::DelayMs<u8> for Old<&Simulator> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.advance(Duration::from_millis(ms.into()));
    }
}
