//! What full-screen programs ask of a terminal: scroll regions, insertion, repeats and lines.

use lcd_console::{Area, Bitmap, Glyph, Screen, Script, Terminal};

use crate::{cells, flushed, glass};

const FOUR_ROWS: &str = "a\r\nb\r\nc\r\nd";

fn fed(text: &str) -> Screen<8, 4> {
    let mut screen = Screen::new().with_scripts(Script::ALL);
    Terminal::new().feed(&mut screen, text.as_bytes());
    screen
}

/// The four rows after `text`, with the middle two as the scroll region.
fn in_region(text: &str) -> Vec<String> {
    glass(&fed(&format!("{FOUR_ROWS}\x1b[2;3r{text}")))
}

#[test]
fn only_the_scroll_region_scrolls() {
    assert_eq!(in_region("X"), ["X", "b", "c", "d"]);
    assert_eq!(in_region("\x1b[3H\n"), ["a", "c", "", "d"]);
    assert_eq!(in_region("\x1b[3H12345678X"), ["a", "12345678", "X", "d"]);
    assert_eq!(in_region("\x1b[2H\x1bMX"), ["a", "X", "b", "d"]);
    assert_eq!(in_region("\x1b[S"), ["a", "c", "", "d"]);
    assert_eq!(in_region("\x1b[T"), ["a", "", "b", "d"]);
    assert_eq!(in_region("\x1b[2H\x1b[L"), ["a", "", "b", "d"]);
    assert_eq!(in_region("\x1b[2H\x1b[9M"), ["a", "", "", "d"]);
}

#[test]
fn outside_the_region_nothing_scrolls_and_moves_stop_at_its_far_edge() {
    for idle in ["\x1bM", "\x1b[L", "\x1b[M", "\x1b[4H\n\n\x1b[L\x1b[M"] {
        assert_eq!(in_region(idle), ["a", "b", "c", "d"], "{idle:?}");
    }
    assert_eq!(in_region("\x1b[4;8HXY"), ["a", "b", "c", "Y      X"]);
    assert_eq!(in_region("\x1b[9BX"), ["a", "b", "X", "d"]);
    assert_eq!(in_region("\x1b[4H\x1b[9AX"), ["a", "X", "c", "d"]);
}

#[test]
fn a_region_of_less_than_two_rows_is_ignored_and_a_reset_ends_any() {
    for invalid in ["3;3", "3;2", "4;9", "300;400"] {
        let text = format!("\x1b[3H\x1b[{invalid}r\nX");
        assert_eq!(in_region(&text), ["a", "c", "X", "d"], "{invalid}");
    }
    assert_eq!(in_region("\x1b[r\x1b[4H\nX"), ["b", "c", "d", "X"]);
    assert_eq!(in_region("\x1bc1\x1b[3H\nX"), ["1", "", "", "X"]);
}

#[test]
fn a_region_is_counted_from_the_top_of_an_area() {
    let mut screen = fed(FOUR_ROWS);
    let mut terminal = Terminal::new().with_area(Area::from((0, 1)));
    terminal.feed(&mut screen, b"\x1b[2;3r\x1b[3H\nX");
    assert_eq!(glass(&screen), ["a", "b", "d", "X"]);
}

#[test]
fn in_insert_mode_text_pushes_the_rest_of_the_row_out() {
    assert_eq!(cells(&fed("abcdefg\r\x1b[4h12\x1b[4l3"))[0], "123bcdef");
    assert_eq!(cells(&fed("ab\r\x1b[4he\u{301}ガ"))[0], "éｶﾞab");
    let wrapped = fed("\nnext\x1b[1;8H\x1b[4hXY");
    assert_eq!(glass(&wrapped), ["       X", "Ynext", "", ""]);
}

#[test]
fn wide_text_stays_wide_wherever_it_is_moved() {
    let with_wide_text_at = |position: (u8, u8)| {
        let mut screen = Screen::<8, 4>::new();
        screen.set_position(position);
        screen.wide().print("AB");
        screen
    };
    for (edit, moved_to) in [
        ("\x1b[@", (3, 1)),
        ("\x1b[2@", (4, 1)),
        ("\x1b[4h  ", (4, 1)),
        ("\x1b[P", (1, 1)),
        ("\x1b[L", (2, 2)),
        ("\x1b[2T", (2, 3)),
        ("\x1b[L\x1b[M", (2, 1)),
    ] {
        let expected = flushed(&with_wide_text_at(moved_to)).glass();
        for (area, start) in [(Area::ALL, "\x1b[2H"), (Area::from((1, 1)), "")] {
            let mut screen = with_wide_text_at((2, 1));
            let mut terminal = Terminal::new().with_area(area);
            terminal.feed(&mut screen, format!("{start}{edit}").as_bytes());
            assert_eq!(flushed(&screen).glass(), expected, "{edit:?} in {area:?}");
        }
    }
}

#[test]
fn only_a_wide_letter_that_is_cut_in_two_becomes_narrow() {
    let mut screen = Screen::<8, 1>::new();
    screen.wide().print("ABCD");
    Terminal::new().feed(&mut screen, b"\x1b[2G\x1b[@");
    assert_eq!(glass(&screen), ["A  ①②③④D"]);
}

#[test]
fn a_repeat_is_the_same_as_the_characters_however_many() {
    for count in [1, 7, 8, 39, 40, 41, 255, 256, 1003, 65535] {
        for start in ["", "\x1b[2;3r", "\x1b[?7l", "\x1b[4habc\r"] {
            let repeated = fed(&format!("{start}>x\x1b[{count}b<"));
            let spelt = fed(&format!("{start}>x{}<", "x".repeat(count)));
            assert_eq!(cells(&repeated), cells(&spelt), "{start:?} {count}");
        }
    }
    assert_eq!(glass(&fed("\x1b[3ba\x1b[0b"))[0], "aa");
}

#[test]
fn a_back_tab_goes_to_the_stop_before() {
    let mut screen = Screen::<20, 1>::new();
    Terminal::new().feed(&mut screen, b"\x1b[19G\x1b[Za\x1b[2Zb\x1b[9Zc");
    assert_eq!(cells(&screen), ["c       b       a"]);
}

#[test]
fn a_frame_is_drawn_in_lines_however_it_is_spelt() {
    let frame = flushed(&fed("┌──┬─┐\r\n│ok│q│\r\n└──┴─┘")).glass();
    insta::assert_snapshot!(frame);
    for spelling in [
        "\x1b(0lq\x1b[bwqk\r\nx\x1b(Bok\x1b(0x\x1b(Bq\x1b(0x\r\nmqqvqj",
        "\x1b)0\x0elqqwqk\r\nx\x0fok\x0ex\x0fq\x0ex\r\nmqqvqj",
        "╔══╦═╗\r\n║ok┃q┊\r\n╰━━┻╌╯",
    ] {
        assert_eq!(flushed(&fed(spelling)).glass(), frame, "{spelling:?}");
    }
}

#[test]
fn lines_leave_the_slots_to_letters_and_fall_back_to_ascii() {
    let rows = glass(&fed("┌─┬┐│├┼┤\r\nБГДЖЗИЛП\r\nФЦЧШ"));
    assert_eq!(rows[0], "+-++|+++");
}

#[test]
fn the_character_set_is_saved_with_the_cursor_and_reset_with_the_terminal() {
    assert_eq!(cells(&fed("\x1b(0\x1b7\x1b(B\x1b8f"))[0], "°");
    assert_eq!(cells(&fed("\x1b(0\x1b)0\x0e\x1bcf\x0ef"))[0], "ff");
}

#[test]
fn a_line_of_the_users_own_script_is_kept() {
    const THICK: Glyph = Glyph::new(Bitmap::from_rows([0, 0, 31, 31, 31, 0, 0, 0]), '=');
    const SCRIPTS: &[Script] = &[Script::custom(&[('─', THICK)])];
    let mut screen = Screen::<8, 1>::new().with_scripts(SCRIPTS);
    Terminal::new().feed(&mut screen, b"\x1b(0q");
    assert_eq!(screen.get((0, 0)), Some(THICK.into()));
}
