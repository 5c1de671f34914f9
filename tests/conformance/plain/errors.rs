//! What the plain driver refuses, and what it passes on.

use std::fmt;

use lcd_console::ufmt;
use lcd_core::bus::{Gpio, Pcf8574, PinMap};
use lcd_core::instruction::{Direction, EntryShift, Font, Lines, Width};
use lcd_core::{Error, Instruction, Lcd, modules};
use lcd_sim::{BusError, Fault, I2cBus, Panel, Simulator};
use lcd_tests::rig::Wiring;

use super::bench::Bench;
use super::bench::Call::{Execute, Print, SetPosition};

fn started() -> (Simulator, Lcd<Pcf8574<I2cBus>, lcd_sim::Delay>) {
    let sim = Simulator::new(Panel::LCD1602);
    let mut lcd = Lcd::new(
        Pcf8574::new(sim.pcf8574(0x27), 0x27),
        sim.delay(),
        modules::LCD1602,
    );
    lcd.init().unwrap();
    (sim, lcd)
}

#[test]
fn a_position_off_the_glass_and_the_wrong_width_send_nothing() {
    let mut lcd = Bench::new(modules::LCD1601_SPLIT, Panel::LCD1601_SPLIT, Wiring::GPIO);
    lcd.run(&[SetPosition(9, 0)]);
    let before = lcd.sim.counters();
    for (column, row) in [(16, 0), (0, 1), (255, 255)] {
        assert_eq!(
            lcd.try_call(SetPosition(column, row)),
            Err(Error::OffScreen)
        );
    }
    let eight_bit = Instruction::FunctionSet(Width::EightBit, Lines::One, Font::Normal);
    assert_eq!(lcd.try_call(Execute(eight_bit)), Err(Error::WrongWidth));
    assert_eq!(lcd.sim.counters(), before);
    lcd.run(&[Print("a")]);
    assert_eq!(lcd.row(0), "         a");
}

#[test]
fn formatted_writes_keep_the_error_of_the_bus() {
    let (sim, mut lcd) = started();
    let rpm = std::hint::black_box(1450);
    sim.inject(Fault::BusError { after: 1 });
    assert_eq!(
        write!(lcd, "{rpm} rpm"),
        Err(Error::Bus(BusError::Injected))
    );
    assert_eq!(
        sim.counters().ddram_writes,
        0,
        "nothing follows the failure"
    );
    sim.inject(Fault::BusError { after: 1 });
    assert_eq!(
        ufmt::uwrite!(lcd, "{} rpm", rpm),
        Err(Error::Bus(BusError::Injected))
    );
    write!(lcd, "{rpm} rpm").unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "1450 rpm");
}

#[test]
fn an_argument_that_fails_to_format_is_its_own_error() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    assert_eq!(write!(started().1, "{Broken}"), Err(Error::Format));
}

#[test]
fn after_a_failure_the_driver_is_back_in_step_and_keeps_its_modes() {
    for after in 0..5 {
        let (sim, mut lcd) = started();
        lcd.set_position((0, 1)).unwrap();
        lcd.print("kept").unwrap();
        lcd.execute(Instruction::EntryMode(Direction::Left, EntryShift::Cursor))
            .unwrap();
        sim.inject(Fault::BusError { after });
        assert!(lcd.set_position((9, 0)).is_err());
        lcd.set_position((2, 0)).unwrap();
        lcd.print("cba").unwrap();
        assert_eq!(sim.rows(), ["abc             ", "kept            "]);
        sim.assert_no_violations();
    }
}

#[test]
fn waiting_for_a_display_that_is_not_there_times_out() {
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data).with_rw(pins.rw);
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    sim.unplug();
    assert_eq!(lcd.wait_until_ready(), Err(Error::Timeout));
    sim.plug_in();
    assert_eq!(lcd.wait_until_ready(), Ok(()));
}

#[test]
fn a_pin_map_without_r_w_refuses_to_read() {
    let sim = Simulator::new(Panel::LCD1602);
    let i2c = sim.i2c(
        0x27,
        lcd_sim::Backpack::Pcf8574(lcd_sim::PinMap::ADAFRUIT_I2C),
    );
    let bus = Pcf8574::new(i2c, 0x27).with_pin_map(PinMap::ADAFRUIT_I2C);
    let mut lcd = Lcd::new(bus.with_reads(), sim.delay(), modules::LCD1602);
    lcd.print("a").unwrap();
    assert_eq!(lcd.read_status(), Err(Error::NoReadLine));
    assert_eq!(sim.rows()[0].trim_end(), "a");
}
