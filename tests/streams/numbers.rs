use std::convert::Infallible;
use std::fmt::Display;

use lcd_console::{Align, Number, Screen, ufmt};
use lcd_widgets::{Icon, Label};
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
fn text(number: impl ufmt::uDisplay + Display) -> String {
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

#[test]
fn the_options_of_write_apply_as_they_do_to_an_integer() {
    macro_rules! check {
        ($($format:literal)*) => {$(
            for value in [7, -7, 0, 12345] {
                assert_eq!(format!($format, Number::new(value)), format!($format, value));
            }
        )*};
    }
    check!("{:02}" "{:+}" "{:+05}" "{:<04}" "{:<+4}" "{:*^6}" "{:·>4}" "{:4}");
}

#[test]
fn a_float_has_no_negative_zero_and_a_tie_goes_to_the_even_digit() {
    for (value, decimals, expected) in [
        (-0.0, 1, "0.0"),
        (-0.049, 1, "0.0"),
        (-0.051, 1, "-0.1"),
        (0.5, 0, "0"),
        (1.5, 0, "2"),
        (0.125, 2, "0.12"),
        (0.375, 2, "0.38"),
        (99.96, 1, "100.0"),
        (f32::from_bits(1), 17, "0.00000000000000000"),
    ] {
        assert_eq!(text(Number::float(value, decimals)), expected);
    }
}

#[test]
fn a_float_that_cannot_be_shown_is_marked_over_its_width() {
    for value in [
        f32::NAN,
        -f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
        f32::MAX,
        -2e18,
    ] {
        assert_eq!(text(Number::float(value, 1)), "###");
        assert_eq!(text(Number::float(value, 1).with_width(5)), "#####");
    }
    assert_eq!(text(Number::float(0.1, 18)), "###");
}

/// Any bits, readings, and binary fractions, which have ties.
fn floats() -> impl Strategy<Value = f32> {
    prop_oneof![
        any::<u32>().prop_map(f32::from_bits),
        -2000.0..2000.0_f32,
        (any::<i16>(), 0..12).prop_map(|(whole, shift)| f32::from(whole) / (1 << shift) as f32),
    ]
}

proptest! {
    #![proptest_config(crate::seeded(5000))]

    #[test]
    fn a_float_has_the_digits_of_core_fmt(value in floats(), decimals in 0..=17_u8) {
        let expected = format!("{value:.*}", usize::from(decimals));
        let expected = match expected.replace(['-', '.'], "").parse::<u64>() {
            Ok(0) => expected.trim_start_matches('-'),
            Ok(_) => &expected,
            Err(_) => "###",
        };
        prop_assert_eq!(text(Number::float(value, decimals)), expected);
    }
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

#[test]
fn a_label_takes_a_float_an_icon_and_a_character() {
    let mut screen = Screen::<8, 1>::new();
    screen.draw(Label::new(Number::float(-4.25, 1)), (0, 0));
    screen.draw(Label::new(Icon::BELL), (5, 0));
    screen.draw(Label::new('°'), (6, 0));
    assert_eq!(crate::glass(&screen), ["-4.2 ①°"]);
}

#[test]
fn text_that_outgrows_its_buffer_is_marked() {
    let spelt = |text: &dyn lcd_widgets::Text| {
        let mut whole = String::new();
        text.with_str(&mut |text| whole += text);
        whole
    };
    let (digits, umlauts) = ("1".repeat(256), "ä".repeat(200));
    assert_eq!(spelt(&format_args!("{digits}")), digits);
    assert_eq!(spelt(&format_args!("{digits}0")), "1".repeat(253) + "...");
    assert_eq!(spelt(&format_args!("{umlauts}")), "ä".repeat(126) + "...");
    assert_eq!(spelt(&Number::new(12345).with_width(42)), "###");
}
