//! Which ROM a display is taken to have, and how a user finds out.

use lcd_core::bus::{Aip31068, St7032, Wiring};
use lcd_core::{Lcd, Module, Rom, modules};
use lcd_sim::{Backpack, Chip, I2cBus, Panel, Simulator};

use crate::TROUBLESHOOTING;

#[test]
fn every_character_of_the_st7032s_rom_is_shown_by_its_code() {
    let chart = lcd_sim::Rom::ST7032;
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::ST7032I).with_rom(chart));
    let bus = St7032::new(sim.i2c(0x3E, Backpack::Native));
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    for code in 0x10..=0xFF {
        // 0xE6 is a second yen sign.
        let character = chart.character(code).filter(|_| code != 0xE6);
        let Some(character) = character else { continue };
        lcd.set_position((0, 0)).unwrap();
        lcd.write_data(Rom::ST7032.encode(character)).unwrap();
        assert_eq!(sim.glass().dots(0, 0), chart.dots(code), "{character}");
    }
    sim.assert_no_violations();
    for lacking in ['ß', 'µ', '█', '\\', '~'] {
        assert_eq!(Rom::ST7032.encode(lacking), None);
    }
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
    let code = |text: &str| u8::from_str_radix(&text[..2], 16).unwrap();
    let codes: Vec<_> = TROUBLESHOOTING
        .split("RomCode(0x")
        .skip(1)
        .map(code)
        .collect();
    let mut seen = Vec::new();
    for (name, rom) in [
        ("A00", lcd_sim::Rom::A00),
        ("A02", lcd_sim::Rom::A02),
        ("CYRILLIC_0T", lcd_sim::Rom::CYRILLIC_0T),
        ("ST7032", lcd_sim::Rom::ST7032),
    ] {
        let shown: String = codes
            .iter()
            .map(|&code| rom.character(code).unwrap())
            .collect();
        let row = format!("| `{shown}` | `Rom::{name}`");
        assert!(TROUBLESHOOTING.contains(&row), "the manual lacks {row}");
        assert!(!seen.contains(&shown), "{name} looks like another");
        seen.push(shown);
    }
}
