use lcd_console::{Area, Glyph, Priority, View, Widget, bitmap};

use super::{Kind, Menu, MenuItem};
use crate::text::width_of;
use crate::{Label, Number, Text};

#[rustfmt::skip]
mod marks {
    use super::*;

    pub(super) const SELECTED: Glyph = mark(bitmap!["#....", "##...", "###..", "####.", "###..", "##...", "#....", "....."], '>');
    pub(super) const ABOVE: Glyph = mark(bitmap!["..#..", ".###.", "#####", ".....", ".....", ".....", ".....", "....."], '^');
    pub(super) const BELOW: Glyph = mark(bitmap![".....", ".....", ".....", ".....", "#####", ".###.", "..#..", "....."], 'v');
    pub(super) const BOTH: Glyph = mark(bitmap!["..#..", ".###.", "#####", ".....", "#####", ".###.", "..#..", "....."], ':');
}

/// The letters of the labels need their slots more.
const fn mark(bitmap: lcd_console::Bitmap, fallback: char) -> Glyph {
    Glyph::new(bitmap, fallback).with_priority(Priority::Low)
}

pub(super) struct MenuView<'v, 'a, S, A> {
    pub(super) menu: &'v Menu<'a, S, A>,
    pub(super) settings: &'v S,
}

impl<S, A: Clone> Widget for MenuView<'_, '_, S, A> {
    fn draw(&self, view: &mut View<'_>) {
        view.clear();
        let (items, height) = (self.menu.items(), view.height());
        if view.width() == 0 || height == 0 {
            return;
        }
        let top = self.scroll(items.len() as u16, height.into());
        let scrolls = items.len() > height.into() && view.width() > 2;
        let width = view.width() - 1 - u8::from(scrolls);

        for (row, (index, item)) in (0..height).zip(items.iter().enumerate().skip(top)) {
            let is_selected = index == self.menu.index().into();
            if is_selected {
                view.put((0, row), marks::SELECTED);
            }
            let draft = self.menu.draft.filter(|_| is_selected);
            self.draw_item(&mut view.view(Area::new((1, row), width, 1)), item, draft);
        }
        if scrolls {
            draw_hints(view, top > 0, items.len() - top > height.into());
        }
    }
}

impl<S, A: Clone> MenuView<'_, '_, S, A> {
    /// Moves the list as little as shows the selection, and gives the first item shown.
    fn scroll(&self, len: u16, height: u16) -> usize {
        let Some(top) = self.menu.tops.get(usize::from(self.menu.depth)) else {
            return 0;
        };
        let selected = self.menu.index();
        let lowest = selected.saturating_sub(height - 1);
        let highest = selected.min(len.saturating_sub(height));
        top.set(top.get().max(lowest).min(highest));
        top.get().into()
    }

    fn draw_item(&self, view: &mut View<'_>, item: &MenuItem<'_, S, A>, draft: Option<i32>) {
        let (open, close) = if draft.is_some() {
            ("[", "]")
        } else {
            ("", "")
        };
        let mut line = |value: &str, unit| draw_line(view, item.label, [open, value, unit, close]);
        match &item.kind {
            Kind::Action(_) | Kind::Back => line("", ""),
            Kind::Submenu(_) => line(">", ""),
            Kind::Toggle(access) => {
                let on = (access.get)(self.settings);
                line(self.menu.toggle_names[usize::from(on)], "");
            }
            Kind::Choice(options, access) => {
                let index = draft.map_or_else(|| (access.get)(self.settings), |n| n as usize);
                line(options.get(index).unwrap_or(&"?"), "");
            }
            Kind::Number(range, access) => {
                let value = draft.unwrap_or_else(|| (access.get)(self.settings));
                Number::fixed(value, range.decimals).with_str(&mut |text| line(text, range.unit));
            }
        }
    }
}

/// The value stands at the right, and the label gives way to it.
fn draw_line(view: &mut View<'_>, label: &str, value: [&str; 4]) {
    let len = value
        .iter()
        .fold(0_u8, |len, piece| len.saturating_add(width_of(view, piece)));
    let mut column = view.width().saturating_sub(len);
    let label_width = column.saturating_sub((len > 0).into());
    view.draw(Label::new(label), Area::ALL.with_width(label_width));
    for piece in value {
        let rest = Area::from((column, 0));
        view.draw(Label::new(piece), rest);
        column = column.saturating_add(width_of(view, piece));
    }
}

fn draw_hints(view: &mut View<'_>, above: bool, below: bool) {
    let (column, bottom) = (view.width() - 1, view.height() - 1);
    if above && below && bottom == 0 {
        return view.put((column, 0), marks::BOTH);
    }
    if above {
        view.put((column, 0), marks::ABOVE);
    }
    if below {
        view.put((column, bottom), marks::BELOW);
    }
}
