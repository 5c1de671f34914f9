//! Latin letters beyond ASCII. An accented one has a shape only where its recipe reads badly.

use lcd_core::Baseline;
use lcd_core::table::Table;

use super::accents::{
    ACUTE, BREVE, CARON, CEDILLA, CIRCUMFLEX, COMMA, DIAERESIS, DOT, DOUBLE_ACUTE, GRAVE, HORN,
    MACRON, OGONEK, RING, TILDE,
};
use super::alphabet::Alphabet;
use super::ascii;
use super::sheet::{Group, NO_MARK, Strip, code_points, find_in_block, recipes, shapes};
use crate::glyph::Glyph;
use crate::glyph::Priority::Normal;

pub(super) static ALPHABET: Alphabet = Alphabet {
    shapes: shapes!(SHAPES),
    recipes: recipes!(RECIPES),
};

pub(super) fn draw(letter: char, baseline: Baseline) -> Option<Glyph> {
    // Greek and Cyrillic lie between the blocks of Latin, and need no search.
    if ('ɐ'..'Ḁ').contains(&letter) {
        return None;
    }
    // A letter that is put into a cell, not written as text, has not been simplified yet.
    match simplify(letter) {
        Some(plain) if plain.is_ascii() => ascii::draw(plain, baseline),
        simpler => ALPHABET.draw(simpler.unwrap_or(letter), baseline),
    }
}

/// A letter that has no glyph keeps those of its accents that make a letter which has one.
pub(super) fn simplify(letter: char) -> Option<char> {
    static EXTENDED_B: Table<u16> = code_points!(
        "\
        ........ÜüÜüÜüÜü eÄäĀāÆæGgGgKkOoŌ ōƷʒj...Gg....ÅåÆ æØøAaAaEeEeIiIiO \
        oOoRrRrUuUu..... .Hh....ZzAaEeÖöÕ õOoŌōYy"
    );
    static EXTENDED_ADDITIONAL: Table<u16> = code_points!(
        "\
        AaBbBbBbÇçDdDdDd DdDdĒēĒēEeEeĔĕFf GgHhHhHhHhHhIiÏï KkKkKkLlLlLlLlMm \
        MmMmNnNnNnNnÕõÕõ ŌōŌōPpPpRrRrRrRr SsSsŚśŠšSsTtTtTt TtUuUuUuŨũŪūVvVv \
        ......WwWwXxXxYy ZzZzZzhtwyaſſſ.d AaAaÂâÂâÂâÂâÂâĂă ĂăĂăĂăĂăEeEe..Êê \
        ÊêÊêÊêÊêIiIiOoOo ÔôÔôÔôÔôÔôƠơƠơƠơ ƠơƠơUuUuƯưƯưƯưƯư Ưư..YyYy..LlVvYy"
    );
    match letter {
        ..'Ḁ' => find_in_block('Ǎ', EXTENDED_B, letter),
        _ => find_in_block('Ḁ', EXTENDED_ADDITIONAL, letter),
    }
}

const RECIPES: &[Group] = &[
    (GRAVE, "ÀÈÌÒÙàèìòùǸǹẀẁỲỳ", "AEIOUaeiouNnWwYy", Normal),
    (
        ACUTE,
        "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃ",
        "AEIOUYaeiouyCcLlNnRrSsZzWw",
        Normal,
    ),
    (
        CIRCUMFLEX,
        "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ",
        "AEIOUaeiouCcGgHhJjSsWwYy",
        Normal,
    ),
    (TILDE, "ÃÑÕãñõĨĩŨũẼẽỸỹ", "ANOanoIiUuEeYy", Normal),
    (MACRON, "ĀāĒēĪīŌōŪū", "AaEeIiOoUu", Normal),
    (BREVE, "ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu", Normal),
    (DOT, "ĊċĖėĠġİŻż", "CcEeGgIZz", Normal),
    (DIAERESIS, "ÄËÏÖÜäëïöüÿŸẄẅ", "AEIOUaeiouyYWw", Normal),
    (RING, "ÅåŮů", "AaUu", Normal),
    (DOUBLE_ACUTE, "ŐőŰű", "OoUu", Normal),
    (CARON, "ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz", Normal),
    (CARON, "ǍǎǏǐǑǒǓǔ", "AaIiOoUu", Normal),
    (HORN, "ƠơƯư", "OoUu", Normal),
    (COMMA, "ȘșȚț", "SsTt", Normal),
    (CEDILLA, "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt", Normal),
    (OGONEK, "ĄąĘęĮįŲų", "AaEeIiUu", Normal),
    (NO_MARK, "Đ", "Ð", Normal),
];

const SHAPES: &[Strip] = &[
    [
        "Å>A   Ñ>N   Æ>A   Ð>D   Ø>O   Þ>P   ß>s   ã>a   å>a   æ>a   ð>d   ø>o   þ>p",
        "..#.. .###. .#### .###. .##.# #.... .##.. .##.# ..#.. ..... #.#.. ..... #....",
        ".#.#. ..... #.#.. .#..# #..#. ####. #..#. #..#. ..... ..... .#... ..... #....",
        "..#.. #...# #.#.. .#..# #.#.# #...# #..#. ..... .###. ##.#. #.#.. .##.# #.##.",
        ".###. ##..# ##### ###.# #.#.# #...# #.##. .#### ....# ..#.# ...#. #..#. ##..#",
        "#...# #.#.# #.#.. .#..# #.#.# #...# #...# #...# .#### .#### .#### #.#.# #...#",
        "##### #..## #.#.. .#..# .#..# ####. #...# #..## #...# #.#.. #...# .#..# ##..#",
        "#...# #...# #.### .###. #.##. #.... #.##. .##.# .#### .#.## .###. #.##. #.##.",
        "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... #....",
    ],
    [
        "ď>d   đ>d   Ĕ>E   ĕ>e   ę>e   ģ>g   Ħ>H   ħ>h   ı>i   Ĳ>Y   ĳ>y   ĸ>k   ĺ>l",
        "..#.# ...#. #...# #...# ..... ...#. .#.#. .#... ..... #.### .#..# ..... ....#",
        "..#.# ..### .###. .###. ..... ..#.. ##### ####. ..... #...# ..... ..... ##.#.",
        ".##.. ...#. ##### .###. .###. .#### .#.#. .#... .##.. #...# ##.## #..#. .#...",
        "#.#.. .###. #.... #...# #...# #...# .###. .###. ..#.. #...# .#..# #.#.. .#...",
        "#.#.. #..#. ####. ##### ##### .#### .#.#. .#..# ..#.. #...# .#..# ##... .#...",
        "#.#.. #..#. #.... #.... #.... ....# .#.#. .#..# ..#.. #.#.# .#..# #.#.. .#...",
        ".##.. .###. ##### .###. .###. .###. .#.#. .#..# .###. #..#. ....# #..#. ###..",
        "..... ..... ..... ..... ...## ..... ..... ..... ..... ..... ..##. ..... .....",
    ],
    [
        "Ľ>L   ľ>l   Ŀ>L   ŀ>l   Ł>L   ł>l   ŉ>n   Ŋ>N   ŋ>n   Œ>O   œ>o   Ţ>T   ť>t",
        "#..#. ##..# #.... ##... .#... .##.. #.... #...# ..... .#### ..... ##### .#..#",
        "#..#. .#..# #.... .#... .#... ..#.. #.... ##..# ..... #.#.. ..... ..#.. .#..#",
        "#.#.. .#.#. #.... .#... .#.#. ..##. ..##. #.#.# #.##. #.#.. .#.#. ..#.. .#...",
        "#.... .#... #..#. .#.#. .##.. ..#.. ..#.# #..## ##..# #.### #.#.# ..#.. ###..",
        "#.... .#... #.... .#... ##... .##.. ..#.# #...# #...# #.#.. #.### ..#.. .#...",
        "#.... .#... #.... .#... .#... ..#.. ..#.# #...# #...# #.#.. #.#.. ..#.. .#..#",
        "##### ###.. ##### ###.. .#### .###. ..#.# ....# ....# .#### .#.## ...#. ..##.",
        "..... ..... ..... ..... ..... ..... ..... ..##. ..##. ..... ..... .##.. .....",
    ],
    [
        "Ŧ>T   ŧ>t   ſ>s   Ț>T   ẞ>ß   Ů>U   Ơ>O   ơ>o   Ư>U   ư>u   Ì>I   Í>I   Ǐ>I",
        "##### .#... ..##. ##### ####. ..#.. ....# ..... ....# ..... ##... ...## .#.#.",
        "..#.. ###.. .#..# ..#.. #...# ..... .##.# ....# #..## ....# .###. .###. .###.",
        "..#.. .#... .#... ..#.. #..#. #...# #..#. .##.# #..#. #..## ..#.. ..#.. ..#..",
        ".###. ###.. .#... ..#.. #.##. #...# #..#. #..#. #..#. #..#. ..#.. ..#.. ..#..",
        "..#.. .#... .#... ..#.. #...# #...# #..#. #..#. #..#. #..#. ..#.. ..#.. ..#..",
        "..#.. .#..# .#... ..... #...# #...# #..#. #..#. #..#. #..#. ..#.. ..#.. ..#..",
        "..#.. ..##. .#... ..#.. #.##. .###. .##.. .##.. .##.. .##.# .###. .###. .###.",
        "..... ..... ..... .#... ..... ..... ..... ..... ..... ..... ..... ..... .....",
    ],
    [
        "Ŝ>S   Ǎ>A   ǎ>a   ǐ>i   ǒ>o   ŭ>u   Ǔ>U",
        "..#.. .#.#. .#.#. .#.#. .#.#. #...# .#.#.",
        ".#### .###. ..#.. ..#.. ..#.. .###. #...#",
        "#.... #...# ..... ..... ..... ..... #...#",
        ".###. #...# .#### ..#.. .###. #...# #...#",
        "....# ##### #...# ..#.. #...# #...# #...#",
        "....# #...# #..## ..#.. #...# #..## #...#",
        "####. #...# .##.# ..#.. .###. .##.# .###.",
        "..... ..... ..... ..... ..... ..... .....",
    ],
];
