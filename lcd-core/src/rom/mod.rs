mod charts;
mod lookup;
mod us2066;
mod ws0010;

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
    /// Whether `$` and `@` are not at their ASCII codes. `lookup` is then asked for everything.
    moves_signs: bool,
    pub(crate) font_table: FontTable,
}

/// How a controller that holds several ROMs knows one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FontTable {
    /// No controller offers it as a choice.
    Fixed,
    Ws0010West1,
    Ws0010Russian,
    Ws0010West2,
    Us2066A,
    Us2066B,
    Us2066C,
}

/// The row of dots on which a ROM's letters stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Baseline {
    /// Capitals fill rows 0 to 6, and leave the cursor's row free: every ROM here but A02.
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
    /// The Western ROM of the ST7066U-0B and its kin: ASCII, Western European letters, Greek, and
    /// no full block. A WS0010 selects it as its Western II table, on eight data lines only.
    pub const WESTERN_0B: Self = Self::selectable(ws0010::west2, FontTable::Ws0010West2);
    /// The WS0010's Western I table: ASCII without `~`, and Western European letters without `Ö`.
    /// A WS0010 selects it on eight data lines only.
    pub const WS0010_WEST1: Self = Self::selectable(ws0010::west1, FontTable::Ws0010West1);
    /// The WS0010's Russian table: [0T](Self::CYRILLIC_0T), and `À` to `ï`.
    pub const WS0010_RUSSIAN: Self = Self::selectable(ws0010::russian, FontTable::Ws0010Russian);
    /// The US2066's ROM A: European letters, arrows and superscripts. It lacks `°` and the grave
    /// accent, and has `$ @ [ \ ] ^ _ { | } ~` away from their ASCII codes, which only a
    /// console mends.
    pub const US2066_A: Self = Self {
        moves_signs: true,
        ..Self::selectable(us2066::a, FontTable::Us2066A)
    };
    /// The US2066's ROM B: ASCII, `À` to `ÿ`, Cyrillic capitals, and no `°` or full block.
    pub const US2066_B: Self = Self::selectable(us2066::b, FontTable::Us2066B);
    /// The US2066's ROM C: the [ST7032's](Self::ST7032), with `≤` and `≥` exchanged.
    pub const US2066_C: Self = Self::selectable(us2066::c, FontTable::Us2066C);

    /// The lowest code that is not a custom glyph.
    pub const FIRST_CODE: u8 = 0x10;

    /// A ROM of your own. Space to `Z` and `a` to `z` are taken to be ASCII, and `lookup` is asked
    /// for every other character. A code below [`FIRST_CODE`](Self::FIRST_CODE) counts as `None`.
    pub const fn new(lookup: fn(char) -> Option<u8>) -> Self {
        Self {
            lookup,
            baseline: Baseline::AboveCursor,
            is_assumed: false,
            moves_signs: false,
            font_table: FontTable::Fixed,
        }
    }

    const fn selectable(lookup: fn(char) -> Option<u8>, font_table: FontTable) -> Self {
        Self {
            font_table,
            ..Self::new(lookup)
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

    /// Whether every ROM has this code point at its ASCII code: space to `?` but `$`, and letters.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn is_common(code_point: u32) -> bool {
        let lower_case = code_point | 0x20;
        matches!(lower_case, 0x61..=0x7A) || matches!(code_point, 0x20..=0x3F) && code_point != 0x24
    }

    /// The code that shows `character`, if there is one.
    #[inline(never)] // A console has it in four places, which take 64 B more.
    pub fn encode(&self, character: char) -> Option<u8> {
        if matches!(character, ' '..='Z' | 'a'..='z') && !self.moves_signs {
            return Some(character as u8);
        }
        (self.lookup)(character).filter(|&code| code >= Self::FIRST_CODE)
    }
}
