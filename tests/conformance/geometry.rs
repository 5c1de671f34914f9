//! Modules whose cells do not lie where those of a 20x4 do.

use lcd_console::bus::Gpio;
use lcd_console::{Check, Console, Controller, Cursor, Error, Health, Module, modules};
use lcd_sim::{Chip, Panel, Simulator};
use lcd_tests::model::{Edit, Model, glyph};
use lcd_tests::rig::{Access, Call, Rig, Wiring};

fn lcd4004() -> Rig {
    let mut rig = Rig::new(
        modules::LCD4004,
        Panel::LCD4004,
        Wiring::Gpio4(Access::Read),
    );
    rig.show();
    rig
}

#[test]
fn the_rows_of_a_16x4_start_at_00_40_10_50() {
    let mut rig = Rig::new(modules::LCD1604, Panel::LCD1604, Wiring::GPIO);
    rig.print_at((0, 0), "a\nb\nc\nd");
    rig.show();
    let ddram = rig.sim.state().ddram;
    assert_eq!(
        [0x00, 0x40, 0x10, 0x50].map(|address| ddram[address]),
        *b"abcd"
    );
}

#[test]
fn a_split_16x1_shows_all_sixteen_columns() {
    let mut rig = Rig::new(modules::LCD1601_SPLIT, Panel::LCD1601_SPLIT, Wiring::GPIO);
    rig.print_at((0, 0), "0123456789ABCDEF");
    rig.show();
    assert_eq!(rig.sim.rows(), ["0123456789ABCDEF"]);
}

#[test]
fn row_2_of_a_40x4_pulses_only_e2() {
    let mut rig = lcd4004();
    rig.sim.take_counters();
    rig.print_at((0, 2), "ab");
    rig.show();
    assert_eq!(rig.sim.counters().pulses, [0, 6]);
}

#[test]
fn both_halves_of_a_40x4_have_the_glyphs() {
    let mut rig = lcd4004();
    for row in [0, 3] {
        rig.edit(&Edit::Put((39, row), glyph(0).into()));
        rig.show();
    }
    assert_eq!(rig.sim.glass().dots(39, 3), glyph(0).bitmap().rows());
    assert_eq!(rig.sim.counters().cgram_writes, 2 * 8);
}

#[test]
fn a_40x4_shows_one_cursor() {
    let mut rig = lcd4004();
    rig.edit(&Edit::Cursor(Cursor::Blink));
    for row in [0, 2, 3, 1] {
        rig.edit(&Edit::MoveTo((7, row)));
        rig.show();
        let glass = rig.sim.glass();
        let cursors: Vec<_> = glass
            .cursors()
            .iter()
            .map(|cursor| cursor.position)
            .collect();
        assert_eq!(cursors, [(7, row.into())]);
    }
}

#[test]
fn a_40x4_on_a_bus_with_one_enable_is_an_error_each_time_and_no_traffic() {
    for wiring in [Wiring::GPIO, Wiring::I2C, Wiring::Mcp23008, Wiring::Hc595] {
        let mut rig = Rig::new(modules::LCD4004, Panel::LCD4004, wiring);
        for call in [Call::Flush, Call::Flush, Call::Repair] {
            assert_eq!(rig.call(call), Err(Error::NoSecondEnable));
        }
        assert_eq!(rig.sim.counters().operations, 0);
    }
}

/// Fills a module of any size twice, with a cursor, and reads it back.
fn fills<const COLUMNS: usize, const ROWS: usize>() {
    let panel = Panel::from_size(COLUMNS, ROWS).unwrap();
    for (controller, chip) in [
        (Controller::GENERIC, Chip::WORST_CASE),
        (Controller::WS0010, Chip::WS0010),
    ] {
        let sim = Simulator::new(panel.with_chip(chip));
        let pins = sim.gpio4();
        let bus = Gpio::new(pins.rs, pins.e, pins.data)
            .with_rw(pins.rw)
            .with_second_enable(pins.e2);
        let module = Module::<COLUMNS, ROWS>::new().with_controller(controller);
        let mut console = Console::new(bus, sim.delay(), module);
        let mut model = Model::new((COLUMNS, ROWS), panel.rom());
        for first in [0, 1] {
            let text = ('0'..='Z').cycle().skip(first).take(COLUMNS * ROWS - 1);
            let (text, last) = (Edit::Print(text.collect()), Edit::Write(glyph(first as u8)));
            for edit in [Edit::Clear, Edit::Cursor(Cursor::Blink), text, last] {
                edit.apply(&mut console);
                model.edit(&edit);
            }
            console.flush().unwrap();
            assert_eq!(model.mismatch(&sim.glass()), None, "{COLUMNS}x{ROWS}");
        }
        assert_eq!(
            console.verify(Check::Full),
            Ok(Health::Sound),
            "{COLUMNS}x{ROWS}"
        );
        sim.assert_no_violations();
    }
}

#[test]
fn the_extreme_sizes_that_compile_work_too() {
    fills::<1, 1>();
    fills::<40, 1>();
    fills::<80, 1>();
    fills::<1, 2>();
    fills::<40, 2>();
    fills::<1, 4>();
    fills::<20, 4>();
    fills::<21, 4>();
    fills::<40, 4>();
}
