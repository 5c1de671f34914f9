//! A host that sleeps, with the display's supply on or off.

use std::time::Duration;

use lcd_console::bus::Gpio;
use lcd_console::{Controller, Cursor, Lcd, Light, Module, TextConsole, modules};
use lcd_sim::{Action, Chip, Fault, Panel, Simulator};
use lcd_tests::model::Edit;
use lcd_tests::rig::{Access, Call, Rig, Setup, Wiring};

use crate::{MODES, assert_shows, setups, twins};

const ASLEEP: Duration = Duration::from_secs(60);

fn draw(rig: &mut Rig, reading: &str) {
    rig.print_at((0, 0), reading);
    rig.draw(Edit::glyphs((0, 1), [0, 1]));
    rig.set_light(Light::rgb(0, 200, 0));
}

fn wakes_without_a_blink(module: Module<16, 2>, panel: Panel, setup: Setup) {
    let mut before = Rig::new(module, panel, setup);
    draw(&mut before, "21.5 and more");
    before.show();
    let (sim, old) = (before.sim.clone(), before.sim.glass());
    sim.advance(ASLEEP);

    sim.record_frames();
    let setup = Setup {
        starts_warm: true,
        ..setup
    };
    let mut rig = Rig::on(sim.clone(), module, setup);
    draw(&mut rig, "21.6");
    rig.show();

    let new = sim.glass();
    for frame in sim.take_frames() {
        assert_ne!(frame.event.action, Action::Instruction(0x01));
        assert_eq!(frame.glass.light(), old.light());
        for (column, row) in (0..2).flat_map(|row| (0..16).map(move |column| (column, row))) {
            let dots = frame.glass.dots(column, row);
            assert!([old.dots(column, row), new.dots(column, row)].contains(&dots));
        }
    }
}

#[test]
fn a_warm_start_sends_no_clear_and_each_cell_goes_straight_from_old_to_new() {
    let oled = modules::LCD1602.with_controller(Controller::WS0010);
    for setup in setups() {
        wakes_without_a_blink(modules::LCD1602, Panel::LCD1602, setup);
        if !setup.wiring.is_native() {
            wakes_without_a_blink(oled, Panel::LCD1602.with_chip(Chip::WS0010), setup);
        }
    }
}

#[test]
fn a_warm_start_suits_a_display_that_has_just_got_power_and_shows_no_stray_glyph() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(Setup {
            starts_warm: true,
            ..setup
        });
        rig.sim.record_frames();
        draw(&mut rig, "cold");
        rig.show();
        let right = rig.sim.glass().dots(0, 1);
        let frames = rig.sim.take_frames();
        assert!(
            frames
                .iter()
                .all(|frame| [[0; 8], right].contains(&frame.glass.dots(0, 1)))
        );
    }
}

#[track_caller]
fn cut_and_restore_the_supply(rig: &mut Rig) {
    let wiring = rig.setup.wiring;
    rig.call(Call::PowerDown).unwrap();
    if !wiring.is_native() {
        let pins = rig.sim.pins();
        let unwired = if matches!(wiring, Wiring::Gpio8(_)) {
            0
        } else {
            0x0F
        };
        assert_eq!(
            (pins.rs(), pins.rw(), pins.e(), pins.e2()),
            Default::default()
        );
        assert_eq!(pins.data(), unwired);
    }
    if wiring.has_backlight() && wiring != Wiring::Us2066 {
        assert!(!rig.sim.backlight());
    }
    rig.sim.switch_off();
    rig.sim.advance(ASLEEP);
    rig.sim.plug_in();
}

#[test]
fn every_line_goes_low_for_a_cut_and_the_next_flush_shows_the_screen() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(setup);
        draw(&mut rig, "ooo");
        rig.edit(&Edit::Cursor(Cursor::Blink));
        for _ in 0..2 {
            rig.show();
            let before = rig.sim.glass();
            cut_and_restore_the_supply(&mut rig);
            rig.show();
            assert_eq!(rig.sim.glass(), before);
        }
    }
}

#[test]
fn the_glass_goes_off_first_and_comes_back_even_if_the_supply_is_never_cut() {
    let dual = Rig::new(
        modules::LCD4004,
        Panel::LCD4004,
        Wiring::Gpio4(Access::Read),
    );
    for mut rig in setups().map(Rig::lcd2004).chain([dual]) {
        rig.print_at((0, 0), "a\nb\nc\nd");
        rig.show();
        rig.call(Call::PowerDown).unwrap();
        assert_eq!(rig.sim.rows().concat().trim(), "");
        rig.show();
    }
}

#[test]
fn the_supply_may_be_cut_after_any_slice_of_a_start() {
    for setup in setups().filter(|setup| setup.wiring.access() == Access::Write) {
        // Waits take most of the slices, and one cut within each is enough.
        let mut cuts = 0;
        let mut seen = None;
        let mut probe = Rig::lcd2004(setup);
        probe.print_at((0, 0), "ooo");
        let budget = probe.smallest_budget();
        for slices in 0.. {
            if seen.replace(probe.sim.counters().operations) != seen {
                let mut rig = Rig::lcd2004(setup);
                rig.print_at((0, 0), "ooo");
                (0..slices).for_each(|_| _ = rig.flush_within(budget));
                cut_and_restore_the_supply(&mut rig);
                rig.show();
                cuts += 1;
            }
            if probe.flush_within(budget).is_finished() {
                break;
            }
        }
        assert!(cuts > 5);
    }
}

#[test]
fn the_lines_go_low_even_if_the_glass_cannot_be_turned_off() {
    for after in 0..8 {
        let mut rig = Rig::lcd2004(Wiring::GPIO);
        draw(&mut rig, "ooo");
        rig.show();
        rig.sim.inject(Fault::BusError { after });
        assert!(rig.call(Call::PowerDown).is_err());
        rig.sim.switch_off();
        rig.sim.plug_in();
        rig.show();
    }
}

#[test]
fn the_plain_driver_and_the_text_console_sleep_too() {
    for mode in MODES {
        let sim = Simulator::new(Panel::LCD1602);
        let bus = || {
            let pins = sim.gpio4();
            Gpio::new(pins.rs, pins.e, pins.data)
        };
        let mut console = TextConsole::new(bus(), sim.delay(), modules::LCD1602).with_warm_start();
        console.print("Count 1");
        console.flush().unwrap();
        twins!(mode, console.power_down | power_down_async()).unwrap();
        sim.switch_off();
        sim.plug_in();
        console.flush().unwrap();

        let mut lcd = Lcd::new(bus(), sim.delay(), modules::LCD1602).with_warm_start();
        twins!(mode, lcd.set_position | set_position_async((6, 0))).unwrap();
        lcd.print("2").unwrap();
        assert_shows(&sim, "Count 2");
    }
}
