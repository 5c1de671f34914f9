//! Reading the display back.

use lcd_console::{Check, Error, Health};
use lcd_sim::{Fault, Ram};
use lcd_tests::model::{Edit, glyph};
use lcd_tests::rig::{Access, Mode, Rig, Setup, Wiring, interface_states};

use crate::{brown_out, lcd0802, lcd4004, oled, one_line, readable, showing};

const PINS: Wiring = Wiring::Gpio4(Access::Read);

fn every_kind() -> impl Iterator<Item = Rig> {
    let on = |wiring| [lcd0802(wiring), one_line(wiring), oled(wiring)];
    readable().flat_map(on).chain([lcd4004(PINS)])
}

#[track_caller]
fn assert_finds(rig: &mut Rig, check: Check, what: impl std::fmt::Debug) {
    assert_eq!(rig.verify(check), Ok(Health::Repaired), "{what:?}");
    rig.assert_right(format_args!("after {what:?}"));
}

#[test]
fn a_healthy_display_is_sound_and_nothing_is_written_to_it() {
    for mut rig in every_kind().map(showing) {
        for check in [Check::Quick, Check::Full] {
            rig.sim.take_counters();
            assert_eq!(rig.verify(check), Ok(Health::Sound));
            let counters = rig.sim.counters();
            assert_eq!((counters.ddram_writes, counters.cgram_writes), (0, 0));
            rig.assert_right("after a verify");
            rig.print_at((1, 0), &format!("{check:?}")[..2]);
            rig.show();
        }
    }
}

#[test]
fn a_quick_check_finds_a_reset() {
    for mut rig in every_kind().map(showing) {
        brown_out(&rig);
        assert_finds(&mut rig, Check::Quick, Fault::Reset);
    }
}

#[test]
fn a_quick_check_finds_a_reset_behind_a_blank_screen() {
    for mut rig in every_kind().map(showing) {
        rig.edit(&Edit::Clear);
        rig.show();
        brown_out(&rig);
        rig.verify(Check::Quick).unwrap();
        rig.edit(&Edit::Write(glyph(0)));
        rig.flush();
        rig.assert_right("when a glyph returns");
    }
}

#[test]
fn a_verify_leaves_no_wrong_width_or_nibble_phase() {
    for wiring in readable() {
        let mut rig = showing(lcd0802(wiring));
        let right = rig.sim.state().interface;
        for interface in interface_states().filter(|&interface| interface != right) {
            rig.sim.warm_start(interface);
            if wiring.is_i2c() {
                assert_finds(&mut rig, Check::Quick, interface);
            } else {
                // Fast pins can fall back into step by losing a nibble to a busy controller, which
                // leaves only a damaged cell to find.
                assert!(rig.verify(Check::Full).is_ok(), "{interface:?}");
                rig.assert_right(format_args!("after {interface:?}"));
            }
            assert_eq!(rig.sim.state().interface, right);
        }
    }
}

#[test]
fn a_verify_leaves_no_stray_instruction_in_force_but_a_display_shift() {
    for wiring in [PINS, Wiring::Gpio8(Access::Read)] {
        let mut rig = showing(lcd0802(wiring));
        for code in (0..=0x40)
            .chain([0x7F, 0x80, 0xFF])
            .filter(|code| !(0x18..0x20).contains(code))
        {
            rig.sim.inject(Fault::StrayInstruction(code));
            rig.sim.advance(std::time::Duration::from_millis(3));
            rig.verify(Check::Quick).unwrap();
            rig.assert_right(format_args!("after instruction {code:#04X}"));
        }
    }
}

#[test]
fn a_full_check_finds_one_wrong_bit_in_any_cell_or_glyph_row() {
    for mode in [Mode::Blocking, Mode::Async] {
        let mut rig = showing(lcd0802(Setup {
            mode,
            ..PINS.into()
        }));
        let cells = (0x00..0x08)
            .chain(0x40..0x48)
            .map(|address| (Ram::Ddram, address));
        let slots = [4, 5].map(|column| rig.sim.glass().code(column, 0).unwrap());
        let rows = slots.into_iter().flat_map(|slot| 8 * slot..8 * slot + 8);
        for (ram, address) in cells.chain(rows.map(|address| (Ram::Cgram, address))) {
            let (state, index) = (rig.sim.state(), usize::from(address));
            let right = if ram == Ram::Ddram {
                state.ddram[index]
            } else {
                state.cgram[index]
            };
            let value = right ^ (1 << (address % 5));
            let fault = Fault::Damage {
                ram,
                address,
                value,
            };
            rig.sim.inject(fault);
            assert_finds(&mut rig, Check::Full, fault);
        }
        rig.sim.assert_no_violations();
    }
}

#[test]
fn both_controllers_of_a_40x4_are_checked() {
    let mut rig = showing(lcd4004(PINS));
    rig.sim.inject_into(1, Fault::StrayInstruction(0x20));
    assert_finds(&mut rig, Check::Quick, "one-line mode");
    let fault = Fault::Damage {
        ram: Ram::Ddram,
        address: 0x67,
        value: b'?',
    };
    rig.sim.inject_into(1, fault);
    assert_finds(&mut rig, Check::Full, fault);
}

#[test]
fn a_display_that_a_repair_cannot_help_is_an_error() {
    let mut rig = showing(lcd0802(PINS));
    rig.sim.inject(Fault::StuckBusy);
    assert_eq!(rig.verify(Check::Quick), Err(Error::Unresponsive));
    rig.sim.clear_faults();
    rig.show();
}
