use lcd_widgets::{Area, Key, Menu, MenuEvent, MenuItem, Screen, View};

#[derive(Debug)]
struct Settings {
    mode: usize,
    decicelsius: i32,
    light: bool,
    contrast: i32,
    beep: bool,
}

const DEFAULTS: Settings = Settings {
    mode: 1,
    decicelsius: 205,
    light: true,
    contrast: 60,
    beep: false,
};

#[derive(Clone, Copy, Debug)]
enum Action {
    Reset,
}

type Item = MenuItem<'static, Settings, Action>;

const MODES: &[&str] = &["Off", "Eco", "Comfort"];

#[rustfmt::skip]
const ITEMS: &[Item] = &[
    Item::choice("Mode", MODES, |s| s.mode, |s, mode| s.mode = mode),
    Item::number("Heat", 50..=300, |s| s.decicelsius, |s, n| s.decicelsius = n)
        .with_step(5)
        .with_decimals(1)
        .with_unit("°C"),
    Item::submenu("Display", &[
        Item::toggle("Light", |s| s.light, |s, on| s.light = on),
        Item::number("Contrast", 0..=100, |s| s.contrast, |s, n| s.contrast = n).with_step(10),
        Item::back("Back"),
    ]),
    Item::toggle("Key beep", |s| s.beep, |s, on| s.beep = on),
    Item::reading("Hours", |_| 1207),
    Item::action("Reset all", Action::Reset),
];

/// The menu scene, driven by real keys.
///
/// ```
/// use lcd_scenes::{Key, SettingsMenu};
///
/// let mut screen = lcd_widgets::Screen::<20, 4>::new();
/// let mut menu = SettingsMenu::new();
/// menu.press(Key::Down);
/// menu.draw(&mut screen);
/// ```
#[derive(Debug)]
pub struct SettingsMenu {
    menu: Menu<'static, Settings, Action>,
    settings: Settings,
}

impl SettingsMenu {
    /// At its first item, with the default settings.
    pub const fn new() -> Self {
        Self {
            menu: Menu::new(ITEMS),
            settings: DEFAULTS,
        }
    }

    /// Acts on a key. Gives `false` for [`Key::Back`] or [`Key::Left`] at the top level.
    pub fn press(&mut self, key: Key) -> bool {
        match self.menu.press(key, &mut self.settings) {
            Some(MenuEvent::Action(Action::Reset)) => self.settings = DEFAULTS,
            Some(MenuEvent::Exit) => return false,
            _ => {}
        }
        true
    }

    /// Clears the screen and draws the menu.
    pub fn draw<const C: usize, const R: usize, const G: usize>(
        &self,
        screen: &mut Screen<C, R, G>,
    ) {
        screen.clear();
        self.draw_in(&mut screen.view(Area::ALL));
    }

    fn draw_in(&self, view: &mut View<'_>) {
        view.draw(self.menu.widget(&self.settings), Area::ALL);
    }
}

impl Default for SettingsMenu {
    fn default() -> Self {
        Self::new()
    }
}

const TOUR: &[Key] = {
    use Key::{Back, Down, Select, Up};
    &[
        Select, Down, Select, Down, Down, Select, Select, Back, Down, Down, Up, Up, Up, Select, Up,
        Up,
    ]
};
const TICKS_PER_KEY: u32 = 3;
pub(crate) const FRAMES: u32 = (TOUR.len() as u32 + 1) * TICKS_PER_KEY;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let mut menu = SettingsMenu::new();
    menu.draw_in(view);
    for &key in TOUR.iter().take((tick % FRAMES / TICKS_PER_KEY) as usize) {
        menu.press(key);
        // Drawing scrolls, so the list ends up where it would under real keys.
        menu.draw_in(view);
    }
}
