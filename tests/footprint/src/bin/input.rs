//! `console`, with keys, a menu of every kind of item, a list, every editor, a dialog, a notice and
//! an idle timer.
#![no_std]
#![no_main]

use core::hint::black_box;
use core::net::Ipv4Addr;

use lcd_footprint::{console_with, text};
use lcd_widgets::heapless::String;
use lcd_widgets::{
    Area, Date, Dialog, Editable, Editor, IdleTimer, Key, Keys, Ladder, List, Menu, MenuItem,
    MenuPosition, Notice, ProgressBar, Screen, Time,
};

type Item = MenuItem<'static, i32>;

#[rustfmt::skip]
const ITEMS: &[Item] = &[
    Item::number("Number", 0..=9, |&n| n, |n, new| *n = new),
    Item::info("Info", |_| text()),
    Item::text("Text", 9, |_| text(), |_, new| _ = black_box(new)),
    Item::time("Time", |_| black_box(Time::default()), |_, new| _ = black_box(new)),
    Item::date("Date", |_| black_box(Date::default()), |_, new| _ = black_box(new)),
    Item::address("IP", |_| black_box(Ipv4Addr::LOCALHOST), |_, new| _ = black_box(new)),
];

/// Each value passes through `black_box`, so the code is that for any state and any key.
#[cortex_m_rt::entry]
fn main() -> ! {
    console_with(&[], |screen| {
        let (now_ms, key) = black_box((0, Key::Up));
        let mut keys = black_box(Keys::new());
        black_box(keys.poll_encoder(black_box([true; 2]), black_box(true), now_ms));
        black_box(keys.poll_ladder(black_box(Ladder::KEYPAD_SHIELD), black_box(0), now_ms));

        let (mut menu, mut settings) = black_box((Menu::new(ITEMS), 0));
        black_box(menu.press(key, &mut settings));
        screen.draw(menu.widget_at(&menu.preview(&settings), now_ms), area());
        black_box((menu.title(), menu.selected_id(), menu.position().to_bytes()));
        menu.set_position(MenuPosition::from_bytes(black_box([0; 37])));
        black_box(&menu);

        let (mut list, rows) = black_box((List::new(), &["Row"][..]));
        black_box(list.press(key, rows));
        screen.draw(list.widget_at(rows, now_ms), area());

        edit(screen, Editor::number(black_box(0), black_box(0..=9)));
        edit(screen, Editor::choice(black_box(0), rows));
        edit(screen, Editor::text(black_box(String::<16>::new())));
        edit(screen, Editor::time(black_box(Time::default())));
        edit(screen, Editor::date(black_box(Date::default())));
        edit(screen, Editor::address(black_box(Ipv4Addr::LOCALHOST)));
        screen.draw(ProgressBar::in_range(settings, black_box(0..=9)), area());

        let mut dialog = black_box(Dialog::new(text(), ["No", "Yes"]));
        black_box(dialog.press(key));
        screen.draw(dialog.widget(), area());

        let (notice, mut idle): (Notice, _) = black_box((Notice::new(1), IdleTimer::new(1)));
        screen.draw(notice.widget_at(now_ms), area());
        black_box(idle.press(key, now_ms));
        screen.set_backlight(idle.backlight(now_ms));
    })
}

fn area() -> Area {
    black_box(Area::ALL)
}

fn edit<T: Editable>(screen: &mut Screen<20, 4>, editor: Editor<'_, T>) {
    let mut editor = black_box(editor);
    black_box((editor.press(black_box(Key::Up)), editor.value()));
    screen.draw(editor.widget(), area());
}
