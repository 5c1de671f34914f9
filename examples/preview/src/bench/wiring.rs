//! Each bus of the driver, joined to its counterpart in the simulator.

use embedded_hal::digital::{OutputPin, PinState};
use lcd_console::bus::Signal::{Backlight, D4, D5, D6, D7, E, E2, Rs};
use lcd_console::bus::{
    Aip31068, Gpio, Hc595, Mcp23008, Mcp23017, Pcf8574, PinMap, St7032, Us2066,
};
use lcd_sim::{Backpack, Chip, Pin, Simulator};

use super::bus::AnyBus;
use crate::options::BusName;

const PCF8574_ADDRESS: u8 = 0x27;
const MCP23008_ADDRESS: u8 = 0x20;
const MCP23017_ADDRESS: u8 = 0x20;
const US2066_ADDRESS: u8 = 0x3C;
const NATIVE_ADDRESS: u8 = 0x3E;

/// A backpack's pins, as the driver and the simulator each know them.
type Maps = (PinMap, lcd_sim::PinMap);

const PCF8574: Maps = (PinMap::YWROBOT, lcd_sim::PinMap::YWROBOT);
const MCP23008: Maps = (PinMap::ADAFRUIT_I2C, lcd_sim::PinMap::ADAFRUIT_I2C);
const HC595: Maps = (PinMap::ADAFRUIT_SPI, lcd_sim::PinMap::ADAFRUIT_SPI);

// A second enable line takes the pin of R/W, or the one that is spare.
const PCF8574_DUAL: Maps = (
    PinMap::new([Rs, E2, E, Backlight, D4, D5, D6, D7]).unwrap(),
    PCF8574.1.with_second_enable(1),
);
const MCP23008_DUAL: Maps = (
    PinMap::new([E2, Rs, E, D4, D5, D6, D7, Backlight]).unwrap(),
    MCP23008.1.with_second_enable(0),
);
const HC595_DUAL: Maps = (
    PinMap::new([E2, Rs, E, D7, D6, D5, D4, Backlight]).unwrap(),
    HC595.1.with_second_enable(0),
);

impl BusName {
    /// The controller, if the bus is a part of it.
    pub(crate) const fn native_chip(self) -> Option<Chip> {
        match self {
            Self::Aip31068 => Some(Chip::AIP31068),
            Self::St7032 => Some(Chip::ST7032I),
            Self::Us2066 => Some(Chip::US2066),
            _ => None,
        }
    }

    /// Whether it has a pin to spare for E2.
    pub(super) const fn has_second_enable(self) -> bool {
        self.native_chip().is_none() && !matches!(self, Self::Mcp23017)
    }

    pub(super) fn connect(self, sim: &Simulator, hz: u32, is_dual: bool) -> Box<dyn AnyBus> {
        let pick = |single, dual| -> Maps { if is_dual { dual } else { single } };
        let i2c = |address, backpack| sim.i2c(address, backpack).with_clock_hz(hz);
        let native = || i2c(NATIVE_ADDRESS, Backpack::Native);
        match self {
            Self::Gpio4 => {
                let pins = sim.gpio4();
                let bus = Gpio::new(pins.rs, pins.e, pins.data).with_second_enable(pins.e2);
                Box::new(bus.with_backlight(lit_pin(sim), PinState::High))
            }
            Self::Gpio8 => {
                let pins = sim.gpio8();
                let bus = Gpio::new(pins.rs, pins.e, pins.data).with_second_enable(pins.e2);
                Box::new(bus.with_backlight(lit_pin(sim), PinState::High))
            }
            Self::Pcf8574 => {
                let (map, board) = pick(PCF8574, PCF8574_DUAL);
                let i2c = i2c(PCF8574_ADDRESS, Backpack::Pcf8574(board));
                let bus = Pcf8574::new(i2c, PCF8574_ADDRESS);
                Box::new(bus.with_pin_map(map).with_clock_hz(hz))
            }
            Self::Mcp23008 => {
                let (map, board) = pick(MCP23008, MCP23008_DUAL);
                let i2c = i2c(MCP23008_ADDRESS, Backpack::Mcp23008(board));
                let bus = Mcp23008::new(i2c, MCP23008_ADDRESS);
                Box::new(bus.with_pin_map(map).with_clock_hz(hz))
            }
            Self::Mcp23017 => {
                let i2c = i2c(MCP23017_ADDRESS, Backpack::Mcp23017);
                Box::new(Mcp23017::new(i2c, MCP23017_ADDRESS).with_clock_hz(hz))
            }
            Self::Hc595 => {
                let (map, board) = pick(HC595, HC595_DUAL);
                Box::new(Hc595::new(sim.spi(board)).with_pin_map(map))
            }
            Self::Aip31068 => Box::new(Aip31068::new(native()).with_clock_hz(hz)),
            Self::St7032 => Box::new(St7032::new(native()).with_clock_hz(hz)),
            Self::Us2066 => {
                let i2c = i2c(US2066_ADDRESS, Backpack::Native);
                Box::new(Us2066::new(i2c, US2066_ADDRESS).with_clock_hz(hz))
            }
        }
    }
}

/// The backlight's pin, with the light on from the start.
fn lit_pin(sim: &Simulator) -> Pin {
    let mut pin = sim.backlight_pin();
    pin.set_high().expect("no fault has been set");
    pin
}
