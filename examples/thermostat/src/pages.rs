//! What each page looks like.

use lcd_widgets::{
    Align, Area, BigDigits, Dialog, Editor, Icon, Label, List, Menu, Number, ProgressBar, Text,
    View,
};

use crate::networks::Scan;
use crate::settings::{Id, Password, Settings, TARGETS};
use crate::words::translate;

/// The cells of the home page's big digits, and of a gap after them.
const DIGITS_WIDTH: u8 = 11;

#[derive(Debug)]
pub(crate) enum Page {
    Home,
    Target(Editor<'static, i32>),
    Menu,
    /// With the time at which the scan began.
    Networks(List, u32),
    /// With the name of the network.
    Password(&'static str, Editor<'static, Password>),
    Reset(Dialog<'static>),
}

impl Page {
    pub(crate) const fn notice_area(&self, height: u8) -> Area {
        match self {
            // The top halves of big digits would read as another number.
            Self::Home if height < 3 => Area::ALL.with_width(DIGITS_WIDTH),
            _ => Area::row(height.saturating_sub(1)),
        }
    }

    pub(crate) fn draw(
        &self,
        view: &mut View<'_>,
        menu: &Menu<'_, Settings, Id>,
        settings: &Settings,
        now_ms: u32,
    ) {
        view.clear();
        let word = |english| translate(settings, english);
        let is_tall = view.height() >= 4;
        // A list needs both rows of a small display.
        let below_title = (0, u8::from(is_tall));
        match self {
            Self::Home => home(view, settings),
            Self::Target(editor) => {
                let row = u8::from(is_tall);
                view.print((0, row), word("Target"));
                view.draw(editor.widget(), (view.width().saturating_sub(8), row));
                view.draw(ProgressBar::in_range(editor.value(), TARGETS), (0, row + 1));
            }
            Self::Menu => {
                title(view, word(menu.title().unwrap_or("Settings")));
                view.draw(menu.widget_at(settings, now_ms), below_title);
            }
            Self::Networks(list, opened_ms) => {
                title(view, word("Join a network"));
                let scan = Scan::new(settings, now_ms.wrapping_sub(*opened_ms));
                view.draw(list.widget_at(&scan, now_ms), below_title);
            }
            Self::Password(network, editor) => {
                if is_tall {
                    title(view, network);
                    view.put((0, 3), Icon::ARROW_LEFT);
                    view.print((2, 3), word("Delete"));
                    view.put((11, 3), Icon::CHECK);
                    view.print((13, 3), word("Done"));
                }
                view.print(below_title, word("Password"));
                view.draw(editor.widget(), Area::row(below_title.1 + 1));
            }
            Self::Reset(dialog) => view.draw(dialog.widget(), Area::ALL),
        }
    }
}

fn title(view: &mut View<'_>, text: &str) {
    view.draw(Label::new(text).with_align(Align::Center), Area::row(0));
}

fn home(view: &mut View<'_>, settings: &Settings) {
    let at_right = |view: &mut View<'_>, text: &dyn Text, row| {
        let area = Area::new((view.width() / 2, row), Area::REST, 1);
        text.with_str(&mut |text| view.draw(Label::new(text).with_align(Align::Right), area));
    };
    at_right(view, &settings.time, 1);
    let room = BigDigits::new(Number::fixed(settings.room, 1)).with_align(Align::Right);
    view.draw(room, Area::ALL.with_width(DIGITS_WIDTH - 1));
    view.print((DIGITS_WIDTH, 0), "°C");
    let last = view.width().saturating_sub(1);
    if settings.is_heating() {
        view.put((last, 0), Icon::FLAME);
    }
    if !settings.network.is_empty() {
        view.put((last.saturating_sub(1), 0), Icon::WIFI);
    }

    // A display of two rows drops the rest.
    at_right(view, &settings.date, 2);
    at_right(view, &translate(settings, settings.mode()), 3);
    view.put((0, 3), Icon::THERMOMETER);
    let target = Label::new(Number::fixed(settings.target, 1)).with_align(Align::Right);
    view.draw(target, Area::new((1, 3), 4, 1));
    view.print((5, 3), "°C");
}
