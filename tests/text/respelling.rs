//! Characters that are written as others, or as nothing, against Unicode's own data.

use lcd_console::{Overflow, Screen, Script, Symbol};
use lcd_tests::alphabets::{A00, ALPHABETS, ROMS, ST7032};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::rig::Rig;

/// The cells of `text`, which must be the same when it is written and when it is drawn.
fn spelt(text: &str) -> String {
    let mut screen = Screen::<8, 1>::new().with_scripts(Script::ALL);
    screen.print(text);
    let drawn = screen
        .view((0, 0))
        .symbols(text)
        .map(|symbol| match symbol {
            Symbol::Char(character) => character,
            other => panic!("{other:?}"),
        });
    let drawn = String::from_iter(drawn);
    assert_eq!(screen.to_string(), format!("{drawn:8}"));
    drawn
}

fn can_be_shown(text: &str) -> bool {
    let is_in_a_script = |it| {
        ALPHABETS
            .iter()
            .any(|script| script.characters().contains(&it))
    };
    text.chars()
        .all(|it| it.is_ascii() || it == '°' || is_in_a_script(it))
}

#[test]
fn vietnamese_and_pinyin_keep_the_accents_that_can_be_drawn() {
    for rom in ROMS {
        for form in [
            |it: &str| it.nfc().collect::<String>(),
            |it: &str| it.nfd().collect(),
        ] {
            let mut rig = Rig::<16, 2>::with(rom, &[Script::LATIN]);
            rig.print(&form("Việt Nam ở đây"));
            rig.draw(form("nǐ hǎo lǜ").as_str(), (0, 1));
            assert_eq!(rig.named(), ["Viêt Nam ơ đây", "nǐ hǎo lü"]);
        }
    }
}

#[test]
fn a_letter_with_any_accents_is_its_base_with_some_of_them() {
    let blocks = ('Ơ'..='ȳ').chain('\u{1E00}'..='\u{1FFF}');
    let letters = blocks.filter(|it| it.is_alphabetic() && it.nfd().count() > 1);
    let letters = Vec::from_iter(letters.filter(|it| !"Ǯǯ".contains(*it))); // Their base is no script's.
    assert!(letters.len() > 500);
    for letter in letters {
        let (shown, parts) = (spelt(&letter.to_string()), String::from_iter(letter.nfd()));
        assert!(can_be_shown(&shown), "{letter}");
        assert_eq!(shown.nfd().next(), parts.chars().next(), "{letter}");
        assert!(shown.nfd().all(|part| parts.contains(part)), "{letter}");
        assert_eq!(spelt(&parts), shown, "{letter}");
    }
}

#[test]
fn all_of_latin_extended_additional_can_be_shown() {
    for letter in '\u{1E00}'..='\u{1EFF}' {
        assert!(can_be_shown(&spelt(&letter.to_string())), "{letter}");
    }
}

#[test]
fn a_half_composed_letter_and_one_that_is_put_into_a_cell_look_the_same_too() {
    assert_eq!([spelt("ẹ\u{302}"), spelt("ê\u{323}")], ["ê", "ê"]);
    let mut rig = Rig::<8, 2>::with(A00, &[Script::LATIN]);
    rig.print("ê");
    rig.draw('ệ', (1, 0));
    assert_eq!(rig.dots(1, 0), rig.dots(0, 0));
}

#[test]
fn with_all_scripts_no_mark_takes_a_cell_and_every_letter_does() {
    for character in '\u{100}'..='\u{FFFF}' {
        let is_voicing = matches!(character, '\u{3099}' | '\u{309A}');
        if is_combining_mark(character) {
            assert_eq!(
                spelt(&format!("1{character}2")) == "12",
                !is_voicing,
                "{character:?}"
            );
        } else if character < '\u{3000}' && character.is_alphanumeric() {
            assert_ne!(spelt(&character.to_string()), "", "{character:?}");
        }
    }
}

#[test]
fn the_marks_of_hebrew_arabic_thai_and_devanagari_take_no_cell() {
    let mut rig = Rig::<16, 2>::with(A00, Script::ALL);
    rig.print("שָׁלוֹם مُحَمَّد\nน้ำดื่ม नमस्ते");
    assert_eq!(rig.rows(), ["???? ????", "???? ????"]);
}

#[test]
fn pasted_punctuation_is_the_nearest_ascii_without_a_script() {
    let mut rig = Rig::<20, 2>::new();
    rig.print("“a” ‘b’ „c‟ «d» ‹e›\n1…5 −3\u{2009}V\u{202F}—\u{A0}‑–‒ 6′");
    assert_eq!(
        rig.rows(),
        ["\"a\" 'b' \"c\" <d> <e>", "1...5 -3 V - --- 6'"]
    );
}

#[test]
fn units_and_ligatures_show_on_every_rom() {
    for rom in ROMS.into_iter().chain([ST7032]) {
        let mut rig = Rig::<20, 2>::with(rom, Script::ALL);
        rig.print("21℃ 70℉ CO₂ ™ ★\nﬁ oﬃce 5㎪ 1⅔");
        assert_eq!(rig.named(), ["21°C 70°F CO₂ ™ ★", "fi office 5kPa 1 2/3"]);
    }
}

#[test]
fn what_a_sign_is_written_as_can_be_shown_and_is_what_unicode_says() {
    let plain = |text: &str| String::from_iter(text.nfkc()).replace(['⁄', '∕'], "/");
    let signs = ('Ǆ'..='ǌ')
        .chain('\u{2000}'..'\u{3000}')
        .chain('\u{3300}'..'\u{3400}');
    let mut checked = 0;
    for sign in signs
        .chain('ﬀ'..='ﬆ')
        .filter(|it| !it.is_whitespace())
        .map(String::from)
    {
        let shown = spelt(&sign);
        assert!(shown == sign || can_be_shown(&shown), "{sign}");
        if shown != sign && plain(&sign) != sign {
            assert_eq!(plain(&shown).trim_start(), plain(&sign));
            checked += 1;
        }
    }
    assert!(checked > 100);
}

#[test]
fn the_cells_of_one_character_wrap_and_clip_together() {
    let mut rig = Rig::<8, 2>::with(A00, Script::ALL);
    rig.print("1234567ガ");
    assert_eq!(rig.rows(), ["1234567", "ｶﾞ"]);
    rig.set_overflow(Overflow::Clip);
    rig.print("\rabcdefgガ");
    assert_eq!(rig.rows(), ["1234567", "abcdefg"]);
}
