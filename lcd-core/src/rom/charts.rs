//! What the ROMs hold. A00 and A02 follow the drawings in the HD44780U datasheet, pages 17 and 18;
//! 0T follows the AiP31068L-002 font; the ST7032's is ROM 0D of its datasheet. A code listed again
//! has a second reading.

use super::lookup::{Chart, lookup};

/// Characters that read the same as ASCII ones, in every ROM.
const LOOKALIKES: Chart = &[
    // Cyrillic
    (0x41, "АВС Е  НІЈК М ОР  ЅТ   Х"),
    (0x61, "аЬс е   іј"),
    (0x6F, "ор  ѕ"),
    (0x78, "ху"),
    // Greek
    (0x41, "ΑΒ  Ε  ΗΙ Κ ΜΝΟΡ   Τ   ΧΥΖ"),
    (0x6F, "ο"),
    // Spaces, signs and dashes
    (0x20, "\u{A0}"),
    (0x27, "’"),
    (0x2D, "‐"),
    (0x4B, "\u{212A}"),
    (0x2D, "–"),
    (0x2D, "−"),
];

const A00: Chart = &[
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0xA5, "·"),
    (0xDF, "°αäβεμσρ √  ˣ¢£ñö  θ∞ΩüΣπ  千万円÷ █"),
    (0x5C, "￥"),
    (0xA5, "•"),
    (0xE2, "ß µ"),
    (0xF2, "Θ \u{2126} ∑"),
];

const A02: Chart = &[
    (0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
    (0x7F, "⌂"),
    (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
    (0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
    (0xA0, "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"),
    (0xB0, "°±²³₧µ¶·ω¹º»¼½¾¿"),
    (0xC5, "\u{212B}"),
    (0xCB, "Ё   Ї"),
    (0xD0, "Đ"),
    (0xD8, "Ф"),
    (0xDF, "β"),
    (0xEB, "ё   ї"),
    (0xF8, "φ"),
    (0x10, "►◄"),
    (0x17, "↲"),
    (0x87, "Π"),
    (0x92, "Г ∑ ♫   \u{2126}  ❤"),
    (0xB5, "μ •"),
    (0xD8, "Φ"),
    (0xF8, "ϕ"),
    (0x9D, "♡"),
];

const CYRILLIC_0T: Chart = &[
    (0x5C, "¢"),
    (0x7E, "↵"),
    (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
    (0xB0, "ЮЯбвгёжзийклмнпт"),
    (0xC0, "чшъыьэюя«»„”№¿ƒ£"),
    (0xD7, "ⅠⅡ↑↓⇤⇥  ·"),
    (0xE0, "ДЦЩдфцщ´¨˜éçĳ ◌○"),
    (0xF0, "¼⅓½¾"),
    (0xFD, "§¶█"),
    (0x7E, "↲"),
    (0xA1, "ΓË"),
    (0xA8, "Π Φ"),
    (0xB5, "ë"),
];

const ST7032: Chart = &[
    (0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0x80, "ÇüéâäàåçêëèïîìÄÅ"),
    (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
    (0xA5, "·"),
    (0xE0, "áíóú¢£ ₧ƒ¡ÃãÕõØø"),
    (0xF0, "˙¨°ˋ´½¼×÷≤≥«»≠√‾"),
    (0x14, "Г∆   П∑ Ф \u{2126}"),
    (0x5C, "￥"),
    (0x89, "ё ї   \u{212B}"),
    (0xA5, "•"),
    (0xF2, "˚"),
    (0xFF, "¯"),
];

/// What A00 and the ST7032's ROM have in common.
fn ascii_or_katakana(character: char) -> Option<u8> {
    match character {
        ' '..='}' if character != '\\' => Some(character as u8),
        // Half-width katakana lie in Unicode's order, from 0xA1.
        '｡'..='ﾟ' => Some((character as u32 - '｡' as u32) as u8 + 0xA1),
        _ => None,
    }
}

pub(super) fn a00(character: char) -> Option<u8> {
    ascii_or_katakana(character)
        .or_else(|| lookup!(A00).get(character))
        .or_else(|| lookalike(character))
}

pub(super) fn st7032(character: char) -> Option<u8> {
    ascii_or_katakana(character)
        .or_else(|| lookup!(ST7032).get(character))
        .or_else(|| lookalike(character))
}

pub(super) fn a02(character: char) -> Option<u8> {
    match character {
        ' '..='~' | 'À'..='ÿ' => Some(character as u8),
        '🔔' => Some(0x98),
        _ => lookup!(A02).get(character).or_else(|| lookalike(character)),
    }
}

pub(super) fn cyrillic_0t(character: char) -> Option<u8> {
    match character {
        ' '..='z' if character != '\\' => Some(character as u8),
        '🔔' => Some(0xED),
        _ => lookup!(CYRILLIC_0T)
            .get(character)
            .or_else(|| lookalike(character)),
    }
}

pub(super) fn lookalike(character: char) -> Option<u8> {
    lookup!(LOOKALIKES).get(character)
}
