//! What a cell can show.

pub(crate) mod spelling;

use core::fmt;

use lcd_core::Bitmap;

/// A bitmap for one cell, and the character that stands in when all eight slots are taken.
///
/// Draw it as a widget, or put it in any text:
///
/// ```
/// use lcd_console::{Glyph, Screen, bitmap};
///
/// const HEART: Glyph = Glyph::new(
///     bitmap![".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."],
///     '*',
/// );
///
/// let mut screen = Screen::<16, 2>::new();
/// write!(screen, "{HEART} 72 bpm")?;
/// screen.draw(HEART, (15, 0));
/// assert_eq!(screen.get((0, 0)), Some(HEART.into()));
/// # Ok::<(), core::fmt::Error>(())
/// ```
///
/// In text it travels as ten Unicode noncharacters and its fallback, at most 33 bytes, so it
/// survives a string buffer. Width and alignment in `{}` do not apply to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
// 40 bits of dots, 2 of priority, 6 of family and 16 of fallback: a screen holds many of these.
#[repr(C, packed(4))] // Aligned to eight bytes, it costs the console 1 KB of flash.
pub struct Glyph(u64);

const PRIORITY_SHIFT: u32 = 40;
const FAMILY_SHIFT: u32 = 42;
const FALLBACK_SHIFT: u32 = 48;

impl Glyph {
    /// A glyph of [normal priority](Priority::Normal). A `fallback` beyond U+FFFF becomes `?`.
    pub const fn new(bitmap: Bitmap, fallback: char) -> Self {
        Self::from_bits(bitmap.to_bits(), fallback).with_priority(Priority::Normal)
    }

    /// With another priority.
    #[must_use]
    pub const fn with_priority(self, priority: Priority) -> Self {
        Self(self.0 & !(3 << PRIORITY_SHIFT) | (priority as u64) << PRIORITY_SHIFT)
    }

    /// As one of a family, whose glyphs on a screen all get slots or all fall back.
    #[must_use]
    pub const fn with_family(self, family: Family) -> Self {
        Self(self.0 & !(0x3F << FAMILY_SHIFT) | (family.0 as u64 + 1) << FAMILY_SHIFT)
    }

    /// With other dots.
    #[must_use]
    pub const fn with_bitmap(self, bitmap: Bitmap) -> Self {
        Self(self.0 & !Bitmap::SOLID.to_bits() | bitmap.to_bits())
    }

    /// Its dots.
    pub const fn bitmap(self) -> Bitmap {
        Bitmap::from_bits(self.0)
    }

    /// The character that stands in for it.
    #[inline(never)] // Its copies take 52 B more.
    pub const fn fallback(self) -> char {
        match char::from_u32((self.0 >> FALLBACK_SHIFT) as u32) {
            Some(character) => character,
            None => '?',
        }
    }

    /// Its priority.
    pub const fn priority(self) -> Priority {
        match self.0 >> PRIORITY_SHIFT & 3 {
            0 => Priority::Low,
            1 => Priority::Normal,
            _ => Priority::High,
        }
    }

    /// Its family, if it has one.
    pub const fn family(self) -> Option<Family> {
        match (self.0 >> FAMILY_SHIFT) as u8 & 0x3F {
            0 => None,
            tag => Some(Family(tag - 1)),
        }
    }

    /// From dots, priority and family as [`bits`](Self::bits) gives them.
    const fn from_bits(bits: u64, fallback: char) -> Self {
        let fallback = if fallback > '\u{FFFF}' { '?' } else { fallback };
        Self(Self(bits).bits() | (fallback as u64) << FALLBACK_SHIFT)
    }

    /// All of it but the fallback.
    const fn bits(self) -> u64 {
        self.0 & ((1 << FALLBACK_SHIFT) - 1)
    }
}

impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Glyph")
            .field("bitmap", &self.bitmap())
            .field("fallback", &self.fallback())
            .field("priority", &self.priority())
            .field("family", &self.family())
            .finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Glyph {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Glyph({}, {})", self.bitmap(), self.fallback());
    }
}

/// Who gets a slot when a screen needs more than eight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Priority {
    /// The fallback is almost as good.
    Low = 0,
    /// That of letters.
    #[default]
    Normal = 1,
    /// Before letters.
    High = 2,
}

/// A set of glyphs that only make sense together, such as the parts of a big font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Family(u8);

impl Family {
    /// Family `number`, counted modulo 63. `lcd-widgets` keeps to 32 and above.
    pub const fn new(number: u8) -> Self {
        Self(number % 63)
    }
}

/// What one cell can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u32)] // As whole words it is copied without `memcpy`, which saves widgets 650 B.
pub enum Symbol {
    /// A character: from the ROM, else from a [`Script`](crate::Script), else its nearest plain
    /// letter, else `?`.
    Char(char),
    /// A bitmap.
    Glyph(Glyph),
    /// A code of the controller's ROM, as it is. Codes below 0x10 are the slots, and show as `?`.
    RomCode(u8),
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Char(character)
    }
}

impl From<Glyph> for Symbol {
    fn from(glyph: Glyph) -> Self {
        Self::Glyph(glyph)
    }
}
