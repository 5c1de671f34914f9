//! Virtual time, and the queue in which async waits take their turns.

use std::collections::BTreeSet;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use crate::lock;

/// A time since the start of the simulation, or a span of it.
pub(crate) type Nanos = u64;

pub(crate) const MICROSECOND: Nanos = 1_000;
pub(crate) const MILLISECOND: Nanos = 1_000_000;
pub(crate) const SECOND: Nanos = 1_000_000_000;

/// The clock stops here, after 146 years, so that sums of times cannot overflow.
pub(crate) const END_OF_TIME: Nanos = 1 << 62;

/// A future cannot see whether another task is ready to run. So among several tasks, time passes
/// only after a wait has been polled this often with no wait beginning or ending.
const QUIET_POLLS: u32 = 16;

pub(crate) const fn nanos(duration: Duration) -> Nanos {
    match duration.as_nanos() {
        nanos if nanos < END_OF_TIME as u128 => nanos as Nanos,
        _ => END_OF_TIME,
    }
}

/// How long `count` periods of a bus clock take.
pub(crate) fn periods(count: u64, hz: u32) -> Nanos {
    count * SECOND / u64::from(hz.max(1))
}

/// How a peripheral was called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Call {
    Blocking,
    Async,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Clock(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    now: AtomicU64,
    queue: Mutex<Queue>,
}

impl Clock {
    pub(crate) fn now(&self) -> Nanos {
        self.0.now.load(Relaxed)
    }

    pub(crate) fn advance(&self, span: Nanos) {
        if span > 0 {
            self.advance_to(self.now() + span);
        }
    }

    pub(crate) fn advance_to(&self, time: Nanos) {
        self.0.now.fetch_max(time.min(END_OF_TIME), Relaxed);
    }

    /// Lets `span` pass. An async wait is `Pending` at least once, so a test can drop it there.
    pub(crate) async fn wait(&self, span: Nanos, call: Call) {
        match call {
            Call::Blocking => self.advance(span),
            Call::Async => Wait::begin(self, span).await,
        }
    }
}

/// A wait's place in the queue: by deadline, and among equals by age.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Ticket {
    deadline: Nanos,
    number: u64,
}

#[derive(Debug, Default)]
struct Queue {
    tickets: BTreeSet<Ticket>,
    /// How often a wait has begun or ended.
    changes: u64,
    /// Whether two waits have ever overlapped.
    has_several_tasks: bool,
}

/// An async wait, which is over once its ticket has left the queue.
struct Wait<'a> {
    clock: &'a Clock,
    ticket: Ticket,
    changes_seen: u64,
    quiet_polls: u32,
}

impl<'a> Wait<'a> {
    fn begin(clock: &'a Clock, span: Nanos) -> Self {
        let mut queue = lock(&clock.0.queue);
        let ticket = Ticket {
            deadline: clock.now() + span,
            number: queue.changes,
        };
        queue.has_several_tasks |= !queue.tickets.is_empty();
        queue.tickets.insert(ticket);
        queue.changes += 1;
        Self {
            clock,
            ticket,
            changes_seen: ticket.number,
            quiet_polls: 0,
        }
    }
}

impl Future for Wait<'_> {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        let clock = self.clock;
        let mut queue = lock(&clock.0.queue);
        if self.changes_seen == queue.changes {
            self.quiet_polls += 1;
        } else {
            (self.changes_seen, self.quiet_polls) = (queue.changes, 0);
        }
        let patience = if queue.has_several_tasks {
            QUIET_POLLS
        } else {
            1
        };
        // Any wait may end the earliest, so one that is never polled again holds up no other.
        if self.quiet_polls >= patience
            && let Some(earliest) = queue.tickets.pop_first()
        {
            queue.changes += 1;
            clock.advance_to(earliest.deadline);
        }
        if !queue.tickets.contains(&self.ticket) {
            return Poll::Ready(());
        }
        drop(queue);
        context.waker().wake_by_ref();
        Poll::Pending
    }
}

impl Drop for Wait<'_> {
    fn drop(&mut self) {
        let mut queue = lock(&self.clock.0.queue);
        queue.tickets.remove(&self.ticket);
        queue.changes += 1;
    }
}

/// Runs an operation of a [`Call::Blocking`], so that blocking and async use share one model.
pub(crate) fn complete<T>(operation: impl Future<Output = T>) -> T {
    match pin!(operation).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => result,
        Poll::Pending => unreachable!("a blocking call never joins the queue"),
    }
}
