//! Character ROMs. The charts, with their sources, are the text files in `rom/`.

use std::sync::LazyLock;

/// The eight dot rows of a cell, top first. Bit 4 is the leftmost dot.
pub type Dots = [u8; 8];

/// The bits of a dot row that reach the glass.
pub(crate) const ROW_MASK: u8 = 0x1F;

type Chart = [(Option<char>, Dots); 256];

static BLANK_CHART: Chart = [(Some(' '), [0; 8]); 256];

/// The file of each `Base` but the last, in their order.
const FILES: [&str; 10] = [
    include_str!("../rom/a00.txt"),
    include_str!("../rom/a02.txt"),
    include_str!("../rom/0t.txt"),
    include_str!("../rom/st7032.txt"),
    include_str!("../rom/0b.txt"),
    include_str!("../rom/us2066-a.txt"),
    include_str!("../rom/us2066-b.txt"),
    include_str!("../rom/us2066-c.txt"),
    include_str!("../rom/ws0010-russian.txt"),
    include_str!("../rom/ws0010-west1.txt"),
];
static CHARTS: LazyLock<Vec<Chart>> = LazyLock::new(|| FILES.into_iter().map(parse).collect());

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Base {
    A00,
    A02,
    Cyrillic0T,
    St7032,
    Western0B,
    Us2066A,
    Us2066B,
    Us2066C,
    Ws0010Russian,
    Ws0010West1,
    Blank,
}

/// The font that a controller was made with.
///
/// ```
/// use lcd_sim::Rom;
///
/// const EURO: [u8; 8] = [0x06, 0x09, 0x1C, 0x08, 0x1C, 0x09, 0x06, 0x00];
/// const MINE: Rom = Rom::A00.with_characters(&[(0x80, '€', EURO)]);
///
/// assert_eq!(MINE.character(0x80), Some('€'));
/// assert_eq!(MINE.character(0x5C), Some('¥'));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rom {
    base: Base,
    own: &'static [(u8, char, Dots)],
}

impl Rom {
    /// Hitachi's Japanese ROM: ASCII without `\` and `~`, katakana and some Greek.
    pub const A00: Self = Self::new(Base::A00);
    /// Hitachi's European ROM: ASCII, most of Latin-1 and Cyrillic capitals.
    pub const A02: Self = Self::new(Base::A02);
    /// The Cyrillic ROM of the ST7066-0T. Its dots are approximate, drawn in the style of A00.
    pub const CYRILLIC_0T: Self = Self::new(Base::Cyrillic0T);
    /// The ST7032's own ROM: A00's ASCII and katakana, with Western letters and Greek capitals.
    pub const ST7032: Self = Self::new(Base::St7032);
    /// The Western ROM of the ST7066U-0B, with the dots of the WS0010's Western II table.
    pub const WESTERN_0B: Self = Self::new(Base::Western0B);
    /// The US2066's European ROM, in which a dozen ASCII signs have other codes.
    pub const US2066_A: Self = Self::new(Base::Us2066A);
    /// The US2066's ROM with ASCII, Latin-1 letters and Cyrillic capitals.
    pub const US2066_B: Self = Self::new(Base::Us2066B);
    /// The US2066's ROM with katakana and Western letters.
    pub const US2066_C: Self = Self::new(Base::Us2066C);
    /// The WS0010's Russian font table.
    pub const WS0010_RUSSIAN: Self = Self::new(Base::Ws0010Russian);
    /// The WS0010's Western I font table.
    pub const WS0010_WEST1: Self = Self::new(Base::Ws0010West1);
    /// No characters at all: the start of a ROM that shares nothing with the others.
    pub const BLANK: Self = Self::new(Base::Blank);

    const fn new(base: Base) -> Self {
        Self { base, own: &[] }
    }

    /// Lays a list of (code, character, dots) over the chart, in place of any earlier list.
    ///
    /// Codes below `0x10` always show CGRAM.
    #[must_use]
    pub const fn with_characters(mut self, characters: &'static [(u8, char, Dots)]) -> Self {
        self.own = characters;
        self
    }

    /// The character drawn at `code`, or `None` for a shape that Unicode lacks.
    pub fn character(&self, code: u8) -> Option<char> {
        self.entry(code).0
    }

    /// The dots drawn at `code`.
    pub fn dots(&self, code: u8) -> Dots {
        self.entry(code).1
    }

    /// The character that has exactly these dots, ASCII first.
    pub(crate) fn recognise(&self, dots: &Dots) -> Option<char> {
        let mut entries = (0x20..=0xFF).chain(0x10..0x20).map(|code| self.entry(code));
        entries.find(|entry| entry.1 == *dots)?.0
    }

    pub(crate) fn entry(&self, code: u8) -> (Option<char>, Dots) {
        if let Some(&(_, character, dots)) = self.own.iter().find(|own| own.0 == code) {
            return (Some(character), dots.map(|row| row & ROW_MASK));
        }
        let chart = CHARTS.get(self.base as usize).unwrap_or(&BLANK_CHART);
        chart[usize::from(code)]
    }
}

fn parse(text: &str) -> Chart {
    let mut chart = BLANK_CHART;
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        let mut fields = line.split_ascii_whitespace();
        let mut byte = || {
            let field = fields.next().unwrap_or_default();
            u8::from_str_radix(field, 16).expect("a chart line starts with nine hex bytes")
        };
        let code = byte();
        let dots = std::array::from_fn(|_| byte());
        let character = fields.next().and_then(|field| field.chars().next());
        chart[usize::from(code)] = (character, dots);
    }
    chart
}
