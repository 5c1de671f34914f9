//! A 74HC595 shift register as an SPI device.

use embedded_hal::spi::{ErrorType, Operation};

use crate::clock::{Call, complete, periods};
use crate::wiring::Wiring;
use crate::{BusError, PinMap, Simulator};

/// A 74HC595 in front of the display, as a blocking and async `SpiDevice`.
///
/// Chip select is the latch, so the last byte of a transaction reaches the pins at its end. A byte
/// takes eight clocks, at 1 MHz unless set otherwise. Nothing drives MISO, which reads zero.
#[derive(Clone, Debug)]
pub struct Spi {
    display: Simulator,
    hz: u32,
}

/// SPI. A shift register that is already there keeps its state.
impl Simulator {
    /// The display behind the 74HC595 of Adafruit's backpack, [`PinMap::ADAFRUIT_SPI`].
    pub fn hc595(&self) -> Spi {
        self.spi(PinMap::ADAFRUIT_SPI)
    }

    /// The display behind a 74HC595 with any wiring. Its outputs are arbitrary at power-on.
    pub fn spi(&self, map: PinMap) -> Spi {
        self.module().connect(Wiring::Hc595 {
            map,
            shifted: 0,
            port: 0,
        });
        Spi {
            display: self.clone(),
            hz: 1_000_000,
        }
    }
}

impl Spi {
    /// Sets the clock of this handle. Zero counts as 1 Hz.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.hz = hz;
        self
    }

    async fn run(&self, operations: &mut [Operation<'_, u8>], call: Call) -> Result<(), BusError> {
        let result = self.exchange(operations, call).await;
        self.display.clock.wait(0, call).await;
        // Chip select rises after an error too.
        let mut module = self.display.module();
        if let Wiring::Hc595 { map, shifted, port } = &mut module.wiring {
            *port = *shifted;
            let lines = map.lines(*port);
            module.drive(lines);
        }
        result
    }

    async fn exchange(
        &self,
        operations: &mut [Operation<'_, u8>],
        call: Call,
    ) -> Result<(), BusError> {
        for operation in operations {
            match operation {
                Operation::Write(bytes) => self.shift(bytes, 0, call).await?,
                Operation::Read(read) => {
                    self.shift(&[], read.len(), call).await?;
                    read.fill(0);
                }
                Operation::Transfer(read, bytes) => {
                    self.shift(bytes, read.len(), call).await?;
                    read.fill(0);
                }
                Operation::TransferInPlace(bytes) => {
                    self.shift(bytes, 0, call).await?;
                    bytes.fill(0);
                }
                Operation::DelayNs(ns) => self.display.clock.wait((*ns).into(), call).await,
            }
        }
        Ok(())
    }

    /// Sends `bytes`, then zeros up to a count of `at_least`.
    async fn shift(&self, bytes: &[u8], at_least: usize, call: Call) -> Result<(), BusError> {
        for index in 0..bytes.len().max(at_least) {
            self.display.clock.wait(periods(8, self.hz), call).await;
            self.display.module().operate(|module| {
                if let Wiring::Hc595 { shifted, .. } = &mut module.wiring {
                    *shifted = bytes.get(index).copied().unwrap_or(0);
                }
            })?;
        }
        Ok(())
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        complete(self.run(operations, Call::Blocking))
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.run(operations, Call::Async).await
    }
}
