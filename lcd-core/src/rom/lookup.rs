//! Turns readable ROM charts into maps at compile time, at three bytes a character.

use crate::table::{Letters, Sorted};

/// Characters at consecutive codes, from the code given. A space skips a code.
pub(super) type Chart = &'static [(u8, &'static str)];

/// The `Map<u8>` of a [`Chart`].
macro_rules! lookup {
    ($chart:expr) => {{
        use $crate::rom::lookup::{count, read};
        $crate::map!(u8, read::<{ count($chart) }>($chart))
    }};
}
pub(super) use lookup;

pub(super) const fn count(chart: Chart) -> usize {
    match chart {
        [(_, text), later @ ..] => Letters::new(text).count() + count(later),
        [] => 0,
    }
}

pub(super) const fn read<const N: usize>(mut chart: Chart) -> Sorted<u8, N> {
    let mut codes = Sorted::new(0);
    while let [(first_code, text), later @ ..] = chart {
        let (mut code, mut letters) = (*first_code, Letters::new(text));
        while let Some(code_point) = letters.next_or_space() {
            if code_point != b' ' as u16 {
                codes.insert(code_point, code);
            }
            code = code.wrapping_add(1);
        }
        chart = later;
    }
    codes
}
