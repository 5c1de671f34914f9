mod item;
mod view;

use core::cell::Cell;

use lcd_console::Widget;

use item::Kind;
pub use item::MenuItem;

/// The top level and eight levels of submenus.
const LEVELS: usize = 9;

/// An input to a [`Menu`], from buttons or an encoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The item above; while editing, the option before or a higher number.
    Up,
    /// The item below; while editing, the next option or a lower number.
    Down,
    /// Opens, switches or starts to edit the item; while editing, keeps the new value.
    Select,
    /// Leaves the submenu; while editing, drops the new value.
    Back,
}

/// What a key did that the firmware may want to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent<A = ()> {
    /// An [action](MenuItem::action) was selected.
    Action(A),
    /// A setting has a new value.
    Changed,
    /// [`Key::Back`] at the top level.
    Exit,
}

/// A scrolling list of [`MenuItem`]s that edits settings of type `S`.
///
/// Keep it for as long as it is open, give it each key, and draw its [`widget`](Self::widget).
/// The selection mark and two scroll hints take a slot each, and an ellipsis one more.
///
/// ```
/// use lcd_widgets::{Area, Key, Menu, MenuEvent, MenuItem, Screen};
///
/// struct Settings {
///     light: bool,
///     celsius: i32,
/// }
///
/// const ITEMS: &[MenuItem<Settings>] = &[
///     MenuItem::toggle("Light", |s| s.light, |s, on| s.light = on),
///     MenuItem::number("Target", 5..=30, |s| s.celsius, |s, n| s.celsius = n),
/// ];
///
/// let mut settings = Settings { light: true, celsius: 20 };
/// let mut menu = Menu::new(ITEMS);
/// for key in [Key::Down, Key::Select, Key::Up] {
///     menu.press(key, &mut settings);
/// }
/// assert_eq!(menu.press(Key::Select, &mut settings), Some(MenuEvent::Changed));
/// assert_eq!(settings.celsius, 21);
///
/// let mut screen = Screen::<16, 2>::new();
/// screen.draw(menu.widget(&settings), Area::ALL);
/// ```
#[derive(Debug)]
#[must_use]
pub struct Menu<'a, S, A = ()> {
    root: &'a [MenuItem<'a, S, A>],
    /// The selected item of each level, up to and including `depth`.
    path: [u16; LEVELS],
    /// The first item shown of each level. Only drawing knows the height, so drawing moves it.
    tops: [Cell<u16>; LEVELS],
    depth: u8,
    /// The number or option index that is being edited.
    draft: Option<i32>,
    wraps: bool,
    /// The key that makes a number higher.
    raise: Key,
    toggle_names: [&'a str; 2],
}

// Written out, since a derive would ask the same of the settings, which no menu holds.
impl<S, A> Clone for Menu<'_, S, A> {
    fn clone(&self) -> Self {
        let tops = self.tops.clone();
        Self { tops, ..*self }
    }
}

impl<'a, S, A: Clone> Menu<'a, S, A> {
    /// A menu with its first item selected. A list shows at most 65,535 items.
    pub const fn new(items: &'a [MenuItem<'a, S, A>]) -> Self {
        Self {
            root: items,
            path: [0; LEVELS],
            tops: [const { Cell::new(0) }; LEVELS],
            depth: 0,
            draft: None,
            wraps: false,
            raise: Key::Up,
            toggle_names: ["Off", "On"],
        }
    }

    /// Going on from the last item to the first, and back.
    pub const fn with_wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// For a rotary encoder whose clockwise turn is [`Key::Down`]: that key raises a number.
    pub const fn with_encoder(mut self) -> Self {
        self.raise = Key::Down;
        self
    }

    /// With other words than `Off` and `On` for its toggles.
    pub const fn with_toggle_names(mut self, off: &'a str, on: &'a str) -> Self {
        self.toggle_names = [off, on];
        self
    }

    /// Acts on a key. `settings` change only when the result is [`MenuEvent::Changed`].
    pub fn press(&mut self, key: Key, settings: &mut S) -> Option<MenuEvent<A>> {
        if let Some(draft) = self.draft {
            return self.edit(key, draft, settings);
        }
        match key {
            Key::Up | Key::Down => {
                let len = self.items().len();
                let next = neighbour(self.index().into(), len, key, self.wraps);
                *self.path.get_mut(usize::from(self.depth))? = next as u16;
                None
            }
            Key::Select => self.select(settings),
            Key::Back => self.back(),
        }
    }

    /// The menu as it looks with these settings. It fills its whole area.
    pub fn widget<'v>(&'v self, settings: &'v S) -> impl Widget + use<'v, 'a, S, A> {
        view::MenuView {
            menu: self,
            settings,
        }
    }

    /// The selected item, unless the menu is empty.
    pub fn selected(&self) -> Option<&'a MenuItem<'a, S, A>> {
        self.items().get(usize::from(self.index()))
    }

    /// The label of the open submenu, or `None` at the top level.
    pub fn title(&self) -> Option<&'a str> {
        self.parent().map(MenuItem::label)
    }

    /// Whether a value is being edited.
    pub const fn is_editing(&self) -> bool {
        self.draft.is_some()
    }

    /// Drops any edit and goes to the first item of the top level, after a time-out, say.
    pub const fn reset(&mut self) {
        (self.depth, self.draft, self.path[0]) = (0, None, 0);
    }

    fn parent(&self) -> Option<&'a MenuItem<'a, S, A>> {
        let above = self.path.iter().take(self.depth.into());
        above.fold(None, |parent, &index| {
            self.children(parent).get(usize::from(index))
        })
    }

    fn children(&self, parent: Option<&'a MenuItem<'a, S, A>>) -> &'a [MenuItem<'a, S, A>] {
        let items = match parent.map(|parent| &parent.kind) {
            Some(Kind::Submenu(items)) => items,
            _ => self.root,
        };
        items.get(..u16::MAX.into()).unwrap_or(items)
    }

    /// The list that is open.
    fn items(&self) -> &'a [MenuItem<'a, S, A>] {
        self.children(self.parent())
    }

    fn index(&self) -> u16 {
        *self.path.get(usize::from(self.depth)).unwrap_or(&0)
    }

    fn back(&mut self) -> Option<MenuEvent<A>> {
        let Some(depth) = self.depth.checked_sub(1) else {
            return Some(MenuEvent::Exit);
        };
        self.depth = depth;
        None
    }

    fn select(&mut self, settings: &mut S) -> Option<MenuEvent<A>> {
        match &self.selected()?.kind {
            Kind::Action(action) => return Some(MenuEvent::Action(action.clone())),
            Kind::Back => return self.back(),
            Kind::Toggle(access) => {
                (access.set)(settings, !(access.get)(settings));
                return Some(MenuEvent::Changed);
            }
            Kind::Submenu([]) => {}
            Kind::Submenu(_) => {
                *self.path.get_mut(usize::from(self.depth) + 1)? = 0;
                self.depth += 1;
            }
            Kind::Choice(options, access) => {
                let last = options.len().checked_sub(1)?;
                self.draft = (access.get)(settings).min(last).try_into().ok();
            }
            Kind::Number(number, access) => {
                let value = (access.get)(settings).max(number.min).min(number.max);
                self.draft = (number.min <= number.max).then_some(value);
            }
        }
        None
    }

    fn edit(&mut self, key: Key, draft: i32, settings: &mut S) -> Option<MenuEvent<A>> {
        self.draft = None;
        match (&self.selected()?.kind, key) {
            (Kind::Choice(_, access), Key::Select) => {
                return access.commit(settings, draft as usize);
            }
            (Kind::Number(_, access), Key::Select) => return access.commit(settings, draft),
            (Kind::Choice(options, _), Key::Up | Key::Down) => {
                let next = neighbour(draft as usize, options.len(), key, true);
                self.draft = next.try_into().ok();
            }
            (Kind::Number(number, _), Key::Up | Key::Down) => {
                self.draft = Some(if key == self.raise {
                    draft.saturating_add_unsigned(number.step).min(number.max)
                } else {
                    draft.saturating_sub_unsigned(number.step).max(number.min)
                });
            }
            _ => {}
        }
        None
    }
}

impl<S, T: PartialEq> item::Access<S, T> {
    /// An unchanged value is no event, which spares firmware a write to its flash.
    fn commit<A>(&self, settings: &mut S, value: T) -> Option<MenuEvent<A>> {
        ((self.get)(settings) != value).then(|| {
            (self.set)(settings, value);
            MenuEvent::Changed
        })
    }
}

/// The index above or below `index` in a list of `len`.
fn neighbour(index: usize, len: usize, key: Key, wraps: bool) -> usize {
    let last = len.saturating_sub(1);
    match key {
        Key::Up if index > 0 => index - 1,
        Key::Up if wraps => last,
        Key::Down if index < last => index + 1,
        Key::Down if wraps => 0,
        _ => index,
    }
}
