//! Every character of every script: it shows, it is distinct, and it stands on the line.

use std::collections::HashMap;

use lcd_console::{Baseline, Priority, Screen, Script};
use lcd_sim::Dots;
use lcd_tests::alphabets::{ALPHABETS, ROMS, RomPair, ST7032};
use unicode_normalization::UnicodeNormalization;

use crate::rig::{Rig, numbered};

/// Characters that are drawn the same in print, or that a ROM's one shape serves.
const LOOKALIKES: &str = "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ \
    aа bЬ cс eе iі jј oоο pр sѕ xх yу ГΓ ПΠ ĸкκ ÐĐ ħћ µμ Σ∑ ¥￥ '’ʼ ´΄ ,‚ -‐‑‒–—―−ｰ ·•･ °ﾟ˚ \
    ▶► ◀◄ ↵↲ ♬♫ ♥❤♡ ßβ ΘθØФΦ øφϕ Δ∆ `ˋ ¯‾";

/// Whether two characters are look-alikes with the same accents.
pub(crate) fn read_alike(a: char, b: char) -> bool {
    let key = |character: char| -> Vec<char> {
        let first_of_group = |part: char| {
            let group = LOOKALIKES.split(' ').find(|group| group.contains(part));
            let first = group.and_then(|group| group.chars().next());
            first.unwrap_or(if part.is_whitespace() { ' ' } else { part })
        };
        character.nfd().map(first_of_group).collect()
    };
    key(a) == key(b)
}

/// The dots in which two cells differ.
pub(crate) fn distance(one: Dots, other: Dots) -> u32 {
    one.iter()
        .zip(other)
        .map(|(a, b)| (a ^ b).count_ones())
        .sum()
}

fn every_rom() -> impl Iterator<Item = RomPair> {
    ROMS.into_iter().chain([ST7032])
}

fn everything() -> Vec<char> {
    let scripts = ALPHABETS.iter().flat_map(|it| it.characters());
    (' '..='~').chain(scripts).collect()
}

fn confusions(shapes: impl Iterator<Item = (char, Dots)>) -> Vec<String> {
    let mut seen = HashMap::new();
    let mut pairs = Vec::new();
    for (character, dots) in shapes {
        let first = *seen.entry(dots).or_insert(character);
        if !read_alike(first, character) {
            pairs.push(format!("{first}{character}"));
        }
    }
    pairs
}

#[test]
fn each_script_alone_shows_all_its_characters_on_every_rom() {
    for (rom, alphabet) in ROMS
        .into_iter()
        .flat_map(|rom| ALPHABETS.map(|it| (rom, it)))
    {
        let characters = alphabet.characters();
        for (character, dots) in characters
            .iter()
            .zip(rom.dots(alphabet.scripts, &characters))
        {
            assert_eq!(dots == [0; 8], character.is_whitespace(), "{character}");
        }
    }
}

#[test]
fn different_characters_look_different_on_every_rom() {
    let characters = everything();
    let found = Vec::from_iter(every_rom().map(|rom| {
        let dots = rom.dots(Script::ALL, &characters);
        confusions(characters.iter().copied().zip(dots))
    }));
    assert!(found.iter().all(Vec::is_empty), "{found:?}");
}

#[test]
fn a_made_capital_is_far_from_its_small_letter() {
    let small = |capital: char| capital.to_lowercase().next().unwrap();
    let mut capitals = everything();
    capitals.retain(|&it| it.is_uppercase() && !it.is_ascii() && everything().contains(&small(it)));
    let smalls = Vec::from_iter(capitals.iter().map(|&it| small(it)));
    let mut close = Vec::new();
    for rom in every_rom() {
        let [upper, lower] = [&capitals, &smalls].map(|letters| rom.dots(Script::ALL, letters));
        for ((&capital, upper), lower) in capitals.iter().zip(upper).zip(lower) {
            if rom.driver.encode(capital).is_none() && distance(upper, lower) < 4 {
                close.push(format!("{capital} on {}", rom.name));
            }
        }
    }
    assert!(close.is_empty(), "{close:?}");
}

#[test]
fn a_capital_with_the_shape_of_its_small_letter_is_six_rows_high() {
    let capitals = Vec::from_iter("ĆČĊŚŠŹŻŽÒÓÖŐ".chars());
    for rom in every_rom() {
        let top = 1 + usize::from(rom.driver.baseline() == Baseline::OnCursor);
        for (&capital, dots) in capitals.iter().zip(rom.dots(Script::ALL, &capitals)) {
            let has_top_stroke = dots[top] & 0b01110 == 0b01110;
            assert!(
                has_top_stroke || rom.driver.encode(capital).is_some(),
                "{capital}"
            );
        }
    }
}

#[test]
fn different_characters_look_different_without_a_rom() {
    let mut screen = Screen::<1, 1>::new().with_scripts(Script::ALL);
    let found = confusions(everything().into_iter().map(|character| {
        screen.print_symbol(character);
        (character, screen.bitmap((0, 0)).unwrap().rows())
    }));
    assert!(found.is_empty(), "{found:?}");
}

#[test]
fn made_letters_stand_on_the_baseline_of_the_rom() {
    const WITH_TAILS: &str = "þĳŊŋДЦЩЂЏдфцщђџβγζημξρςφϕχψή";
    let has_tail = |letter: char| {
        let mut parts = letter.nfd();
        WITH_TAILS.contains(letter) || parts.any(|mark| ('\u{326}'..='\u{328}').contains(&mark))
    };
    for rom in ROMS {
        let mut letters: Vec<char> = ALPHABETS[..3]
            .iter()
            .flat_map(|it| it.characters())
            .collect();
        letters.retain(|&it| it.is_lowercase() || it.is_uppercase());
        letters.retain(|&it| rom.driver.encode(it).is_none() && it != 'ģ');
        for (&letter, dots) in letters.iter().zip(rom.dots(Script::ALL, &letters)) {
            let is_low = has_tail(letter) || rom.driver.baseline() == Baseline::OnCursor;
            let lowest = dots.iter().rposition(|&row| row != 0);
            assert_eq!(
                lowest,
                Some(6 + usize::from(is_low)),
                "{letter} on {}",
                rom.name
            );
        }
    }
}

#[test]
fn without_a_slot_every_letter_has_a_readable_fallback() {
    const UNSPELLABLE: &str = "¿¼½¾⅓千万";
    for (rom, alphabet) in ROMS
        .into_iter()
        .flat_map(|rom| ALPHABETS.map(|it| (rom, it)))
    {
        let mut rig = Rig::<40, 2>::with(rom, alphabet.scripts);
        for characters in alphabet.characters().chunks(40) {
            rig.clear();
            rig.print(&String::from_iter(characters));
            rig.set_position((0, 1));
            (0..8).for_each(|it| rig.print_symbol(numbered(it).with_priority(Priority::High)));
            for (&character, code) in characters.iter().zip(rig.codes(40)) {
                let is_readable = code >= 0x10 && code != b'?';
                let name = rom.name;
                assert!(
                    is_readable || UNSPELLABLE.contains(character),
                    "{character} on {name}"
                );
            }
        }
    }
}
