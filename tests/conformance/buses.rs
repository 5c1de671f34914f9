//! Wiring: pin maps, sharing, and buses of a user's own.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_console::{Console, modules};
use lcd_core::bus::{Bus, Gpio, Interface, Mcp23008, Pcf8574, PinMap, Transfer, Wiring};
use lcd_core::instruction::{Register, Width};
use lcd_core::{Backlight, Error, Lcd};
use lcd_sim::{Backpack, BusError, I2cBus, Panel, Simulator};
use lcd_tests::model::glyph;

use crate::assert_shows;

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
