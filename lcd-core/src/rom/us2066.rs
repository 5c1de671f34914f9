//! The three ROMs of the US2066, after section 12 of its datasheet.

use super::charts::{lookalike, st7032};
use super::lookup::{Chart, lookup};

/// Its `⁰` is too tall to serve as a degree sign: `21⁰` reads as 210.
const A: Chart = &[
    (0x10, "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█"),
    (0x24, "¤"),
    (0x40, "¡"),
    (0x5B, "ÄÖÑÜ§"),
    (0x60, "¿"),
    (0x7B, "äöñüà"),
    (0x80, "⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ"),
    (0x90, "♪♬ ♥◆ ｢｣“”  αεδ∞"),
    (0xA0, "@£$¥èéùìòÇ Øø Åå"),
    (0xB0, "⌂¢ΦτλΩπΨΣΘΞ●ÆæßÉ"),
    (0xC0, "ΓΛΠΥ_ÈÊêçğŞşİı~◇"),
    (0xD5, "ƒ     ₧□·↑→"),
    (0xE0, "↓←ÁÍÓÚÝáíóúýÔôŮů"),
    (0xF0, "ČĚŘŠŽčěřšž[\\]{|}"),
    (0x10, "►◄"),
    (0x1C, "↲"),
    (0x8F, "µ ♫ ❤♦ 「」"),
    (0xA3, "￥"),
    (0xAE, "\u{212B}   Ф  \u{2126}  ∑     β Г П       Șș"),
    (0xDD, "•"),
    (0x93, "♡"),
];

const B: Chart = &[
    (0x10, "▶◀⏫⏬£¿¡♪  ✓"),
    (0x7F, "⋮"),
    (0x80, "АБВГДЕЖЗИЙКЛМНОП"),
    (0x90, "РСТУФХЦЧШЩЪЫЬЭЮЯ"),
    (0xA0, "ĂĄĆČĎĚĘĞğıİłŃŇŐŘ"),
    (0xB0, "śŞşšŢŤŮŰźżž"),
    (0x10, "►◄"),
    (0x1A, "✔"),
    (0x83, "Γ"),
    (0x8F, "Π    Φ"),
    (0xB1, "Șș Ț"),
    (0xC5, "\u{212B}     Ё   ЇĐ"),
    (0xDF, "β"),
    (0xEB, "ё   ї"),
];

pub(super) fn a(character: char) -> Option<u8> {
    match character {
        ' '..='#' | '%'..='?' | 'A'..='Z' | 'a'..='z' => Some(character as u8),
        '🔔' => Some(0x92),
        _ => lookup!(A).get(character).or_else(|| lookalike(character)),
    }
}

pub(super) fn b(character: char) -> Option<u8> {
    match character {
        ' '..='~' | 'À'..='ÿ' => Some(character as u8),
        _ => lookup!(B).get(character).or_else(|| lookalike(character)),
    }
}

pub(super) fn c(character: char) -> Option<u8> {
    match character {
        '≥' => Some(0xF9),
        '≤' => Some(0xFA),
        _ => st7032(character),
    }
}
