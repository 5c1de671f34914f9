#![doc = include_str!("../README.md")]

mod attach;
mod chip;
mod clock;
mod controller;
mod delay;
mod fault;
mod glass;
mod module;
mod panel;
mod pins;
mod random;
mod record;
mod rom;
mod simulator;
mod vcd;
mod violation;

use std::sync::{Mutex, MutexGuard, PoisonError};

#[doc(no_inline)]
pub use {embedded_hal, embedded_hal_async};

pub use attach::{Backpack, BusError, GpioPins, I2cBus, Pin, PinMap, Sensor, Spi};
pub use chip::Chip;
pub use controller::{Interface, Ram, St7032State, State, Ws0010State};
pub use delay::{Delay, DelayModel};
pub use fault::Fault;
pub use glass::{Glass, TallDots, VisibleCursor};
pub use panel::Panel;
pub use pins::PinLevels;
pub use record::{Action, Counters, Event, Frame, PinChange};
pub use rom::{Dots, Rom};
pub use simulator::Simulator;
pub use vcd::VcdRecording;
pub use violation::{Rule, Violation};

/// A panic in one test thread must not make the handles of another panic too.
fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
