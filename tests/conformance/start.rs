//! Initialisation, from whatever a display was doing.

use std::time::Duration;

use lcd_console::{Controller, Module, modules};
use lcd_core::bus::Gpio;
use lcd_core::instruction::{Font, Lines, Width};
use lcd_core::{Instruction, Lcd};
use lcd_sim::{Action, Chip, Fault, Panel, Simulator};
use lcd_tests::model::Edit;
use lcd_tests::rig::{Call, Rig, Wiring, interface_states};

use crate::{assert_shows, setups};

fn shows_two_rows(rig: &mut Rig) {
    rig.print_at((0, 0), "top\nbottom");
    rig.show();
}

/// Runs one firmware, leaves the interface in each state, and runs another.
fn restarts(module: Module<16, 2>, panel: Panel) {
    for wiring in Wiring::kinds().filter(|wiring| !wiring.is_native()) {
        for interface in interface_states() {
            let mut before = Rig::new(module, panel, wiring);
            before.print_at((4, 0), "left over");
            before.show();
            before.sim.warm_start(interface);

            let mut rig = Rig::on(before.sim.clone(), module, before.setup);
            rig.print_at((0, 0), "top\nbottom");
            rig.flush();
            rig.assert_right(format_args!("from {interface:?}"));
            assert_eq!(rig.sim.violations(), [], "from {interface:?}");
        }
    }
}

#[test]
fn a_host_may_restart_in_either_width_and_in_the_middle_of_any_byte() {
    restarts(modules::LCD1602, Panel::LCD1602);
}

#[test]
fn an_oled_that_is_restarted_warm_keeps_the_order_of_its_rows() {
    restarts(
        modules::LCD1602.with_controller(Controller::WS0010),
        Panel::LCD1602.with_chip(Chip::WS0010),
    );
}

#[test]
fn an_oled_gets_its_function_set_with_the_display_off_after_a_restart_or_an_error() {
    let module = modules::LCD1602.with_controller(Controller::WS0010);
    for setup in setups().filter(|setup| !setup.wiring.is_native()) {
        let mut before = Rig::new(module, Panel::LCD1602.with_chip(Chip::WS0010), setup);
        before.show();

        let mut rig = Rig::on(before.sim.clone(), module, setup);
        shows_two_rows(&mut rig);
        assert!(!rig.sim.state().ws0010.function_set_owed);

        rig.print_at((0, 0), "x");
        rig.sim.inject(Fault::BusError { after: 0 });
        rig.call(Call::Flush).unwrap_err();
        rig.show();
        assert!(!rig.sim.state().ws0010.function_set_owed);
    }
}

#[test]
fn so_it_does_when_the_user_sends_one() {
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::WS0010));
    let pins = sim.gpio4();
    let module = modules::LCD1602.with_controller(Controller::WS0010);
    let mut lcd = Lcd::new(Gpio::new(pins.rs, pins.e, pins.data), sim.delay(), module);
    lcd.print("kept").unwrap();
    lcd.execute(Instruction::FunctionSet(
        Width::FourBit,
        Lines::One,
        Font::Normal,
    ))
    .unwrap();
    assert!(!sim.state().two_lines && !sim.state().ws0010.function_set_owed);
    assert_shows(&sim, "kept");
}

#[test]
fn a_host_may_restart_with_its_lines_in_the_middle_of_any_pulse() {
    for wiring in Wiring::kinds() {
        for awaits in 0.. {
            let mut before = Rig::new(modules::LCD1602, Panel::LCD1602, wiring);
            before.show();
            before.print_at((4, 0), "x");
            if before.call_and_drop(Call::Flush, awaits).is_some() {
                break;
            }
            let mut rig = Rig::on(before.sim.clone(), modules::LCD1602, before.setup);
            rig.print_at((0, 0), "top\nbottom");
            rig.flush();
            rig.assert_right(format_args!("after {awaits} awaits"));
        }
    }
}

#[test]
fn a_host_may_restart_while_a_clear_is_running_and_with_any_modes() {
    let mut before = Rig::lcd2004(Wiring::GPIO);
    before.show();
    for code in [0x05, 0x0F, 0x18, 0x24, 0x01] {
        before.sim.inject(Fault::StrayInstruction(code));
    }
    shows_two_rows(&mut Rig::on(
        before.sim.clone(),
        modules::LCD2004,
        before.setup,
    ));
}

#[test]
fn a_pcf8574_that_has_just_powered_up_with_all_pins_high_breaks_no_rule() {
    for panel in [Panel::LCD2004, Panel::LCD2004.with_rw_grounded()] {
        let mut rig = Rig::new(modules::LCD2004, panel, Wiring::I2C);
        assert_eq!(rig.sim.port(), Some(0xFF));
        shows_two_rows(&mut rig);
    }
}

#[test]
fn a_shift_register_may_power_up_with_any_outputs() {
    for seed in 0..64 {
        shows_two_rows(&mut Rig::new(
            modules::LCD2004,
            Panel::LCD2004.with_seed(seed),
            Wiring::Hc595,
        ));
    }
}

#[test]
fn a_clone_gets_an_instruction_time_after_the_switch_to_four_bits() {
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::KS0066));
    sim.record_events();
    let mut rig = Rig::on(sim, modules::LCD1602, Wiring::GPIO.into());
    shows_two_rows(&mut rig);

    let events = rig.sim.take_events();
    let time_of = |code| {
        let event = events
            .iter()
            .find(|event| event.action == Action::Instruction(code));
        event.unwrap().time
    };
    // The four lines that are not wired float high.
    assert!(time_of(0x28) - time_of(0x2F) >= Duration::from_micros(56));
    assert!(rig.sim.state().two_lines);
}

#[test]
fn with_default_settings_text_shows_within_100_ms() {
    // The voltage follower of an ST7032i alone takes 200 ms.
    for wiring in Wiring::ALL
        .into_iter()
        .filter(|&wiring| wiring != Wiring::St7032)
    {
        let mut rig = Rig::lcd2004(wiring);
        rig.edit(&Edit::Print("Ready".into()));
        rig.show();
        assert!(
            rig.sim.now() < Duration::from_millis(100),
            "{:?}",
            rig.sim.now()
        );
    }
}

#[test]
fn making_a_console_causes_no_traffic() {
    for wiring in Wiring::ALL {
        let rig = Rig::lcd2004(wiring);
        assert_eq!(
            (rig.sim.counters().operations, rig.sim.now()),
            (0, Duration::ZERO)
        );
    }
}
