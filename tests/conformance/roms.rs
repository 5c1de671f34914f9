//! Which ROM a display is taken to have, and how a user finds out.

use lcd_console::bus::{Aip31068, Gpio, St7032, Wiring};
use lcd_console::{Console, Controller, Error, Lcd, Module, Rom, modules};
use lcd_core::instruction::{Font, Instruction, Lines, Width};
use lcd_sim::{Backpack, Chip, I2cBus, Panel, Simulator};
use lcd_tests::rig::{self, Access, Call, Rig, Setup};

use crate::{MODES, TROUBLESHOOTING, assert_shows, twins};

macro_rules! pairs {
    ($($name:ident),+) => { [$((stringify!($name), Rom::$name, lcd_sim::Rom::$name)),+] };
}

/// Each ROM by its name, and as the driver and the simulator know it.
const ROMS: [(&str, Rom, lcd_sim::Rom); 10] = pairs![
    A00,
    A02,
    CYRILLIC_0T,
    ST7032,
    WESTERN_0B,
    US2066_A,
    US2066_B,
    US2066_C,
    WS0010_RUSSIAN,
    WS0010_WEST1
];

#[test]
fn every_character_of_every_rom_is_shown_without_a_glyph() {
    for ((name, rom, chart), mode) in ROMS
        .into_iter()
        .flat_map(|rom| MODES.map(|mode| (rom, mode)))
    {
        let sim = Simulator::new(Panel::LCD0801.with_rom(chart));
        let pins = sim.gpio8();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let mut console = Console::new(bus, sim.delay(), modules::LCD0801.with_rom(rom));
        for character in (0x10..=0xFF).filter_map(|code| chart.character(code)) {
            console.draw(character, (0, 0));
            twins!(mode, console.flush | flush_async()).unwrap();
            let shown = chart.character(sim.glass().code(0, 0).unwrap()).unwrap();
            assert_eq!(shown, character, "in {name}");
        }
        assert_eq!(sim.counters().cgram_writes, 0, "in {name}");
        sim.assert_no_violations();
    }
}

#[test]
fn no_ascii_character_gets_the_code_of_another() {
    for (name, rom, chart) in ROMS {
        for character in ' '..='~' {
            let shown = rom.encode(character).map(|code| chart.character(code));
            assert!(
                shown.is_none_or(|it| it == Some(character)),
                "{character} in {name}"
            );
            if Rom::is_common(character.into()) {
                assert_eq!(
                    chart.character(character as u8),
                    Some(character),
                    "in {name}"
                );
            }
        }
    }
    for lacking in ['ß', 'µ', '█', '\\', '~'] {
        assert_eq!(Rom::ST7032.encode(lacking), None);
    }
}

#[test]
fn a_rom_of_the_users_own_still_has_dollar_and_at_in_their_ascii_places() {
    for rom in [Rom::new(|_| None), Rom::new(|_| Some(0xFF))] {
        assert_eq!(
            ['$', '@'].map(|sign| rom.encode(sign)),
            [Some(0x24), Some(0x40)]
        );
    }
}

#[test]
fn a_ws0010_selects_the_font_table_that_is_named() {
    let oled = modules::LCD1602.with_controller(Controller::WS0010);
    for (rom, table, text) in [
        (Rom::A00, 0, "ｱä"),
        (Rom::WS0010_WEST1, 1, "Ûñ\\"),
        (Rom::WS0010_RUSSIAN, 2, "Щи à"),
        (Rom::WESTERN_0B, 3, "λ≠~"),
    ] {
        for (mode, lines) in MODES.into_iter().flat_map(|mode| [(mode, 4), (mode, 8)]) {
            let wiring = match lines {
                4 => rig::Wiring::GPIO,
                _ => rig::Wiring::Gpio8(Access::Write),
            };
            let setup = Setup {
                mode,
                ..wiring.into()
            };
            let mut rig = Rig::new(
                oled.with_rom(rom),
                Panel::LCD1602.with_chip(Chip::WS0010),
                setup,
            );
            rig.print_at((0, 0), text);
            if lines == 4 && table % 2 == 1 {
                assert_eq!(rig.call(Call::Flush), Err(Error::RomNeedsEightLines));
                assert_eq!(rig.sim.counters().operations, 0);
                continue;
            }
            for call in [Call::Flush, Call::Repair] {
                rig.call(call).unwrap();
                assert_shows(&rig.sim, text);
                assert_eq!(rig.sim.state().ws0010.font_table, table);
            }
        }
    }
}

#[test]
fn a_function_set_keeps_the_font_table_and_other_controllers_get_none() {
    let last_function_set = |controller, chip| {
        let sim = Simulator::new(Panel::LCD1602.with_chip(chip));
        let pins = sim.gpio8();
        let module = modules::LCD1602
            .with_controller(controller)
            .with_rom(Rom::WESTERN_0B);
        let mut lcd = Lcd::new(Gpio::new(pins.rs, pins.e, pins.data), sim.delay(), module);
        sim.record_events();
        lcd.execute(Instruction::FunctionSet(
            Width::EightBit,
            Lines::One,
            Font::Normal,
        ))
        .unwrap();
        let mut actions = sim
            .take_events()
            .into_iter()
            .rev()
            .map(|event| event.action);
        actions.find_map(|action| match action {
            lcd_sim::Action::Instruction(code @ 0x20..=0x3F) => Some(code),
            _ => None,
        })
    };
    assert_eq!(
        last_function_set(Controller::WS0010, Chip::WS0010),
        Some(0x33)
    );
    assert_eq!(
        last_function_set(Controller::ST7066, Chip::ST7066U),
        Some(0x30)
    );
}

#[test]
fn a_named_rom_wins_over_the_buss_and_that_over_a00() {
    fn code_of_u_umlaut<B: Wiring>(bus: fn(I2cBus) -> B, module: Module<16, 2>) -> Option<u8> {
        let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::ST7032I));
        let lcd = Lcd::new(bus(sim.i2c(0x3E, Backpack::Native)), sim.delay(), module);
        lcd.rom_in_use(module.rom()).encode('ü')
    }
    let plain = modules::LCD1602;
    assert_eq!(code_of_u_umlaut(Aip31068::new, plain), Some(0xF5));
    for (module, code) in [
        (plain, 0x81),
        (modules::BTHQ_21608VSS_02, 0x81),
        (plain.with_rom(Rom::A00), 0xF5),
        (plain.with_rom(plain.rom()), 0xF5),
        (plain.with_rom(Rom::A02), 0xFC),
    ] {
        assert_eq!(code_of_u_umlaut(St7032::new, module), Some(code));
    }
}

#[test]
fn the_test_screen_of_the_manual_tells_every_rom_from_the_others() {
    let mut seen = Vec::new();
    for (name, _, rom) in ROMS {
        // Whichever ROM the firmware names.
        let sim = Simulator::new(Panel::LCD0802.with_rom(rom));
        let pins = sim.gpio4();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let mut console = Console::new(bus, sim.delay(), modules::LCD0802);
        console.draw_test_screen();
        console.flush().unwrap();
        assert_eq!(sim.rows()[1], "1-------");

        let mark = |character| match character {
            ' ' => '␣',
            '①' => '░',
            _ => character,
        };
        let shown: String = sim.rows()[0].chars().skip(2).take(4).map(mark).collect();
        let row = format!("| `{shown}` | `Rom::{name}`");
        assert!(TROUBLESHOOTING.contains(&row), "the manual lacks {row}");
        assert!(!seen.contains(&shown), "{name} looks like another");
        seen.push(shown);
    }
}
