//! One task draws, and another sends the newest frame to an I2C backpack by DMA.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::i2c::{self, I2c, Master};
use embassy_stm32::mode::Async;
use embassy_stm32::{Peri, bind_interrupts, dma, peripherals};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, signal::Signal};
use embassy_time::{Delay, Duration, Ticker, with_timeout};
use lcd_console::{Console, Screen, bus::Pcf8574, modules};
use lcd_scenes::{TICK_MS, dashboard};
use panic_halt as _;

const ADDRESS: u8 = 0x27;
/// Five seconds, at one flush a tick.
const FLUSHES_PER_REPAIR: u16 = 25;
/// Far longer than a start or a repair, so only a stuck bus reaches it.
const FLUSH_TIMEOUT: Duration = Duration::from_millis(500);

/// A new frame replaces one that has not been taken, so drawing never waits for the bus.
static FRAME: Signal<ThreadModeRawMutex, Screen<20, 4>> = Signal::new();

bind_interrupts!(struct Interrupts {
    I2C1_EV => i2c::EventInterruptHandler<peripherals::I2C1>;
    I2C1_ER => i2c::ErrorInterruptHandler<peripherals::I2C1>;
    DMA1_STREAM6 => dma::InterruptHandler<peripherals::DMA1_CH6>;
    DMA1_STREAM0 => dma::InterruptHandler<peripherals::DMA1_CH0>;
});

/// What an `I2c` is made of, kept so that it can be made again.
struct Port {
    i2c: Peri<'static, peripherals::I2C1>,
    scl: Peri<'static, peripherals::PB6>,
    sda: Peri<'static, peripherals::PB7>,
    tx_dma: Peri<'static, peripherals::DMA1_CH6>,
    rx_dma: Peri<'static, peripherals::DMA1_CH0>,
}

impl Port {
    /// Resets the peripheral, and runs it at 100 kHz.
    fn open(&mut self) -> I2c<'_, Async, Master> {
        I2c::new(
            self.i2c.reborrow(),
            self.scl.reborrow(),
            self.sda.reborrow(),
            self.tx_dma.reborrow(),
            self.rx_dma.reborrow(),
            Interrupts,
            i2c::Config::default(),
        )
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_stm32::init(Default::default());
    let port = Port {
        i2c: chip.I2C1,
        scl: chip.PB6,
        sda: chip.PB7,
        tx_dma: chip.DMA1_CH6,
        rx_dma: chip.DMA1_CH0,
    };
    let led = Output::new(chip.PC13, Level::High, Speed::Low);

    spawner.spawn(draw().unwrap());
    spawner.spawn(flush(port, led).unwrap());
}

#[embassy_executor::task]
async fn draw() {
    let mut ticker = Ticker::every(Duration::from_millis(TICK_MS.into()));
    let mut tick = 0;
    loop {
        let mut screen = Screen::new();
        dashboard(&mut screen, tick);
        FRAME.signal(screen);
        tick = tick.wrapping_add(1);
        ticker.next().await;
    }
}

#[embassy_executor::task]
async fn flush(mut port: Port, mut led: Output<'static>) {
    // A time-out may leave the peripheral unable to make a start, until it is reset.
    loop {
        let mut console = Console::new(Pcf8574::new(port.open(), ADDRESS), Delay, modules::LCD2004)
            .with_warm_start()
            .with_repair_every(FLUSHES_PER_REPAIR);
        loop {
            *console = FRAME.wait().await;
            let outcome = with_timeout(FLUSH_TIMEOUT, console.flush_async()).await;
            // After an error, the next flush recovers by itself.
            let is_shown = matches!(outcome, Ok(Ok(_)));
            led.set_level(is_shown.into()); // Lit while low
            if outcome.is_err() {
                break;
            }
        }
    }
}
