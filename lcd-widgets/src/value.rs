//! Exact scaling of any integer type, with no division, which small processors lack.

use core::ops::{Add, Sub};

use lcd_console::{Integer, Number};

use crate::Text;

/// Any [`Integer`], as a length that widgets scale exactly at any magnitude.
#[diagnostic::on_unimplemented(note = "for a fraction, use an integer of tenths or hundredths")]
pub trait Value: Integer + Ord + sealed::Scale {}

pub(crate) mod sealed {
    pub trait Scale: Sized {
        const ZERO: Self;

        /// How many whole `steps` lead from `from` to `self`, if all of them lead to `to`, which
        /// may be lower than `from`. Clamped to that range, and 0 if it has no length.
        fn steps(self, from: Self, to: Self, steps: u16) -> u16;

        /// The same from 0 up to `full`.
        fn share(self, full: Self, steps: u16) -> u16
        where
            Self: Ord,
        {
            self.steps(Self::ZERO, full.max(Self::ZERO), steps)
        }
    }
}

/// `part * steps / whole`, rounded down, for `part <= whole` and `whole > 0`. The remainder never
/// exceeds `whole`, so the product needs no wider type.
fn scale<T>(part: T, whole: T, steps: u16) -> u16
where
    T: Copy + Default + Ord + Add<Output = T> + Sub<Output = T>,
{
    let add = |(quotient, remainder): (u16, T), term: T| {
        if remainder >= whole - term {
            (quotient + 1, remainder - (whole - term))
        } else {
            (quotient, remainder + term)
        }
    };
    let mut sum = (0, T::default());
    for bit in (0..u16::BITS - steps.leading_zeros()).rev() {
        sum = add((2 * sum.0, sum.1), sum.1);
        if steps >> bit & 1 == 1 {
            sum = add(sum, part);
        }
    }
    sum.0
}

macro_rules! values {
    ($($type:ty)*) => {$(
        impl Value for $type {}

        impl sealed::Scale for $type {
            const ZERO: Self = 0;

            fn steps(self, from: Self, to: Self, steps: u16) -> u16 {
                if from == to || (self < from) == (from < to) {
                    return 0;
                }
                let whole = to.abs_diff(from);
                let part = self.abs_diff(from).min(whole);
                scale(part, whole, steps)
            }
        }

        impl Text for $type {
            fn with_str(&self, read: &mut dyn FnMut(&str)) {
                Number::new(*self).with_str(read);
            }
        }
    )*};
}
values!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);
