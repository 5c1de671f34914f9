//! Turns readable ROM charts into sorted tables at compile time, at three bytes a character.

use crate::table::Table;

/// Characters at consecutive codes, from the code given. A space skips a code.
pub(super) type Chart = &'static [(u8, &'static str)];

/// A [`Chart`], sorted by character.
pub(super) struct Lookup {
    pub(super) code_points: Table<u16>,
    pub(super) codes: Table<u8>,
}

/// The [`Lookup`] of a [`Chart`].
macro_rules! lookup {
    ($chart:expr) => {{
        use $crate::rom::lookup::{Lookup, Sorted, count};
        const SORTED: Sorted<{ count($chart) }> = Sorted::new($chart);
        Lookup {
            code_points: $crate::table!(u16, SORTED.code_points),
            codes: $crate::table!(u8, SORTED.codes),
        }
    }};
}
pub(super) use lookup;

impl Lookup {
    pub(super) fn get(self, character: char) -> Option<u8> {
        let order = |code_point: u16| u32::from(code_point).cmp(&character.into());
        self.codes.get(self.code_points.search(order)?)
    }
}

pub(super) struct Sorted<const N: usize> {
    pub(super) code_points: [u16; N],
    pub(super) codes: [u8; N],
}

impl<const N: usize> Sorted<N> {
    pub(super) const fn new(chart: Chart) -> Self {
        let mut table = Self {
            code_points: [0; N],
            codes: [0; N],
        };
        let mut len = 0;
        let mut rest = chart;
        while let [(first_code, text), later @ ..] = rest {
            let mut code = *first_code;
            let mut bytes = text.as_bytes();
            while let Some((code_point, after)) = split_first_char(bytes) {
                if code_point != b' ' as u16 {
                    table.insert(len, code_point, code);
                    len += 1;
                }
                code = code.wrapping_add(1);
                bytes = after;
            }
            rest = later;
        }
        assert!(len == N, "a chart holds a character beyond U+FFFF");
        table
    }

    const fn insert(&mut self, len: usize, code_point: u16, code: u8) {
        let mut at = len;
        while at > 0 && self.code_points[at - 1] >= code_point {
            assert!(self.code_points[at - 1] != code_point, "charted twice");
            self.code_points[at] = self.code_points[at - 1];
            self.codes[at] = self.codes[at - 1];
            at -= 1;
        }
        self.code_points[at] = code_point;
        self.codes[at] = code;
    }
}

/// The characters in a chart.
pub(super) const fn count(mut chart: Chart) -> usize {
    let mut count = 0;
    while let [(_, text), later @ ..] = chart {
        let mut bytes = text.as_bytes();
        while let [byte, after @ ..] = bytes {
            count += !matches!(byte, b' ' | 0x80..=0xBF) as usize;
            bytes = after;
        }
        chart = later;
    }
    count
}

/// `str::chars` is not `const`.
const fn split_first_char(bytes: &[u8]) -> Option<(u16, &[u8])> {
    const fn low(byte: u8, bits: u8) -> u16 {
        byte as u16 & ((1 << bits) - 1)
    }
    Some(match *bytes {
        [a @ ..=0x7F, ref rest @ ..] => (a as u16, rest),
        [a @ ..=0xDF, b, ref rest @ ..] => (low(a, 5) << 6 | low(b, 6), rest),
        [a @ ..=0xEF, b, c, ref rest @ ..] => (low(a, 4) << 12 | low(b, 6) << 6 | low(c, 6), rest),
        _ => return None,
    })
}
