//! What only a US2066 has. Its text is in every suite.

use lcd_console::bus::Us2066;
use lcd_console::instruction::Slot;
use lcd_console::{Console, Lcd, Module, Rom, modules};
use lcd_core::Light;
use lcd_sim::{Backpack, Fault, I2cBus, Panel, Simulator};
use lcd_tests::model::glyph;
use lcd_tests::rig::{Rig, Wiring};

use crate::{MODES, assert_shows, twins};

fn oled(panel: Panel) -> (Simulator, Us2066<I2cBus>) {
    let sim = Simulator::new(Wiring::Us2066.fit(panel));
    let bus = Us2066::new(sim.i2c(0x3D, Backpack::Native), 0x3D);
    (sim, bus)
}

#[test]
fn four_rows_start_at_00_20_40_60() {
    fn check<const COLUMNS: usize>(module: Module<COLUMNS, 4>, panel: Panel) {
        let mut rig = Rig::new(module, panel, Wiring::Us2066);
        rig.print_at((0, 0), "a\nb\nc\nd");
        rig.show();
        let ddram = rig.sim.state().ddram;
        assert_eq!([0x00, 0x20, 0x40, 0x60].map(|at| ddram[at]), *b"abcd");
    }
    check(modules::LCD2004, Panel::LCD2004);
    check(modules::LCD1604, Panel::LCD1604);
}

#[test]
fn the_plain_driver_keeps_its_place_in_any_row_across_a_glyph() {
    let (sim, bus) = oled(Panel::LCD2004);
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD2004);
    for row in 0..4 {
        lcd.set_position((17, row)).unwrap();
        lcd.print("ab").unwrap();
        lcd.define_glyph(Slot::ALL[0], glyph(0).bitmap()).unwrap();
        lcd.print("\0").unwrap();
    }
    assert_eq!(sim.rows(), vec![format!("{:>20}", "ab①"); 4]);
    sim.assert_no_violations();
}

#[test]
fn the_rom_that_the_module_names_is_selected_and_outlasts_a_reset() {
    let plain = modules::LCD1602;
    for mode in MODES {
        for (module, number, text) in [
            (plain, 2, "$5 @ ｱ 21°C ≤ü"),
            (plain.with_rom(Rom::US2066_A), 0, "$@[\\]^_{|}~█Ä"),
            (plain.with_rom(Rom::US2066_B), 1, "ЩИТ ~/þÿ"),
            (plain.with_rom(Rom::US2066_C), 2, "≥ ≤"),
        ] {
            let (sim, bus) = oled(Panel::LCD1602);
            let mut console = Console::new(bus, sim.delay(), module);
            console.print(text);
            twins!(mode, console.flush | flush_async()).unwrap();
            assert_shows(&sim, text);
            sim.inject(Fault::Reset);
            twins!(mode, console.repair | repair_async()).unwrap();
            assert_shows(&sim, text);
            assert_eq!(
                (sim.state().us2066.rom, sim.counters().cgram_writes),
                (number, 0)
            );
        }
    }
}

#[test]
fn the_superscript_zero_of_rom_a_does_not_stand_for_degrees() {
    let (sim, bus) = oled(Panel::LCD1602);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602.with_rom(Rom::US2066_A));
    console.print("21°");
    console.flush().unwrap();
    assert_eq!(sim.glass().dots(2, 0), [0x0C, 0x12, 0x12, 0x0C, 0, 0, 0, 0]);
}

#[test]
fn a_new_brightness_leaves_the_text_position_alone() {
    for mode in MODES {
        let (sim, bus) = oled(Panel::LCD2004);
        let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD2004);
        // 0x78 is also a command.
        for level in [0x78, 1, 0, 255] {
            twins!(
                mode,
                lcd.set_light | set_light_async(Light::WHITE.dimmed(level))
            )
            .unwrap();
            lcd.print("x").unwrap();
            assert_eq!(sim.state().us2066.contrast, level);
        }
        assert_shows(&sim, "xxxx");
    }
}

#[test]
fn a_host_may_restart_after_any_byte_of_a_start() {
    for after in 0.. {
        let (sim, bus) = oled(Panel::LCD2004);
        sim.inject(Fault::BusError { after });
        if Lcd::new(bus, sim.delay(), modules::LCD2004).init().is_ok() {
            assert!(after > 90);
            break;
        }
        let mut rig = Rig::on(sim, modules::LCD2004, Wiring::Us2066.into());
        rig.print_at((0, 0), "a\nb\nc\nd");
        rig.show();
    }
}

#[test]
fn the_settings_for_other_glass_reach_the_chip() {
    let registers = |settings: fn(Us2066<I2cBus>) -> Us2066<I2cBus>| {
        let (sim, bus) = oled(Panel::LCD1602);
        Lcd::new(settings(bus), sim.delay(), modules::LCD1602)
            .print("OLED")
            .unwrap();
        assert_shows(&sim, "OLED");
        let chip = sim.state().us2066;
        (chip.regulator, chip.scan, chip.segment_pins)
    };
    assert_eq!(registers(|bus| bus), (true, 2, 0x10));
    assert_eq!(registers(Us2066::without_regulator), (false, 2, 0x10));
    assert_eq!(registers(Us2066::with_turned_picture), (true, 1, 0x10));
    assert_eq!(registers(Us2066::with_sequential_segments), (true, 2, 0));
}
