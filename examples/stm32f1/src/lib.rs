//! A Blue Pill with a 20x4 display on six GPIO pins, its backlight on a seventh, a knob, and a
//! serial port.

#![no_std]

use lcd_console::bus::{Gpio, NoPin, Wired};
use lcd_console::{Console, embedded_hal::digital::PinState, modules};
use stm32f1xx_hal::gpio::{ErasedPin, Input, Output, PullUp};
use stm32f1xx_hal::serial::{Rx1, Tx1};
use stm32f1xx_hal::timer::{CounterHz, SysDelay};
use stm32f1xx_hal::{pac, prelude::*, rcc};

type Pin = ErasedPin<Output>;
type Bus = Gpio<Pin, Pin, [Pin; 4], NoPin, Wired<Pin>>;
pub type InputPin = ErasedPin<Input<PullUp>>;

/// What the programs use of the board.
pub struct Board {
    pub console: Console<Bus, SysDelay, 20, 4>,
    pub timer: CounterHz<pac::TIM2>,
    pub button: InputPin,
    /// A and B of the rotary encoder.
    pub contacts: [InputPin; 2],
    /// On PA9 and PA10, at 19,200 baud.
    pub serial: (Tx1, Rx1),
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
        let light = b.pb1.into_push_pull_output(&mut b.crl).erase();
        let bus = Gpio::new(rs, e, data).with_backlight(light, PinState::High);
        let delay = core.SYST.delay(&rcc.clocks);
        let tx = a.pa9.into_alternate_push_pull(&mut a.crh);
        let rx = a.pa10.into_pull_up_input(&mut a.crh);
        let serial = device.USART1.serial((tx, rx), 19_200.bps(), &mut rcc);

        Self {
            console: Console::new(bus, delay, modules::LCD2004),
            timer: device.TIM2.counter_hz(&mut rcc),
            button: a.pa0.into_pull_up_input(&mut a.crl).erase(),
            contacts: [
                a.pa1.into_pull_up_input(&mut a.crl).erase(),
                a.pa2.into_pull_up_input(&mut a.crl).erase(),
            ],
            serial: serial.split(),
        }
    }
}
