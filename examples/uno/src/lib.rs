//! The pins and delay of an Arduino Uno with the LCD keypad shield, straight on the registers.
//!
//! Those of a HAL such as arduino-hal can take their place.
#![no_std]

use core::convert::Infallible;

use lcd_widgets::bus::{Bus, Gpio};
use lcd_widgets::embedded_hal::delay::DelayNs;
use lcd_widgets::embedded_hal::digital::{ErrorType, OutputPin, PinState};

/// RS on D8, E on D9, data on D4 to D7, and the backlight on D10.
pub fn shield() -> impl Bus<Error = Infallible> {
    let data = [4, 5, 6, 7].map(|bit| Pin::output(DDRD, PORTD, bit));
    let (rs, e) = (Pin::output(DDRB, PORTB, 0), Pin::output(DDRB, PORTB, 1));
    // Many shields wire D10 straight to a transistor's base, so it must never be driven high. Its
    // level stays low and its direction switches the light: as an output, it is off.
    let light_off = Pin {
        register: DDRB,
        mask: 1 << 2,
    };
    Gpio::new(rs, e, data).with_backlight(light_off, PinState::Low)
}

/// An I/O register of the ATmega328P, by its address in data memory.
#[derive(Clone, Copy)]
struct Register(u8);

const DDRB: Register = Register(0x24);
const PORTB: Register = Register(0x25);
const DDRD: Register = Register(0x2A);
const PORTD: Register = Register(0x2B);
const TCCR0B: Register = Register(0x45);
const TCNT0: Register = Register(0x46);

impl Register {
    fn read(self) -> u8 {
        // SAFETY: each constant above is a register that no Rust value overlaps.
        unsafe { (self.0 as *const u8).read_volatile() }
    }

    fn write(self, value: u8) {
        // SAFETY: as for `read`.
        unsafe { (self.0 as *mut u8).write_volatile(value) }
    }
}

/// One bit of a register, which no interrupt handler may change too.
struct Pin {
    register: Register,
    mask: u8,
}

impl Pin {
    fn output(direction: Register, register: Register, bit: u8) -> Self {
        let mask = 1 << bit;
        direction.write(direction.read() | mask);
        Self { register, mask }
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.register.write(self.register.read() & !self.mask);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.register.write(self.register.read() | self.mask);
        Ok(())
    }
}

/// Counts the half microseconds of timer 0.
#[non_exhaustive]
pub struct Delay;

impl Delay {
    /// Starts the timer, at an eighth of 16 MHz.
    pub fn start() -> Self {
        TCCR0B.write(0b010);
        Self
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // Rounded up, and by a power of two, since a division would link 1.2 KB.
        self.delay_us(ns / 512 + 1);
    }

    fn delay_ms(&mut self, ms: u32) {
        (0..ms).for_each(|_| self.delay_us(1000));
    }

    fn delay_us(&mut self, us: u32) {
        // One more, for the tick that is under way.
        let (mut ticks, mut then) = (us.saturating_mul(2).saturating_add(1), TCNT0.read());
        while ticks > 0 {
            let now = TCNT0.read();
            ticks = ticks.saturating_sub(now.wrapping_sub(then).into());
            then = now;
        }
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
