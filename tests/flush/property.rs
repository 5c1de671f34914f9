//! Any drawing, against the model. `LCD_RUNS` sets the number of runs of each test.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};

use lcd_console::{Budget, Rom, modules};
use lcd_sim::{Action, Dots, Event, Frame, Glass, Panel, Ram};
use lcd_tests::model::{Edit, Picture};
use lcd_tests::rig::{Access, Rig, Wiring};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::edits::{check, drawing};

const CASES: u32 = 30;

/// The edits before each flush.
fn rounds(rig: &Rig) -> impl Strategy<Value = Vec<Vec<Edit>>> + use<> {
    vec(drawing(rig.sim.panel().size()), 1..16)
}

/// Watches the frames of a run for what must not happen on the way.
struct Witness {
    picture: Picture,
    /// The cells that have asked for the same dots since the glass was last right.
    staying: Vec<bool>,
    /// The glyph rows of each controller that the console has written, and so knows.
    known_rows: HashSet<(usize, u8)>,
}

impl Witness {
    fn new(rig: &mut Rig) -> Self {
        rig.show();
        rig.sim.record_frames();
        let picture = rig.model.picture();
        Self {
            staying: vec![true; picture.dots.len()],
            picture,
            known_rows: HashSet::new(),
        }
    }

    fn draw(&mut self, rig: &mut Rig, edits: Vec<Edit>) {
        rig.draw(edits);
        let before = std::mem::replace(&mut self.picture, rig.model.picture());
        for (index, stays) in self.staying.iter_mut().enumerate() {
            *stays &= before.dots[index] == self.picture.dots[index];
        }
    }

    fn assert_staying_cells_are_right(&self, Frame { event, glass, .. }: &Frame) {
        let columns = glass.size().0;
        for (index, dots) in self.picture.dots.iter().enumerate() {
            let (column, row) = (index % columns, index / columns);
            if self.staying[index] && glass.dots(column, row) != *dots {
                let is_switched_off = glass.code(column, row).is_none();
                assert!(
                    is_switched_off,
                    "({column}, {row}) is wrong after {event:?}:\n{glass}"
                );
            }
        }
    }

    fn slice(&mut self, rig: &mut Rig, budget: Budget) {
        let report = rig.flush_within(budget);
        for frame in rig.sim.take_frames() {
            self.assert_staying_cells_are_right(&frame);
        }
        if report.is_finished() {
            rig.assert_right("after a slice that says it has finished");
            self.staying.fill(true);
        }
    }

    fn assert_is_needed(&mut self, event: Event) {
        match event.action {
            Action::Write {
                ram,
                address,
                old,
                new,
            } => {
                let is_new =
                    ram == Ram::Cgram && self.known_rows.insert((event.controller, address));
                assert!(old != new || is_new, "{event:?} changes nothing");
            }
            action => assert_ne!(action, Action::Instruction(0x01), "a flush sent Clear"),
        }
    }
}

/// The slot of each bitmap that the glass shows.
fn slots(glass: &Glass) -> HashMap<Dots, u8> {
    let (columns, rows) = glass.size();
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row)));
    let slot = |(column, row)| Some((glass.dots(column, row), glass.code(column, row)?));
    cells
        .filter_map(slot)
        .filter(|&(_, code)| code < 0x10)
        .collect()
}

/// No Set Address is followed by another, or names the cell after the one just written.
fn assert_addresses_are_needed(frames: &[Frame]) {
    for pair in frames.windows(2) {
        let [before, next] = [pair[0].event, pair[1].event];
        let Action::Instruction(code @ 0x40..) = next.action else {
            continue;
        };
        let is_needed = match before.action {
            _ if before.controller != next.controller => true,
            Action::Write {
                ram: Ram::Ddram,
                address,
                ..
            } => code != 0x81 + address,
            Action::Write { address, .. } => address == 63 || code != 0x41 + address,
            Action::Instruction(0x40..) => false,
            _ => true,
        };
        assert!(is_needed, "{next:?} follows {before:?}");
    }
}

fn follows_the_model(make: impl Fn() -> Rig) {
    let crowded = Cell::new(0);
    check(CASES, rounds(&make()), |rounds| {
        let mut rig = make();
        let mut witness = Witness::new(&mut rig);
        for edits in rounds {
            witness.draw(&mut rig, edits);
            let residents = slots(&rig.sim.glass());
            rig.show();
            for (dots, slot) in slots(&rig.sim.glass()) {
                assert_eq!(
                    residents.get(&dots).unwrap_or(&slot),
                    &slot,
                    "a glyph changed its slot"
                );
            }
            let frames = rig.sim.take_frames();
            assert_addresses_are_needed(&frames);
            for frame in frames {
                witness.assert_staying_cells_are_right(&frame);
                witness.assert_is_needed(frame.event);
            }
            witness.staying.fill(true);
            crowded.set(crowded.get() + u32::from(witness.picture.is_crowded));

            let before = (rig.sim.counters(), rig.sim.now());
            rig.edit(&Edit::Print(String::new()));
            rig.flush();
            assert_eq!(
                (rig.sim.counters(), rig.sim.now()),
                before,
                "a repeat is free"
            );
        }
    });
    assert!(crowded.get() > 0, "no screen ran out of slots");
}

const PINS: Wiring = Wiring::Gpio8(Access::Read);

#[test]
fn any_drawing_shows_on_20x4() {
    follows_the_model(|| Rig::lcd2004(Wiring::I2C));
}

#[test]
fn any_drawing_shows_on_16x2_with_the_european_rom() {
    let panel = Panel::LCD1602.with_rom(lcd_sim::Rom::A02);
    follows_the_model(|| Rig::new(modules::LCD1602.with_rom(Rom::A02), panel, Wiring::GPIO));
}

#[test]
fn any_drawing_shows_on_20x2_with_the_cyrillic_rom() {
    follows_the_model(|| Rig::new(modules::PC2002LRU_BWT_H_Q, Panel::PC2002LRU_BWT_H_Q, PINS));
}

#[test]
fn any_drawing_shows_on_one_row() {
    follows_the_model(|| Rig::new(modules::LCD1601_SPLIT, Panel::LCD1601_SPLIT, PINS));
    follows_the_model(|| Rig::new(modules::LCD1601_LINEAR, Panel::LCD1601_LINEAR, PINS));
}

#[test]
fn any_drawing_shows_on_16x4() {
    follows_the_model(|| Rig::new(modules::LCD1604, Panel::LCD1604, Wiring::Aip31068));
}

#[test]
fn any_drawing_shows_on_two_controllers() {
    follows_the_model(|| Rig::new(modules::LCD4004, Panel::LCD4004, PINS));
}

#[test]
fn any_drawing_between_the_slices_of_a_flush_or_repair_shows_in_the_end() {
    let rigs: [fn() -> Rig; 3] = [
        || Rig::lcd2004(Wiring::I2C),
        || Rig::new(modules::LCD1601_SPLIT, Panel::LCD1601_SPLIT, PINS),
        || Rig::new(modules::LCD4004, Panel::LCD4004, PINS),
    ];
    for make in rigs {
        let repairs = vec(0..16_usize, 0..3);
        check(
            CASES / 2,
            (rounds(&make()), 1..30_u32, repairs),
            |(rounds, steps, repairs)| {
                let mut rig = make();
                let mut witness = Witness::new(&mut rig);
                let budget = Budget::from_micros(steps * rig.smallest_budget().as_micros());
                for (round, edits) in rounds.into_iter().enumerate() {
                    if repairs.contains(&round) {
                        // Up to its first write, so that the drawing meets cells that are in doubt.
                        rig.request_repair();
                        rig.sim.take_counters();
                        while rig.sim.counters().ddram_writes + rig.sim.counters().cgram_writes == 0
                        {
                            witness.slice(&mut rig, budget);
                        }
                    }
                    witness.draw(&mut rig, edits);
                    witness.slice(&mut rig, budget);
                }
                witness.slice(&mut rig, Budget::from_millis(1000));
                rig.show();
            },
        );
    }
}
