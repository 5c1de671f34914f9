//! What every screen can show without a script.

use lcd_core::{Baseline, Bitmap, bitmap};

use crate::glyph::Glyph;

pub(crate) const FULL_BLOCK: char = '█';

/// The ASCII that some ROM lacks, the degree sign, and the mark for broken text.
const CHARACTERS: [u16; 7] = [
    '\\' as u16,
    '{' as u16,
    '|' as u16,
    '}' as u16,
    '~' as u16,
    '°' as u16,
    '\u{FFFD}' as u16,
];
#[rustfmt::skip]
const GLYPHS: [Glyph; CHARACTERS.len()] = [
    Glyph::new(bitmap![".....", "#....", ".#...", "..#..", "...#.", "....#", ".....", "....."], '/'),
    Glyph::new(bitmap!["...#.", "..#..", "..#..", ".#...", "..#..", "..#..", "...#.", "....."], '('),
    Glyph::new(bitmap!["..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "....."], 'I'),
    Glyph::new(bitmap![".#...", "..#..", "..#..", "...#.", "..#..", "..#..", ".#...", "....."], ')'),
    Glyph::new(bitmap![".....", ".....", ".....", ".##.#", "#..#.", ".....", ".....", "....."], '-'),
    Glyph::new(bitmap![".##..", "#..#.", "#..#.", ".##..", ".....", ".....", ".....", "....."], 'o'),
    Glyph::new(bitmap!["#...#", ".###.", "####.", "###.#", "##.##", "#####", "##.##", "....."], '?'),
];

pub(super) fn draw(character: char, baseline: Baseline) -> Option<Glyph> {
    if character == FULL_BLOCK {
        return Some(Glyph::new(Bitmap::SOLID, '#'));
    }
    let mut known = CHARACTERS.iter().zip(&GLYPHS);
    let (_, glyph) = known.find(|&(&known, _)| u32::from(known) == u32::from(character))?;
    Some(glyph.with_bitmap(on_baseline(glyph.bitmap(), baseline)))
}

/// Moves a shape that is drawn in rows 0 to 6 to where the ROM's letters stand.
pub(super) fn on_baseline(bitmap: Bitmap, baseline: Baseline) -> Bitmap {
    match baseline {
        Baseline::OnCursor => Bitmap::from_bits(bitmap.to_bits() << Bitmap::WIDTH),
        _ => bitmap,
    }
}

/// The ASCII letter nearest to each of U+00C0 to U+017F, and then to Romanian's `Ș ș Ț ț`.
const PLAIN_LETTERS: &[u8; 196] = b"\
    AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzsSsTt";

/// The nearest ASCII to a Latin letter, and `?` for anything else.
pub(super) fn plain_letter(character: char) -> u8 {
    let index = match character {
        'À'..='ſ' => character as usize - 'À' as usize,
        'Ș'..='ț' => character as usize - 'Ș' as usize + 192,
        _ => return b'?',
    };
    let letter = PLAIN_LETTERS.get(index);
    letter.copied().unwrap_or(b'?')
}
