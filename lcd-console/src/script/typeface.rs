use lcd_core::{Baseline, Bitmap};

use super::{Script, ascii, basics};
use crate::screen::{Glyph, Symbol};

/// The longest chain of fallbacks that is followed: `ώ`, `ω`, `w` is one of three.
const MAX_FALLBACKS: usize = 4;

/// One cell of a double-width symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Half {
    Left,
    Right,
}

impl Half {
    /// This half of `whole`, with each column of dots doubled. The middle column falls on both
    /// sides of the gap between the cells.
    pub(crate) fn of(self, whole: Bitmap) -> Bitmap {
        const RIGHTMOST_COLUMN: u64 = Bitmap::from_rows([1; 8]).to_bits();
        let column = |from_right: u32| whole.to_bits() >> from_right & RIGHTMOST_COLUMN;
        let doubled = |from_right| column(from_right) << 1 | column(from_right);
        Bitmap::from_bits(match self {
            Self::Left => doubled(4) << 3 | doubled(3) << 1 | column(2),
            Self::Right => column(2) << 4 | doubled(1) << 2 | doubled(0),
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
    pub(crate) const PLAIN: Self = Self {
        scripts: &[],
        halve: None,
    };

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

    /// The glyph that the user has put in a character's place.
    #[inline(never)]
    pub(crate) fn own_glyph(&self, character: char) -> Option<&'static Glyph> {
        let own = self.own(|&(replaced, _)| replaced == character)?;
        Some(&own.1)
    }

    /// The character that a symbol on the screen was written as, if it was.
    pub(crate) fn letter(&self, symbol: Symbol) -> Option<char> {
        match symbol {
            Symbol::Char(letter) => Some(letter),
            Symbol::Glyph(glyph) => Some(self.own(|&(_, own)| own == glyph)?.0),
            Symbol::RomCode(_) => None,
        }
    }

    fn own(&self, is_it: impl Fn(&(char, Glyph)) -> bool) -> Option<&'static (char, Glyph)> {
        let mut scripts = self.scripts.iter();
        scripts.find_map(|script| script.glyphs.iter().find(|own| is_it(own)))
    }

    /// The glyph for a character that the ROM lacks.
    pub(crate) fn glyph(&self, character: char, baseline: Baseline) -> Option<Glyph> {
        let mut scripts = self.scripts.iter();
        let made = scripts.find_map(|script| (script.draw)(character, baseline));
        made.or_else(|| basics::draw(character, baseline))
    }

    pub(crate) fn compose(&self, letter: char, mark: char) -> Option<char> {
        let mut scripts = self.scripts.iter();
        scripts.find_map(|script| (script.compose)(letter, mark))
    }

    pub(crate) fn respell(&self, character: char) -> (char, Option<char>) {
        let mut scripts = self.scripts.iter();
        let respelt = scripts.find_map(|script| (script.respell)(character));
        let respelt = respelt.filter(|_| self.own_glyph(character).is_none());
        respelt.unwrap_or((character, None))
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
    pub(crate) fn render(&self, symbol: Symbol, baseline: Baseline) -> Bitmap {
        let shape = |symbol| self.shape(symbol, baseline);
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
