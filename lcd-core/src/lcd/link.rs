//! What the driver knows of the controller, and what it has yet to send. No I/O happens here:
//! the blocking and the async driver are two loops over [`Link::next_step`].

use super::counter::Counter;
use crate::bus::{Backlight, Enable, Interface, Transfer, Wiring};
use crate::controller::Waits;
use crate::geometry::Geometry;
use crate::instruction::{Cursor, Direction, EntryShift, Font, Instruction, Visibility, Width};
use crate::plan::{Command, Condition, Limit};
use crate::startup::{DISPLAY_CONTROL_LINES, Facts, SETTLE_LINES, Script, Setting};
use crate::{Error, Module};

/// The bits of a display control that show the cursor.
const CURSOR_BITS: u8 = Cursor::UnderlineBlink as u8;

/// One thing for a loop to do.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Rest(Backlight),
    WaitUs(u32),
    Write(Transfer),
}

/// A kind of start. A greater one includes the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Start {
    None,
    /// With the supply taken to be up.
    Routine,
    /// After a failure, or to repair one. The display may have just been plugged in.
    Recovery,
    /// The first, which also clears.
    Cold,
}

#[derive(Debug)]
#[repr(C)] // Bytes first, where short instructions reach them.
pub(super) struct Link {
    /// The start that the next call has to begin.
    due: Start,
    pub(super) rest_due: bool,
    /// The start that is under way.
    start: Start,
    lines_left: u8,
    /// The code of each [`Setting`]. The function set lacks its width.
    settings: [u8; 4],
    setup_steps_done: u8,
    /// The controller that takes text and shows the cursor.
    pub(super) active: Enable,
    pub(super) backlight: Backlight,
    /// All of them, as the geometry would work out.
    pub(super) controllers: Enable,
    pub(super) geometry: Geometry,
    pub(super) waits: Waits,
    pub(super) counter: Counter,
    owed_us: u32,
    script: &'static Script,
}

impl Link {
    #[inline]
    pub(super) const fn new<const COLUMNS: usize, const ROWS: usize>(
        module: &Module<COLUMNS, ROWS>,
    ) -> Self {
        let lines = module.geometry().lines();
        Self {
            due: Start::Cold,
            rest_due: false,
            start: Start::Cold,
            lines_left: 0,
            settings: [
                0,
                Instruction::FunctionSet(Width::FourBit, lines, Font::Normal).code(),
                Instruction::EntryMode(Direction::Right, EntryShift::Cursor).code(),
                Instruction::DisplayControl(Visibility::Shown, Cursor::Hidden).code(),
            ],
            setup_steps_done: 0,
            active: Enable::First,
            backlight: Backlight::On,
            controllers: module.geometry().controllers(),
            geometry: module.geometry(),
            waits: module.controller.waits(module.timing),
            counter: Counter::HOME,
            owed_us: 0,
            script: module.controller.script,
        }
    }

    pub(super) const fn setting(&self, setting: Setting) -> u8 {
        self.settings[setting as usize]
    }

    /// Changes what the next start sends.
    pub(super) const fn remember(&mut self, setting: Setting, code: u8) {
        self.settings[setting as usize] = code;
    }

    pub(super) const fn condition(&self) -> Condition {
        match self.start {
            Start::Cold => Condition::Blank,
            Start::None if matches!(self.due, Start::None) => Condition::Intact,
            _ => Condition::Unknown,
        }
    }

    #[inline(never)]
    pub(super) const fn is_caught_up(&self) -> bool {
        matches!(self.condition(), Condition::Intact)
            && !self.rest_due
            && self.lines_left == 0
            && self.owed_us == 0
    }

    /// Has the next call begin a start, from its first step.
    pub(super) fn request(&mut self, start: Start) {
        self.due = self.due.max(start);
    }

    /// Comes before any I/O, so that an error and a dropped future leave the same mark.
    pub(super) const fn begin_io(&mut self) {
        self.due = Start::Recovery;
    }

    /// Comes after I/O that succeeded.
    pub(super) const fn end_io(&mut self) {
        self.due = Start::None;
    }

    fn restart(&mut self, interface: Interface) {
        self.start = self
            .start
            .max(core::mem::replace(&mut self.due, Start::None));
        // A controller with its own serial port has no shorter figure for a reset.
        let lead_ms = if self.start == Start::Routine && interface != Interface::Serial {
            self.script.reset_ms
        } else {
            self.script.power_on_ms
        };
        self.owed_us = u32::from(lead_ms) * 1000;
        self.rest_due = true;
        self.lines_left = self.script.lines.len() as u8;
        self.setup_steps_done = 0;
        self.counter = Counter::HOME;
    }

    /// Has the last `lines` of the script sent again.
    pub(super) fn resend(&mut self, lines: u8) {
        self.lines_left = self.lines_left.max(lines);
    }

    pub(super) fn set_display_control(&mut self, code: u8, active: Enable) {
        if code != self.setting(Setting::Display) || active != self.active {
            self.remember(Setting::Display, code);
            self.active = active;
            self.resend(DISPLAY_CONTROL_LINES);
        }
    }

    /// Comes before the steps of every call.
    pub(super) fn begin<B: Wiring>(&mut self, bus: &B) -> Result<(), Error<B::Error>> {
        if self.due != Start::None {
            if self.controllers == Enable::Both && !bus.has_second_enable() {
                return Err(Error::NoSecondEnable);
            }
            self.restart(B::INTERFACE);
        }
        Ok(())
    }

    /// The next step that `limit` covers: first whatever is due, then `request`.
    ///
    /// Waits are steps of their own, so that a limit can cut them anywhere.
    pub(super) fn next_step<B: Wiring>(
        &mut self,
        bus: &B,
        request: &mut Option<Transfer>,
        limit: &mut impl Limit,
    ) -> Option<Step> {
        if self.rest_due {
            limit.take(|| bus.rest_time_us())?;
            self.rest_due = false;
            return Some(Step::Rest(self.backlight));
        }
        if self.owed_us > 0 {
            let us = limit.take_up_to(self.owed_us)?;
            self.owed_us -= us;
            return Some(Step::WaitUs(us));
        }
        let cost = || bus.write_time_us(0);
        let transfer = if let Some(setup) = self.setup_step(bus) {
            limit.take(cost)?;
            self.setup_steps_done = self.setup_steps_done.saturating_add(1);
            setup
        } else if let Some(line) = self.next_line(B::INTERFACE.width()) {
            limit.take(cost)?;
            self.lines_left -= 1;
            line
        } else {
            self.start = Start::None;
            request.take()?
        };
        if !(B::POLLS && transfer.can_poll()) {
            self.owed_us = transfer.wait_us();
        }
        Some(Step::Write(transfer.with_wait_us(0)))
    }

    /// As many of `commands` as `limit` covers, each with its wait. `cost` is the time of an
    /// instruction and of a data write.
    pub(super) fn run(
        &self,
        mut commands: impl Iterator<Item = Command>,
        cost: [u32; 2],
        limit: &mut impl Limit,
    ) -> impl Iterator<Item = Transfer> {
        core::iter::from_fn(move || {
            // A command that is taken must be sent, so there must be time for either kind.
            let mut trial = *limit;
            trial.take(|| cost[0].max(cost[1]))?;
            let Command(transfer) = commands.next()?;
            limit.take(|| cost[transfer.register() as usize])?;
            Some(self.waits.timed(transfer))
        })
    }

    pub(super) const fn function_set(&self, width: Width) -> u8 {
        self.setting(Setting::Function) | width_bit(width)
    }

    fn setup_step<B: Wiring>(&self, bus: &B) -> Option<Transfer> {
        let function_set = self.function_set(B::INTERFACE.width());
        let step = bus.setup(self.setup_steps_done, function_set);
        step.filter(|_| self.lines_left == SETTLE_LINES)
    }

    /// Skips to the next line of the script that applies, and gives its transfer.
    #[inline(always)]
    fn next_line(&mut self, width: Width) -> Option<Transfer> {
        let facts = match width {
            Width::FourBit => Facts::FOUR_BIT,
            Width::EightBit => Facts::EIGHT_BIT,
        }
        .and(match self.start {
            Start::Cold => Facts::COLD,
            _ => Facts::WARM,
        });
        loop {
            let lines = self.script.lines;
            let line = lines.get(lines.len().wrapping_sub(self.lines_left.into()))?;
            if facts.include(line.only)
                && let Some(transfer) = line.transfer.among(self.controllers)
            {
                let mut code = self.setting(line.setting);
                match line.setting {
                    Setting::Function => code |= width_bit(width),
                    Setting::Display if !transfer.reaches(self.active) => code &= !CURSOR_BITS,
                    _ => {}
                }
                return Some(transfer.or(code).plus_us(self.waits.us(line.wait)));
            }
            self.lines_left -= 1;
        }
    }
}

/// The bit of a function set that selects `width`.
const fn width_bit(width: Width) -> u8 {
    (width as u8) << 4
}
