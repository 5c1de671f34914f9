//! A Blue Pill with a 20x4 display on six GPIO pins.

#![no_std]

use lcd_console::{Console, bus::Gpio, modules};
use stm32f1xx_hal::gpio::{ErasedPin, Input, Output, PA0, PullUp};
use stm32f1xx_hal::timer::{CounterHz, SysDelay};
use stm32f1xx_hal::{pac, prelude::*, rcc};

type Pin = ErasedPin<Output>;

/// What the programs use of the board.
pub struct Board {
    pub console: Console<Gpio<Pin, Pin, [Pin; 4]>, SysDelay, 20, 4>,
    pub timer: CounterHz<pac::TIM2>,
    pub button: PA0<Input<PullUp>>,
}

impl Board {
    /// Runs the chip at 72 MHz and sets up the pins. The first flush starts the display.
    pub fn new(device: pac::Peripherals, core: cortex_m::Peripherals) -> Self {
        let clocks = rcc::Config::hse(8.MHz()).sysclk(72.MHz());
        let mut rcc = device.RCC.freeze(clocks, &mut device.FLASH.constrain().acr);
        let mut a = device.GPIOA.split(&mut rcc);
        let mut b = device.GPIOB.split(&mut rcc);

        let rs = b.pb10.into_push_pull_output(&mut b.crh).erase();
        let e = b.pb11.into_push_pull_output(&mut b.crh).erase();
        let data = [
            b.pb12.into_push_pull_output(&mut b.crh).erase(),
            b.pb13.into_push_pull_output(&mut b.crh).erase(),
            b.pb14.into_push_pull_output(&mut b.crh).erase(),
            b.pb15.into_push_pull_output(&mut b.crh).erase(),
        ];
        let delay = core.SYST.delay(&rcc.clocks);

        Self {
            console: Console::new(Gpio::new(rs, e, data), delay, modules::LCD2004),
            timer: device.TIM2.counter_hz(&mut rcc),
            button: a.pa0.into_pull_up_input(&mut a.crl),
        }
    }
}
