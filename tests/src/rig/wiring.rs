//! Every way to wire a display, on both sides: the simulator's circuit and the driver's bus.

use embedded_hal::digital::PinState;
use lcd_core::bus::{
    Aip31068, BusyPolling, DataPins, Gpio, Hc595, LightChip, Mcp23008, Mcp23017, Pcf8574, PinMap,
    ReadPins, Signal, St7032, Us2066,
};
use lcd_sim::{Backpack, BusError, Chip, I2cBus, Panel, Pin, Simulator};

use super::{AnyBus, Delay};

/// The pins of a PCF8574 backpack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // Named after the constants of `PinMap`.
pub enum Board {
    YwRobot,
    RobotArduino,
    Mjkdz,
    Lcdxio,
    JoyIt,
    /// In an order that no product has, with E2 in place of R/W.
    Custom,
}

impl Board {
    fn maps(self) -> (PinMap, lcd_sim::PinMap) {
        use Signal::{Backlight, D4, D5, D6, D7, E, E2, Rs};
        use lcd_sim::PinMap as Circuit;
        match self {
            Self::YwRobot => (PinMap::YWROBOT, Circuit::YWROBOT),
            Self::RobotArduino => (PinMap::ROBOT_ARDUINO, Circuit::ROBOT_ARDUINO),
            Self::Mjkdz => (PinMap::MJKDZ, Circuit::MJKDZ),
            Self::Lcdxio => (PinMap::LCDXIO, Circuit::LCDXIO),
            Self::JoyIt => (PinMap::JOY_IT, Circuit::JOY_IT),
            Self::Custom => (
                PinMap::new([D6, E2, D4, Backlight, D7, E, D5, Rs]).unwrap(),
                Circuit::new(7, 5, [2, 6, 0, 4])
                    .with_second_enable(1)
                    .with_backlight(3),
            ),
        }
    }
}

/// What a bus does with R/W.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Never raises it. On GPIO only RS, E and the data lines have pins.
    Write,
    /// Can read. On GPIO the backlight has a pin too, and so has the E2 of a 40x4.
    Read,
    /// As `Read`, inside `BusyPolling`.
    Poll,
}

/// A bus, named after the driver's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Wiring {
    Gpio4(Access),
    Gpio8(Access),
    Pcf8574(Board, Access),
    Mcp23008,
    Mcp23017,
    Hc595,
    Aip31068,
    /// With a PCA9633.
    Aip31068WithLight,
    St7032,
    Us2066,
}

/// The clock of an I2C or SPI bus, and whether the driver is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Clock {
    /// The simulator's own: 100 kHz on I2C, and 1 MHz on SPI.
    Usual,
    Unstated(u32),
    Stated(u32),
}

/// A bus, as one of the five types that a driver is compiled for. See [`on_bus!`](crate::on_bus).
#[derive(Debug)]
#[allow(missing_docs)]
pub enum Connection {
    FourBit(AnyBus<4>),
    EightBit(AnyBus<8>),
    Serial(AnyBus<0>),
    PolledFourBit(BusyPolling<AnyBus<4>>),
    PolledEightBit(BusyPolling<AnyBus<8>>),
}

/// Evaluates an expression with the bus of a [`Connection`], whichever type it has.
#[macro_export]
macro_rules! on_bus {
    ($connection:expr, $bus:ident => $body:expr) => {
        match $connection {
            $crate::rig::Connection::FourBit($bus) => $body,
            $crate::rig::Connection::EightBit($bus) => $body,
            $crate::rig::Connection::Serial($bus) => $body,
            $crate::rig::Connection::PolledFourBit($bus) => $body,
            $crate::rig::Connection::PolledEightBit($bus) => $body,
        }
    };
}

impl Wiring {
    /// Four data pins and nothing to spare.
    pub const GPIO: Self = Self::Gpio4(Access::Write);
    /// The common backpack.
    pub const I2C: Self = Self::Pcf8574(Board::YwRobot, Access::Write);

    /// Every bus with every access, and every board.
    pub const ALL: [Self; 22] = [
        Self::GPIO,
        Self::Gpio4(Access::Read),
        Self::Gpio4(Access::Poll),
        Self::Gpio8(Access::Write),
        Self::Gpio8(Access::Read),
        Self::Gpio8(Access::Poll),
        Self::I2C,
        Self::Pcf8574(Board::YwRobot, Access::Read),
        Self::Pcf8574(Board::YwRobot, Access::Poll),
        Self::Pcf8574(Board::RobotArduino, Access::Write),
        Self::Pcf8574(Board::Mjkdz, Access::Write),
        Self::Pcf8574(Board::Mjkdz, Access::Read),
        Self::Pcf8574(Board::Lcdxio, Access::Read),
        Self::Pcf8574(Board::JoyIt, Access::Read),
        Self::Pcf8574(Board::Custom, Access::Write),
        Self::Mcp23008,
        Self::Mcp23017,
        Self::Hc595,
        Self::Aip31068,
        Self::Aip31068WithLight,
        Self::St7032,
        Self::Us2066,
    ];

    /// [`ALL`](Self::ALL), with the common board only.
    pub fn kinds() -> impl Iterator<Item = Self> {
        let is_common = |wiring: &Self| match wiring {
            Self::Pcf8574(board, _) => *board == Board::YwRobot,
            _ => true,
        };
        Self::ALL.into_iter().filter(is_common)
    }

    /// What it does with R/W.
    pub fn access(self) -> Access {
        match self {
            Self::Gpio4(access) | Self::Gpio8(access) | Self::Pcf8574(_, access) => access,
            _ => Access::Write,
        }
    }

    /// Whether it reaches a controller with its own I2C port.
    pub fn is_native(self) -> bool {
        matches!(
            self,
            Self::Aip31068 | Self::Aip31068WithLight | Self::St7032 | Self::Us2066
        )
    }

    /// Whether it is on an I2C bus.
    pub fn is_i2c(self) -> bool {
        !matches!(self, Self::Gpio4(_) | Self::Gpio8(_) | Self::Hc595)
    }

    /// Whether it can drive a 40x4.
    pub fn has_second_enable(self) -> bool {
        match self {
            Self::Gpio4(access) | Self::Gpio8(access) => access != Access::Write,
            _ => matches!(self, Self::Pcf8574(Board::Custom, _)),
        }
    }

    /// Whether it can switch the backlight.
    pub fn has_backlight(self) -> bool {
        match self {
            Self::Gpio4(access) | Self::Gpio8(access) => access != Access::Write,
            Self::Pcf8574(board, _) => board != Board::JoyIt,
            _ => !matches!(self, Self::Aip31068 | Self::St7032),
        }
    }

    /// `panel`, with the controller that this bus needs.
    pub fn fit(self, panel: Panel) -> Panel {
        match self {
            Self::Aip31068 | Self::Aip31068WithLight => panel.with_chip(Chip::AIP31068),
            Self::Us2066 => panel
                .with_chip(Chip::US2066)
                .with_rom(lcd_sim::Rom::US2066_C),
            Self::St7032 => panel.with_chip(Chip::ST7032I),
            _ => panel,
        }
    }

    /// Wires `sim` this way, and makes the driver's bus.
    pub fn connect(self, sim: &Simulator, clock: Clock, delay: &Delay) -> Connection {
        macro_rules! clocked {
            ($bus:expr) => {
                match clock {
                    Clock::Stated(hz) => $bus.with_clock_hz(hz),
                    _ => $bus,
                }
            };
        }
        let hz = |usual| match clock {
            Clock::Usual => usual,
            Clock::Unstated(hz) | Clock::Stated(hz) => hz,
        };
        let i2c = |bus: I2cBus| bus.with_clock_hz(hz(100_000));
        let native = || i2c(sim.i2c(0x3E, Backpack::Native));
        let four_bit = |bus| match self.access() {
            Access::Poll => Connection::PolledFourBit(BusyPolling::new(bus)),
            _ => Connection::FourBit(bus),
        };
        match self {
            Self::Gpio4(access) => four_bit(gpio(sim, sim.gpio4(), access, delay)),
            Self::Gpio8(access) => match (access, gpio(sim, sim.gpio8(), access, delay)) {
                (Access::Poll, bus) => Connection::PolledEightBit(BusyPolling::new(bus)),
                (_, bus) => Connection::EightBit(bus),
            },
            Self::Pcf8574(board, access) => {
                let (map, circuit) = board.maps();
                let i2c = i2c(sim.i2c(0x27, Backpack::Pcf8574(circuit)));
                let bus = clocked!(Pcf8574::new(i2c, 0x27).with_pin_map(map));
                four_bit(match access {
                    Access::Write => AnyBus::write_only(bus, delay),
                    _ => AnyBus::readable(bus.with_reads(), delay),
                })
            }
            Self::Mcp23008 => {
                let bus = clocked!(Mcp23008::new(i2c(sim.mcp23008(0x20)), 0x20));
                four_bit(AnyBus::write_only(bus, delay))
            }
            Self::Mcp23017 => {
                let bus = clocked!(Mcp23017::new(i2c(sim.mcp23017(0x20)), 0x20));
                four_bit(AnyBus::write_only(bus, delay))
            }
            Self::Aip31068WithLight => {
                let i2c = native();
                i2c.add_light(0x62, lcd_sim::LightChip::Pca9633, sim);
                let bus = clocked!(Aip31068::new(i2c).with_light(LightChip::GROVE_V4));
                Connection::Serial(AnyBus::write_only(bus, delay))
            }
            Self::Us2066 => {
                let bus = clocked!(Us2066::new(native(), 0x3E));
                Connection::Serial(AnyBus::write_only(bus, delay))
            }
            Self::Hc595 => {
                let bus = clocked!(Hc595::new(sim.hc595().with_clock_hz(hz(1_000_000))));
                four_bit(AnyBus::write_only(bus, delay))
            }
            Self::Aip31068 => {
                Connection::Serial(AnyBus::write_only(clocked!(Aip31068::new(native())), delay))
            }
            Self::St7032 => {
                Connection::Serial(AnyBus::write_only(clocked!(St7032::new(native())), delay))
            }
        }
    }
}

fn gpio<const N: usize, const LINES: u8>(
    sim: &Simulator,
    pins: lcd_sim::GpioPins<N>,
    access: Access,
    delay: &Delay,
) -> AnyBus<LINES>
where
    [Pin; N]: DataPins<Error = BusError> + ReadPins,
{
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    if access == Access::Write {
        return AnyBus::write_only(bus, delay);
    }
    let bus = bus
        .with_rw(pins.rw)
        .with_backlight(sim.backlight_pin(), PinState::High);
    match sim.panel().size() {
        (21.., 4) => AnyBus::readable(bus.with_second_enable(pins.e2), delay),
        _ => AnyBus::readable(bus, delay),
    }
}
