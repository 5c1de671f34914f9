//! Modules that are slower than their datasheets.

use std::time::Duration;

use lcd_console::{Controller, Module, Timing, modules};
use lcd_core::bus::Gpio;
use lcd_core::{Instruction, Lcd};
use lcd_sim::{Action, Panel, Rule, Simulator};
use lcd_tests::rig::{Access, Clock, Rig, Setup, Wiring};

use crate::{TROUBLESHOOTING, exercise, setups};

fn at_khz(khz: u32) -> Panel {
    Panel::LCD1602.with_oscillator_khz(khz)
}

#[test]
fn clear_and_home_get_3_ms_on_every_controller() {
    let typical = modules::LCD1602.with_timing(Timing::TYPICAL);
    let hitachi = modules::LCD1602.with_controller(Controller::HD44780);
    for module in [
        modules::LCD1602,
        modules::PC1602OR_F50_B_SB,
        hitachi,
        typical,
    ] {
        let sim = Simulator::new(at_khz(270));
        let pins = sim.gpio4();
        let mut lcd = Lcd::new(Gpio::new(pins.rs, pins.e, pins.data), sim.delay(), module);
        sim.record_events();
        lcd.clear().unwrap();
        lcd.execute(Instruction::Home).unwrap();
        lcd.print("x").unwrap();

        let events = sim.take_events();
        let waits = events.windows(2).filter_map(|pair| {
            let is_slow = matches!(pair[0].action, Action::Instruction(0x01 | 0x02));
            is_slow.then(|| pair[1].time - pair[0].time)
        });
        let waits: Vec<_> = waits.collect();
        assert_eq!(waits.len(), 4, "two of the start, and two calls");
        assert!(waits.iter().all(|&wait| wait >= Duration::from_millis(3)));
    }
}

#[test]
fn a_backpack_at_100_khz_needs_no_setting_down_to_140_khz() {
    for setup in setups().filter(|setup| setup.wiring.is_i2c()) {
        for khz in [140, 170] {
            exercise(&mut Rig::new(modules::LCD1602, at_khz(khz), setup));
        }
    }
}

#[test]
fn a_faster_bus_writes_while_such_a_controller_is_busy() {
    let mut rig = Rig::new(modules::LCD1602, at_khz(140), Wiring::GPIO);
    rig.flush();
    assert_eq!(rig.sim.violations()[0].rule, Rule::Busy);
}

#[test]
fn the_manual_leads_from_a_blank_glass_to_a_setting_that_works_at_120_khz() {
    let mut rig = Rig::new(modules::LCD1602, at_khz(120), Wiring::I2C);
    rig.print_at((0, 0), "Hello");
    assert!(rig.flush().is_finished());
    assert_eq!(rig.sim.rows().concat().trim(), "");

    let is_symptom = |line: &&str| line.contains("every call returns `Ok`");
    let advice = TROUBLESHOOTING.lines().find(is_symptom).unwrap();
    assert!(advice.contains("with_timing(Timing::for_oscillator_khz(120))"));
    suits_every_bus(
        modules::LCD1602.with_timing(Timing::for_oscillator_khz(120)),
        120,
    );
}

fn suits_every_bus(module: Module<16, 2>, khz: u32) {
    for setup in setups() {
        for clock in [Clock::Usual, Clock::Unstated(400_000)] {
            exercise(&mut Rig::new(module, at_khz(khz), Setup { clock, ..setup }));
        }
    }
}

#[test]
fn the_slowest_timing_suits_50_khz() {
    suits_every_bus(
        modules::LCD1602.with_timing(Timing::for_oscillator_khz(50)),
        50,
    );
}

#[test]
fn a_slower_clone_can_be_described() {
    // Half the speed that the safe timing allows for.
    suits_every_bus(
        modules::LCD1602.with_controller(Controller::new(78, 86, 3060)),
        95,
    );
}

#[test]
fn polling_follows_a_slow_controller_without_a_setting() {
    for setup in setups().filter(|setup| setup.wiring.access() == Access::Poll) {
        exercise(&mut Rig::new(modules::LCD1602, at_khz(120), setup));
    }
}
