//! Wiring: pin maps, sharing, the ST7032i's voltages, and buses of a user's own.

use std::cell::RefCell;

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_console::{Console, Cursor, modules};
use lcd_core::bus::{
    Bus, Contrast, Gpio, Interface, Mcp23008, Pcf8574, PinMap, St7032, Transfer, Wiring,
};
use lcd_core::instruction::{Register, Slot, Width};
use lcd_core::{Backlight, Error, Lcd};
use lcd_sim::{Backpack, BusError, Chip, Fault, I2cBus, Panel, Simulator};
use lcd_tests::model::glyph;

#[track_caller]
fn assert_shows(sim: &Simulator, top_row: &str) {
    assert_eq!(sim.rows()[0].trim_end(), top_row);
    sim.assert_no_violations();
}

#[test]
fn an_active_low_light_on_p7_stays_low_while_lit() {
    let sim = Simulator::new(Panel::LCD1602);
    let i2c = sim.i2c(0x20, Backpack::Pcf8574(lcd_sim::PinMap::MJKDZ));
    let bus = Pcf8574::new(i2c, 0x20).with_pin_map(PinMap::MJKDZ);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    sim.record_pins();
    console.print("mjkdz");
    console.flush().unwrap();
    console.repair().unwrap();
    assert_shows(&sim, "mjkdz");
    assert!(sim.take_pins().iter().all(|change| change.pins.backlight()));
    assert_eq!(sim.port().unwrap() & 0x80, 0);
}

#[test]
fn a_backlight_pin_may_be_active_low() {
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus =
        Gpio::new(pins.rs, pins.e, pins.data).with_backlight(sim.backlight_pin(), PinState::Low);
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    // The simulator's light follows the level of the pin.
    for (backlight, is_high) in [(Backlight::Off, true), (Backlight::On, false)] {
        lcd.set_backlight(backlight).unwrap();
        assert_eq!(sim.backlight(), is_high);
    }
}

#[test]
fn r_w_never_rises_unless_something_is_read() {
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data).with_rw(pins.rw);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    write!(console, "3.3 V {}", glyph(0)).unwrap();
    console.flush().unwrap();
    console.repair().unwrap();
    assert_shows(&sim, "3.3 V ①");
    assert!(!sim.counters().rw_rose);
}

#[test]
fn two_displays_and_a_sensor_share_one_i2c_bus() {
    let first = Simulator::new(Panel::LCD2004);
    let i2c = first.pcf8574(0x27).with_clock_hz(400_000);
    let adafruit = Backpack::Mcp23008(lcd_sim::PinMap::ADAFRUIT_I2C);
    let second = i2c.add_display(0x20, adafruit, Panel::LCD1602);
    let sensor = i2c.add_sensor(0x48);

    let shared = RefCell::new(i2c);
    let device = || RefCellDevice::new(&shared);
    let mut large = Console::new(
        Pcf8574::new(device(), 0x27),
        first.delay(),
        modules::LCD2004,
    );
    let mut small = Lcd::new(
        Mcp23008::new(device(), 0x20),
        first.delay(),
        modules::LCD1602,
    );
    for celsius in 20..24 {
        sensor.set_register(0, celsius);
        large.clear();
        write!(large, "Boiler {celsius}").unwrap();
        // Each slice of one display's flush is followed by the traffic of the other two.
        let mut is_finished = false;
        while !is_finished {
            is_finished = large
                .flush_within(large.smallest_budget())
                .unwrap()
                .is_finished();
            let mut reading = [0];
            device().write_read(0x48, &[0], &mut reading).unwrap();
            small.set_position((0, 0)).unwrap();
            write!(small, "Read {}", reading[0]).unwrap();
        }
        assert_shows(&first, &format!("Boiler {celsius}"));
        assert_shows(&second, &format!("Read {celsius}"));
    }
}

/// A PCF8574 driven the slow way, with nothing but the one required method.
struct ByteByByte(I2cBus);

impl Wiring for ByteByByte {
    type Error = BusError;
    const INTERFACE: Interface = Interface::FourBit;
}

impl Bus for ByteByByte {
    fn write(
        &mut self,
        run: impl Iterator<Item = Transfer>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<BusError>> {
        for transfer in run {
            for nibble in transfer.pulses(Width::FourBit) {
                let port = nibble << 4 | 0x08 | u8::from(transfer.register() == Register::Data);
                for state in [port, port | 0x04, port] {
                    self.0.write(0x27, &[state]).map_err(Error::Bus)?;
                }
            }
            delay.delay_us(transfer.wait_us());
        }
        Ok(())
    }
}

#[test]
fn a_bus_can_be_added_through_the_public_api_alone() {
    let sim = Simulator::new(Panel::LCD2004);
    let mut i2c = sim.pcf8574(0x27);
    i2c.write(0x27, &[0xFB]).unwrap();
    let mut console = Console::new(ByteByByte(i2c), sim.delay(), modules::LCD2004);
    write!(console, "Mine {}", glyph(0)).unwrap();
    console.flush().unwrap();
    assert_shows(&sim, "Mine ①");
}

#[test]
fn release_gives_back_peripherals_that_start_another_driver() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut console = Console::new(
        Pcf8574::new(sim.pcf8574(0x27), 0x27),
        sim.delay(),
        modules::LCD1602,
    );
    console.print("first");
    console.flush().unwrap();
    let (bus, delay) = console.release();
    assert_shows(&sim, "first");
    let mut lcd = Lcd::new(Pcf8574::new(bus.release(), 0x27), delay, modules::LCD1602);
    lcd.print("2nd").unwrap();
    assert_shows(&sim, "2nd");

    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data).with_rw(pins.rw);
    let (bus, delay) = Lcd::new(bus, sim.delay(), modules::LCD1602).release();
    let (rs, e, data, rw, ..) = bus.release();
    let mut lcd = Lcd::new(
        Gpio::new(rs, e, data).with_rw(rw.release()),
        delay,
        modules::LCD1602,
    );
    lcd.print("pins").unwrap();
    assert_eq!(lcd.read_status().unwrap().address(), 4);
}

fn st7032(millivolts: u32) -> (Simulator, St7032<I2cBus>) {
    let panel = Panel::LCD1602.with_chip(Chip::ST7032I);
    let sim = Simulator::new(panel.with_supply_millivolts(millivolts));
    let bus = St7032::new(sim.i2c(0x3E, Backpack::Native));
    (sim, bus)
}

#[test]
fn the_booster_of_an_st7032_is_off_unless_asked_for() {
    let (sim, bus) = st7032(5000);
    Lcd::new(bus, sim.delay(), modules::LCD1602)
        .print("5 V")
        .unwrap();
    assert_shows(&sim, "5 V");
    assert!(!sim.state().st7032.booster);

    let (sim, bus) = st7032(3000);
    let bus = bus
        .with_booster()
        .with_contrast(Contrast::new(36))
        .with_follower_gain(7);
    Lcd::new(bus, sim.delay(), modules::LCD1602)
        .print("3 V")
        .unwrap();
    assert_shows(&sim, "3 V");
    let chip = sim.state().st7032;
    assert_eq!(
        (chip.booster, chip.contrast, chip.follower_gain),
        (true, 36, 7)
    );
}

#[test]
fn a_new_contrast_changes_nothing_else_and_outlasts_a_repair() {
    let (sim, bus) = st7032(5000);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    console.set_cursor(Cursor::Underline);
    for (level, expected) in [(0, 0), (21, 21), (255, 63)] {
        match level {
            21 => block_on(console.set_contrast_async(Contrast::new(level))).unwrap(),
            _ => console.set_contrast(Contrast::new(level)).unwrap(),
        }
        assert_eq!(sim.state().st7032.contrast, expected);
        write!(console, "{}", glyph(expected % 26)).unwrap();
        console.flush().unwrap();
    }
    console.repair().unwrap();
    assert_shows(&sim, "①②③");
    assert_eq!(sim.cursor().unwrap().position, (3, 0));
    assert_eq!(sim.state().st7032.contrast, 63);
}

#[test]
fn the_text_position_survives_a_new_contrast_and_then_a_glyph() {
    let (sim, bus) = st7032(5000);
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    lcd.print("ab").unwrap();
    lcd.set_contrast(Contrast::new(40)).unwrap();
    lcd.define_glyph(Slot::ALL[0], glyph(0).bitmap()).unwrap();
    lcd.print("c\0").unwrap();
    assert_shows(&sim, "abc①");
}

#[test]
fn a_contrast_that_failed_to_arrive_is_set_by_the_next_flush() {
    for after in 0..12 {
        let (sim, bus) = st7032(5000);
        let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
        console.flush().unwrap();
        sim.inject(Fault::BusError { after });
        assert!(console.set_contrast(Contrast::new(40)).is_err());
        write!(console, "a{}", glyph(0)).unwrap();
        console.flush().unwrap();
        assert_shows(&sim, "a①");
        assert_eq!(sim.state().st7032.contrast, 40);
    }
}
