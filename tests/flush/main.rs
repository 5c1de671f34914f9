//! What a flush sends and shows: the diff and the glyph rules, by example and against a model.

mod diff;
mod edits;
mod glyphs;
mod property;
mod settings;
mod text_console;

use lcd_sim::{Action, Ram};
use lcd_tests::rig::{Rig, Wiring};

/// A rig that has started, and whose traffic is recorded from here on.
fn started(mut rig: Rig) -> Rig {
    rig.show();
    rig.sim.record_events();
    rig
}

fn lcd2004() -> Rig {
    started(Rig::lcd2004(Wiring::GPIO))
}

/// What the controller executed in one flush.
#[derive(Debug, Default, PartialEq, Eq)]
struct Traffic {
    instructions: Vec<u8>,
    /// The DDRAM addresses that were written.
    cells: Vec<u8>,
    /// The CGRAM addresses that were written.
    glyph_rows: Vec<u8>,
}

/// Flushes, and checks the glass.
#[track_caller]
fn traffic(rig: &mut Rig) -> Traffic {
    rig.sim.take_events();
    rig.show();
    let mut traffic = Traffic::default();
    for event in rig.sim.take_events() {
        match event.action {
            Action::Instruction(code) => traffic.instructions.push(code),
            Action::Write {
                ram: Ram::Ddram,
                address,
                ..
            } => traffic.cells.push(address),
            Action::Write { address, .. } => traffic.glyph_rows.push(address),
            other => panic!("a flush made {other:?}"),
        }
    }
    traffic
}
