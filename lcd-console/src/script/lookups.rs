//! Searches through a list of scripts.

use lcd_core::Baseline;

use super::Script;
use crate::screen::{Glyph, Symbol};

type Scripts = &'static [Script];
/// One character, or two.
pub(super) type Spelling = (char, Option<char>);

/// Reached only through a script, so that firmware with none does not link them.
#[derive(Debug)]
pub(super) struct Lookups {
    pub(super) own_glyph: fn(Scripts, char) -> Option<&'static Glyph>,
    pub(super) glyph: fn(Scripts, char, Baseline) -> Option<Glyph>,
    pub(super) compose: fn(Scripts, Symbol, char) -> Option<char>,
    pub(super) respell: fn(Scripts, char) -> Option<Spelling>,
}

pub(super) const LOOKUPS: Lookups = Lookups {
    own_glyph,
    glyph,
    compose,
    respell,
};

fn own_glyphs(scripts: Scripts) -> impl Iterator<Item = &'static (char, Glyph)> {
    scripts.iter().flat_map(|script| script.glyphs)
}

fn own_glyph(scripts: Scripts, character: char) -> Option<&'static Glyph> {
    let (_, glyph) = own_glyphs(scripts).find(|(replaced, _)| *replaced == character)?;
    Some(glyph)
}

fn glyph(scripts: Scripts, character: char, baseline: Baseline) -> Option<Glyph> {
    scripts
        .iter()
        .find_map(|script| (script.draw)(character, baseline))
}

fn compose(scripts: Scripts, base: Symbol, mark: char) -> Option<char> {
    let letter = match base {
        Symbol::Char(letter) => letter,
        Symbol::Glyph(glyph) => own_glyphs(scripts).find(|(_, own)| *own == glyph)?.0,
        Symbol::RomCode(_) => return None,
    };
    scripts
        .iter()
        .find_map(|script| (script.compose)(letter, mark))
}

fn respell(scripts: Scripts, character: char) -> Option<Spelling> {
    let respelt = scripts
        .iter()
        .find_map(|script| (script.respell)(character));
    respelt.filter(|_| own_glyph(scripts, character).is_none())
}
