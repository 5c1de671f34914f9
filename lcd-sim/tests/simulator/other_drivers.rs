//! Drivers from other projects, which share no reading of the datasheets with the simulator.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal_0_2::blocking::delay::{DelayMs, DelayUs};
use hd44780_driver::HD44780;
use i2c_character_display::{
    AdafruitLCDBackpack, CharacterDisplayAIP31068, CharacterDisplayPCF8574T, LcdDisplayType,
};
use lcd_sim::{Backpack, BusError, Chip, Panel, Pin, Rule, Simulator};

use crate::host::{broken, text};

/// A pin or a clock in the terms of embedded-hal 0.2.
struct Old<T>(T);

impl embedded_hal_0_2::digital::v2::OutputPin for Old<Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl DelayUs<u16> for Old<&Simulator> {
    fn delay_us(&mut self, us: u16) {
        self.0.advance(Duration::from_micros(us.into()));
    }
}

impl DelayMs<u8> for Old<&Simulator> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.advance(Duration::from_millis(ms.into()));
    }
}

fn run_hd44780_driver(khz: u32) -> Simulator {
    let sim = Simulator::new(
        Panel::LCD2004
            .with_chip(Chip::HD44780U)
            .with_oscillator_khz(khz),
    );
    sim.set_pin_time(Duration::from_nanos(100));
    let (pins, delay) = (sim.gpio4(), &mut Old(&sim));
    let [d4, d5, d6, d7] = pins.data.map(Old);
    let mut lcd = HD44780::new_4bit(Old(pins.rs), Old(pins.e), d4, d5, d6, d7, delay).unwrap();
    lcd.write_str("This line runs on to row 2", delay).unwrap();
    lcd.set_cursor_pos(0x54, delay).unwrap();
    lcd.write_str("last", delay).unwrap();
    sim
}

#[test]
fn hd44780_driver_prints_through_gpio() {
    let sim = run_hd44780_driver(270);
    assert_eq!(text(&sim), ["This line runs on to", "", " row 2", "last"]);
    // Its first two nibbles are 2 ms apart.
    assert_eq!(broken(&sim), [Rule::InitWait]);
}

#[test]
fn hd44780_driver_does_not_wait_out_the_clear_of_a_slow_chip() {
    let violations = run_hd44780_driver(190).violations();
    let busy = violations.iter().find(|v| v.rule == Rule::Busy).unwrap();
    assert_eq!(
        (busy.actual.as_micros(), busy.limit.as_micros()),
        (2100, 2160)
    );
}

/// Starts one of i2c-character-display's drivers, with the waits that it leaves to its caller.
macro_rules! start {
    ($driver:ident, $sim:ident, $i2c:expr, $size:ident) => {{
        let mut lcd = $driver::new($i2c, LcdDisplayType::$size, $sim.delay());
        $sim.advance(Duration::from_millis(50));
        lcd.init().unwrap();
        $sim.advance(Duration::from_millis(3));
        $sim.take_violations();
        lcd
    }};
}

#[test]
fn i2c_character_display_prints_and_reads_through_a_pcf8574() {
    let sim = Simulator::new(Panel::LCD2004);
    let mut lcd = start!(CharacterDisplayPCF8574T, sim, sim.pcf8574(0x27), Lcd20x4);
    let heart = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
    lcd.create_char(1, heart).unwrap();
    lcd.set_cursor(2, 3).unwrap().print("I \x01 LCDs").unwrap();
    assert_eq!(text(&sim), ["", "", "", "  I ① LCDs"]);
    assert_eq!(sim.glass().dots(4, 3), heart);
    assert_eq!(broken(&sim), [Rule::AddressSetup]);

    let mut word = [0; 4];
    lcd.set_cursor(6, 3).unwrap();
    lcd.read_device_data(&mut word).unwrap();
    assert_eq!(&word, b"LCDs");
}

#[test]
fn i2c_character_display_prints_through_an_mcp23008() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut lcd = start!(AdafruitLCDBackpack, sim, sim.mcp23008(0x20), Lcd16x2);
    lcd.set_cursor(0, 1).unwrap().print("Adafruit").unwrap();
    assert_eq!(text(&sim), ["", "Adafruit"]);
}

#[test]
fn i2c_character_display_prints_on_an_aip31068() {
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::AIP31068));
    let i2c = sim.i2c(0x3E, Backpack::Native);
    let mut lcd = start!(CharacterDisplayAIP31068, sim, i2c, Lcd16x2);
    lcd.set_cursor(1, 1).unwrap().print("Grove").unwrap();
    assert_eq!(text(&sim), ["", " Grove"]);
    sim.assert_no_violations();
}
