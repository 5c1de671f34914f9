use std::convert::Infallible;

use lcd_console::{Align, Integer, Number, ufmt};
use proptest::prelude::*;

struct Text(String);

impl ufmt::uWrite for Text {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.0.push_str(text);
        Ok(())
    }
}

/// What both `uwrite!` and `write!` make of it.
fn text(number: Number<impl Integer>) -> String {
    let mut text = Text(String::new());
    let Ok(()) = ufmt::uwrite!(text, "{}", number);
    assert_eq!(text.0, number.to_string());
    text.0
}

#[test]
fn the_extremes_of_every_integer_are_right() {
    macro_rules! check {
        ($($integer:ty),*) => {$(
            for value in [<$integer>::MIN, 0, 9, 10, <$integer>::MAX] {
                assert_eq!(text(Number::new(value)), value.to_string());
            }
        )*};
    }
    check!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
}

#[test]
fn a_fraction_keeps_its_sign_and_its_zeros() {
    assert_eq!(text(Number::fixed(-5, 2)), "-0.05");
    assert_eq!(text(Number::fixed(0, 1)), "0.0");
    assert_eq!(text(Number::fixed(1000, 3)), "1.000");
    assert_eq!(text(Number::fixed(i32::MIN, 10)), "-0.2147483648");
    assert_eq!(text(Number::fixed(u32::MAX, 12)), "0.004294967295");
    let longest = Number::fixed(-1, 255).with_width(255).with_zeros();
    assert_eq!(text(longest), format!("-0.{:0255}", 1));
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn integers_are_padded_as_the_standard_library_pads_them(
        bits: i64, shift in 0..64, width: u8,
    ) {
        let value = bits >> shift;
        let (number, width) = (Number::new(value).with_width(width), usize::from(width));
        prop_assert_eq!(text(number), format!("{value:width$}"));
        prop_assert_eq!(text(number.with_align(Align::Left)), format!("{value:<width$}"));
        prop_assert_eq!(text(number.with_align(Align::Center)), format!("{value:^width$}"));
        prop_assert_eq!(text(number.with_zeros().with_plus()), format!("{value:+0width$}"));
    }

    #[test]
    fn fixed_point_numbers_read_as_floats_do(
        bits: i32, shift in 0..32, decimals in 0..13_u8, width in 0..20_u8,
    ) {
        let number = Number::fixed(bits >> shift, decimals).with_width(width);
        let float = f64::from(bits >> shift) / 10_f64.powi(decimals.into());
        let (width, decimals) = (usize::from(width), usize::from(decimals));
        prop_assert_eq!(text(number), format!("{float:width$.decimals$}"));
        prop_assert_eq!(text(number.with_zeros()), format!("{float:0width$.decimals$}"));
    }
}
