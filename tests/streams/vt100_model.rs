//! The terminal against the vt100 crate.

use lcd_console::{Cursor, Screen, Terminal};
use proptest::prelude::*;
use proptest::sample::select;

use crate::cells;

/// Sequences that vt100 lacks, each with one of the same meaning that it has.
const SYNONYMS: &[(&str, &str)] = &[
    ("\x1bD", "\n"),
    ("\x1bE", "\r\n"),
    ("\x1b[s", "\x1b7"),
    ("\x1b[u", "\x1b8"),
    ("\x1b[2;3f", "\x1b[2;3H"),
    ("\x1b[20h\n\x1b[20l", "\r\n"),
    ("\x1b[3`", "\x1b[3G"),
    ("x\x1b[b", "xx"),
    ("é\x1b[9b", "éééééééééé"),
    ("\r\x1b[4hab\x1b[4l", "\r\x1b[2@ab"),
    ("\x1b(0f~\x1b(Bf", "°·f"),
    // Its cursor starts out shown.
    ("\x1bc", "\x1bc\x1b[?25l"),
];

const FIXED: &[&str] = &[
    "\x07",
    "\x08",
    "\t",
    "\n",
    "\x0b",
    "\x0c",
    "\r",
    "\r\n",
    "\x7f",
    "\x1b7",
    "\x1b8",
    "\x1bM",
    "\x1b[?25h",
    "\x1b[?25l",
    "\x1b[1;31m",
    "\x1b[3\x18",
    "\x1b[\n2C",
    "\x1b]0;é\x07",
    "\x1b(B",
];

/// Scroll regions, as first and last row from 1. Each is valid on four rows, and all but the last
/// two on any screen: vt100 takes an invalid one for the whole screen, where a VT100 ignores it.
const REGIONS: &[(u16, u16)] = &[(0, 0), (1, 2), (0, 3), (1, 99), (2, 3), (2, 0)];

#[derive(Clone, Debug)]
enum Piece {
    /// What we get, and what vt100 gets.
    Text(String, String),
    Region(u16, u16),
}

/// Whether vt100 departs from xterm on `text` when the cursor is outside the scroll region.
fn needs_region(text: &str) -> bool {
    text.starts_with('\x1b') && text.ends_with(['A', 'B', 'E', 'F', 'L', 'M'])
}

fn piece() -> impl Strategy<Value = Piece> {
    let number = || select(&["", "0", "1", "2", "3", "7", "19", "300"][..]);
    let action = select(Vec::from_iter("ABCDEFGdJK@PXLMST".chars()));
    let letter = select(Vec::from_iter("abcxyz 09éЖ€".chars()));
    let common = prop_oneof![
        3 => prop::collection::vec(letter, 1..25).prop_map(String::from_iter),
        4 => select(FIXED).prop_map(String::from),
        4 => (number(), action).prop_map(|(count, action)| format!("\x1b[{count}{action}")),
        1 => (number(), number()).prop_map(|(row, column)| format!("\x1b[{row};{column}H")),
    ];
    prop_oneof![
        16 => common.prop_map(|text| Piece::Text(text.clone(), text)),
        3 => select(SYNONYMS).prop_map(|(ours, theirs)| Piece::Text(ours.into(), theirs.into())),
        2 => select(REGIONS).prop_map(|(top, bottom)| Piece::Region(top, bottom)),
    ]
}

fn agrees<const COLUMNS: usize, const ROWS: usize>(pieces: &[Piece], split: usize) {
    let (mut terminal, mut screen) = (Terminal::new(), Screen::<COLUMNS, ROWS>::new());
    let mut model = vt100::Parser::new(ROWS as u16, COLUMNS as u16, 0);
    model.process(b"\x1b[?25l");
    let mut region = 1..=u16::MAX;
    for piece in pieces {
        let is_outside = !region.contains(&(model.screen().cursor_position().0 + 1));
        let (ours, theirs) = match piece.clone() {
            Piece::Text(ours, _) if is_outside && needs_region(&ours) => continue,
            Piece::Text(ours, theirs) => (ours, theirs),
            Piece::Region(top, _) if usize::from(top) >= ROWS => continue,
            Piece::Region(top, bottom) => {
                region = top..=if bottom == 0 { u16::MAX } else { bottom };
                // It goes to the top of the region, and a VT100 to the top of the screen.
                let set = format!("\x1b[{top};{bottom}r");
                (set.clone(), set + "\x1b[H")
            }
        };
        if ours == "\x1bc" {
            region = 1..=u16::MAX;
        }
        for chunk in ours.as_bytes().chunks(split) {
            terminal.feed(&mut screen, chunk);
        }
        model.process(theirs.as_bytes());
        let model = model.screen();

        let (row, column) = model.cursor_position();
        let position = (column.min(COLUMNS as u16 - 1) as u8, row as u8);
        assert_eq!(screen.position(), Some(position.into()));
        assert_eq!(screen.cursor() == Cursor::Hidden, model.hide_cursor());

        // The one difference: a move to the last row carries out a scroll that is waiting.
        let mut scrolled = screen.clone();
        Terminal::new().feed(&mut scrolled, b"\x1b[99d");
        let expected = model.rows(0, COLUMNS as u16);
        let expected = Vec::from_iter(expected.map(|row| row.trim_end().to_owned()));
        assert_eq!(cells(&scrolled), expected);
    }
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn cells_and_cursor_equal_those_of_vt100_but_for_the_deferred_scroll(
        pieces in prop::collection::vec(piece(), 1..40),
        split in 1..8_usize,
    ) {
        agrees::<20, 4>(&pieces, split);
        agrees::<8, 2>(&pieces, split);
    }
}
