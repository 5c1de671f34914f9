//! For a host that sleeps, with the display's supply on or off.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_core::Error;
use lcd_core::bus::{AsyncBus, Bus};

use super::{Console, TextConsole};

impl<B, D, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    Console<B, D, COLUMNS, ROWS, GLYPHS>
{
    /// For a host that wakes while the display stayed powered: the first flush is a
    /// [repair](Self::repair), so it sends no Clear and the glass does not blink. It is safe on a
    /// display that has just got power too.
    #[must_use]
    pub fn with_warm_start(mut self) -> Self {
        self.display = self.display.with_warm_start();
        self
    }

    /// Turns glass and backlight off and takes every line low, so that the display's supply can be
    /// cut. The screen is kept. Flush only once the supply is back: that starts the display again.
    ///
    /// ```
    /// # use lcd_console::{Console, bus::Gpio, modules};
    /// # let supply = lcd_sim::Simulator::new(lcd_sim::Panel::LCD1602);
    /// # let pins = supply.gpio4();
    /// # let mut console = Console::new(Gpio::new(pins.rs, pins.e, pins.data), supply.delay(), modules::LCD1602);
    /// console.print("21°C");
    /// console.power_down()?;
    /// supply.switch_off();
    /// // Later:
    /// supply.plug_in();
    /// console.flush()?;
    /// # assert_eq!(supply.rows()[0].trim_end(), "21°C");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The bus's. A line may then still be high; this can be called again.
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
        D: DelayNs,
    {
        self.display.lcd.power_down()
    }

    /// [`power_down`](Self::power_down), async.
    ///
    /// # Errors
    ///
    /// The bus's.
    pub async fn power_down_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
        D: AsyncDelayNs,
    {
        self.display.lcd.power_down_async().await
    }
}

#[allow(clippy::missing_errors_doc)]
impl<B, D, const COLUMNS: usize, const ROWS: usize> TextConsole<B, D, COLUMNS, ROWS> {
    /// As [`Console::with_warm_start`].
    #[must_use]
    pub fn with_warm_start(mut self) -> Self {
        self.display = self.display.with_warm_start();
        self
    }

    /// As [`Console::power_down`].
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
        D: DelayNs,
    {
        self.display.lcd.power_down()
    }

    /// [`power_down`](Self::power_down), async.
    pub async fn power_down_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
        D: AsyncDelayNs,
    {
        self.display.lcd.power_down_async().await
    }
}
