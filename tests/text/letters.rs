//! `Screen::letters`, which lets a test read made glyphs.

use lcd_console::Script;
use lcd_tests::alphabets::{A00, ALPHABETS, ROMS, ST7032};

use crate::rig::{HEART, Rig, numbered};

#[test]
fn lodz_reads_as_itself_on_every_rom_and_rows_stay_as_they_were() {
    for rom in ROMS.into_iter().chain([ST7032]) {
        let mut rig = Rig::<16, 2>::with(rom, &[Script::LATIN]);
        rig.print("Łódź\n21°C");
        assert_eq!(rig.named(), ["Łódź", "21°C"]);
        assert!(rig.sim.rows()[0].starts_with('①'));
    }
}

#[test]
fn every_made_letter_reads_as_itself() {
    for rom in ROMS {
        let mut rig = Rig::<8, 1>::with(rom, Script::ALL);
        let mut made = Vec::from_iter(ALPHABETS.iter().flat_map(|it| it.characters()));
        made.retain(|&it| rom.driver.encode(it).is_none() && !it.is_whitespace());
        // The simulator reads this one as `°` unless it follows a kana that it can voice.
        made.retain(|&it| it != 'ﾟ');
        for text in made.chunks(8).map(String::from_iter) {
            rig.clear();
            rig.print(&text);
            assert_eq!(rig.named(), [text], "{}", rom.name);
        }
    }
}

#[test]
fn double_width_and_own_characters_have_names_and_a_bare_glyph_has_none() {
    const MINE: Script = Script::custom(&[('❦', HEART)]);
    let mut rig = Rig::<16, 2>::with(A00, &[MINE]);
    rig.wide().print("38° ");
    write!(rig, "❦{}", numbered(0)).unwrap();
    assert_eq!(rig.named(), ["3»8» °  ❦①", ""]);
}

#[test]
fn a_fallback_is_not_hidden() {
    let mut rig = Rig::<16, 2>::with(A00, &[Script::LATIN]);
    rig.print("ąćęłńóśźż");
    assert_eq!(rig.named(), ["ąćęłńóśźz", ""]);
}
