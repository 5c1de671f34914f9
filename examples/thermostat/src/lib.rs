//! The whole interface of a thermostat, laid out for 16x2, 20x2 and 20x4.
//!
//! Give it each key and let it draw each frame, with the time in milliseconds:
//!
//! ```
//! use lcd_thermostat::Thermostat;
//! use lcd_widgets::{Key, Screen};
//!
//! let mut screen = Screen::<16, 2>::new();
//! let mut thermostat = Thermostat::new();
//! thermostat.press(Key::Select, 0);
//! thermostat.draw(&mut screen, 0);
//! ```
//!
//! ROMs A00 and A02 have its German letters. Any other needs `Script::LATIN`.
#![no_std]

mod networks;
mod pages;
mod settings;
mod words;

use lcd_widgets::heapless::String;
use lcd_widgets::{
    Area, Backlight, Dialog, Editor, IdleTimer, Key, List, Menu, MenuEvent, Notice, Outcome,
    Screen, View,
};

use networks::Scan;
use pages::Page;
use settings::{ITEMS, Id, Settings, TARGET_STEP, TARGETS};

const NOTICE_MS: u32 = 1_500;
const MINUTE_MS: u32 = 60_000;
/// The index of the answer that resets.
const YES: usize = 1;

/// The settings, and the page that is open.
#[derive(Debug)]
pub struct Thermostat {
    settings: Settings,
    page: Page,
    menu: Menu<'static, Settings, Id>,
    notice: Notice,
    idle: IdleTimer,
    /// When the clock's minute began.
    minute_ms: Option<u32>,
    has_encoder: bool,
}

impl Thermostat {
    /// On its home page, with the factory settings.
    pub fn new() -> Self {
        let settings = Settings::new();
        Self {
            idle: settings.idle_timer(),
            settings,
            page: Page::Home,
            menu: Menu::new(ITEMS).with_translation(words::translate),
            notice: Notice::new(NOTICE_MS),
            minute_ms: None,
            has_encoder: false,
        }
    }

    /// For a knob whose clockwise turn is [`Key::Down`].
    #[must_use]
    pub fn with_encoder(mut self) -> Self {
        (self.menu, self.has_encoder) = (self.menu.with_encoder(), true);
        self
    }

    /// Takes the room's temperature, in tenths of a degree.
    pub const fn set_room(&mut self, tenths: i32) {
        self.settings.room = tenths;
    }

    /// Whether the heater should run.
    pub fn is_heating(&self) -> bool {
        self.settings.is_heating()
    }

    /// The backlight's brightness in per cent, which follows each step of an edit.
    pub fn brightness(&self) -> u8 {
        self.menu.preview(&self.settings).brightness
    }

    /// Acts on a key. Gives `false` if the home page had no use for it.
    pub fn press(&mut self, key: Key, now_ms: u32) -> bool {
        self.pass_time(now_ms);
        let Some(key) = self.idle.press(key, now_ms) else {
            return true;
        };
        self.notice.hide();
        match &mut self.page {
            Page::Home => match key {
                Key::Select => self.page = Page::Menu,
                Key::Up | Key::Down | Key::FastUp | Key::FastDown => self.edit_target(key),
                _ => return false,
            },
            Page::Target(editor) => {
                let outcome = editor.press(key);
                if let Some(target) = self.leave(outcome, Page::Home) {
                    self.settings.target = target;
                    self.save(now_ms);
                }
            }
            Page::Menu => self.press_in_menu(key, now_ms),
            Page::Networks(list, opened_ms) => {
                let scan = Scan::new(&self.settings, now_ms.wrapping_sub(*opened_ms));
                let outcome = list.press(key, &scan);
                if let Some(index) = self.leave(outcome, Page::Menu) {
                    let editor = Editor::text(String::new()).with_mask();
                    self.page = Page::Password(scan.name(index), editor);
                }
            }
            Page::Password(network, editor) => {
                let (network, outcome) = (*network, editor.press(key));
                if let Some(password) = self.leave(outcome, Page::Menu) {
                    (self.settings.network, self.settings.password) = (network, password);
                    self.save(now_ms);
                }
            }
            Page::Reset(dialog) => {
                let outcome = dialog.press(key);
                if self.leave(outcome, Page::Menu) == Some(YES) {
                    self.settings.reset();
                    self.save(now_ms);
                }
            }
        }
        true
    }

    /// Draws the whole screen, and switches its backlight.
    pub fn draw<const C: usize, const R: usize, const G: usize>(
        &mut self,
        screen: &mut Screen<C, R, G>,
        now_ms: u32,
    ) {
        self.draw_in(&mut screen.view(Area::ALL), now_ms);
        screen.set_backlight(self.idle.backlight(now_ms));
    }

    /// Draws the cells alone.
    pub fn draw_in(&mut self, view: &mut View<'_>, now_ms: u32) {
        self.pass_time(now_ms);
        // So the language, too, follows each step of its edit.
        let settings = self.menu.preview(&self.settings);
        self.page.draw(view, &self.menu, &settings, now_ms);
        let area = self.page.notice_area(view.height());
        view.draw(self.notice.widget_at(now_ms), area);
    }

    fn pass_time(&mut self, now_ms: u32) {
        let minute_ms = self.minute_ms.get_or_insert(now_ms);
        while now_ms.wrapping_sub(*minute_ms) >= MINUTE_MS {
            *minute_ms = minute_ms.wrapping_add(MINUTE_MS);
            self.settings.pass_minute();
        }
        if self.idle.backlight(now_ms) == Backlight::Off {
            self.page = Page::Home;
            self.menu.reset();
        }
    }

    fn edit_target(&mut self, key: Key) {
        let editor = Editor::number(self.settings.target, TARGETS).with_step(TARGET_STEP);
        let mut editor = editor.with_decimals(1).with_unit("°C");
        if self.has_encoder {
            editor = editor.with_encoder();
        }
        editor.press(key);
        self.page = Page::Target(editor);
    }

    fn press_in_menu(&mut self, key: Key, now_ms: u32) {
        match self.menu.press(key, &mut self.settings) {
            Some(MenuEvent::Changed) => {
                if self.menu.selected_id() == Some(Id::Time) {
                    self.minute_ms = Some(now_ms);
                }
                self.save(now_ms);
            }
            Some(MenuEvent::Action(Id::Join)) => self.page = Page::Networks(List::new(), now_ms),
            Some(MenuEvent::Action(Id::Reset)) => {
                let word = |english| words::translate(&self.settings, english);
                self.page = Page::Reset(Dialog::new(word("Reset all?"), ["No", "Yes"].map(word)));
            }
            Some(MenuEvent::Exit) => {
                self.page = Page::Home;
                self.menu.reset();
            }
            _ => {}
        }
    }

    /// Goes to `next` if the page has an outcome, and gives what was accepted.
    fn leave<T>(&mut self, outcome: Option<Outcome<T>>, next: Page) -> Option<T> {
        let outcome = outcome?;
        self.page = next;
        match outcome {
            Outcome::Accepted(value) => Some(value),
            Outcome::Cancelled => None,
        }
    }

    /// Where a real one would write its settings to flash.
    fn save(&mut self, now_ms: u32) {
        self.idle = self.settings.idle_timer();
        self.idle.wake(now_ms);
        (self.notice).show(words::translate(&self.settings, "Saved"), now_ms);
    }
}

impl Default for Thermostat {
    fn default() -> Self {
        Self::new()
    }
}
