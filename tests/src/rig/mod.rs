//! A console wired to a simulator, beside a [`Model`] of what its glass should show.

mod console;
mod delay;
mod erased;
mod wiring;

use std::fmt;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embassy_futures::block_on;
use lcd_console::{Budget, Check, Console, Error, Health, Light, Module, Report, modules};
use lcd_sim::{BusError, Interface, Panel, Simulator};

use console::AnyConsole;
pub use console::{Answer, Call};
pub use delay::Delay;
pub use erased::AnyBus;
pub use wiring::{Access, Board, Clock, Connection, Wiring};

use crate::model::{Edit, Model};

/// What a call to a simulated display gives.
pub type Outcome<T> = Result<T, Error<BusError>>;

/// Which of two twin methods is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Mode {
    Blocking,
    Async,
}

/// All of a [`Rig`] but its module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    /// The bus.
    pub wiring: Wiring,
    /// Its clock.
    pub clock: Clock,
    /// How it is called.
    pub mode: Mode,
    /// For `Console::with_repair_every`.
    pub repair_every: u16,
    /// For `Console::with_warm_start`.
    pub starts_warm: bool,
}

/// Blocking, at the usual clock, with no periodic repair.
impl From<Wiring> for Setup {
    fn from(wiring: Wiring) -> Self {
        Self {
            wiring,
            clock: Clock::Usual,
            mode: Mode::Blocking,
            repair_every: 0,
            starts_warm: false,
        }
    }
}

/// See the [module](self). If a test panics, its rig prints its set-up and its glass.
pub struct Rig {
    /// The display.
    pub sim: Simulator,
    /// What it should show.
    pub model: Model,
    /// The driver's delay.
    pub delay: Delay,
    /// How it is wired and called.
    pub setup: Setup,
    console: Box<dyn AnyConsole>,
}

impl Rig {
    /// Powers up `panel`, and makes a console that has not yet flushed.
    pub fn new<const COLUMNS: usize, const ROWS: usize>(
        module: Module<COLUMNS, ROWS>,
        panel: Panel,
        setup: impl Into<Setup>,
    ) -> Self {
        let setup = setup.into();
        Self::on(Simulator::new(setup.wiring.fit(panel)), module, setup)
    }

    /// A new console on a display that may have had another, as after a restart of the host.
    pub fn on<const COLUMNS: usize, const ROWS: usize>(
        sim: Simulator,
        module: Module<COLUMNS, ROWS>,
        setup: Setup,
    ) -> Self {
        let delay = Delay::new(&sim);
        let connection = setup.wiring.connect(&sim, setup.clock, &delay);
        let console: Box<dyn AnyConsole> = crate::on_bus!(connection, bus => {
            let console = Console::new(bus, delay.clone(), module);
            let console = if setup.starts_warm { console.with_warm_start() } else { console };
            Box::new(console.with_repair_every(setup.repair_every))
        });
        Self {
            model: Model::new((COLUMNS, ROWS), sim.panel().rom()),
            sim,
            delay,
            setup,
            console,
        }
    }

    /// A plain 20x4 with the strictest limits, at 190 kHz.
    pub fn lcd2004(setup: impl Into<Setup>) -> Self {
        Self::new(modules::LCD2004, Panel::LCD2004, setup)
    }

    /// Changes the screen and the model.
    pub fn edit(&mut self, edit: &Edit) {
        self.console.edit(edit);
        self.model.edit(edit);
    }

    /// Makes several [edits](Self::edit).
    pub fn draw(&mut self, edits: impl IntoIterator<Item = Edit>) {
        edits.into_iter().for_each(|edit| self.edit(&edit));
    }

    /// Writes text from a position on.
    pub fn print_at(&mut self, position: (u8, u8), text: &str) {
        self.draw([Edit::MoveTo(position), Edit::Print(text.into())]);
    }

    /// Makes a call, blocking or async as set up.
    ///
    /// # Errors
    ///
    /// The console's.
    pub fn call(&mut self, call: Call) -> Outcome<Answer> {
        match self.setup.mode {
            Mode::Blocking => self.console.call(call),
            Mode::Async => block_on(self.console.call_async(call)),
        }
    }

    /// Begins an async call, and drops it at the await after `awaits` others. Gives `None` then,
    /// and its outcome if it ends sooner.
    pub fn call_and_drop(&mut self, call: Call, awaits: usize) -> Option<Outcome<Answer>> {
        let mut future = self.console.call_async(call);
        let mut context = Context::from_waker(Waker::noop());
        (0..=awaits).find_map(|_| match future.as_mut().poll(&mut context) {
            Poll::Ready(outcome) => Some(outcome),
            Poll::Pending => None,
        })
    }

    /// A flush that must succeed.
    #[track_caller]
    pub fn flush(&mut self) -> Report {
        self.report_of(Call::Flush)
    }

    /// A repair that must succeed.
    #[track_caller]
    pub fn repair(&mut self) -> Report {
        self.report_of(Call::Repair)
    }

    /// A bounded flush that must succeed, and keep its budget on the virtual clock.
    #[track_caller]
    pub fn flush_within(&mut self, budget: Budget) -> Report {
        let start = self.sim.now();
        let report = self.report_of(Call::FlushWithin(budget));
        let spent = self.sim.now() - start;
        let allowed = Duration::from_micros(budget.as_micros().into());
        assert!(
            spent <= allowed,
            "spent {spent:?} of a budget of {allowed:?}"
        );
        report
    }

    /// `Console::verify`.
    ///
    /// # Errors
    ///
    /// The console's.
    pub fn verify(&mut self, check: Check) -> Outcome<Health> {
        match self.call(Call::Verify(check))? {
            Answer::Verified(health) => Ok(health),
            _ => unreachable!(),
        }
    }

    /// `Screen::set_light`, which the model does not follow.
    pub fn set_light(&mut self, light: Light) {
        self.console.set_light(light);
    }

    /// `Console::request_repair`.
    pub fn request_repair(&mut self) {
        self.console.request_repair();
    }

    /// `Console::smallest_budget`.
    pub fn smallest_budget(&self) -> Budget {
        self.console.smallest_budget()
    }

    /// The first way in which the glass differs from the model: dots, cursor or backlight.
    pub fn mismatch(&self) -> Option<String> {
        let glass = self.sim.glass();
        let lit = self.model.is_lit() || !self.setup.wiring.has_backlight();
        let light = (glass.backlight() != lit).then(|| format!("the light should be lit: {lit}"));
        self.model.mismatch(&glass).or(light)
    }

    /// Checks the glass against the model.
    #[track_caller]
    pub fn assert_right(&self, when: impl fmt::Display) {
        if let Some(mismatch) = self.mismatch() {
            panic!("{when}: {mismatch}");
        }
    }

    /// Flushes, and checks the glass, the count of fallbacks and every rule of the datasheet.
    #[track_caller]
    pub fn show(&mut self) -> Report {
        let report = self.flush();
        assert!(report.is_finished());
        self.assert_right("after a flush");
        assert_eq!(report.fallbacks(), self.model.picture().fallbacks);
        self.sim.assert_no_violations();
        report
    }

    #[track_caller]
    fn report_of(&mut self, call: Call) -> Report {
        match self.call(call) {
            Ok(Answer::Flushed(report)) => report,
            other => panic!("{call:?} gave {other:?}"),
        }
    }
}

impl fmt::Debug for Rig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}\n{}", self.setup, self.sim)
    }
}

impl Drop for Rig {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("{self:?}");
        }
    }
}

/// Both widths, and every half of a byte that a controller can be left holding.
pub fn interface_states() -> impl Iterator<Item = Interface> {
    use Interface::{EightBit, FourBit, HalfData, HalfDataRead, HalfInstruction, HalfStatusRead};
    let halves = (0..16).flat_map(|high| [HalfInstruction(high), HalfData(high)]);
    halves.chain([EightBit, FourBit, HalfStatusRead, HalfDataRead])
}
