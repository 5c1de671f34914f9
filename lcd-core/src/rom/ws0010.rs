//! The font tables of the WS0010, after its specification. The first is A00.

use super::charts::{cyrillic_0t, lookalike};
use super::lookup::{Chart, lookup};

const WEST1: Chart = &[
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0x80, "ÛÙÚÜûùúÔÒÓºôòóö¿"),
    (0x90, "ÊÈÉËêèéëÅÄåâàáä"),
    (0xA0, "ªîìíï¡Ññ       Æ"),
    (0xB0, "§±ĳ↑↓↵ƒ£⇥   ¶½⅓¼"),
    (0xC0, "øĿÐßç ¤ μØÿÃ¢ãÕõ"),
    (0xD0, "˙¨°ˋ´˜÷«»ŀ\\×®© ≡"),
    (0xE0, "α     ρ      ЯЮШ"),
    (0xF2, "θ∞ΩβΣ Φ   й  █"),
    (0x5C, "￥"),
    (0x93, "Ё   ё\u{212B}"),
    (0xA4, "ї"),
    (0xB5, "↲"),
    (0xC2, "Đ     µ"),
    (0xD2, "˚"),
    (0xF2, "Θ \u{2126} ∑ Ф"),
];

/// What the Russian table has beyond ROM 0T.
const RUSSIAN: Chart = &[
    (0x10, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"),
    (0x80, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"),
    (0x90, "àáâãäåæçèéêëìíîï"),
    (0x15, "\u{212B}"),
    (0x1F, "Ї"),
    (0x80, "Đ"),
    (0x8F, "β"),
    (0x9F, "ї"),
];

/// Also ROM 0B of other controllers.
const WEST2: Chart = &[
    (0x10, "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫ ∼²³"),
    (0x7F, "⌂"),
    (0x80, "ÇüéâäàåçêëèïîìÄÅ"),
    (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
    (0xA0, "áíóú¢£¥₧ƒ¡ÃãÕõØø"),
    (0xB0, "˙¨°ˋ´½¼×÷≤≥«»≠√‾"),
    (0xC0, "⌠⌡∞◸↵↑↓→←┌┐└┘·®©"),
    (0xD0, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    (0xE0, "βγδεζηθικλμνξπρσ"),
    (0xF0, "τυχψω▼▶◀ ↤ ⇥□━"),
    (0x60, "‘"),
    (0x89, "ё ї   \u{212B}"),
    (0xA6, "￥"),
    (0xB2, "˚"),
    (0xBF, "¯    ↲"),
    (0xCD, "•      Г∆   П∑ Ф \u{2126} ß"),
    (0xEA, "µ"),
    (0xF6, "►◄"),
];

pub(super) fn west1(character: char) -> Option<u8> {
    match character {
        ' '..='}' if character != '\\' => Some(character as u8),
        _ => lookup!(WEST1)
            .get(character)
            .or_else(|| lookalike(character)),
    }
}

pub(super) fn russian(character: char) -> Option<u8> {
    lookup!(RUSSIAN)
        .get(character)
        .or_else(|| cyrillic_0t(character))
}

pub(super) fn west2(character: char) -> Option<u8> {
    match character {
        ' '..='~' => Some(character as u8),
        _ => lookup!(WEST2)
            .get(character)
            .or_else(|| lookalike(character)),
    }
}
