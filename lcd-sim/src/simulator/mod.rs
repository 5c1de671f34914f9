//! The handle to one display, and all that can be observed through it.

mod buttons;
mod faults;

use std::fmt::{self, Write as _};
use std::io::Write;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use crate::clock::{Clock, nanos};
use crate::module::Module;
use crate::{
    Counters, Delay, Event, Frame, Glass, Panel, PinChange, PinLevels, State, VcdRecording,
    Violation, VisibleCursor, lock,
};

/// How many violations a failed assertion lists.
const LISTED: usize = 10;

/// One display on a virtual clock. Clones are handles to the same display.
///
/// It prints as a snapshot of its [`Glass`].
#[derive(Clone)]
pub struct Simulator {
    pub(crate) module: Arc<Mutex<Module>>,
    pub(crate) clock: Clock,
}

/// Set-up and time.
impl Simulator {
    /// Powers up a display at time zero.
    pub fn new(panel: Panel) -> Self {
        Self::on_clock(panel, Clock::default())
    }

    pub(crate) fn on_clock(panel: Panel, clock: Clock) -> Self {
        let module = Arc::new(Mutex::new(Module::new(panel, clock.clone())));
        Self { module, clock }
    }

    /// The panel that is simulated.
    pub fn panel(&self) -> Panel {
        self.module().panel
    }

    /// An exact delay on this display's clock. See [`Delay::with_model`] for others.
    pub fn delay(&self) -> Delay {
        Delay::new(self.clock.clone())
    }

    /// The virtual time, to the nanosecond.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.clock.now())
    }

    /// Lets time pass.
    pub fn advance(&self, span: Duration) {
        self.clock.advance(nanos(span));
    }

    /// Lets time pass until `time`. The clock never runs backwards.
    pub fn advance_to(&self, time: Duration) {
        self.clock.advance_to(nanos(time));
    }

    pub(crate) fn module(&self) -> MutexGuard<'_, Module> {
        lock(&self.module)
    }

    #[track_caller]
    pub(crate) fn assert_controller(&self, controller: usize) {
        let exists = controller < self.panel().controllers();
        assert!(exists, "this panel has no controller {controller}");
    }
}

/// What the display shows and holds.
impl Simulator {
    /// A copy of what the glass shows now.
    pub fn glass(&self) -> Glass {
        self.module().glass()
    }

    /// The text on the glass. See [`Glass::rows`].
    pub fn rows(&self) -> Vec<String> {
        self.glass().rows()
    }

    /// The cursor, if one is visible.
    pub fn cursor(&self) -> Option<VisibleCursor> {
        self.glass().cursors().first().copied()
    }

    /// Whether the backlight is lit.
    pub fn backlight(&self) -> bool {
        self.light() != [0; 3]
    }

    /// The red, green and blue of the backlight. See [`Glass::light`].
    pub fn light(&self) -> [u8; 3] {
        self.module().glow().channels()
    }

    /// The registers and memory of the controller: the upper one on a 40x4.
    pub fn state(&self) -> State {
        self.state_of(0)
    }

    /// The registers and memory of controller 0, or of 1 for the lower half of a 40x4.
    ///
    /// # Panics
    ///
    /// If the panel has no such controller.
    #[track_caller]
    pub fn state_of(&self, controller: usize) -> State {
        self.assert_controller(controller);
        self.module().controllers[controller].state.clone()
    }

    /// The levels at the module's pins.
    pub fn pins(&self) -> PinLevels {
        self.module().levels()
    }

    /// The output latch of the backpack, or `None` if there is no backpack.
    pub fn port(&self) -> Option<u8> {
        self.module().wiring.port()
    }
}

/// Rules.
impl Simulator {
    /// The rules broken so far, oldest first. Only the first 1000 are kept.
    pub fn violations(&self) -> Vec<Violation> {
        self.module().violations.kept.clone()
    }

    /// Returns the [`violations`](Self::violations) and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.module().violations).kept
    }

    /// Checks that no rule has been broken.
    ///
    /// # Panics
    ///
    /// If one has, with a list of the first few.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let total = self.module().violations.total;
        let mut list = String::new();
        for violation in self.violations().iter().take(LISTED) {
            let _ = write!(list, "\n  {violation}");
        }
        assert!(total == 0, "{total} violation(s) of the datasheet:{list}");
    }
}

/// Counters and recordings. A recording is off until asked for, and grows until it is taken.
impl Simulator {
    /// The traffic since power-on, or since [`take_counters`](Self::take_counters).
    pub fn counters(&self) -> Counters {
        self.module().counters
    }

    /// Returns the [`counters`](Self::counters) and starts them again from zero.
    pub fn take_counters(&self) -> Counters {
        std::mem::take(&mut self.module().counters)
    }

    /// Starts to log each instruction and data access that a controller executes.
    pub fn record_events(&self) {
        self.module().logs.events.get_or_insert_default();
    }

    /// Drains the log of [`record_events`](Self::record_events).
    ///
    /// # Panics
    ///
    /// If the recording was never started, since an empty log would let a test pass by mistake.
    /// The same holds for frames and pins.
    #[track_caller]
    pub fn take_events(&self) -> Vec<Event> {
        let events = self.module().logs.events.as_mut().map(std::mem::take);
        events.expect("call record_events first")
    }

    /// Starts to log the glass after each instruction and data access.
    pub fn record_frames(&self) {
        self.module().logs.frames.get_or_insert_default();
    }

    /// Drains the log of [`record_frames`](Self::record_frames).
    ///
    /// # Panics
    ///
    /// If the recording was never started.
    #[track_caller]
    pub fn take_frames(&self) -> Vec<Frame> {
        let frames = self.module().logs.frames.as_mut().map(std::mem::take);
        frames.expect("call record_frames first")
    }

    /// Starts to log each change of the module's pins.
    pub fn record_pins(&self) {
        let mut module = self.module();
        module.logs.levels = Some(module.levels());
        module.logs.pins.get_or_insert_default();
    }

    /// Drains the log of [`record_pins`](Self::record_pins).
    ///
    /// # Panics
    ///
    /// If the recording was never started.
    #[track_caller]
    pub fn take_pins(&self) -> Vec<PinChange> {
        let changes = self.module().logs.pins.as_mut().map(std::mem::take);
        changes.expect("call record_pins first")
    }

    /// Streams the module's pins to `writer` as VCD, from their present levels on.
    ///
    /// The timescale is 1 ns, and the one-bit wires are `rs`, `rw`, `e`, `e2`, `d0` to `d7` and
    /// `backlight`. Writes are small, so give a file a `BufWriter`.
    ///
    /// ```
    /// # let sim = lcd_sim::Simulator::new(lcd_sim::Panel::LCD1602);
    /// let recording = sim.record_vcd(Vec::new());
    /// sim.advance(std::time::Duration::from_micros(3));
    /// assert!(recording.finish()?.ends_with(b"#3000\n"));
    /// # std::io::Result::Ok(())
    /// ```
    pub fn record_vcd<W: Write + Send + 'static>(&self, writer: W) -> VcdRecording<W> {
        let mut module = self.module();
        let levels = module.levels();
        let (recording, probe) = VcdRecording::start(writer, self.clock.clone(), levels);
        module.logs.levels = Some(levels);
        module.logs.probes.push(probe);
        recording
    }
}

impl fmt::Display for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.glass().fmt(f)
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator")
            .field("now", &self.now())
            .field("rows", &self.rows())
            .finish_non_exhaustive()
    }
}
