//! The eight slots, glyphs in text, own characters and raw codes.

use lcd_console::ufmt::{self, uwrite};
use lcd_console::{Bitmap, Cursor, Glyph, Priority, Screen, Script, Symbol};
use lcd_tests::alphabets::{A00, A02, ROMS};

use crate::rig::{HEART, Rig, numbered};

#[test]
fn loading_a_glyph_leaves_the_cursor_where_it_was() {
    let mut rig = Rig::<16, 2>::new();
    rig.set_cursor(Cursor::Underline);
    rig.set_position((15, 0));
    rig.fallbacks();

    rig.draw(HEART, (0, 1));
    assert_eq!(rig.rows(), ["", "♥"]);
    assert_eq!(rig.sim.cursor().unwrap().position, (15, 0));

    rig.print("X");
    assert_eq!(rig.rows(), [&format!("{:>16}", "X"), "♥"]);
}

#[test]
fn characters_of_the_rom_take_no_slot() {
    for scripts in [&[], Script::ALL] {
        let mut rig = Rig::<16, 2>::with(A00, scripts);
        rig.print("°ä¥");
        assert_eq!(rig.codes(3), [0xDF, 0xE1, 0x5C]);
    }
}

#[test]
fn what_a00_lacks_is_made_and_not_taken_from_its_code() {
    let mut rig = Rig::<16, 2>::with(A00, &[Script::LATIN]);
    rig.print("Ä\\~");
    assert!(rig.codes(3).iter().all(|&code| code < 0x10));
    assert_eq!(rig.dots(0, 0), [0x0A, 0, 0x0E, 0x11, 0x1F, 0x11, 0x11, 0]);
    assert_eq!(rig.dots(1, 0), [0, 0x10, 0x08, 0x04, 0x02, 0x01, 0, 0]);
    assert_eq!(rig.dots(2, 0), [0, 0, 0, 0x0D, 0x12, 0, 0, 0]);
}

#[test]
fn the_ninth_letter_falls_back_and_no_other_changes_shape() {
    const EIGHT: &str = "ąćęłńóśź";
    let mut rig = Rig::<16, 2>::with(A00, &[Script::LATIN]);
    rig.print(EIGHT);
    assert_eq!(rig.fallbacks(), 0);
    let before = rig.sim.glass();

    rig.sim.record_frames();
    rig.print("ż");
    assert_eq!(rig.read(EIGHT), ["ąćęłńóśźz", ""]);
    assert_eq!(rig.fallbacks(), 1);
    let frames = rig.sim.take_frames();
    assert!(!frames.is_empty());
    for (frame, column) in frames.iter().flat_map(|it| (0..8).map(move |at| (it, at))) {
        assert_eq!(frame.glass.dots(column, 0), before.dots(column, 0));
    }
}

#[test]
fn a_letter_that_is_used_more_often_gets_a_slot_first() {
    let mut rig = Rig::<16, 2>::with(A00, &[Script::LATIN]);
    rig.print("ąćęłńóśźżż");
    assert_eq!(rig.read("ąćęłńóśźż"), ["ąćęłńóśzżż", ""]);
}

#[test]
fn letters_with_a_good_fallback_give_way() {
    let mut rig = Rig::<16, 2>::with(A00, &[Script::CYRILLIC]);
    rig.print("ттннввджилфцшя");
    assert_eq!(rig.read("тнвджилфцшя"), ["TTHHBBджилфцшя", ""]);
}

#[test]
fn a_small_cyrillic_letter_falls_back_to_its_capital_on_a02() {
    let mut rig = Rig::<16, 2>::with(A02, &[Script::CYRILLIC]);
    rig.print("джилфцшяюб");
    assert_eq!(rig.read("джилфцшя"), ["джилфцшяЮБ", ""]);
}

#[test]
fn a_glyph_is_an_argument_of_write_and_uwrite() {
    let mut rig = Rig::<16, 2>::new();
    writeln!(rig, "a{HEART}{HEART}b").unwrap();
    uwrite!(&mut *rig, "{} {}{}", 72, HEART, '°').unwrap();
    assert_eq!(rig.rows(), ["a♥♥b", "72 ♥°"]);
}

#[test]
fn a_glyph_survives_a_string_and_takes_one_cell() {
    let mut rig = Rig::<8, 2>::new();
    let urgent = HEART.with_priority(Priority::High);
    let text = format!("1234567{urgent}{}", Glyph::new(HEART.bitmap(), '\n'));
    rig.print(&text);
    rig.draw(text.trim_start_matches(char::is_numeric), (4, 1));
    assert_eq!(rig.rows(), ["1234567♥", "♥   ♥♥"]);
    assert_eq!(rig.get((7, 0)), Some(urgent.into()));
}

#[test]
fn a_glyph_that_lost_its_start_shows_its_fallback() {
    let mut rig = Rig::<8, 2>::new();
    rig.print(&String::from_iter(format!("{HEART}!").chars().skip(3)));
    assert_eq!(rig.rows(), ["*!", ""]);
}

#[test]
fn a_glyph_beyond_the_capacity_is_its_fallback_unless_it_ranks_higher() {
    let mut rig = Rig::<20, 2>::new();
    (0..17).for_each(|number| rig.print_symbol(numbered(number)));
    assert_eq!(rig.get((16, 0)), Some('q'.into()));
    rig.print_symbol(HEART.with_priority(Priority::High));
    assert_eq!(rig.rows(), ["a①②③④⑤⑥⑦ijklmnopq♥", ""]);
    assert_eq!(rig.fallbacks(), 10);
}

#[test]
fn a_large_capacity_holds_all_its_glyphs_and_reuses_a_freed_entry() {
    let glyph = |column: u8| HEART.with_bitmap(Bitmap::from_bits(u64::from(column) + 1));
    let mut screen = Screen::<80, 1, 70>::new();
    (0..70).for_each(|column| screen.draw(glyph(column), (column, 0)));
    screen.draw(' ', (40, 0));
    (70..72).for_each(|column| screen.draw(glyph(column), (column, 0)));
    for column in (0..=70).filter(|&column| column != 40) {
        assert_eq!(screen.get((column, 0)), Some(glyph(column).into()));
    }
    assert_eq!(screen.get((71, 0)), Some('*'.into()));
}

#[test]
fn glyphs_that_scrolled_away_free_their_capacity() {
    let mut rig = Rig::<8, 2>::new();
    for number in 0..26 {
        writeln!(rig, "{}", numbered(number)).unwrap();
    }
    assert_eq!(rig.dots(0, 0), numbered(24).bitmap().rows());
    assert_eq!(rig.dots(0, 1), numbered(25).bitmap().rows());
}

const MINE: Script = Script::custom(&[
    ('❦', HEART),
    ('0', HEART),
    ('é', HEART),
    ('ア', HEART),
    ('🦀', HEART),
    ('\u{E000}', HEART),
]);

#[test]
fn own_characters_come_before_the_rom_and_every_script() {
    for rom in ROMS {
        let mut rig = Rig::<16, 2>::with(rom, &[Script::LATIN, MINE]);
        rig.print("❦10é🦀\u{E000}e\u{301}");
        rig.draw("❦10é🦀\u{E000}e\u{301}", (0, 1));
        assert_eq!(rig.rows(), ["♥1♥♥♥♥♥"; 2]);
    }
}

#[test]
fn an_own_character_is_not_respelt() {
    let mut rig = Rig::<16, 2>::with(A00, &[MINE, Script::KATAKANA]);
    rig.print("アイ");
    rig.draw("アイ", (0, 1));
    assert_eq!(rig.rows(), ["♥ｲ"; 2]);
}

#[test]
fn an_accent_joins_a_letter_that_has_an_own_glyph() {
    const OWN_O: Script = Script::custom(&[('o', HEART)]);
    let mut rig = Rig::<16, 2>::with(A00, &[OWN_O, Script::LATIN]);
    rig.print("oöo\u{308}");
    rig.draw("oöo\u{308}", (0, 1));
    assert_eq!(rig.rows(), ["♥öö"; 2]);
}

#[test]
fn a_raw_code_reaches_the_display_unchanged() {
    let mut rig = Rig::<40, 2>::new();
    for first in (0x10..=0xFF).step_by(40) {
        let codes: Vec<u8> = (first..=first + 39).collect();
        rig.clear();
        for &code in &codes {
            rig.print_symbol(Symbol::RomCode(code));
        }
        assert_eq!(rig.codes(40), codes);
        assert_eq!(rig.fallbacks(), 0);
    }
}

#[test]
fn a_raw_code_never_shows_a_slot() {
    let mut rig = Rig::<20, 2>::new();
    rig.print_symbol(HEART);
    (0..0x10).for_each(|code| rig.print_symbol(Symbol::RomCode(code)));
    assert_eq!(rig.rows(), ["♥????????????????", ""]);
}
