use lcd_core::{Baseline, Bitmap};

use super::{Script, Spelling, ascii, basics};
use crate::glyph::{Glyph, Symbol};

/// The longest chain of fallbacks that is followed: `ώ`, `ω`, `w` is one of three.
const MAX_FALLBACKS: usize = 4;

/// No script respells a character below this one, so the letters of Europe need no search.
const FIRST_RESPELT: char = '\u{2000}';

/// One cell of a double-width symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Half {
    Left,
    Right,
}

impl Half {
    /// This half of `whole`. Its five columns of dots become eight, with the gap between the cells
    /// beside the middle one, so that a stem is never split. A dark margin on both sides keeps the
    /// halves closer to each other than to the next letter.
    pub(crate) fn of(self, whole: Bitmap) -> Bitmap {
        const EVERY_ROW: u64 = Bitmap::from_rows([1; 8]).to_bits();
        let columns = |mask: u64| whole.to_bits() & (mask * EVERY_ROW);
        Bitmap::from_bits(match self {
            Self::Left => columns(0b10000) >> 1 | columns(0b11100) >> 2,
            Self::Right => columns(0b00010) << 3 | columns(0b00011) << 2 | columns(0b00001) << 1,
        })
    }
}

type Halve = fn(&Typeface, Symbol, Half, Baseline) -> Option<Glyph>;

/// All that a screen knows of the shapes of characters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Typeface {
    pub(crate) scripts: &'static [Script],
    /// Set by the first double-width symbol, so that only firmware with one links the ASCII font.
    halve: Option<Halve>,
}

impl Typeface {
    pub(crate) const fn plain() -> Self {
        Self {
            scripts: &[],
            halve: None,
        }
    }

    pub(crate) fn allow_double_width(&mut self) {
        self.halve = Some(|typeface, symbol, half, baseline| {
            let whole = typeface.shape(symbol, baseline)?;
            Some(whole.with_bitmap(half.of(whole.bitmap())))
        });
    }

    pub(crate) fn adopt_double_width(&mut self, other: &Self) {
        self.halve = self.halve.or(other.halve);
    }

    /// Half of a double-width symbol, if its shape is known.
    pub(crate) fn half(&self, symbol: Symbol, half: Half, baseline: Baseline) -> Option<Glyph> {
        self.halve?(self, symbol, half, baseline)
    }

    /// Whether every ASCII character stands for itself.
    pub(crate) fn keeps_ascii(&self) -> bool {
        !self.scripts.iter().any(|script| script.replaces_ascii)
    }

    /// The user's own glyphs, and the characters that they stand for.
    pub(crate) fn own_glyphs(&self) -> impl Iterator<Item = &'static (char, Glyph)> + use<> {
        self.scripts.iter().flat_map(|script| script.glyphs)
    }

    /// The glyph that the user has put in a character's place.
    pub(crate) fn own_glyph(&self, character: char) -> Option<Glyph> {
        let (_, glyph) = self.find_own(|&(replaced, _)| replaced == character)?;
        Some(*glyph)
    }

    fn find_own(&self, is_it: impl Fn(&(char, Glyph)) -> bool) -> Option<&(char, Glyph)> {
        self.scripts
            .iter()
            .find_map(|script| script.glyphs.iter().find(|own| is_it(own)))
    }

    /// The glyph for a character that the ROM lacks.
    pub(crate) fn glyph(&self, character: char, baseline: Baseline) -> Option<Glyph> {
        self.scripts
            .iter()
            .find_map(|script| (script.draw)(character, baseline))
            .or_else(|| basics::draw(character, baseline))
    }

    /// The letter that a combining mark makes of `base`.
    pub(crate) fn compose(&self, base: Symbol, mark: char) -> Option<char> {
        let letter = match base {
            Symbol::Char(letter) => letter,
            Symbol::Glyph(glyph) => self.find_own(|&(_, own)| own == glyph)?.0,
            Symbol::RomCode(_) => return None,
        };
        self.scripts
            .iter()
            .find_map(|script| (script.compose)(letter, mark))
    }

    /// The one or two characters that take the place of `character` in cells.
    pub(crate) fn respell(&self, character: char) -> Spelling {
        if character < FIRST_RESPELT {
            return (character, None);
        }
        self.scripts
            .iter()
            .find_map(|script| script.respell?(character))
            .filter(|_| self.own_glyph(character).is_none())
            .unwrap_or((character, None))
    }

    /// What `show` gives for `character`, or else for the nearest of its fallbacks.
    pub(crate) fn nearest<T>(
        &self,
        mut character: char,
        show: impl Fn(char) -> Option<T>,
    ) -> Option<T> {
        for _ in 0..MAX_FALLBACKS {
            if let Some(shown) = show(character) {
                return Some(shown);
            }
            character = match self.glyph(character, Baseline::AboveCursor) {
                Some(glyph) => glyph.fallback(),
                None => basics::plain_letter(character).into(),
            };
        }
        None
    }

    /// The dots of any symbol, without a ROM.
    pub(crate) fn render(&self, symbol: Symbol) -> Bitmap {
        let shape = |symbol| self.shape(symbol, Baseline::AboveCursor);
        let glyph = match symbol {
            Symbol::Char(character) => self.nearest(character, |near| shape(near.into())),
            _ => shape(symbol),
        };
        let glyph = glyph.or_else(|| shape('?'.into()));
        glyph.map_or(Bitmap::BLANK, Glyph::bitmap)
    }

    /// The true shape of a symbol, whether a ROM has it or not.
    fn shape(&self, symbol: Symbol, baseline: Baseline) -> Option<Glyph> {
        match symbol {
            Symbol::Glyph(glyph) => Some(glyph),
            Symbol::Char(character) => {
                ascii::draw(character, baseline).or_else(|| self.glyph(character, baseline))
            }
            Symbol::RomCode(code) if lcd_core::Rom::is_common(code.into()) => {
                ascii::draw(code.into(), baseline)
            }
            Symbol::RomCode(_) => None,
        }
    }
}
