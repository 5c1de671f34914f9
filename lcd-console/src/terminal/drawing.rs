//! Line drawing: the VT100's second character set, and dots for what it and Unicode draw boxes with.

use lcd_core::Bitmap;

use crate::glyph::{Glyph, Priority};

/// What printable ASCII stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Charset {
    Ascii,
    LineDrawing,
}

/// The two character sets that a stream can name, and which of them is in use.
#[derive(Clone, Copy, Debug)]
pub(super) struct Charsets {
    pub(super) g0: Charset,
    pub(super) g1: Charset,
    /// Whether SO has put `g1` in the place of `g0`.
    pub(super) is_shifted: bool,
}

/// What `_` to `~` stand for in the line-drawing set.
const LINE_DRAWING: &str = " ◆▒␉␌␍␊°±░␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

impl Charsets {
    pub(super) const ASCII: Self = Self {
        g0: Charset::Ascii,
        g1: Charset::Ascii,
        is_shifted: false,
    };

    pub(super) fn translate(self, character: char) -> char {
        let in_use = if self.is_shifted { self.g1 } else { self.g0 };
        match (in_use, character) {
            (Charset::Ascii, _) => character,
            (_, '_'..='~') => {
                let index = character as usize - '_' as usize;
                LINE_DRAWING.chars().nth(index).unwrap_or(character)
            }
            // The Linux console adds these five.
            (_, '+') => '→',
            (_, ',') => '←',
            (_, '-') => '↑',
            (_, '.') => '↓',
            (_, '0') => '█',
            _ => character,
        }
    }
}

// The arms meet where those of the ROM's `+` do, so a frame holds together if some of it falls back.
const UP: u64 = Bitmap::from_rows([0x04, 0x04, 0x04, 0x04, 0, 0, 0, 0]).to_bits();
const DOWN: u64 = Bitmap::from_rows([0, 0, 0, 0x04, 0x04, 0x04, 0x04, 0x04]).to_bits();
const LEFT: u64 = Bitmap::from_rows([0, 0, 0, 0x1C, 0, 0, 0, 0]).to_bits();
const RIGHT: u64 = Bitmap::from_rows([0, 0, 0, 0x07, 0, 0, 0, 0]).to_bits();

const RISING: Bitmap = Bitmap::from_rows([0x01, 0x02, 0x02, 0x04, 0x04, 0x08, 0x08, 0x10]);
const FALLING: Bitmap = Bitmap::from_rows([0x10, 0x08, 0x08, 0x04, 0x04, 0x02, 0x02, 0x01]);
const SHADE: Bitmap = Bitmap::from_rows([0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A]);
const DIAMOND: Bitmap = Bitmap::from_rows([0, 0x04, 0x0E, 0x1F, 0x0E, 0x04, 0, 0]);

/// The glyph for a character that boxes are drawn with. Heavy, double, dashed, rounded and half
/// lines are all drawn as plain ones, so that they share slots, and letters get theirs first.
pub(super) fn glyph(character: char) -> Option<Glyph> {
    let scan_line = |row: u8| 0x1F << (row * Bitmap::WIDTH);
    let (dots, fallback) = match character {
        '─' | '━' | '┄' | '┅' | '┈' | '┉' | '╌' | '╍' | '═' => {
            (LEFT | RIGHT, '-')
        }
        '╴' | '╶' | '╸' | '╺' | '╼' | '╾' => (LEFT | RIGHT, '-'),
        '│' | '┃' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '║' => (UP | DOWN, '|'),
        '╵' | '╷' | '╹' | '╻' | '╽' | '╿' => (UP | DOWN, '|'),
        '┌'..='┏' | '╒'..='╔' | '╭' => (DOWN | RIGHT, '+'),
        '┐'..='┓' | '╕'..='╗' | '╮' => (DOWN | LEFT, '+'),
        '└'..='┗' | '╘'..='╚' | '╰' => (UP | RIGHT, '+'),
        '┘'..='┛' | '╛'..='╝' | '╯' => (UP | LEFT, '+'),
        '├'..='┣' | '╞'..='╠' => (UP | DOWN | RIGHT, '+'),
        '┤'..='┫' | '╡'..='╣' => (UP | DOWN | LEFT, '+'),
        '┬'..='┳' | '╤'..='╦' => (DOWN | LEFT | RIGHT, '+'),
        '┴'..='┻' | '╧'..='╩' => (UP | LEFT | RIGHT, '+'),
        '┼'..='╋' | '╪'..='╬' => (UP | DOWN | LEFT | RIGHT, '+'),
        '╱' => (RISING.to_bits(), '/'),
        '╲' => (FALLING.to_bits(), '\\'),
        '╳' => (RISING.to_bits() | FALLING.to_bits(), 'X'),
        '⎺' => (scan_line(0), '-'),
        '⎻' => (scan_line(2), '-'),
        '⎼' => (scan_line(5), '-'),
        '⎽' => (scan_line(7), '_'),
        '░'..='▓' => (SHADE.to_bits(), '#'),
        '◆' => (DIAMOND.to_bits(), '+'),
        _ => return None,
    };
    Some(Glyph::new(Bitmap::from_bits(dots), fallback).with_priority(Priority::Low))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_drawing_set_has_a_character_for_each_code() {
        assert_eq!(LINE_DRAWING.chars().count(), ('_'..='~').count());
    }

    #[test]
    fn every_box_drawing_character_has_dots() {
        assert_eq!(
            ('\u{2500}'..='\u{257F}').find(|&it| glyph(it).is_none()),
            None
        );
    }
}
