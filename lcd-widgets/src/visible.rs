use lcd_console::{Area, View};

/// The part of a view that is on the screen. What is laid out in it loses no digit at the edge.
pub(crate) fn on_screen<'v>(view: &'v mut View<'_>) -> View<'v> {
    let last_column = (0..view.width()).rfind(|&column| view.get((column, 0)).is_some());
    let last_row = (0..view.height()).rfind(|&row| view.get((0, row)).is_some());
    let [width, height] = [last_column, last_row].map(|last| last.map_or(0, |last| last + 1));
    view.view(Area::new((0, 0), width, height))
}
