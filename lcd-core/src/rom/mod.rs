mod charts;
mod table;

/// A controller's character ROM: which code shows which character.
///
/// A look-alike counts: Cyrillic `А` is the code of Latin `A`.
///
/// ```
/// use lcd_core::Rom;
///
/// assert_eq!(Rom::A00.encode('°'), Some(0xDF));
/// assert_eq!(Rom::A02.encode('°'), Some(0xB0));
/// assert_eq!(Rom::CYRILLIC_0T.encode('°'), None);
///
/// // A ROM of your own: A00, but with a euro sign at 0x80.
/// const MINE: Rom = Rom::new(|character| match character {
///     '€' => Some(0x80),
///     other => Rom::A00.encode(other),
/// });
/// assert_eq!(MINE.encode('€'), Some(0x80));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Rom {
    lookup: fn(char) -> Option<u8>,
    baseline: Baseline,
    /// Whether it only stands in for the ROM of a module that names none.
    pub(crate) is_assumed: bool,
}

/// The row of dots on which a ROM's letters stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Baseline {
    /// Capitals fill rows 0 to 6, and leave the cursor's row free: A00, 0T and the ST7032's.
    #[default]
    AboveCursor,
    /// Capitals fill rows 1 to 7: A02.
    OnCursor,
}

impl Rom {
    /// The Japanese ROM of most modules: ASCII without `\` and `~`, half-width katakana, and
    /// some Greek letters and symbols.
    pub const A00: Self = Self::new(charts::a00);
    /// The European ROM: ASCII, most of Latin-1, Cyrillic capitals, and no full block.
    pub const A02: Self = Self::new(charts::a02).with_baseline(Baseline::OnCursor);
    /// The Cyrillic ROM of the ST7066-0T and its kin: Russian in both cases, and ASCII without
    /// `\ { | } ~`. Its symbols are unconfirmed for that chip.
    pub const CYRILLIC_0T: Self = Self::new(charts::cyrillic_0t);
    /// The ROM of the ST7032: A00's ASCII and katakana, Western European letters, Greek capitals,
    /// and no `ß`, `µ` or full block.
    pub const ST7032: Self = Self::new(charts::st7032);

    /// The lowest code that is not a custom glyph.
    pub const FIRST_CODE: u8 = 0x10;

    /// A ROM of your own. Space to `Z` and `a` to `z` are taken to be ASCII, and `lookup` is asked
    /// for every other character. A code below [`FIRST_CODE`](Self::FIRST_CODE) counts as `None`.
    pub const fn new(lookup: fn(char) -> Option<u8>) -> Self {
        Self {
            lookup,
            baseline: Baseline::AboveCursor,
            is_assumed: false,
        }
    }

    /// With its letters on another row, so that letters made in CGRAM line up with them.
    #[must_use]
    pub const fn with_baseline(self, baseline: Baseline) -> Self {
        Self { baseline, ..self }
    }

    pub(crate) const fn assumed(self, is_assumed: bool) -> Self {
        Self { is_assumed, ..self }
    }

    /// The row on which its letters stand.
    pub const fn baseline(&self) -> Baseline {
        self.baseline
    }

    /// Whether every ROM has this code point at its ASCII code: space to `Z`, and `a` to `z`.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn is_common(code_point: u32) -> bool {
        matches!(code_point, 0x20..=0x5A | 0x61..=0x7A)
    }

    /// The code that shows `character`, if there is one.
    pub fn encode(&self, character: char) -> Option<u8> {
        if Self::is_common(character.into()) {
            return Some(character as u8);
        }
        (self.lookup)(character).filter(|&code| code >= Self::FIRST_CODE)
    }
}
