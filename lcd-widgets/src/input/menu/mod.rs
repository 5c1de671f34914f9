mod editing;
mod item;
mod position;
mod setting;
mod view;

use core::cell::Cell;

use lcd_console::Widget;

use item::Kind;
pub use item::MenuItem;
pub use position::MenuPosition;
use position::{LEVELS, Level, Path, index_of};
use setting::Draft;
use view::MenuView;

use crate::Key;
use crate::input::editor::Stage;
use crate::input::key::Direction;
use crate::input::line::ScrollClock;

type Translate<S> = for<'t> fn(&S, &'t str) -> &'t str;

/// What a key did that the firmware may want to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent<A = ()> {
    /// An [action](MenuItem::action) was selected.
    Action(A),
    /// A setting has a new value. [`Menu::selected_id`] tells which.
    Changed,
    /// [`Key::Back`] or [`Key::Left`] at the top level.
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
    path: Path,
    /// The first row shown of each level. Only drawing knows the height, so drawing moves it.
    tops: [Cell<u16>; LEVELS],
    draft: Option<Draft>,
    clock: ScrollClock,
    wraps: bool,
    /// The way of the key that makes a number higher.
    raise: Direction,
    toggle_names: [&'a str; 2],
    translate: Option<Translate<S>>,
}

// Written out, since a derive would ask the same of the settings, which no menu holds.
impl<S, A> Clone for Menu<'_, S, A> {
    fn clone(&self) -> Self {
        Self {
            tops: self.tops.clone(),
            draft: self.draft.clone(),
            clock: self.clock.clone(),
            ..*self
        }
    }
}

impl<'a, S, A: Clone> Menu<'a, S, A> {
    /// A menu with its first item selected. A list shows at most 65,535 items.
    pub const fn new(items: &'a [MenuItem<'a, S, A>]) -> Self {
        Self {
            root: items,
            path: Path::FIRST,
            tops: [const { Cell::new(0) }; LEVELS],
            draft: None,
            clock: ScrollClock::new(),
            wraps: false,
            raise: Direction::Previous,
            toggle_names: ["Off", "On"],
            translate: None,
        }
    }

    /// Going on from the last item to the first, and back.
    pub const fn with_wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// For a rotary encoder whose clockwise turn is [`Key::Down`]: that key raises a number.
    pub const fn with_encoder(mut self) -> Self {
        self.raise = Direction::Next;
        self
    }

    /// With other words than `Off` and `On` for its toggles.
    pub const fn with_toggle_names(mut self, off: &'a str, on: &'a str) -> Self {
        self.toggle_names = [off, on];
        self
    }

    /// Passing each label, option, unit and toggle name through `translate` as it is drawn.
    pub const fn with_translation(mut self, translate: for<'t> fn(&S, &'t str) -> &'t str) -> Self {
        self.translate = Some(translate);
        self
    }

    /// Acts on a key. `settings` change only when the result is [`MenuEvent::Changed`].
    pub fn press(&mut self, key: Key, settings: &mut S) -> Option<MenuEvent<A>> {
        self.clock = ScrollClock::new();
        let level = self.level(settings);
        if level.has_moved {
            self.path.go_to(&level);
            self.draft = None;
        }
        let item = level.item();
        if let (Some(item), Some(draft)) = (item, &mut self.draft) {
            let is_done = key != Key::Back && item.press(draft, key, self.raise) == Stage::Done;
            let has_changed = is_done && item.store(settings, draft);
            if is_done || key == Key::Back {
                self.draft = None;
            }
            return has_changed.then_some(MenuEvent::Changed);
        }
        match key {
            Key::Back | Key::Left => self.back(),
            Key::Select => self.select(item?, settings),
            Key::Right => self.enter(item?, settings),
            _ => {
                let row = key.vertical()?.neighbour(level.row, level.len, self.wraps);
                self.path.select(index_of(level.items, row, settings)?);
                None
            }
        }
    }

    /// The menu as it looks with these settings. It fills its whole area.
    pub fn widget<'v>(&'v self, settings: &'v S) -> impl Widget + use<'v, 'a, S, A> {
        MenuView {
            menu: self,
            settings,
            scroll: None,
        }
    }

    /// As [`widget`](Self::widget), but the selected line scrolls if it is too long.
    pub fn widget_at<'v>(
        &'v self,
        settings: &'v S,
        now_ms: u32,
    ) -> impl Widget + use<'v, 'a, S, A> {
        MenuView {
            menu: self,
            settings,
            scroll: Some(self.clock.at(now_ms)),
        }
    }

    /// The settings as they would be if the edit were accepted now.
    ///
    /// Apply these, and each step of a brightness or a volume takes effect at once. However the
    /// edit is dropped, they are the old settings again.
    pub fn preview(&self, settings: &S) -> S
    where
        S: Clone,
    {
        let mut preview = settings.clone();
        let level = self.level(settings);
        if let (Some(item), Some(draft)) = (level.item(), self.draft_at(&level)) {
            item.store(&mut preview, draft);
        }
        preview
    }

    /// The selected item, unless the menu is empty. One that has just been hidden stays selected
    /// until the next key.
    pub fn selected(&self) -> Option<&'a MenuItem<'a, S, A>> {
        self.path.follow(self.root, self.path.depth, None).item()
    }

    /// The [id](MenuItem::with_id) of the selected item: after [`MenuEvent::Changed`], of the one
    /// that changed.
    pub fn selected_id(&self) -> Option<A> {
        self.selected()?.id.clone()
    }

    /// The label of the open submenu as it was written, or `None` at the top level.
    pub fn title(&self) -> Option<&'a str> {
        let above = self
            .path
            .follow(self.root, self.path.depth.checked_sub(1)?, None);
        above.item().map(MenuItem::label)
    }

    /// Whether a value is being edited.
    pub const fn is_editing(&self) -> bool {
        self.draft.is_some()
    }

    /// The open submenus, the selection and the scrolling, to keep while the menu is gone.
    pub fn position(&self) -> MenuPosition {
        MenuPosition {
            path: self.path,
            tops: self.tops.each_ref().map(Cell::get),
        }
    }

    /// Drops any edit and goes back to a position, or as near to it as these items allow.
    pub fn set_position(&mut self, position: MenuPosition) {
        self.reset();
        self.path = position.path;
        let level = self.path.follow(self.root, self.path.depth, None);
        self.path.go_to(&level);
        self.tops = position.tops.map(Cell::new);
    }

    /// Drops any edit and goes to the first item of the top level, after a time-out, say.
    pub const fn reset(&mut self) {
        self.path = Path::FIRST;
        self.draft = None;
        self.clock = ScrollClock::new();
    }

    /// The list that is open.
    fn level(&self, settings: &S) -> Level<'a, S, A> {
        self.path.follow(self.root, self.path.depth, Some(settings))
    }

    /// The draft, unless its item has been hidden and the selection has moved to `level`.
    fn draft_at(&self, level: &Level<'a, S, A>) -> Option<&Draft> {
        self.draft.as_ref().filter(|_| !level.has_moved)
    }

    fn back(&mut self) -> Option<MenuEvent<A>> {
        let Some(depth) = self.path.depth.checked_sub(1) else {
            return Some(MenuEvent::Exit);
        };
        self.path.depth = depth;
        None
    }

    fn select(&mut self, item: &MenuItem<'_, S, A>, settings: &mut S) -> Option<MenuEvent<A>> {
        match &item.kind {
            Kind::Action => item.id.clone().map(MenuEvent::Action),
            Kind::Back => self.back(),
            Kind::Submenu(_) => self.enter(item, settings),
            Kind::Toggle(access) => {
                (access.set)(settings, !(access.get)(settings));
                Some(MenuEvent::Changed)
            }
            _ => {
                self.draft = item.open(settings);
                None
            }
        }
    }

    fn enter(&mut self, item: &MenuItem<'_, S, A>, settings: &S) -> Option<MenuEvent<A>> {
        self.path.descend(index_of(item.items()?, 0, settings)?);
        None
    }
}
