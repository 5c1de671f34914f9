//! Fallbacks, combining marks, zero-width characters and kana.

use lcd_console::{Overflow, Screen, Script, Symbol};
use lcd_tests::alphabets::{A00, A02, ALPHABETS, ROM_0T, ROMS};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::compose;

use crate::rig::Rig;

/// The cells that `writes` make, one after the other.
fn cells(writes: &[&str]) -> Vec<Symbol> {
    let mut screen = Screen::<4, 1>::new().with_scripts(Script::ALL);
    writes.iter().for_each(|text| screen.print(text));
    (0..4)
        .filter_map(|column| screen.get((column, 0)))
        .collect()
}

#[test]
fn lodz_is_right_on_every_rom() {
    for rom in ROMS {
        let mut rig = Rig::<16, 2>::with(rom, &[Script::LATIN]);
        write!(rig, "Łódź {}°C", 21).unwrap();
        assert_eq!(rig.read("Łóź°"), ["Łódź 21°C", ""]);
        assert_eq!(rig.fallbacks(), 0);
    }
}

#[test]
fn without_a_script_a_letter_is_the_roms_or_plain_or_a_question_mark() {
    let expected = ["Lodz 21°C ?A??", "Lódz 21°C ЖA??", "Lodz 21°C ЖA??"];
    for (rom, expected) in [A00, A02, ROM_0T].into_iter().zip(expected) {
        let mut rig = Rig::<16, 2>::with(rom, &[]);
        rig.print("Łódź 21°C ЖА中𝄞");
        assert_eq!(rig.read("°"), [expected, ""]);
    }
}

#[test]
fn without_a_script_romanian_is_plain() {
    let mut rig = Rig::<16, 2>::new();
    rig.print("Țară Ștefan și aț");
    assert_eq!(rig.rows(), ["Tara Stefan si a", "t"]);
}

#[test]
fn a_decomposed_letter_gives_the_same_cell_even_across_writes() {
    let mut letters: Vec<char> = ALPHABETS[..3]
        .iter()
        .flat_map(|it| it.characters())
        .collect();
    letters.retain(|&letter| letter.nfd().count() > 1);
    assert!(letters.len() > 190);
    for letter in letters {
        let composed = cells(&[&letter.to_string(), "x"]);
        let parts: Vec<String> = letter.nfd().chain(['x']).map(String::from).collect();
        assert_eq!(cells(&[&parts.concat()]), composed);
        assert_eq!(
            cells(&Vec::from_iter(parts.iter().map(String::as_str))),
            composed
        );

        let mut screen = Screen::<4, 1>::new().with_scripts(Script::ALL);
        let drawn: Vec<Symbol> = screen.view((0, 0)).symbols(&parts.concat()).collect();
        assert_eq!(drawn, composed[..2]);
    }
}

#[test]
fn a_mark_makes_the_letter_that_unicode_says_or_is_dropped() {
    let scripts = ALPHABETS[..3].iter().flat_map(|it| it.characters());
    let known: Vec<char> = ('A'..='z').chain(scripts).collect();
    for &base in &known {
        for mark in ('\u{300}'..='\u{30C}').chain('\u{326}'..='\u{328}') {
            let made = compose(base, mark).filter(|made| known.contains(made));
            let written = cells(&[&format!("{base}{mark}")]);
            assert_eq!(written[..2], [made.unwrap_or(base).into(), ' '.into()]);
        }
    }
}

#[test]
fn stacked_greek_marks_join_in_every_spelling() {
    for spelling in ["ι\u{308}\u{301}", "ϊ\u{301}", "ι\u{344}"] {
        assert_eq!(cells(&[spelling]), cells(&["ΐ"]));
    }
}

#[test]
fn an_accent_reaches_a_letter_that_is_already_on_the_glass() {
    let mut rig = Rig::<8, 2>::with(A00, &[Script::LATIN]);
    rig.print("one\nthe cafe");
    assert_eq!(rig.rows(), ["one", "the cafe"]);
    rig.print("\u{301}");
    assert_eq!(rig.read("é"), ["one", "the café"]);
}

#[test]
fn an_accent_without_its_letter_changes_nothing() {
    let mut rig = Rig::<8, 2>::with(A00, &[Script::LATIN]);
    rig.set_overflow(Overflow::Clip);
    rig.print("\u{301}aaaaaaaae\u{301}\n\u{301}ee");
    rig.set_position((1, 1));
    rig.print("\u{301}");
    assert_eq!(rig.rows(), ["aaaaaaaa", "ee"]);
}

#[test]
fn zero_width_characters_take_no_cell() {
    let invisible = "\u{AD}\u{34F}\u{61C}\u{180E}\u{200B}\u{200C}\u{200D}\u{200E}\u{202A}\u{2060}\
                     \u{2066}\u{20D7}\u{FE0F}\u{FE20}\u{FEFF}\u{1F3FD}\u{E0041}\u{E0100}";
    for character in invisible.chars() {
        let mut rig = Rig::<8, 2>::new();
        let text = format!("{character}a{character}b");
        rig.print(&text);
        rig.draw(text.as_str(), (0, 1));
        assert_eq!(rig.rows(), ["ab", "ab"], "{character:?}");
        assert_eq!(rig.fallbacks(), 0);
    }
}

#[test]
fn kana_of_both_widths_come_from_a00() {
    let mut rig = Rig::<20, 2>::with(A00, &[Script::KATAKANA]);
    rig.print("「ガラス・パン、ヴ」。\nｶﾞﾗｽ　ひらがな１２Ａ！");
    assert_eq!(rig.rows(), ["｢ｶﾞﾗｽ･ﾊﾟﾝ､ｳﾞ｣｡", "ｶﾞﾗｽ ﾋﾗｶﾞﾅ12A!"]);
    assert!(rig.sim.state().ddram.iter().all(|&code| code >= 0x20));
}

#[test]
fn every_full_width_kana_is_spelt_as_unicode_says() {
    const OBSOLETE: &str = "ヮヰヱヵヶヸヹ";
    for kana in ('ァ'..='ー').filter(|&kana| !OBSOLETE.contains(kana)) {
        let written = cells(&[&kana.to_string()]);
        let spelling = written.iter().filter_map(|&cell| match cell {
            Symbol::Char(half_width @ '｡'..='ﾟ') => Some(half_width),
            _ => None,
        });
        assert_eq!(String::from_iter(spelling.nfkc()), kana.to_string());
        assert_eq!(cells(&[&String::from_iter(kana.nfd())]), written);
    }
    for (hiragana, katakana) in ('ぁ'..='ゖ').zip('ァ'..) {
        assert_eq!(
            cells(&[&hiragana.to_string()]),
            cells(&[&katakana.to_string()])
        );
    }
}

#[test]
fn kana_on_another_rom_have_the_dots_of_a00() {
    let kana: Vec<char> = ('｡'..='ﾟ').collect();
    let expected: Vec<_> = (0xA1..=0xDF).map(|code| A00.glass.dots(code)).collect();
    assert_eq!(ROM_0T.dots(&[Script::KATAKANA], &kana), expected);
}

#[test]
fn a_full_width_kana_that_is_put_into_a_cell_shows() {
    let mut rig = Rig::<8, 2>::with(A00, &[Script::KATAKANA]);
    rig.view((0, 0)).put((0, 0), 'ア');
    assert_eq!(rig.rows(), ["ｱ", ""]);
}
