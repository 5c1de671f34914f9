//! The I2C peripherals and pins of real HALs.

use std::convert::Infallible;

use embassy_futures::block_on;
use embedded_hal::digital::{ErrorKind, ErrorType, OutputPin, PinState};
use lcd_console::{Backlight, Check, Console, Error, Health, modules};
use lcd_core::Lcd;
use lcd_core::bus::{
    Aip31068, AsyncBus, Bus, Gpio, Hc595, LightChip, Mcp23008, Mcp23017, Pcf8574, St7032,
    UniformPin, Us2066,
};
use lcd_sim::{Backpack, BusError, Chip, Fault, I2cBus, Panel, PinMap, Simulator};

use crate::assert_shows;

/// Tries one kind of I2C display, blocking and async, on a peripheral that writes only from RAM
/// and does not tell a missing acknowledge from other errors.
fn suits_a_limited_peripheral<B>(chip: Chip, backpack: Backpack, bus: impl Fn(I2cBus) -> B)
where
    B: Bus<Error = BusError> + AsyncBus,
{
    for is_async in [false, true] {
        let sim = Simulator::new(Panel::LCD1602.with_chip(chip));
        let i2c = sim
            .i2c(0x3E, backpack)
            .with_writes_from_ram_only()
            .with_no_acknowledge_as_other();
        let mut lcd = Lcd::new(bus(i2c), sim.delay(), modules::LCD1602);
        let mut print = |text| match is_async {
            true => block_on(lcd.print_async(text)),
            false => lcd.print(text),
        };
        sim.unplug();
        assert_eq!(print("lost"), Err(Error::Bus(BusError::RemoteIo)));
        sim.plug_in();
        print("Hello").unwrap();
        assert_shows(&sim, "Hello");
    }
}

#[test]
fn every_i2c_bus_writes_from_ram_and_takes_an_error_of_any_kind() {
    let parallel = Chip::WORST_CASE;
    let (common, adafruit) = (
        Backpack::Pcf8574(PinMap::YWROBOT),
        Backpack::Mcp23008(PinMap::ADAFRUIT_I2C),
    );
    suits_a_limited_peripheral(parallel, common, |i2c| Pcf8574::new(i2c, 0x3E));
    suits_a_limited_peripheral(parallel, adafruit, |i2c| Mcp23008::new(i2c, 0x3E));
    suits_a_limited_peripheral(Chip::AIP31068, Backpack::Native, Aip31068::new);
    suits_a_limited_peripheral(Chip::ST7032I, Backpack::Native, St7032::new);
    suits_a_limited_peripheral(parallel, Backpack::Mcp23017, |i2c| Mcp23017::new(i2c, 0x3E));
    suits_a_limited_peripheral(Chip::US2066, Backpack::Native, |i2c| Us2066::new(i2c, 0x3E));
    suits_a_limited_peripheral(Chip::AIP31068, Backpack::Native, |i2c| {
        i2c.add_sensor(0x62);
        Aip31068::new(i2c).with_light(LightChip::GROVE_V4)
    });
}

#[test]
fn a_read_through_a_backpack_writes_from_ram_too() {
    let sim = Simulator::new(Panel::LCD1602);
    let bus = Pcf8574::new(sim.pcf8574(0x27).with_writes_from_ram_only(), 0x27).with_reads();
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    lcd.print("abc").unwrap();
    assert_eq!(lcd.read_status().unwrap().address(), 3);
    assert_eq!(block_on(lcd.read_status_async()).unwrap().address(), 3);
}

/// A pin of the processor's own, which cannot fail.
struct OwnPin(lcd_sim::Pin);

impl ErrorType for OwnPin {
    type Error = Infallible;
}

impl OutputPin for OwnPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low().unwrap();
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_high().unwrap();
        Ok(())
    }
}

#[test]
fn pins_with_different_errors_make_one_bus() {
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let own = |pin| UniformPin::new(OwnPin(pin));
    let bus = Gpio::new(
        UniformPin::new(pins.rs),
        own(pins.e),
        pins.data.map(UniformPin::new),
    )
    .with_rw(own(pins.rw))
    .with_backlight(own(sim.backlight_pin()), PinState::High);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    console.set_backlight(Backlight::Off);
    console.flush().unwrap();

    console.print("mixed");
    sim.inject(Fault::BusError { after: 0 });
    assert_eq!(console.flush(), Err(Error::Bus(ErrorKind::Other)));
    block_on(console.flush_async()).unwrap();
    assert_eq!(console.verify(Check::Full), Ok(Health::Sound));
    assert_shows(&sim, "mixed");
    assert!(!sim.backlight());
}

#[test]
fn a_future_may_move_to_another_thread() {
    fn print_elsewhere(
        sim: &Simulator,
        future: impl Future<Output = Result<(), Error<BusError>>> + Send,
    ) {
        let outcome = std::thread::scope(|scope| scope.spawn(|| block_on(future)).join());
        outcome.unwrap().unwrap();
        assert_shows(sim, "sent");
    }
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let mut lcd = Lcd::new(
        Gpio::new(pins.rs, pins.e, pins.data),
        sim.delay(),
        modules::LCD1602,
    );
    print_elsewhere(&sim, lcd.print_async("sent"));

    let sim = Simulator::new(Panel::LCD1602);
    let mut lcd = Lcd::new(Hc595::new(sim.hc595()), sim.delay(), modules::LCD1602);
    print_elsewhere(&sim, lcd.print_async("sent"));
}
