//! No input panics or breaks a timing rule.

use lcd_console::{Area, Screen, Script, Terminal};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::flushed;

/// Any bytes, with those of escape sequences made common.
fn bytes() -> impl Strategy<Value = Vec<u8>> {
    let likely = prop::sample::select(
        &b"\n\r\t\x08\x0e\x0f\x18()[];?0123456789@ABCDEFGHJKLMPRSTXZbcdhlqrsu"[..],
    );
    let piece = prop_oneof![
        Just(b"\x1b".to_vec()),
        Just(b"\x1b[".to_vec()),
        vec(likely, 1..4),
        vec(any::<u8>(), 1..4),
        any::<char>().prop_map(|character| character.to_string().into()),
    ];
    vec(piece, 0..80).prop_map(|pieces| pieces.concat())
}

fn text() -> impl Strategy<Value = String> {
    vec(any::<char>(), 0..40).prop_map(String::from_iter)
}

fn area() -> impl Strategy<Value = Area> {
    let number = || prop_oneof![4 => 0..5_u8, 2 => 0..22_u8, 1 => 253..=255_u8];
    ((number(), number()), number(), number())
        .prop_map(|(corner, width, height)| Area::new(corner, width, height))
}

fn mix<const COLUMNS: usize, const ROWS: usize>(text: &str, bytes: &[u8]) -> Screen<COLUMNS, ROWS> {
    let mut screen = Screen::new().with_scripts(Script::ALL);
    screen.wide().print(text);
    Terminal::new().feed(&mut screen, bytes);
    screen.print(text);
    screen
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn any_text_and_bytes_can_be_flushed(text in text(), bytes in bytes()) {
        flushed(&mix::<20, 4>(&text, &bytes));
        flushed(&mix::<1, 1>(&text, &bytes));
        prop_assert!(mix::<254, 2>(&text, &bytes).position().is_some());
    }

    #[test]
    fn no_bytes_get_out_of_an_area(area in area(), first in bytes(), second in bytes()) {
        let mut screen = Screen::<20, 4>::new();
        screen.view(Area::ALL).fill('#');
        let mut terminal = Terminal::new().with_area(area);
        terminal.feed(&mut screen, &first);
        terminal.feed(&mut screen, &second);

        screen.view(area).fill('#');
        prop_assert_eq!(flushed(&screen).rows(), vec!["#".repeat(20); 4]);
    }
}
