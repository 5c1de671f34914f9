//! The circuit board: controllers on shared lines, behind whatever drives those lines.

mod capture;
mod connect;
mod faults;
mod light;
mod supply;

use std::time::Duration;

use crate::clock::{Clock, Nanos};
use crate::controller::{Controller, Origin, Strobe};
use crate::lamp::Lamp;
use crate::pins::{DATA, ENABLES, RW};
use crate::random::Random;
use crate::record::Logs;
use crate::violation::{Judge, Violations};
use crate::wiring::Wiring;
use crate::{Action, Counters, Event, Frame, Glass, Panel, PinLevels, Rule};
use faults::Schedule;

#[derive(Debug)]
pub(crate) struct Module {
    pub(crate) panel: Panel,
    pub(crate) clock: Clock,
    random: Random,
    /// Whether it has power.
    pub(crate) plugged_in: bool,
    /// Whether it lacks power while its lines are still connected.
    is_switched_off: bool,
    pub(crate) wiring: Wiring,
    /// The levels that the host's side puts on the lines. A high data line is released.
    pub(crate) host: PinLevels,
    pub(crate) pin_time: Nanos,
    /// Whether a pin of the host switches the light, and not the supply.
    pub(crate) has_backlight_pin: bool,
    pub(crate) lamp: Lamp,
    pub(crate) controllers: Vec<Controller>,
    strobes: [Strobe; 2],
    schedule: Schedule,
    /// How far the time of an edge may be off, which is zero except in a capture.
    tolerance: Nanos,
    pub(crate) violations: Violations,
    pub(crate) counters: Counters,
    pub(crate) logs: Logs,
}

impl Module {
    pub(crate) fn new(panel: Panel, clock: Clock) -> Self {
        let mut module = Self {
            panel,
            clock,
            random: Random(panel.seed),
            plugged_in: true,
            is_switched_off: false,
            wiring: Wiring::Direct,
            host: PinLevels::FLOATING,
            pin_time: 0,
            has_backlight_pin: false,
            lamp: Lamp::Plain,
            controllers: Vec::new(),
            strobes: Default::default(),
            schedule: Schedule::default(),
            tolerance: 0,
            violations: Violations::default(),
            counters: Counters::default(),
            logs: Logs::default(),
        };
        module.reset_controllers();
        module
    }

    pub(crate) fn reset_controllers(&mut self) {
        let now = self.clock.now();
        self.controllers = (0..self.panel.controllers())
            .map(|_| Controller::power_on(&self.panel, now, &mut self.random))
            .collect();
        self.find_lines(self.host, Origin::Unknown);
    }

    /// Sets the levels that the lines have from the start, with no edge.
    pub(crate) fn find_lines(&mut self, pins: PinLevels, origin: Origin) {
        self.host = self.grounded(pins);
        self.strobes = [0, 1].map(|controller| Strobe::found(self.host, controller, origin));
        self.log_pins(true);
    }

    /// The driver changes the lines, all at once.
    pub(crate) fn drive(&mut self, pins: PinLevels) {
        let (old, new) = (self.host, self.grounded(pins));
        if old.0 == new.0 {
            return;
        }
        let fell = old.0 & !new.0;
        self.counters.rw_rose |= new.0 & !old.0 & RW != 0;
        self.change_lines(new, true);
        self.check_back_feed(new.0 & !old.0);
        if fell & (ENABLES[0] | ENABLES[1]) != 0 {
            self.counters.pulses[0] += u64::from(fell & ENABLES[0] != 0);
            self.counters.pulses[1] += u64::from(fell & ENABLES[1] != 0);
            self.count_down_pulse();
        }
    }

    fn change_lines(&mut self, new: PinLevels, by_driver: bool) {
        let old = std::mem::replace(&mut self.host, new);
        let now = self.clock.now();
        let powered = if self.plugged_in {
            self.controllers.len()
        } else {
            0
        };
        let were_contending = powered > 1 && self.both_read();
        for index in 0..powered {
            let mut judge = Judge {
                now,
                controller: index,
                tolerance: self.tolerance,
                record: by_driver.then_some(&mut self.violations),
            };
            let controller = &mut self.controllers[index];
            let action = self.strobes[index].update(controller, &mut judge, old, new);
            if let Some(action) = action {
                self.log_action(index, action);
            }
        }
        if powered > 1 && by_driver && !were_contending && self.both_read() {
            judge(&self.clock, 1, &mut self.violations).broke(Rule::BusContention);
        }
        self.log_pins(false);
    }

    /// A whole byte arrives through the controller's own I2C interface.
    pub(crate) fn write_byte(&mut self, rs: bool, byte: u8) {
        let controller = &mut self.controllers[0];
        let mut judge = judge(&self.clock, 0, &mut self.violations);
        if !std::mem::take(&mut controller.damage.lose_pulse)
            && let Some(action) = controller.write(&mut judge, rs, byte)
        {
            self.log_action(0, action);
        }
        self.count_down_pulse();
    }

    /// The host samples the lines. Returns their levels, and whether a controller drove them.
    pub(crate) fn sample(&mut self) -> (PinLevels, bool) {
        let (mut pins, mut driven) = (self.host, false);
        for (index, controller) in self.controllers.iter().enumerate() {
            let mut judge = judge(&self.clock, index, &mut self.violations);
            if self.plugged_in
                && let Some(output) = self.strobes[index].sample(controller, &mut judge)
            {
                pins.0 &= !DATA | u16::from(output);
                driven = true;
            }
        }
        (pins, driven)
    }

    /// The host samples a data pin, which with R/W high can only be meant as a read.
    pub(crate) fn sample_data(&mut self) -> PinLevels {
        let (pins, driven) = self.sample();
        if !driven && pins.rw() && self.plugged_in {
            let last = usize::from(self.strobes[1].fell() > self.strobes[0].fell());
            let mut judge = judge(&self.clock, last, &mut self.violations);
            let late = judge.now - self.strobes[last].fell().unwrap_or(0);
            judge.missed(Rule::ReadHold, late, self.panel.chip.bus.read_hold);
        }
        pins
    }

    /// The levels that a logic analyser would see.
    pub(crate) fn levels(&self) -> PinLevels {
        let mut pins = self.host;
        if self.plugged_in {
            for (controller, strobe) in self.controllers.iter().zip(&self.strobes) {
                pins.0 &= !DATA | u16::from(strobe.output(controller, self.clock.now()));
            }
        }
        pins
    }

    pub(crate) fn glass(&self) -> Glass {
        let powered = self.plugged_in.then_some(&self.controllers[..]);
        Glass::new(&self.panel, powered, self.glow(), self.clock.now())
    }

    fn log_action(&mut self, controller: usize, action: Action) {
        self.counters.count(action);
        if self.logs.events.is_none() && self.logs.frames.is_none() {
            return;
        }
        let event = Event {
            time: Duration::from_nanos(self.clock.now()),
            controller,
            action,
        };
        if let Some(events) = &mut self.logs.events {
            events.push(event);
        }
        if let Some(mut frames) = self.logs.frames.take() {
            let glass = self.glass();
            frames.push(Frame { event, glass });
            self.logs.frames = Some(frames);
        }
    }

    fn log_pins(&mut self, found: bool) {
        if self.logs.follow_pins() {
            self.logs.log_pins(self.clock.now(), self.levels(), found);
        }
    }

    fn both_read(&self) -> bool {
        self.strobes[0].is_reading() && self.strobes[1].is_reading()
    }

    fn grounded(&self, pins: PinLevels) -> PinLevels {
        match self.panel.rw_grounded {
            true => pins.with(RW, false),
            false => pins,
        }
    }
}

fn judge<'a>(clock: &Clock, controller: usize, violations: &'a mut Violations) -> Judge<'a> {
    Judge {
        now: clock.now(),
        controller,
        tolerance: 0,
        record: Some(violations),
    }
}
