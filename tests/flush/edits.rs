//! Random drawing, for the seeded property tests.

use lcd_console::{
    Backlight, Bitmap, Cursor, Family, Glyph, Overflow, Priority, Symbol, Visibility,
};
use lcd_tests::model::{Edit, glyph};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// Runs `test` on `cases` values, the same ones each time, and shrinks one that panics. The
/// environment variable `LCD_RUNS` overrides their number.
pub(crate) fn check<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let asked = std::env::var("LCD_RUNS");
    let cases = asked.map_or(cases, |runs| runs.parse().expect("a number of runs"));
    let config = Config {
        cases,
        failure_persistence: None,
        max_shrink_iters: 2000,
        ..Config::default()
    };
    let seeded = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    let outcome = TestRunner::new_with_rng(config, seeded).run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure:?}"));
}

/// As many as a screen holds, and a blank one. Some share rows, and some all their dots.
fn glyphs() -> Vec<Glyph> {
    let (first, second) = (Family::new(1), Family::new(2));
    let touched = |x, y| glyph(0).with_bitmap(glyph(0).bitmap().with_dot(x, y, true));
    let mut glyphs: Vec<_> = (0..5).map(glyph).collect();
    glyphs.extend([
        touched(0, 0),
        Glyph::new(touched(2, 1).bitmap(), '█').with_priority(Priority::Low),
        glyph(1).with_priority(Priority::High),
        glyph(5).with_priority(Priority::High),
        Glyph::new(glyph(6).bitmap(), 'é').with_priority(Priority::Low),
        Glyph::new(Bitmap::SOLID, '*'),
        Glyph::new(Bitmap::BLANK, '_'),
        glyph(7).with_family(first),
        glyph(8).with_family(first),
        Glyph::new(Bitmap::SOLID, '+').with_family(first),
        glyph(2).with_family(second),
        glyph(9).with_family(second).with_priority(Priority::High),
    ]);
    glyphs
}

fn letters(alphabet: &str) -> impl Strategy<Value = char> + Clone + use<> {
    select(alphabet.chars().collect::<Vec<_>>())
}

fn text(alphabet: &str, longest: usize) -> impl Strategy<Value = String> + use<> {
    vec(letters(alphabet), 1..=longest).prop_map(String::from_iter)
}

/// What firmware might draw between two flushes. Now and then it is many glyphs at once.
pub(crate) fn drawing(size: (usize, usize)) -> BoxedStrategy<Vec<Edit>> {
    let crowd = vec(select(glyphs()).prop_map(Edit::Write), 6..20);
    prop_oneof![3 => vec(edit(size), 0..9), 1 => crowd].boxed()
}

/// Any edit of a screen of this size, now and then just off it.
fn edit((columns, rows): (usize, usize)) -> BoxedStrategy<Edit> {
    const WIDE: &str = "08EL- ~█";
    let (columns, rows) = (columns as u8, rows as u8);
    let position = prop_oneof![
        // A corner in which edits meet, so that glyphs succeed each other.
        6 => (0..4_u8, 0..1_u8),
        12 => (0..columns, 0..rows),
        1 => (columns - 1..columns + 2, 0..=rows),
    ];
    let symbol = prop_oneof![
        8 => select(glyphs()).prop_map(Symbol::from),
        2 => letters("Az \\~{°█é").prop_map(Symbol::from),
        1 => (0x10..=0xFF_u8).prop_map(Symbol::RomCode),
    ];
    let loners = glyphs()
        .into_iter()
        .filter(|glyph| glyph.family().is_none());
    let wide = prop_oneof![
        select(loners.collect::<Vec<_>>()).prop_map(Symbol::from),
        letters(WIDE).prop_map(Symbol::from),
    ];
    let cursors = [
        Cursor::Hidden,
        Cursor::Blink,
        Cursor::Underline,
        Cursor::UnderlineBlink,
    ];
    let mostly_shown = [
        Visibility::Shown,
        Visibility::Shown,
        Visibility::Shown,
        Visibility::Hidden,
    ];
    prop_oneof![
        4 => text("AbcXyz019 .[_", 30).prop_map(Edit::Print),
        6 => text("Ab \\~{|}°█äé¥Ж漢\n\n\r\t\x08\x1b\x7f", 6).prop_map(Edit::Print),
        2 => text(&format!("{WIDE}\n"), 3).prop_map(Edit::PrintWide),
        5 => select(glyphs()).prop_map(Edit::Write),
        16 => (position.clone(), symbol.clone()).prop_map(|(at, symbol)| Edit::Put(at, symbol)),
        2 => (position.clone(), wide).prop_map(|(at, symbol)| Edit::PutWide(at, symbol)),
        3 => (position.clone(), (0..7_u8, 0..3_u8), symbol).prop_map(|(at, size, symbol)| Edit::Fill(at, size, symbol)),
        4 => position.prop_map(Edit::MoveTo),
        1 => select(vec![Edit::Clear, Edit::Print("\x0c".into())]),
        3 => prop_oneof![
            select(vec![Overflow::Scroll, Overflow::Wrap, Overflow::Truncate, Overflow::Clip]).prop_map(Edit::Overflow),
            select(cursors.to_vec()).prop_map(Edit::Cursor),
            select(vec![Backlight::On, Backlight::Off]).prop_map(Edit::Backlight),
            select(mostly_shown.to_vec()).prop_map(Edit::Visibility),
        ],
    ]
    .boxed()
}
