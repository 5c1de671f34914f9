use lcd_widgets::{Align, Area, Label, View, Window};

/// Each has at most four different letters, which is what eight slots hold.
const SIGNS: [(&str, &str); 4] = [
    ("OPEN", "Door 2"),
    ("STOP", "Guard is open"),
    ("ERROR", "No water"),
    ("HELLO", "Double width"),
];
const TICKS_PER_SIGN: u32 = 10;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let (word, caption) = SIGNS[(tick / TICKS_PER_SIGN) as usize % SIGNS.len()];
    let top = view.height().saturating_sub(2) / 2;
    if top > 0 {
        view.view(Area::row(top - 1)).fill('-');
        view.view(Area::row(top + 2)).fill('-');
    }
    let left = (view.width() / 2).saturating_sub(word.len() as u8);
    let mut line = Window::new(Area::new((left, top), Area::REST, 1));
    view.window(&mut line).wide().print(word);
    view.draw(
        Label::new(caption).with_align(Align::Center),
        Area::row(top + 1),
    );
}
