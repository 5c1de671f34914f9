//! At any width, a value is whole or visibly marked.

use std::net::Ipv4Addr;

use lcd_widgets::{
    Area, Editor, Icon, Key, List, Menu, MenuItem, Rows, Screen, Symbol, Text, Widget,
};

use crate::Display;

/// The top row of a widget that has `width` cells, with `…` for the mark of a cut. It must look the same
/// whether its area ends there or the screen does.
fn line(widget: impl Widget, width: u8) -> String {
    let [fitting, overhanging] = [(width, 1), (60, 9)].map(|(columns, rows)| {
        let mut screen = Screen::<30, 1>::new();
        screen.draw(&widget, Area::new((30 - width, 0), columns, rows));
        String::from_iter(
            (30 - width..30).map(|column| match screen.get((column, 0)) {
                Some(Symbol::Char(character)) => character,
                Some(Symbol::Glyph(mark)) if mark.bitmap() == Icon::ELLIPSIS.bitmap() => '…',
                _ => ' ',
            }),
        )
    });
    assert_eq!(fitting, overhanging);
    fitting
}

/// `shown` has the whole of `value`, or ends in a mark, or has a mark just before a part of it.
#[track_caller]
fn assert_whole_or_marked(shown: &str, value: &str) {
    let last = shown.split_whitespace().last().unwrap_or_default();
    let is_marked = last.trim_end_matches(']').ends_with(['…', '#']);
    let is_end = (last.strip_prefix('…')).is_some_and(|end| value.ends_with(end));
    assert!(shown.contains(value) || is_marked || is_end, "{shown:?}");
}

struct Speed;

impl Rows for Speed {
    fn count(&self) -> usize {
        1
    }

    fn label(&self, _: usize) -> impl Text {
        "Fan speed"
    }

    fn value(&self, _: usize) -> impl Text {
        -12_000
    }
}

const SPEED: &[MenuItem<()>] =
    &[MenuItem::number("Speed", 0..=20_000, |_| 12_000, |_, _| {}).with_unit("rpm")];

#[test]
fn a_number_gives_up_its_label_and_its_unit_before_a_digit() {
    let (mut display, menu) = (Display::new(), Menu::new(SPEED));
    for (width, row) in [
        (15, "▶Speed 12000rpm"),
        (13, "▶Spe…12000rpm"),
        (12, "▶Speed 12000"),
        (9, "▶Sp…12000"),
        (6, "▶12000"),
        (5, "▶ ###"),
    ] {
        let rows = display.show_in(menu.widget(&()), Area::new((0, 0), width, 1));
        assert_eq!(String::from_iter(rows[0].chars().take(width.into())), row);
    }
}

#[test]
fn a_long_label_and_a_long_value_share_the_line() {
    let items: [MenuItem<()>; 1] = [MenuItem::choice(
        "Heizung",
        &["Ausgeschaltet"],
        |_| 0,
        |_, _| {},
    )];
    for (width, row) in [
        (15, " Heizu… Ausges…"),
        (12, " Hei… Ausge…"),
        (9, " Hei…Aus…"),
    ] {
        assert_eq!(line(Menu::new(&items).widget(&()), width), row);
    }
}

#[test]
fn the_label_gives_way_wholly_to_an_address_or_a_number_in_a_list() {
    let items: [MenuItem<()>; 1] = [MenuItem::info("Gateway", |_| "192.168.1.20")];
    assert_eq!(line(Menu::new(&items).widget(&()), 15), " G…192.168.1.20");
    assert_eq!(line(List::new().widget(&Speed), 7), " -12000");
}

#[test]
fn in_a_menu_or_a_list() {
    let address = Ipv4Addr::new(192, 168, 100, 200);
    let items = [
        (SPEED[0].clone(), "12000"),
        (
            MenuItem::choice("Heizung", &["Ausgeschaltet"], |_| 0, |_, _| {}),
            "Ausgeschaltet",
        ),
        (MenuItem::info("Version", |_| "10.20.30"), "10.20.30"),
        (
            MenuItem::text("Name", 9, |_| "hall2000", |_, _| {}),
            "hall2000",
        ),
        (
            MenuItem::address("IP", |_| [192, 168, 100, 200].into(), |_, _| {}),
            &address.to_string(),
        ),
    ];
    // The first cell is the selection's.
    for width in 2..=30 {
        assert_whole_or_marked(&line(List::new().widget(&Speed), width), "-12000");
        for (item, value) in &items {
            let mut menu = Menu::new(std::slice::from_ref(item));
            for _ in ["shown", "edited"] {
                assert_whole_or_marked(&line(menu.widget(&()), width), value);
                menu.press(Key::Select, &mut ());
            }
        }
    }
}

#[test]
fn in_an_editor_wherever_its_cursor_is() {
    for width in 1..=30 {
        let number = Editor::number(-12_000, -20_000..=0).with_unit("rpm");
        assert_whole_or_marked(&line(number.widget(), width), "-12000");
        let choice = Editor::choice(0, &["115200 baud"]);
        let shown = line(choice.widget(), width);
        assert_whole_or_marked(&shown, "115200 baud");
        let mut address = Editor::address([192, 168, 100, 200].into());
        for _ in 0..4 {
            assert_whole_or_marked(&line(address.widget(), width), "192.168.100.200");
            address.press(Key::Right);
        }
    }
}

#[test]
fn a_scrolling_line_marks_a_number_that_it_cuts() {
    for width in 2..=30 {
        let list = List::new();
        for now_ms in (0..8_000).step_by(250) {
            let shown = line(list.widget_at(&Speed, now_ms), width);
            assert_whole_or_marked(&shown, "-12000");
        }
    }
}
