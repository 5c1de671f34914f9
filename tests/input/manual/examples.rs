//! The code of `docs/input.md`. `cargo run -p lcd-tests --example pictures` copies it there.

pub(super) mod menu {
    use lcd_widgets::{Area, Key, Menu, MenuEvent, MenuItem, Screen};

    struct Settings {
        mode: usize,
        tenths: i32,
        light: bool,
    }

    #[derive(Clone)]
    enum Action {
        Defrost,
    }

    type Item = MenuItem<'static, Settings, Action>;

    #[rustfmt::skip]
    const ITEMS: &[Item] = &[
        Item::choice("Mode", &["Off", "Eco", "Comfort"], |s| s.mode, |s, mode| s.mode = mode),
        Item::number("Heat", 50..=300, |s| s.tenths, |s, tenths| s.tenths = tenths)
            .with_step(5).with_decimals(1).with_unit("°C"),
        Item::submenu("Display", &[
            Item::toggle("Light", |s| s.light, |s, on| s.light = on),
            Item::back("Back"),
        ]),
        Item::action("Defrost now", Action::Defrost),
        Item::reading("Hours", |_| 1207),
    ];

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let mut settings = Settings {
            mode: 1,
            tenths: 205,
            light: true,
        };
        let mut menu = Menu::new(ITEMS);
        for key in [Key::Down, Key::Select, Key::Up] {
            match menu.press(key, &mut settings) {
                Some(MenuEvent::Changed) => { /* Save the settings. */ }
                Some(MenuEvent::Action(Action::Defrost)) => { /* Start the heater. */ }
                _ => {}
            }
        }
        screen.draw(menu.widget(&settings), Area::ALL);
    }
}
