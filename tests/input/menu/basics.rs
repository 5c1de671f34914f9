//! Moving through a menu, and its toggles, choices, numbers and submenus.

use lcd_widgets::Key::{self, Back, Down, Select, Up};
use lcd_widgets::{Area, Menu, MenuEvent, MenuItem, Rom, Script};

use crate::bench::{A00, Bench, Roms};
use crate::{Display, rows};

const A02: Roms = (Rom::A02, lcd_sim::Rom::A02);

#[derive(Clone, Debug, Default, PartialEq)]
struct Settings {
    light: bool,
    mode: usize,
    tenths: i32,
}

type Item<'a> = MenuItem<'a, Settings, u8>;

#[rustfmt::skip]
const ITEMS: &[Item] = &[
    Item::toggle("Light", |s| s.light, |s, on| s.light = on),
    Item::choice("Mode", &["Eco", "Boost"], |s| s.mode, |s, mode| s.mode = mode),
    Item::number("Temperature", -10..=12, |s| s.tenths, |s, n| s.tenths = n)
        .with_step(5).with_decimals(1).with_unit("C"),
    Item::submenu("More", &[Item::reading("Hours", |_| 42), Item::back("Back")]),
    Item::action("Save", 7),
];

struct Session {
    bench: Bench<16, 2>,
    menu: Menu<'static, Settings, u8>,
    settings: Settings,
}

impl Session {
    fn new(roms: Roms, menu: Menu<'static, Settings, u8>) -> Self {
        Self {
            bench: Bench::new(roms),
            menu,
            settings: Settings::default(),
        }
    }

    /// Presses the keys with a frame after each, and gives the events.
    fn press(&mut self, keys: &[Key]) -> Vec<MenuEvent<u8>> {
        let events = keys.iter().filter_map(|&key| {
            let event = self.menu.press(key, &mut self.settings);
            self.bench
                .show(|screen| screen.draw(self.menu.widget(&self.settings), Area::ALL));
            event
        });
        events.collect()
    }

    fn rows(&self) -> Vec<String> {
        rows(&self.bench.sim.glass())
    }
}

#[test]
fn the_list_scrolls_only_when_the_mark_would_leave_it() {
    for roms in [A00, A02, (Rom::CYRILLIC_0T, lcd_sim::Rom::CYRILLIC_0T)] {
        let mut session = Session::new(roms, Menu::new(ITEMS));
        let mut expect = |keys: &[Key], rows: [&str; 2]| {
            assert_eq!(session.press(keys), []);
            assert_eq!(session.rows(), rows);
        };
        expect(&[Up], ["▶Light      Off ", " Mode       Eco▼"]);
        expect(&[Down], [" Light      Off ", "▶Mode       Eco▼"]);
        expect(&[Down], [" Mode       Eco▲", "▶Temperat… 0.0C▼"]);
        expect(&[Up], ["▶Mode       Eco▲", " Temperat… 0.0C▼"]);
        expect(&[Down; 9], [" More         >▲", "▶Save           "]);
    }
}

#[test]
fn a_toggle_switches_at_once() {
    let mut session = Session::new(A00, Menu::new(ITEMS).with_toggle_names("Aus", "Ein"));
    assert_eq!(session.press(&[Select]), [MenuEvent::Changed]);
    assert!(session.settings.light);
    assert_eq!(session.rows()[0], "▶Light      Ein ");
}

#[test]
fn an_edit_takes_effect_on_select_and_is_dropped_by_back() {
    let mut session = Session::new(A00, Menu::new(ITEMS));
    assert_eq!(session.press(&[Down, Select, Up]), []);
    assert_eq!(session.rows()[1], "▶Mode   [Boost]▼");
    assert!(session.menu.is_editing());
    assert_eq!(session.press(&[Back]), []);
    assert_eq!(session.rows()[1], "▶Mode       Eco▼");
    assert_eq!(session.press(&[Select, Select]), [], "nothing changed");
    assert_eq!(session.settings, Settings::default());
    assert_eq!(session.press(&[Select, Down, Select]), [MenuEvent::Changed]);
    assert_eq!(session.settings.mode, 1);
}

#[test]
fn a_number_stays_in_its_range() {
    let mut session = Session::new(A00, Menu::new(ITEMS));
    session.press(&[Down, Down, Select, Down, Down, Down]);
    assert_eq!(session.rows()[1], "▶Tempe… [-1.0C]▼");
    session.press(&[Up, Up, Up, Up, Up, Up, Select]);
    assert_eq!(session.settings.tenths, 12);

    session.settings.tenths = i32::MIN;
    assert_eq!(session.press(&[Select, Select]), [MenuEvent::Changed]);
    assert_eq!(session.settings.tenths, -10);
}

#[test]
fn leaving_a_submenu_restores_the_list_as_it_was() {
    for way_out in [&[Back][..], &[Down, Select]] {
        let mut session = Session::new(A00, Menu::new(ITEMS));
        session.press(&[Down, Down, Down, Down, Up]);
        let before = session.rows();
        assert_eq!(session.press(&[Select, Select]), []);
        assert!(!session.menu.is_editing(), "a reading cannot be edited");
        assert_eq!(session.rows(), ["▶Hours        42", " Back           "]);
        assert_eq!(session.menu.title(), Some("More"));
        assert_eq!(session.press(way_out), []);
        assert_eq!((session.rows(), session.menu.title()), (before, None));
        assert_eq!(session.press(&[Back]), [MenuEvent::Exit]);
    }
}

#[test]
fn an_encoder_wraps_the_list_and_raises_numbers_clockwise() {
    let mut session = Session::new(A00, Menu::new(ITEMS).with_wrapping().with_encoder());
    assert_eq!(session.press(&[Up, Select]), [MenuEvent::Action(7)]);
    session.press(&[Down, Down, Down, Select, Down, Select, Select]);
    assert_eq!(session.settings.tenths, 5);
    session.menu.reset();
    assert_eq!(session.menu.selected().map(MenuItem::label), Some("Light"));
    assert!(!session.menu.is_editing());
}

#[test]
fn a_menu_that_contains_itself_stops_at_eight_levels() {
    static LOOP: [Item; 1] = [Item::submenu("Again", &LOOP)];
    let mut session = Session::new(A00, Menu::new(&LOOP));
    session.press(&[Select; 20]);
    assert_eq!(session.press(&[Back; 8]), []);
    assert_eq!(session.press(&[Back]), [MenuEvent::Exit]);
}

#[test]
fn a_stored_choice_that_is_out_of_range_shows_as_unknown() {
    let settings = Settings {
        mode: 99,
        ..Settings::default()
    };
    assert_eq!(
        Display::new().show(Menu::new(ITEMS).widget(&settings))[1],
        " Mode         ?▼"
    );
}

#[test]
fn labels_may_be_in_any_script() {
    const RUSSIAN: &[Item] = &[Item::toggle("ДИСПЛЕЙ", |_| true, |_, _| {})];
    let mut session = Session::new(A02, Menu::new(RUSSIAN).with_toggle_names("", "ДЛЯ"));
    session
        .bench
        .show(|screen| screen.set_scripts(&[Script::CYRILLIC]));
    session.press(&[Up]);
    assert_eq!(session.rows()[0], "▶ДИCПЛEЙ     ДЛЯ");
}

#[test]
fn a_copy_of_a_menu_goes_its_own_way_whatever_its_settings_are() {
    struct Unique(bool);
    let light = MenuItem::<Unique>::toggle("Light", |s| s.0, |s, on| s.0 = on);
    let items = [MenuItem::back("Back"), light.clone(), light];
    let (mut menu, mut settings) = (Menu::new(&items), Unique(false));
    menu.press(Down, &mut settings);
    let mut copy = menu.clone();
    menu.reset();
    assert_eq!(copy.press(Select, &mut settings), Some(MenuEvent::Changed));
    assert_eq!(menu.press(Select, &mut settings), Some(MenuEvent::Exit));
    assert!(settings.0);
}
