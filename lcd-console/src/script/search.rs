//! Searches through a list of scripts.

use lcd_core::Baseline;

use super::{Respelling, Script};
use crate::glyph::{Glyph, Symbol};

/// Every script points to [`SEARCHES`], and they are called only through one. So a firmware that
/// names no script links none of them.
#[derive(Debug)]
pub(super) struct Searches {
    pub(super) own_glyph: fn(&[Script], char) -> Option<&'static Glyph>,
    pub(super) glyph: fn(&[Script], char, Baseline) -> Option<Glyph>,
    pub(super) compose: fn(&[Script], Symbol, char) -> Option<char>,
    pub(super) respell: fn(&[Script], char) -> Option<Respelling>,
}

pub(super) static SEARCHES: Searches = Searches {
    own_glyph,
    glyph,
    compose,
    respell,
};

fn own_glyph(scripts: &[Script], character: char) -> Option<&'static Glyph> {
    let (_, glyph) = find_own(scripts, |&(replaced, _)| replaced == character)?;
    Some(glyph)
}

fn find_own(
    scripts: &[Script],
    is_it: impl Fn(&(char, Glyph)) -> bool,
) -> Option<&'static (char, Glyph)> {
    scripts
        .iter()
        .find_map(|script| script.glyphs.iter().find(|own| is_it(own)))
}

fn glyph(scripts: &[Script], character: char, baseline: Baseline) -> Option<Glyph> {
    scripts
        .iter()
        .find_map(|script| (script.draw)(character, baseline))
}

/// The character that a symbol is, or that the user has put it in the place of.
pub(super) fn character(scripts: &[Script], symbol: Symbol) -> Option<char> {
    match symbol {
        Symbol::Char(character) => Some(character),
        Symbol::Glyph(glyph) => Some(find_own(scripts, |&(_, own)| own == glyph)?.0),
        Symbol::RomCode(_) => None,
    }
}

fn compose(scripts: &[Script], base: Symbol, mark: char) -> Option<char> {
    let letter = character(scripts, base)?;
    scripts
        .iter()
        .find_map(|script| (script.compose)(letter, mark))
}

fn respell(scripts: &[Script], character: char) -> Option<Respelling> {
    let respelling = if character == '…' {
        glyph(scripts, '…', Baseline::AboveCursor)
            .is_none()
            .then_some(Respelling::THREE_POINTS)
    } else {
        // No two overlap, and kana, which come by the screenful, are the last of `Script::ALL`.
        scripts
            .iter()
            .rev()
            .find_map(|script| script.respell?(character))
    };
    respelling.filter(|_| own_glyph(scripts, character).is_none())
}
