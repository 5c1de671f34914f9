//! The delay of a rig, which a test can watch and change after the console has taken it.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_sim::{DelayModel, Simulator};

/// The simulator's delay. All its clones behave alike, and remember the longest wait together.
#[derive(Clone, Debug)]
pub struct Delay {
    exact: lcd_sim::Delay,
    model: Rc<Cell<DelayModel>>,
    longest: Rc<Cell<Duration>>,
}

impl Delay {
    /// An exact delay on the clock of `sim`.
    pub fn new(sim: &Simulator) -> Self {
        Self {
            exact: sim.delay(),
            model: Rc::default(),
            longest: Rc::default(),
        }
    }

    /// Makes it behave like the delay of a real HAL.
    pub fn set_model(&self, model: DelayModel) {
        self.model.set(model);
    }

    /// The longest single wait that was asked for since the last call.
    pub fn take_longest(&self) -> Duration {
        self.longest.take()
    }

    fn note(&self, asked: Duration) -> lcd_sim::Delay {
        self.longest.set(self.longest.get().max(asked));
        self.exact.clone().with_model(self.model.get())
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(&mut self.note(Duration::from_nanos(ns.into())), ns);
    }

    fn delay_us(&mut self, us: u32) {
        DelayNs::delay_us(&mut self.note(Duration::from_micros(us.into())), us);
    }
}

impl AsyncDelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        AsyncDelayNs::delay_ns(&mut self.note(Duration::from_nanos(ns.into())), ns).await;
    }

    async fn delay_us(&mut self, us: u32) {
        AsyncDelayNs::delay_us(&mut self.note(Duration::from_micros(us.into())), us).await;
    }
}
