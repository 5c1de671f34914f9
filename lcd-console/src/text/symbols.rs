use core::iter::FusedIterator;
use core::str::Chars;

use super::characters::{is_plain, split_plain, takes_no_cell};
use crate::glyph::{Symbol, spelling};
use crate::script::Typeface;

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

    /// Takes the plain text that comes next, which may be none. A byte of it is a symbol.
    pub(crate) fn take_plain(&mut self) -> &'a [u8] {
        let text = self.as_str();
        let (mut plain, mut rest) = split_plain(text, usize::MAX);
        if self.second.is_some() || plain.is_empty() {
            return &[];
        }
        // An accent may follow, and join the last letter.
        if rest.bytes().next().is_some_and(|byte| !byte.is_ascii()) {
            (plain, rest) = split_plain(text, plain.len() - 1);
        }
        self.chars = rest.chars();
        plain
    }
}

impl Iterator for Symbols<'_> {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        if let Some(second) = self.second.take() {
            return Some(second.into());
        }
        // Most text is plain, and no accent follows.
        if let [byte, 0..0x80, ..] = self.as_str().as_bytes()
            && is_plain(byte)
        {
            return self.chars.next().map(Symbol::Char);
        }
        let mut letter = loop {
            match spelling::read(&mut self.chars)? {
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

    fn count(mut self) -> usize {
        let mut count = self.take_plain().len();
        while self.next().is_some() {
            count += 1 + self.take_plain().len();
        }
        count
    }
}

impl FusedIterator for Symbols<'_> {}
