//! An I2C bus with any number of targets.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::{Arc, Mutex};

use embedded_hal::i2c::{ErrorType, NoAcknowledgeSource, Operation};

use crate::clock::{Clock, complete, pause};
use crate::{Backpack, BusError, Panel, PinMap, Sensor, Simulator, lock};

const START_CLOCKS: u64 = 1;
const STOP_CLOCKS: u64 = 1;
/// Eight bits and the acknowledge, during which a byte takes effect.
const BYTE_CLOCKS: u64 = 9;

/// The place of a written byte, for targets that expect a register number or control byte first.
#[derive(Clone, Copy, Debug)]
pub(super) enum Phase {
    Header,
    /// After this header.
    Payload(u8),
}

pub(super) trait Target: Debug + Send {
    /// The target's address has been sent, after a first or a `repeated` start.
    fn select(&mut self, read: bool, repeated: bool) -> Result<(), BusError>;
    fn write(&mut self, phase: &mut Phase, byte: u8) -> Result<(), BusError>;
    fn read(&mut self) -> Result<u8, BusError>;
}

type SharedTarget = Arc<Mutex<dyn Target>>;

#[derive(Debug)]
struct Shared {
    hz: u32,
    targets: BTreeMap<u8, SharedTarget>,
}

/// An I2C bus, blocking and async. Clones are handles to the same bus.
///
/// A transaction takes 11 clocks plus 9 for each byte, at 100 kHz unless set otherwise. An async
/// one returns `Pending` before each byte and after the last, and can be dropped at any of them.
///
/// ```
/// use lcd_sim::{Backpack, Panel, PinMap, Simulator};
///
/// let first = Simulator::new(Panel::LCD2004);
/// let i2c = first.pcf8574(0x27).with_clock_hz(400_000);
/// let second = i2c.add_display(0x20, Backpack::Pcf8574(PinMap::MJKDZ), Panel::LCD1602);
/// let sensor = i2c.add_sensor(0x48);
/// ```
#[derive(Clone, Debug)]
pub struct I2cBus {
    clock: Clock,
    shared: Arc<Mutex<Shared>>,
}

/// I2C. Each call makes a new bus; a backpack that is already there keeps its state.
impl Simulator {
    /// A bus with this display behind the common PCF8574 backpack, [`PinMap::YWROBOT`].
    pub fn pcf8574(&self, address: u8) -> I2cBus {
        self.i2c(address, Backpack::Pcf8574(PinMap::YWROBOT))
    }

    /// A bus with this display behind the MCP23008 of Adafruit's backpack.
    pub fn mcp23008(&self, address: u8) -> I2cBus {
        self.i2c(address, Backpack::Mcp23008(PinMap::ADAFRUIT_I2C))
    }

    /// A bus with this display at a 7-bit address, behind any backpack or none.
    ///
    /// # Panics
    ///
    /// If [`Backpack::Native`] is asked of a chip that has no I2C interface.
    #[track_caller]
    pub fn i2c(&self, address: u8, backpack: Backpack) -> I2cBus {
        let bus = I2cBus {
            clock: self.clock.clone(),
            shared: Arc::new(Mutex::new(Shared {
                hz: 100_000,
                targets: BTreeMap::new(),
            })),
        };
        bus.attach(address, backpack, self);
        bus
    }
}

impl I2cBus {
    /// Sets the clock of the bus, for all its handles. Zero counts as 1 Hz.
    #[must_use]
    pub fn with_clock_hz(self, hz: u32) -> Self {
        lock(&self.shared).hz = hz;
        self
    }

    /// Powers up another display on this bus and its clock, in place of whatever had the address.
    ///
    /// # Panics
    ///
    /// As [`Simulator::i2c`] does.
    #[track_caller]
    pub fn add_display(&self, address: u8, backpack: Backpack, panel: Panel) -> Simulator {
        let display = Simulator::on_clock(panel, self.clock.clone());
        self.attach(address, backpack, &display);
        display
    }

    /// Puts a plain register file on this bus, in place of whatever had the address.
    pub fn add_sensor(&self, address: u8) -> Sensor {
        let sensor = Sensor::new();
        lock(&self.shared).targets.insert(address, sensor.0.clone());
        sensor
    }

    #[track_caller]
    fn attach(&self, address: u8, backpack: Backpack, display: &Simulator) {
        assert!(
            backpack != Backpack::Native || display.panel().chip.has_i2c(),
            "native I2C needs a panel with Chip::AIP31068 or Chip::ST7032I"
        );
        display.module().connect(backpack.wiring());
        let target = display.module.clone();
        lock(&self.shared).targets.insert(address, target);
    }

    async fn run(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
        pausing: bool,
    ) -> Result<(), BusError> {
        let (hz, target) = {
            let shared = lock(&self.shared);
            (shared.hz, shared.targets.get(&address).cloned())
        };
        let transaction = Transaction {
            clock: &self.clock,
            hz,
            pausing,
        };
        let result = transaction.exchange(target, operations).await;
        transaction.clocks(STOP_CLOCKS).await;
        result
    }
}

struct Transaction<'a> {
    clock: &'a Clock,
    hz: u32,
    /// Off for blocking use, where pauses would only cost time.
    pausing: bool,
}

impl Transaction<'_> {
    async fn clocks(&self, count: u64) {
        if self.pausing {
            pause().await;
        }
        self.clock.tick(count, self.hz);
    }

    async fn exchange(
        &self,
        target: Option<SharedTarget>,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let is_read = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        let mut reading = operations.first().is_some_and(is_read);
        let mut phase = Phase::Header;
        self.clocks(START_CLOCKS + BYTE_CLOCKS).await;
        let target = target.ok_or(BusError::NoAcknowledge(NoAcknowledgeSource::Address))?;
        lock(&target).select(reading, false)?;

        for operation in operations {
            if is_read(operation) != reading {
                (reading, phase) = (!reading, Phase::Header);
                self.clocks(START_CLOCKS + BYTE_CLOCKS).await;
                lock(&target).select(reading, true)?;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        self.clocks(BYTE_CLOCKS).await;
                        lock(&target).write(&mut phase, byte)?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        self.clocks(BYTE_CLOCKS).await;
                        *byte = lock(&target).read()?;
                    }
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for I2cBus {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2cBus {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        complete(self.run(address, operations, false))
    }
}

impl embedded_hal_async::i2c::I2c for I2cBus {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.run(address, operations, true).await
    }
}
