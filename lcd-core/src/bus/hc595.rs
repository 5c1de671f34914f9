use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::port::{MAX_STATES, Port};
use super::{AsyncBus, Backlight, Bus, Interface, PinMap, Transfer, Wiring};
use crate::Error;

/// Half of the ST7066U's enable cycle. A fast SPI clock alone would make the pulses too short.
const STATE_NS: u32 = 600;

/// Adafruit's backpack in SPI mode, or any other 74HC595. It cannot read the display.
///
/// Chip select drives the latch, so each state of the port is one SPI transaction. Use mode 0,
/// most significant bit first.
#[derive(Debug)]
pub struct Hc595<S> {
    spi: S,
    port: Port,
    /// The state last sent. The register cannot be read, so this stands in for it after a failure.
    latched: u8,
    longest_state_us: u16,
}

impl<S> Hc595<S> {
    /// The backpack on its own chip select.
    pub const fn new(spi: S) -> Self {
        Self {
            spi,
            port: Port::new(PinMap::ADAFRUIT_SPI),
            latched: 0,
            longest_state_us: longest_state_us(1_000_000),
        }
    }

    /// For a board that is not wired like [Adafruit's](PinMap::ADAFRUIT_SPI).
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.port.map = map;
        self
    }

    /// With the SPI clock stated. Any clock is safe; budgets reckon with 1 MHz unless told.
    /// Values below 1 kHz count as 1 kHz.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.longest_state_us = longest_state_us(hz);
        self
    }

    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.spi
    }

    /// The last state may or may not have arrived; either way it can follow, so it comes first.
    fn rest_states(&mut self, backlight: Backlight) -> [u8; 3] {
        let [enable_low, at_rest] = self.port.rest(self.latched, backlight);
        [self.latched, enable_low, at_rest]
    }

    fn states(&mut self, transfer: Transfer) -> heapless::Vec<u8, MAX_STATES> {
        let mut states = heapless::Vec::new();
        self.port.write(transfer, &mut states);
        states
    }
}

/// Eight clocks, two more for chip select, and the hold.
const fn longest_state_us(hz: u32) -> u16 {
    10_000_000_u32.div_ceil(if hz < 1000 { 1000 } else { hz }) as u16 + 1
}

impl<S: ErrorType> Wiring for Hc595<S> {
    type Error = S::Error;
    const INTERFACE: Interface = Interface::FourBit;

    fn has_second_enable(&self) -> bool {
        self.port.has_second_enable()
    }

    fn write_time_us(&self, wait_us: u32) -> u32 {
        wait_us.saturating_add(MAX_STATES as u32 * u32::from(self.longest_state_us))
    }
}

impl<S: SpiDevice> Hc595<S> {
    fn latch(&mut self, states: &[u8], delay: &mut impl DelayNs) -> Result<(), Error<S::Error>> {
        for &state in states {
            self.latched = state;
            self.spi.write(&[state]).map_err(Error::Bus)?;
            delay.delay_ns(STATE_NS);
        }
        Ok(())
    }
}

impl<S: SpiDevice> Bus for Hc595<S> {
    fn write(
        &mut self,
        run: impl Iterator<Item = Transfer>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<S::Error>> {
        for transfer in run {
            let states = self.states(transfer);
            self.latch(&states, delay)?;
            delay.delay_us(transfer.wait_us());
        }
        Ok(())
    }

    fn rest(
        &mut self,
        backlight: Backlight,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<S::Error>> {
        let states = self.rest_states(backlight);
        delay.delay_ns(STATE_NS);
        self.latch(&states, delay)
    }
}

impl<S: AsyncSpiDevice> Hc595<S> {
    async fn latch_async(
        &mut self,
        states: &[u8],
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Error<S::Error>> {
        for &state in states {
            self.latched = state;
            self.spi.write(&[state]).await.map_err(Error::Bus)?;
            delay.delay_ns(STATE_NS).await;
        }
        Ok(())
    }
}

impl<S: AsyncSpiDevice> AsyncBus for Hc595<S> {
    async fn write(
        &mut self,
        run: impl Iterator<Item = Transfer>,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Error<S::Error>> {
        for transfer in run {
            let states = self.states(transfer);
            self.latch_async(&states, delay).await?;
            delay.delay_us(transfer.wait_us()).await;
        }
        Ok(())
    }

    async fn rest(
        &mut self,
        backlight: Backlight,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Error<S::Error>> {
        let states = self.rest_states(backlight);
        delay.delay_ns(STATE_NS).await;
        self.latch_async(&states, delay).await
    }
}
