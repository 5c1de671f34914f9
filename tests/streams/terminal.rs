use embedded_io::Write;
use lcd_console::bus::Pcf8574;
use lcd_console::{Area, Console, Cursor, LineFeed, Overflow, Screen, Script, Terminal, modules};
use lcd_sim::{Panel, Simulator};
use proptest::prelude::*;

use crate::{cells, flushed, glass};

fn fed_to(mut terminal: Terminal, bytes: impl AsRef<[u8]>) -> Screen<16, 2> {
    let mut screen = Screen::new();
    terminal.feed(&mut screen, bytes.as_ref());
    terminal.end(&mut screen);
    screen
}

fn fed(bytes: impl AsRef<[u8]>) -> Screen<16, 2> {
    fed_to(Terminal::new(), bytes)
}

#[test]
fn bytes_from_a_uart_reach_the_glass_one_at_a_time() {
    let sim = Simulator::new(Panel::LCD1602);
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    let mut terminal = Terminal::new();
    for byte in "wait\r\x1b[K\x1b[1;32m21°C\x1b[0m\x1b[2;3Hkühl\x1b[?25h".bytes() {
        terminal.writer(&mut console).write_all(&[byte]).unwrap();
        console.flush().unwrap();
    }
    assert_eq!(sim.rows(), ["21°C            ", "  kühl          "]);
    assert_eq!(sim.cursor().unwrap().position, (6, 1));
    sim.assert_no_violations();
}

#[test]
fn plain_text_never_acts_on_an_escape() {
    let mut screen = Screen::<16, 2>::new();
    write!(screen, "keep\x1b[2J").unwrap();
    assert_eq!(glass(&screen), ["keep[2J", ""]);
}

#[test]
fn the_last_line_end_does_not_scroll_until_more_comes() {
    for end in ["\r\n", "\n\r", "\r\n\x1b[0m\x1b[K\x1b[J\x07\x1b[?25l"] {
        assert_eq!(glass(&fed(format!("one\r\ntwo{end}"))), ["one", "two"]);
        assert_eq!(glass(&fed(format!("one\r\ntwo{end}3"))), ["two", "3"]);
    }
}

#[test]
fn a_lone_line_feed_starts_a_line_only_when_told_to() {
    let for_files = || Terminal::new().with_line_feed(LineFeed::NewLine);
    assert_eq!(glass(&fed("a\nb")), ["a", " b"]);
    assert_eq!(glass(&fed("\x1b[20ha\nb")), ["a", "b"]);
    assert_eq!(glass(&fed_to(for_files(), "a\nb")), ["a", "b"]);
    assert_eq!(glass(&fed_to(for_files(), "\x1b[20la\nb")), ["a", " b"]);
    assert_eq!(glass(&fed_to(for_files(), "\x1b[20l\x1bca\nb")), ["a", "b"]);
}

#[test]
fn without_autowrap_the_last_column_is_overwritten() {
    let unwrapped = "\x1b[?7l0123456789abcdefXYZ";
    assert_eq!(glass(&fed(unwrapped)), ["0123456789abcdeZ", ""]);
    let wrapped_again = fed(format!("{unwrapped}\x1b[?25;7h!"));
    assert_eq!(glass(&wrapped_again), ["0123456789abcdeZ", "!"]);
}

#[test]
fn unknown_sequences_leave_no_trace() {
    for unknown in [
        "\x1b[38;2;1;2;3m",
        "\x1b[4:3m",
        "\x1b[3J",
        "\x1b[>1D",
        "\x1b[1 A",
        "\x1b[?1049h",
        "\x1b(B",
        "\x1b#8",
        "\x1b]0;Überblick\x07",
        "\x1b]R",
        "\x1b]P1ff8000",
        "\x1b]\x07",
        "\x1b]8;;a;b\x1b\\",
        "\x1bPqÜber\x07\x1b\\",
        "\x1b_hidden\x1b\\",
        "\x1b[2\x18",
        "\x1b]title\x1a",
        "\x7f\0\u{9b}",
        &format!("\x1b[{}H", "1;".repeat(100)),
    ] {
        assert_eq!(
            glass(&fed(format!("a{unknown}b"))),
            ["ab", ""],
            "{unknown:?}"
        );
    }
}

#[test]
fn controls_act_inside_a_sequence_and_an_escape_starts_anew() {
    assert_eq!(glass(&fed("abc\x1b[\r1CX")), ["aXc", ""]);
    assert_eq!(glass(&fed("abc\x1b[9\x1b[2DX")), ["aXc", ""]);
}

#[test]
fn huge_parameters_stop_at_the_edge() {
    let huge = "9".repeat(1000);
    let screen = fed(format!("\x1b[{huge};{huge}HX\x1b[256D\x1b[65536AY"));
    assert_eq!(glass(&screen), ["Y", "               X"]);
}

#[test]
fn text_goes_on_after_a_megabyte_of_title() {
    let screen = fed(format!("a\x1b]{}\x07b", "x;".repeat(1 << 19)));
    assert_eq!(glass(&screen), ["ab", ""]);
}

#[test]
fn ending_the_stream_gets_out_of_half_a_character_or_sequence() {
    let (mut terminal, mut screen) = (Terminal::new(), Screen::<16, 2>::new());
    for piece in [&b"a\xE2\x82"[..], b"b\x1b]noise", b"c\x1b[2", b"J"] {
        terminal.feed(&mut screen, piece);
        terminal.end(&mut screen);
    }
    assert_eq!(cells(&screen), ["a\u{FFFD}bcJ", ""]);
}

#[test]
fn the_text_after_a_split_character_is_kept() {
    let (mut terminal, mut screen) = (Terminal::new(), Screen::<16, 2>::new());
    terminal.feed(&mut screen, b"\xC3");
    terminal.feed(&mut screen, b"\xA4a\xC3\xB6");
    assert_eq!(glass(&screen), ["äaö", ""]);
}

#[test]
fn accents_and_scripts_work_as_in_plain_text() {
    let text = "Ło\u{301}dz\u{301} ガ е\u{308}ж\r\n0123456789abcdee\u{301}";
    let mut plain = Screen::<16, 2>::new().with_scripts(Script::ALL);
    let (mut terminal, mut screen) = (Terminal::new(), plain.clone());
    plain.print(text);
    for byte in text.bytes() {
        terminal.feed(&mut screen, &[byte]);
    }
    assert_eq!(cells(&screen), ["Łódź ｶﾞ ёж", "0123456789abcdeé"]);
    assert_eq!(flushed(&screen).glass(), flushed(&plain).glass());

    terminal.feed(&mut screen, "\x1b[?7lガa\u{301}\x1b[H\u{328}".as_bytes());
    assert_eq!(cells(&screen), ["Łódź ｶﾞ ёж", "0123456789abcdｶá"]);
}

#[test]
fn a_bell_is_reported_once_and_the_end_of_a_title_is_none() {
    let (mut terminal, mut screen) = (Terminal::new(), Screen::<16, 2>::new());
    terminal.feed(&mut screen, b"\x1b]0;title\x07");
    assert!(!terminal.take_bell());
    terminal.feed(&mut screen, b"\x07\x1bc");
    assert_eq!([terminal.take_bell(), terminal.take_bell()], [true, false]);
}

#[test]
fn the_cursor_shows_in_the_chosen_style_until_hidden() {
    let blinking = Terminal::new().with_cursor(Cursor::Blink);
    let cursor = flushed(&fed_to(blinking, "ab\x1b[?25h")).cursor().unwrap();
    assert_eq!((cursor.position, cursor.blink), ((2, 0), true));
    for hide in ["\x1b[?25l", "\x1bc"] {
        assert_eq!(flushed(&fed(format!("\x1b[?25h{hide}"))).cursor(), None);
    }
}

#[test]
fn write_and_the_terminal_share_a_position_but_not_their_overflow() {
    let (mut terminal, mut screen) = (Terminal::new(), Screen::<8, 2>::new());
    screen.set_overflow(Overflow::Clip);
    screen.print("> ");
    terminal.feed(&mut screen, b"1234567");
    screen.print("abcdefghi");
    assert_eq!(glass(&screen), ["> 123456", "7abcdefg"]);

    screen.set_position((99, 0));
    terminal.feed(&mut screen, b"X");
    assert_eq!(glass(&screen), ["> 12345X", "7abcdefg"]);
}

#[test]
fn a_terminal_in_an_area_leaves_the_rest_alone() {
    let mut screen = Screen::<8, 4>::new();
    screen.view(Area::ALL).fill('#');
    let mut terminal = Terminal::new().with_area(Area::new((2, 1), 4, 2));
    terminal.feed(&mut screen, b"\x1bcabcdefghi\x1b[H\x1b[P");
    assert_eq!(
        glass(&screen),
        ["########", "##fgh ##", "##i   ##", "########"]
    );
    assert_eq!(screen.position(), Some((0, 0).into()));

    terminal.feed(&mut screen, b"\x1b[9;2H\x1b[?25h");
    assert_eq!(flushed(&screen).cursor().unwrap().position, (3, 2));
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn broken_utf8_is_replaced_as_the_standard_library_does_wherever_it_is_split(
        pieces in prop::collection::vec(
            prop::collection::vec(
                prop::sample::select(&b"az\x80\x9C\xA4\xBF\xC0\xC3\xE0\xE3\xED\xF4\xFF"[..]),
                0..6,
            ),
            0..8,
        ),
    ) {
        let (mut terminal, mut screen) = (Terminal::new(), Screen::<40, 1>::new());
        for piece in &pieces {
            terminal.feed(&mut screen, piece);
        }
        terminal.end(&mut screen);

        let mut expected = Screen::<40, 1>::new();
        expected.print(&String::from_utf8_lossy(&pieces.concat()));
        prop_assert_eq!(cells(&screen), cells(&expected));
    }
}
