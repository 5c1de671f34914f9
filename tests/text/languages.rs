//! A sentence in each language, on every ROM.

use lcd_console::Script;
use lcd_tests::alphabets::ROMS;

use crate::rig::Rig;

/// The glass of each ROM with its made glyphs, and below it the same with those read as letters.
fn snapshot(text: &str) -> String {
    let blocks = ROMS.map(|rom| {
        let mut rig = Rig::<20, 4>::with(rom, Script::ALL);
        rig.print(text);
        let letters: String = text.chars().filter(|letter| !letter.is_ascii()).collect();
        let letters = letters.replace(|kana| ('\u{3000}'..='ー').contains(&kana), "");
        let reading = rig.read(&letters).join(" / ");
        let (name, fallbacks) = (rom.name, rig.fallbacks());
        let reading = reading.trim_end_matches([' ', '/']);
        format!("{name}, {fallbacks} fallbacks: {reading}\n{}", rig.sim)
    });
    blocks.join("\n\n")
}

macro_rules! languages {
    ($($name:ident: $text:literal,)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(stringify!($name), snapshot($text), $text);
        }
    )*};
}

languages! {
    german: "„Zwölf Boxkämpfer\njagen Viktor quer\nüber den großen\nSylter Deich.“ ÄÖÜ",
    french: "« Dès Noël, le cœur\ndéçu, il rêva d’un\ngâteau à 5 € »",
    polish: "Pchnąć w tę łódź\njeża lub ośm skrzyń\nfig.",
    czech: "Příliš žluťoučký\nkůň úpěl ďábelské\nódy.",
    turkish: "Pijamalı hasta\nyağız şoföre çabucak\ngüvendi. İyi!",
    russian: "Съешь же ещё этих\nмягких французских\nбулок, да выпей чаю.",
    greek: "Ξεσκεπάζω την\nψυχοφθόρα\nβδελυγμία.",
    japanese: "イロハニホヘト\nポンプ：ウンテンチュウ\nおんど ２１°C",
}

#[test]
fn latin_letters_alone_draw_as_latin_does_and_drop_an_accent_that_follows() {
    for rom in ROMS {
        let mut full = Rig::<20, 4>::with(rom, &[Script::LATIN]);
        let mut alone = Rig::<20, 4>::with(rom, &[Script::LATIN_LETTERS]);
        full.print("Łódź Čech z ?");
        alone.print("Łódź Čech z\u{301} ệ");
        assert_eq!((full.fallbacks(), alone.fallbacks()), (0, 1));
        assert_eq!(full.sim.to_string(), alone.sim.to_string());
    }
}
