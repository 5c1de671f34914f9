//! The driver's ROM charts against the simulator's, which were made separately.

use lcd_console::{Baseline, Rom, Script};
use lcd_sim::Dots;
use lcd_tests::alphabets::{ALPHABETS, ROMS, RomPair, ST7032};

use crate::alphabets::read_alike;
use crate::rig::Rig;

fn charted(rom: RomPair) -> impl Iterator<Item = (u8, char)> {
    let entry = move |code| Some((code, rom.glass.character(code)?));
    (0x10..=0xFF).filter_map(entry).filter(|&(_, it)| it != ' ')
}

#[test]
fn every_character_of_a_rom_is_found_at_its_code() {
    for rom in ROMS {
        assert!(charted(rom).count() > 150);
        for (code, character) in charted(rom) {
            let found = rom.driver.encode(character);
            let found = found.and_then(|found| rom.glass.character(found));
            assert_eq!(found, Some(character), "{code:02X} of {}", rom.name);
        }
    }
}

#[test]
fn no_character_is_given_the_code_of_another() {
    for rom in ROMS {
        for character in ('\0'..='\u{FFFF}').chain('\u{1F300}'..='\u{1F6FF}') {
            if let Some(code) = rom.driver.encode(character) {
                let drawn = rom.glass.character(code).unwrap();
                let name = rom.name;
                assert!(
                    read_alike(character, drawn),
                    "{name}: {character} as {drawn}"
                );
            }
        }
    }
}

#[test]
fn every_character_of_one_rom_can_be_shown_on_the_others() {
    let covered: Vec<char> = ALPHABETS.iter().flat_map(|it| it.characters()).collect();
    for (_, character) in ROMS.into_iter().chain([ST7032]).flat_map(charted) {
        let is_basic = character.is_ascii() || character == '█';
        assert!(is_basic || covered.contains(&character), "{character}");
    }
}

#[test]
fn printable_ascii_needs_no_script_on_any_rom() {
    let ascii: Vec<char> = ('!'..='~').collect();
    for rom in ROMS {
        for (&character, dots) in ascii.iter().zip(rom.dots(&[], &ascii)) {
            let own = charted(rom).find(|&(_, it)| it == character);
            // What a ROM lacks is made like A02's, which stands one row lower.
            let mut made = lcd_sim::Rom::A02.dots(character as u8);
            made.rotate_left(1);
            let expected = own.map_or(made, |(code, _)| rom.glass.dots(code));
            assert_eq!(dots, expected, "{character} on {}", rom.name);
        }
    }
}

#[test]
fn a_rom_of_the_users_is_used_before_a_script() {
    const EURO: Dots = [0x06, 0x09, 0x1C, 0x08, 0x1C, 0x09, 0x06, 0x00];
    let driver = Rom::new(|character| match character {
        '€' => Some(0x80),
        'ł' => Some(0x03), // A slot, so it does not count.
        _ => None,
    });
    let glass = lcd_sim::Rom::A02.with_characters(&[(0x80, '€', EURO)]);
    let rom = RomPair::new("own", driver.with_baseline(Baseline::OnCursor), glass);

    let mut rig = Rig::<16, 2>::with(rom, Script::ALL);
    rig.print("5€ łА");
    assert_eq!(rig.codes(2), [b'5', 0x80]);
    assert_eq!(rig.dots(1, 0), EURO);
    assert_eq!(
        rig.dots(3, 0),
        [0, 0x0C, 0x04, 0x06, 0x04, 0x0C, 0x04, 0x0E]
    );
    assert_eq!(
        rig.dots(4, 0),
        [0, 0x0E, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11]
    );
}

#[test]
fn ascii_that_a_users_rom_lacks_is_made() {
    let glass = lcd_sim::Rom::A00;
    let rom = RomPair::new("own", Rom::new(|_| None), glass);
    let mut rig = Rig::<16, 2>::with(rom, Script::ALL);
    rig.print("[a_b]^`");
    assert_eq!(rig.rows(), ["[a_b]^`", ""]);
}
