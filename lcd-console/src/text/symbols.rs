use core::iter::FusedIterator;
use core::str::Chars;

use crate::screen::glyph::DIGITS;
use crate::screen::{Glyph, Symbol};
use crate::script::Typeface;

/// The next character of a string, or the glyph that is spelt out there.
pub(super) fn next_token(chars: &mut Chars<'_>) -> Option<Symbol> {
    let (mut digits, mut count) = (0, 0_u32);
    loop {
        let character = chars.next()?;
        match Glyph::digit(character) {
            Some(digit) => digits = Glyph::push_digit(digits, digit),
            None if count == DIGITS => return Some(Glyph::from_spelling(digits, character).into()),
            // A spelling that was cut short leaves its fallback.
            None => return Some(character.into()),
        }
        count = count.wrapping_add(1);
    }
}

/// Control characters, combining marks, joiners, variation selectors and the like.
pub(super) fn takes_no_cell(character: char) -> bool {
    const RANGES: [(u16, u16); 16] = [
        (0x0000, 0x001F),
        (0x007F, 0x009F),
        (0x00AD, 0x00AD),
        (0x0300, 0x036F),
        (0x0483, 0x0489),
        (0x061C, 0x061C),
        (0x180B, 0x180F),
        (0x1AB0, 0x1AFF),
        (0x1DC0, 0x1DFF),
        (0x200B, 0x200F),
        (0x2028, 0x202E),
        (0x2060, 0x206F),
        (0x20D0, 0x20FF),
        (0xFE00, 0xFE0F),
        (0xFE20, 0xFE2F),
        (0xFEFF, 0xFEFF),
    ];
    match u16::try_from(character) {
        Ok(code_point) => RANGES
            .iter()
            .find(|&&(_, last)| code_point <= last)
            .is_some_and(|&(first, _)| code_point >= first),
        // Skin tones; tags and more variation selectors.
        Err(_) => matches!(character, '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0000}'..='\u{E0FFF}'),
    }
}

/// The cells of one line of text, from [`View::symbols`](crate::View::symbols).
///
/// Accents are joined to their letters, glyphs are whole, and control characters, line ends
/// included, are left out.
#[derive(Clone, Debug)]
pub struct Symbols<'a> {
    chars: Chars<'a>,
    typeface: Typeface,
    /// The second cell of a character that takes two.
    second: Option<char>,
}

impl<'a> Symbols<'a> {
    pub(crate) fn new(text: &'a str, typeface: Typeface) -> Self {
        Self {
            chars: text.chars(),
            typeface,
            second: None,
        }
    }

    /// The text that is still to come.
    pub fn as_str(&self) -> &'a str {
        self.chars.as_str()
    }
}

impl Iterator for Symbols<'_> {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        if let Some(second) = self.second.take() {
            return Some(second.into());
        }
        let mut letter = loop {
            match next_token(&mut self.chars)? {
                Symbol::Char(character) if takes_no_cell(character) => {}
                Symbol::Char(character) => break character,
                glyph => return Some(glyph),
            }
        };
        let is_mark = |&next: &char| takes_no_cell(next) && !next.is_control();
        while let Some(mark) = self.chars.clone().next().filter(is_mark) {
            letter = self.typeface.compose(letter.into(), mark).unwrap_or(letter);
            self.chars.next();
        }
        (letter, self.second) = self.typeface.respell(letter);
        Some(letter.into())
    }
}

impl FusedIterator for Symbols<'_> {}
