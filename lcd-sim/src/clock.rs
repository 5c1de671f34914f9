//! Virtual time, and the delay that advances it.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

/// A time since the start of the simulation, or a span of it.
pub(crate) type Nanos = u64;

pub(crate) const MICROSECOND: Nanos = 1_000;
pub(crate) const MILLISECOND: Nanos = 1_000_000;

/// The clock stops here, after 146 years, so that sums of times cannot overflow.
const END_OF_TIME: Nanos = 1 << 62;

pub(crate) fn nanos(duration: Duration) -> Nanos {
    duration.as_nanos().min(END_OF_TIME.into()) as Nanos
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Clock(Arc<AtomicU64>);

impl Clock {
    pub(crate) fn now(&self) -> Nanos {
        self.0.load(Relaxed)
    }

    pub(crate) fn advance(&self, span: Nanos) {
        if span > 0 {
            self.advance_to(self.now() + span);
        }
    }

    pub(crate) fn advance_to(&self, time: Nanos) {
        self.0.fetch_max(time.min(END_OF_TIME), Relaxed);
    }

    /// Lets `count` periods of a bus clock pass.
    pub(crate) fn tick(&self, count: u64, hz: u32) {
        self.advance(count * 1_000_000_000 / u64::from(hz.max(1)));
    }
}

/// A delay, blocking and async, that advances the virtual clock and takes no real time.
///
/// An async delay that is dropped before it ends has not waited at all.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Clock);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        let end = self.0.now() + Nanos::from(ns);
        pause().await;
        self.0.advance_to(end);
    }
}

/// Returns `Pending` once, which gives a test the chance to drop the future here.
pub(crate) fn pause() -> impl Future<Output = ()> {
    let mut paused = false;
    poll_fn(move |context| {
        if paused {
            return Poll::Ready(());
        }
        paused = true;
        context.waker().wake_by_ref();
        Poll::Pending
    })
}

/// Runs an async bus operation to its end, so that blocking and async use share one model.
pub(crate) fn complete<T>(operation: impl Future<Output = T>) -> T {
    let mut operation = pin!(operation);
    let mut context = Context::from_waker(Waker::noop());
    loop {
        if let Poll::Ready(result) = operation.as_mut().poll(&mut context) {
            return result;
        }
    }
}
