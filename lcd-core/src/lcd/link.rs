//! What the driver knows of the controller, and what it has yet to send. No I/O happens here:
//! the blocking and the async driver are two loops over [`Link::next_step`].

use super::counter::Counter;
use crate::bus::{Backlight, Enable, Interface, Transfer, Wiring};
use crate::controller::Waits;
use crate::geometry::Geometry;
use crate::instruction::{
    Cursor, Direction, EntryShift, Font, Instruction, Lines, Register, Visibility, Width,
};
use crate::plan::{Command, Condition, Limit};
use crate::startup::{Action, DISPLAY_CONTROL_LINES, Facts, Line, SETTLE_LINES, Script, Wait};
use crate::{Error, Module};

/// The two waits of the datasheet's initialisation, with a margin.
const FIRST_WAIT_US: u32 = 4200;
const SECOND_WAIT_US: u32 = 110;

/// One thing for a loop to do.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Rest(Backlight),
    WaitUs(u32),
    Write(Transfer),
}

/// The start that is under way. A greater one includes the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Start {
    Finished,
    /// On request. The supply is taken to be up.
    Repair,
    /// After a failure. The display may have just been plugged in.
    Recovery,
    /// The first, which also clears.
    Cold,
}

/// The controller's settings, which every start sends again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    pub(super) lines: Lines,
    pub(super) font: Font,
    pub(super) direction: Direction,
    pub(super) shift: EntryShift,
    pub(super) visibility: Visibility,
    pub(super) cursor: Cursor,
    /// The controller that takes text and shows the cursor.
    pub(super) active: Enable,
    pub(super) backlight: Backlight,
}

#[derive(Debug)]
pub(super) struct Link {
    /// Set before any I/O and cleared when it succeeds, so that an error and a dropped future
    /// leave the same mark.
    pub(super) in_flight: bool,
    pub(super) rest_due: bool,
    start: Start,
    lines_left: u8,
    setup_steps_done: u8,
    pub(super) modes: Modes,
    pub(super) geometry: Geometry,
    pub(super) waits: Waits,
    pub(super) counter: Counter,
    owed_us: u32,
    pub(super) script: &'static Script,
}

impl Link {
    #[inline]
    pub(super) const fn new<const COLUMNS: usize, const ROWS: usize>(
        module: &Module<COLUMNS, ROWS>,
    ) -> Self {
        Self {
            // Makes the first call begin the start.
            in_flight: true,
            rest_due: false,
            start: Start::Cold,
            lines_left: 0,
            setup_steps_done: 0,
            modes: Modes {
                lines: module.geometry().lines(),
                font: Font::Normal,
                direction: Direction::Right,
                shift: EntryShift::Cursor,
                visibility: Visibility::Shown,
                cursor: Cursor::Hidden,
                active: Enable::First,
                backlight: Backlight::On,
            },
            geometry: module.geometry(),
            waits: module.controller.waits(module.timing),
            counter: Counter::HOME,
            owed_us: 0,
            script: module.controller.script,
        }
    }

    pub(super) const fn condition(&self) -> Condition {
        match self.start {
            Start::Cold => Condition::Blank,
            Start::Finished if !self.in_flight => Condition::Intact,
            _ => Condition::Unknown,
        }
    }

    pub(super) const fn is_caught_up(&self) -> bool {
        matches!(self.condition(), Condition::Intact)
            && !self.rest_due
            && self.lines_left == 0
            && self.owed_us == 0
    }

    /// Begins a start, from its first step.
    pub(super) fn restart(&mut self, start: Start, interface: Interface) {
        if start > self.start {
            self.start = start;
        }
        // A controller with its own serial port has no shorter figure for a reset.
        let lead_ms = if self.start == Start::Repair && interface != Interface::Serial {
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

    pub(super) fn set_display_control(&mut self, glass: Visibility, cursor: Cursor, at: Enable) {
        let modes = &mut self.modes;
        let cursor_moves = at != modes.active && cursor != Cursor::Hidden;
        let differs = glass != modes.visibility || cursor != modes.cursor || cursor_moves;
        (modes.visibility, modes.cursor, modes.active) = (glass, cursor, at);
        if differs {
            self.resend(DISPLAY_CONTROL_LINES);
        }
    }

    /// Comes before the steps of every call.
    pub(super) fn begin<B: Wiring>(&mut self, bus: &B) -> Result<(), Error<B::Error>> {
        if self.in_flight {
            if self.geometry.controllers() == Enable::Both && !bus.has_second_enable() {
                return Err(Error::NoSecondEnable);
            }
            self.restart(Start::Recovery, B::INTERFACE);
            self.in_flight = false;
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
            return Some(Step::Rest(self.modes.backlight));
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
            self.transfer_of(line, B::INTERFACE.width())
        } else {
            self.start = Start::Finished;
            let transfer = request.take()?;
            self.counter.follow(transfer, self.modes.direction);
            transfer
        };
        if !(B::POLLS && transfer.can_poll()) {
            self.owed_us = transfer.wait_us();
        }
        Some(Step::Write(transfer.with_wait_us(0)))
    }

    /// As many of `commands` as `limit` covers, each with its wait. `cost` is the time of an
    /// instruction and of a data write.
    pub(super) fn run(
        &mut self,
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
            self.counter.follow(transfer, self.modes.direction);
            Some(self.timed(transfer))
        })
    }

    /// With the wait of an ordinary instruction or data write.
    pub(super) fn timed(&self, transfer: Transfer) -> Transfer {
        transfer.with_wait_us(u32::from(match transfer.register() {
            Register::Instruction => self.waits.instruction,
            Register::Data => self.waits.data,
        }))
    }

    pub(super) const fn function_set(&self, width: Width) -> u8 {
        Instruction::FunctionSet(width, self.modes.lines, self.modes.font).code()
    }

    fn setup_step<B: Wiring>(&self, bus: &B) -> Option<Transfer> {
        let function_set = self.function_set(B::INTERFACE.width());
        let step = bus.setup(self.setup_steps_done, function_set);
        step.filter(|_| self.lines_left == SETTLE_LINES)
    }

    /// Skips to the next line of the script that applies.
    #[inline(always)]
    fn next_line(&mut self, width: Width) -> Option<&'static Line> {
        let facts = match width {
            Width::FourBit => Facts::FOUR_BIT,
            Width::EightBit => Facts::EIGHT_BIT,
        }
        .and(match self.start {
            Start::Cold => Facts::COLD,
            _ => Facts::WARM,
        })
        .and(match self.geometry.controllers() {
            Enable::Both => Facts::TWO_CONTROLLERS,
            _ => Facts::NONE,
        });
        let lines = self.script.lines;
        loop {
            let line = lines.get(lines.len().wrapping_sub(self.lines_left.into()))?;
            if facts.include(line.needs) {
                return Some(line);
            }
            self.lines_left -= 1;
        }
    }

    #[inline(always)]
    fn transfer_of(&self, line: &Line, width: Width) -> Transfer {
        let modes = &self.modes;
        let all = |code| {
            Transfer::new(Register::Instruction, code).with_enable(self.geometry.controllers())
        };
        let transfer = match line.action {
            Action::Pulse(code) => all(code).high_half(),
            Action::EarlyFunctionSet => all(self.function_set(width)).blind(),
            Action::FunctionSet => all(self.function_set(width)),
            Action::Fixed(code) => all(code),
            Action::EntryMode => all(Instruction::EntryMode(modes.direction, modes.shift).code()),
            Action::DisplayControl(enable) => {
                let cursor = if enable == modes.active {
                    modes.cursor
                } else {
                    Cursor::Hidden
                };
                all(Instruction::DisplayControl(modes.visibility, cursor).code())
                    .with_enable(enable)
            }
        };
        let instruction_us = u32::from(self.waits.instruction);
        let clear_us = u32::from(self.waits.clear);
        transfer.with_wait_us(match line.wait {
            Wait::Instruction => instruction_us,
            Wait::Clear => clear_us,
            Wait::First => clear_us.max(FIRST_WAIT_US),
            Wait::Second => instruction_us + SECOND_WAIT_US,
        })
    }
}
