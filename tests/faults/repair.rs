//! One call restores the display from any state, and does not disturb a healthy one.

use lcd_console::{Backlight, Visibility};
use lcd_sim::{Action, Fault, Frame, Ram};
use lcd_tests::model::{Edit, glyph};
use lcd_tests::rig::{Access, Rig, Setup, Wiring, interface_states};

use crate::{brown_out, lcd0802, lcd4004, oled, one_line, parallel, showing};

const CLEAR: Action = Action::Instruction(0x01);

#[track_caller]
fn assert_repair_mends(rig: &mut Rig, what: impl std::fmt::Debug) {
    rig.sim.record_events();
    rig.sim.take_events();
    assert!(rig.repair().is_finished());
    rig.assert_right(format_args!("after {what:?}"));
    assert!(
        rig.sim
            .take_events()
            .iter()
            .all(|event| event.action != CLEAR),
        "after {what:?}"
    );
    assert_eq!(rig.sim.violations(), [], "after {what:?}");
}

fn damage(ram: Ram, address: u8) -> Fault {
    Fault::Damage {
        ram,
        address,
        value: b'K',
    }
}

fn mends_any_nibble_phase(mut rig: Rig) {
    for interface in interface_states() {
        rig.sim.warm_start(interface);
        assert_repair_mends(&mut rig, interface);
    }
}

#[test]
fn a_repair_restores_any_width_and_nibble_phase() {
    for wiring in parallel() {
        mends_any_nibble_phase(showing(lcd0802(wiring)));
    }
    mends_any_nibble_phase(showing(one_line(Wiring::GPIO)));
}

#[test]
fn a_repair_restores_any_width_and_nibble_phase_of_an_oled() {
    for wiring in [Wiring::GPIO, Wiring::Gpio8(Access::Write)] {
        mends_any_nibble_phase(showing(oled(wiring)));
    }
}

fn undoes_any_instruction(mut rig: Rig) {
    for code in 0..=u8::MAX {
        rig.sim.inject(Fault::StrayInstruction(code));
        assert_repair_mends(&mut rig, format_args!("instruction {code:#04X}"));
    }
}

#[test]
fn a_repair_undoes_any_stray_instruction() {
    for wiring in [
        Wiring::I2C,
        Wiring::Gpio8(Access::Write),
        Wiring::Aip31068,
        Wiring::St7032,
        Wiring::Us2066,
    ] {
        undoes_any_instruction(showing(lcd0802(wiring)));
    }
}

#[test]
fn a_repair_undoes_any_stray_instruction_to_an_oled() {
    for wiring in [Wiring::I2C, Wiring::Gpio8(Access::Write)] {
        undoes_any_instruction(showing(oled(wiring)));
    }
}

#[test]
fn a_repair_follows_a_brown_out_at_once() {
    for mut rig in Wiring::kinds()
        .map(Rig::lcd2004)
        .chain([oled(Wiring::GPIO)])
        .map(showing)
    {
        rig.sim.inject(Fault::Reset);
        assert_repair_mends(&mut rig, Fault::Reset);
    }
}

#[test]
fn a_repair_rewrites_every_cell_and_glyph_of_both_controllers() {
    let mut rig = showing(lcd4004(Wiring::Gpio4(Access::Read)));
    for controller in 0..2 {
        for address in 0..128 {
            rig.sim.inject_into(controller, damage(Ram::Ddram, address));
            rig.sim.inject_into(controller, damage(Ram::Cgram, address));
        }
    }
    // The two are out of step with each other as well.
    rig.sim.inject_into(1, Fault::StrayPulse);
    assert_repair_mends(&mut rig, "damage everywhere");
}

#[test]
fn a_glyph_that_was_off_the_screen_during_a_repair_is_right_when_it_returns() {
    let mut rig = showing(lcd0802(Wiring::GPIO));
    rig.edit(&Edit::Clear);
    rig.show();
    brown_out(&rig);
    rig.repair();
    rig.edit(&Edit::Write(glyph(1)));
    rig.show();
}

/// Every cell shows its right dots in every frame, but for those that `may_differ`.
#[track_caller]
fn assert_steady(rig: &Rig, frames: &[Frame], may_differ: &[(usize, usize)]) {
    let right = rig.sim.glass();
    let (columns, rows) = right.size();
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row)));
    for (column, row) in cells.filter(|cell| !may_differ.contains(cell)) {
        for Frame { event, glass, .. } in frames {
            let is_right = glass.dots(column, row) == right.dots(column, row);
            assert!(
                is_right,
                "({column}, {row}) changes after {event:?}:\n{glass}"
            );
        }
    }
}

#[test]
fn a_healthy_display_does_not_change_during_a_repair() {
    let rigs = Wiring::kinds().map(Rig::lcd2004);
    let rigs = rigs
        .chain(parallel().map(one_line))
        .chain(parallel().map(oled));
    for mut rig in rigs
        .chain([lcd4004(Wiring::Gpio4(Access::Read))])
        .map(showing)
    {
        rig.sim.record_frames();
        rig.sim.record_pins();
        assert_repair_mends(&mut rig, "nothing");
        assert_steady(&rig, &rig.sim.take_frames(), &[]);
        assert!(
            rig.sim
                .take_pins()
                .iter()
                .all(|change| change.pins.backlight())
        );
    }
}

#[test]
fn a_dark_display_stays_dark_during_a_repair() {
    let mut rig = showing(lcd0802(Wiring::I2C));
    rig.draw([
        Edit::Backlight(Backlight::Off),
        Edit::Visibility(Visibility::Hidden),
    ]);
    rig.show();
    rig.sim.record_frames();
    rig.repair();
    let dark = rig.sim.glass();
    assert!(
        rig.sim
            .take_frames()
            .iter()
            .all(|frame| frame.glass == dark)
    );
}

#[test]
fn after_a_relay_adds_a_pulse_and_damages_a_glyph_a_repair_blanks_nothing() {
    for wiring in [Wiring::GPIO, Wiring::I2C] {
        let mut rig = showing(Rig::lcd2004(wiring));
        rig.sim.inject(Fault::StrayPulse);
        let slot = rig.sim.glass().code(5, 0).unwrap();
        rig.sim.inject(damage(Ram::Cgram, 8 * slot + 2));
        assert!(rig.mismatch().is_some());

        rig.sim.record_frames();
        assert_repair_mends(&mut rig, "a relay");
        assert_steady(&rig, &rig.sim.take_frames(), &[(5, 0)]);
    }
}

#[test]
fn a_periodic_repair_comes_with_every_nth_flush_even_of_a_still_screen() {
    let mut rig = lcd0802(Setup {
        repair_every: 4,
        ..Wiring::I2C.into()
    });
    rig.show();
    let mut mended = Vec::new();
    for flush in 1..=12 {
        rig.sim.inject(damage(Ram::Ddram, 0));
        rig.flush();
        mended.extend(rig.mismatch().is_none().then_some(flush));
    }
    assert_eq!(mended, [4, 8, 12]);
}

#[test]
fn without_a_repair_damage_stays() {
    let mut rig = showing(lcd0802(Wiring::I2C));
    rig.sim.inject(damage(Ram::Ddram, 0));
    let before = rig.sim.counters();
    for _ in 0..70_000 {
        rig.flush();
    }
    assert_eq!(rig.sim.counters(), before);
}
