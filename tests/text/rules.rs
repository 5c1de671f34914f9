//! Line ends, control characters, overflow and positions.

use lcd_console::{Area, Cursor, Overflow, Position};

use crate::rig::Rig;

const FULL_ROW: &str = "01234567890123456789";

/// What an 8x2 display shows of `text`.
fn shown(overflow: Overflow, text: &str) -> Vec<String> {
    let mut rig = Rig::<8, 2>::new();
    rig.set_overflow(overflow);
    rig.print(text);
    rig.rows()
}

fn scrolled(text: &str) -> Vec<String> {
    shown(Overflow::Scroll, text)
}

#[test]
fn the_21st_character_starts_the_second_row() {
    let mut rig = Rig::<20, 4>::new();
    write!(rig, "{FULL_ROW}X").unwrap();
    assert_eq!(rig.rows(), [FULL_ROW, "X", "", ""]);
}

#[test]
fn a_full_row_and_a_line_end_advance_one_row() {
    for line_end in ["\n", "\r\n"] {
        let mut rig = Rig::<20, 4>::new();
        write!(rig, "{FULL_ROW}{line_end}X").unwrap();
        assert_eq!(rig.rows(), [FULL_ROW, "X", "", ""]);
    }
}

#[test]
fn the_bottom_right_cell_scrolls_nothing() {
    let mut rig = Rig::<20, 4>::new();
    rig.print("top");
    rig.set_position((19, 3));
    rig.print("X\u{200B}\x1B");
    assert_eq!(rig.rows(), ["top", "", "", &format!("{:>20}", "X")]);
    assert_eq!(rig.position(), Some(Position::new(19, 3)));

    rig.print("Y");
    assert_eq!(rig.rows(), ["", "", &format!("{:>20}", "X"), "Y"]);
}

#[test]
fn the_scroll_waits_for_the_next_output() {
    assert_eq!(scrolled("one\ntwo\n"), ["one", "two"]);
    assert_eq!(scrolled("one\r\ntwo\r\n"), ["one", "two"]);
    assert_eq!(scrolled("one\ntwo\n3"), ["two", "3"]);
    assert_eq!(scrolled("one\ntwo\n\t3"), ["two", "    3"]);
}

#[test]
fn empty_lines_count() {
    assert_eq!(scrolled("one\ntwo\n\n"), ["two", ""]);
    assert_eq!(scrolled("one\ntwo\n\n4"), ["", "4"]);
}

#[test]
fn a_new_position_cancels_a_waiting_scroll() {
    let mut rig = Rig::<8, 2>::new();
    rig.print("one\ntwo\n");
    rig.set_position((4, 1));
    rig.print("2");
    assert_eq!(rig.rows(), ["one", "two 2"]);
}

#[test]
fn a_line_end_erases_nothing() {
    assert_eq!(scrolled("abcdef\rX\nY"), ["Xbcdef", "Y"]);
}

#[test]
fn a_carriage_return_cancels_a_waiting_wrap() {
    assert_eq!(scrolled("abcdefgh\rX"), ["Xbcdefgh", ""]);
}

#[test]
fn a_tab_goes_to_the_next_multiple_of_four_and_erases_nothing() {
    assert_eq!(scrolled("\ta\nabc\td"), ["    a", "abc d"]);
    assert_eq!(scrolled("abcdef\r\tX"), ["abcdXf", ""]);
    assert_eq!(scrolled("abcd\t\t\tX"), ["abcd", "X"]);
}

#[test]
fn a_backspace_goes_one_left_and_stops_at_the_edge() {
    assert_eq!(scrolled("abc\x08\x08X"), ["aXc", ""]);
    assert_eq!(scrolled("a\nb\x08\x08\x08X"), ["a", "X"]);
    assert_eq!(scrolled("abcdefgh\x08X"), ["abcdefgX", ""]);
}

#[test]
fn a_form_feed_clears_and_goes_home() {
    for overflow in [
        Overflow::Scroll,
        Overflow::Wrap,
        Overflow::Truncate,
        Overflow::Clip,
    ] {
        assert_eq!(shown(overflow, "one\ntwo\n\x0CX"), ["X", ""]);
    }
}

#[test]
fn other_control_characters_are_dropped() {
    let acts = |control: &char| "\n\r\t\x08\x0C".contains(*control);
    let controls = ('\0'..='\u{FF}').filter(|it| it.is_control() && !acts(it));
    assert_eq!(
        scrolled(&format!("a{}b", String::from_iter(controls))),
        ["ab", ""]
    );
}

#[test]
fn an_escape_sequence_stays_text() {
    assert_eq!(scrolled("a\x1B[2Jb"), ["a[2Jb", ""]);
}

#[test]
fn wrapping_goes_on_at_the_top() {
    assert_eq!(shown(Overflow::Wrap, "one\ntwo\nX"), ["Xne", "two"]);
    assert_eq!(
        shown(Overflow::Wrap, "abcdefghijklmnopX"),
        ["Xbcdefgh", "ijklmnop"]
    );
}

#[test]
fn a_clipped_line_changes_only_its_row() {
    let mut rig = Rig::<20, 4>::new();
    rig.print("a\nb\nc\nd");
    rig.set_overflow(Overflow::Clip);
    rig.set_position((0, 1));
    assert!(write!(rig, "{FULL_ROW}overflow").is_ok());
    assert_eq!(rig.rows(), ["a", FULL_ROW, "c", "d"]);
}

#[test]
fn clipping_drops_the_lines_below_the_screen() {
    let text = format!("{}\ntwo{}", "1".repeat(1000), "\nmore".repeat(1000));
    assert_eq!(shown(Overflow::Clip, &text), ["11111111", "two"]);
}

#[test]
fn a_shorter_value_leaves_no_old_letters() {
    let mut rig = Rig::<16, 2>::new();
    for state in ["ACTIVE", "OFF"] {
        rig.clear();
        write!(rig, "Pump {state}").unwrap();
        assert_eq!(rig.rows(), [&format!("Pump {state}"), ""]);
    }
}

#[test]
fn clearing_and_writing_the_same_sends_nothing() {
    let mut rig = Rig::<16, 2>::new();
    let mut frame = || {
        rig.clear();
        rig.print("C:\\ 21°C\n");
        rig.wide().print("OK");
        assert_eq!(rig.fallbacks(), 0);
        (rig.sim.counters(), rig.sim.now())
    };
    let first = frame();
    assert_eq!([frame(), frame()], [first, first]);
}

#[test]
fn a_position_off_the_screen_reaches_no_cell() {
    for overflow in [
        Overflow::Scroll,
        Overflow::Wrap,
        Overflow::Truncate,
        Overflow::Clip,
    ] {
        for position in [(20, 0), (0, 4), (20, 4), (40, 1), (254, 254), (255, 255)] {
            let mut rig = Rig::<20, 4>::new();
            rig.set_overflow(overflow);
            rig.set_cursor(Cursor::Underline);
            rig.print("kept");
            rig.set_position(position);
            rig.print(&"lost\t\x08".repeat(80));
            rig.wide().print("lost");
            rig.draw("lost", position);
            rig.view(Area::ALL).put_wide(position, 'W');
            assert_eq!(rig.rows(), ["kept", "", "", ""]);
            assert_eq!((rig.position(), rig.sim.cursor()), (None, None));
        }
    }
}

#[test]
fn a_line_end_brings_text_back_from_the_right() {
    let mut rig = Rig::<8, 2>::new();
    rig.set_position((30, 0));
    rig.print("lost\nback");
    assert_eq!(rig.rows(), ["", "back"]);
}

#[test]
fn truncating_keeps_the_start_of_a_long_text() {
    let text = "abcdefghijklmnopqrstuvwx\nyz";
    assert_eq!(shown(Overflow::Truncate, text), ["abcdefgh", "ijklmnop"]);
}
