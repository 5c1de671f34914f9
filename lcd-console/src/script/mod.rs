//! Letters that a ROM may lack.

mod ascii;
mod basics;
mod typeface;

use lcd_core::Baseline;

pub(crate) use basics::{FULL_BLOCK, plain_letter};
pub(crate) use typeface::{Half, Typeface};

use crate::screen::Glyph;

/// An alphabet that a screen can draw where the ROM lacks it, or your own characters.
///
/// A script costs flash only in firmware that names it.
///
/// ```
/// use lcd_console::{Glyph, Screen, Script, bitmap};
///
/// const HEART: Glyph = Glyph::new(
///     bitmap![".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."],
///     '*',
/// );
/// const MINE: Script = Script::custom(&[('♥', HEART)]);
///
/// let mut screen = Screen::<16, 2>::new().with_scripts(&[MINE]);
/// screen.print("♥ 72");
/// assert_eq!(screen.get((0, 0)), Some(HEART.into()));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Script {
    /// Replace their characters as text is written.
    glyphs: &'static [(char, Glyph)],
    /// The glyph of a letter. Its fallback may be another letter of a script.
    draw: fn(char, Baseline) -> Option<Glyph>,
    /// The letter that a letter and a combining mark make.
    compose: fn(char, char) -> Option<char>,
    /// The one or two characters that take a character's place in cells.
    respell: fn(char) -> Option<(char, Option<char>)>,
}

impl Script {
    const EMPTY: Self = Self {
        glyphs: &[],
        draw: |_, _| None,
        compose: |_, _| None,
        respell: |_| None,
    };

    /// Your own glyphs for any characters, even ones that the ROM has. Each one on a screen counts
    /// towards its [glyph capacity](crate::Screen#glyph-capacity).
    pub const fn custom(glyphs: &'static [(char, Glyph)]) -> Self {
        Self {
            glyphs,
            ..Self::EMPTY
        }
    }
}
