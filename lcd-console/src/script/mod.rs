//! Letters that a ROM may lack.

mod accents;
mod alphabet;
mod ascii;
mod basics;
mod cyrillic;
mod greek;
mod katakana;
mod latin;
mod sheet;
mod symbols;
mod typeface;

use lcd_core::Baseline;

pub(crate) use basics::FULL_BLOCK;
pub(crate) use typeface::{Half, Typeface};

use crate::glyph::Glyph;

/// One character, or two.
type Spelling = (char, Option<char>);

/// An alphabet that a screen can draw where the ROM lacks it, or your own characters.
///
/// A script costs flash only in firmware that names it.
///
/// ```
/// use lcd_console::{Glyph, Screen, Script, bitmap};
///
/// const HEART: Glyph = Glyph::new(
///     bitmap![".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."],
///     '*',
/// );
/// const MINE: Script = Script::custom(&[('♥', HEART)]);
///
/// let mut screen = Screen::<16, 2>::new().with_scripts(&[MINE, Script::LATIN]);
/// screen.print("♥ Łódź");
/// assert_eq!(screen.get((0, 0)), Some(HEART.into()));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Script {
    /// Replace their characters as text is written.
    glyphs: &'static [(char, Glyph)],
    /// The glyph of a letter. Its fallback may be another letter of a script.
    draw: fn(char, Baseline) -> Option<Glyph>,
    /// The letter that a letter and a combining mark make.
    compose: fn(char, char) -> Option<char>,
    /// The one or two characters that take a character's place in cells.
    respell: Option<fn(char) -> Option<Spelling>>,
    /// Whether one of `glyphs` is for an ASCII character.
    replaces_ascii: bool,
}

impl Script {
    const EMPTY: Self = Self {
        glyphs: &[],
        draw: |_, _| None,
        compose: |_, _| None,
        respell: None,
        replaces_ascii: false,
    };

    /// The letters of Latin-1 and Latin Extended-A, Romanian `Șș Țț`, and `ẞ`.
    pub const LATIN: Self = Self {
        draw: |letter, baseline| latin::ALPHABET.draw(letter, baseline),
        compose: |base, mark| latin::ALPHABET.compose(base, mark),
        ..Self::EMPTY
    };

    /// Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian.
    pub const CYRILLIC: Self = Self {
        draw: |letter, baseline| cyrillic::ALPHABET.draw(letter, baseline),
        compose: |base, mark| cyrillic::ALPHABET.compose(base, mark),
        ..Self::EMPTY
    };

    /// Modern Greek, with tonos and dialytika.
    pub const GREEK: Self = Self {
        draw: |letter, baseline| greek::ALPHABET.draw(letter, baseline),
        compose: greek::compose,
        ..Self::EMPTY
    };

    /// The signs of Latin-1, `€`, arrows, typographic quotes, dashes and spaces, and each symbol
    /// that one of the ROMs has.
    pub const SYMBOLS: Self = Self {
        draw: symbols::draw,
        ..Self::EMPTY
    };

    /// Half-width katakana, and `千万円`. Full-width katakana, hiragana, punctuation and ASCII are
    /// written in half width, where a voiced kana takes two cells: `ガ` becomes `ｶﾞ`.
    pub const KATAKANA: Self = Self {
        draw: katakana::draw,
        respell: Some(katakana::respell),
        ..Self::EMPTY
    };

    /// Every built-in script.
    pub const ALL: &'static [Self] = &[
        Self::LATIN,
        Self::CYRILLIC,
        Self::GREEK,
        Self::SYMBOLS,
        Self::KATAKANA,
    ];

    /// Your own glyphs for any characters, even ones that the ROM has. Each one on a screen counts
    /// towards its [glyph capacity](crate::Screen#glyph-capacity).
    pub const fn custom(glyphs: &'static [(char, Glyph)]) -> Self {
        let (mut replaces_ascii, mut rest) = (false, glyphs);
        while let [(character, _), later @ ..] = rest {
            replaces_ascii |= character.is_ascii();
            rest = later;
        }
        Self {
            glyphs,
            replaces_ascii,
            ..Self::EMPTY
        }
    }
}
