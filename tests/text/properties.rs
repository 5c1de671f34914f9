//! Screens, windows and logs follow the same rules, whatever is written.

use lcd_console::{Area, Bitmap, Overflow, Screen, Script, Scrollback, Window};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::rig::HEART;

#[derive(Clone, Debug)]
enum Piece {
    Narrow(String),
    Wide(String),
}

fn pieces() -> impl Strategy<Value = Vec<Piece>> {
    let tokens = "a|e|xyz|é|ガ|\u{301}|\u{308}|\u{200B}|\n|\n|\r|\t|\x08|\x1B|中".split('|');
    let tokens = Vec::from_iter(tokens.map(String::from).chain([HEART.to_string()]));
    let text = || prop::collection::vec(select(tokens.clone()), 0..6).prop_map(|it| it.concat());
    let piece = prop_oneof![text().prop_map(Piece::Narrow), text().prop_map(Piece::Wide)];
    prop::collection::vec(piece, 0..10)
}

/// Writes pieces to anything with `print` and `wide`.
macro_rules! play {
    ($target:expr, $pieces:expr) => {
        for piece in $pieces {
            match piece {
                Piece::Narrow(text) => $target.print(text),
                Piece::Wide(text) => $target.wide().print(text),
            }
        }
    };
}

fn screen<const COLUMNS: usize, const ROWS: usize>() -> Screen<COLUMNS, ROWS> {
    Screen::new().with_scripts(Script::ALL)
}

fn dots<const COLUMNS: usize, const ROWS: usize>(screen: &Screen<COLUMNS, ROWS>) -> Vec<Bitmap> {
    let cells = (0..ROWS as u8).flat_map(|row| (0..COLUMNS as u8).map(move |at| (at, row)));
    cells.filter_map(|cell| screen.bitmap(cell)).collect()
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_window_is_a_small_screen_and_touches_nothing_else(
        pieces in pieces(),
        overflow in select(&[Overflow::Scroll, Overflow::Wrap, Overflow::Clip][..]),
    ) {
        let mut small = screen::<5, 2>();
        small.set_overflow(overflow);
        play!(small, &pieces);

        let area = Area::new((2, 1), 5, 2);
        let mut large = screen::<9, 4>();
        large.view(Area::ALL).fill('.');
        large.view(area).clear();
        let mut expected = dots(&large);
        for (row, cells) in dots(&small).chunks(5).enumerate() {
            expected[9 * (row + 1) + 2..][..5].copy_from_slice(cells);
        }

        let mut window = Window::new(area).with_overflow(overflow);
        play!(large.window(&mut window), &pieces);
        prop_assert_eq!(dots(&large), expected);
    }

    #[test]
    fn the_oldest_page_of_a_log_is_the_top_of_a_screen_as_tall_as_its_history(pieces in pieces()) {
        let mut tall = screen::<5, 4>();
        play!(tall, &pieces);

        let mut log = Scrollback::<5, 4>::new(2).with_scripts(Script::ALL);
        play!(log, &pieces);
        log.scroll_up(4);
        let mut page = screen::<5, 2>();
        page.draw(&log, Area::ALL);
        prop_assert_eq!(dots(&page), &dots(&tall)[..10]);
    }
}
