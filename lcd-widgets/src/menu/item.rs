use core::ops::RangeInclusive;

/// One line of a [`Menu`](crate::Menu) over settings of type `S`, with actions of type `A`.
///
/// An item holds no value. It reads and writes the settings through two functions, so a whole
/// menu can be a constant in flash. Name its type, so that those functions need no annotations:
///
/// ```
/// struct Settings {
///     millivolts: u16,
/// }
///
/// type Item = lcd_widgets::MenuItem<'static, Settings>;
///
/// const OUTPUT: Item =
///     Item::number("Out", 0..=5_000, |s| s.millivolts.into(), |s, n| s.millivolts = n as u16)
///         .with_step(50)
///         .with_decimals(3)
///         .with_unit("V");
/// ```
#[derive(Debug)]
#[must_use]
pub struct MenuItem<'a, S, A = ()> {
    pub(super) label: &'a str,
    pub(super) kind: Kind<'a, S, A>,
}

#[derive(Debug)]
pub(super) enum Kind<'a, S, A> {
    Action(A),
    Back,
    Submenu(&'a [MenuItem<'a, S, A>]),
    Toggle(Access<S, bool>),
    Choice(&'a [&'a str], Access<S, usize>),
    Number(Number<'a>, Access<S, i32>),
}

#[derive(Debug)]
pub(super) struct Access<S, T> {
    pub(super) get: fn(&S) -> T,
    pub(super) set: fn(&mut S, T),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Number<'a> {
    pub(super) min: i32,
    pub(super) max: i32,
    pub(super) step: u32,
    pub(super) decimals: u8,
    pub(super) unit: &'a str,
}

// Written out, since a derive would ask the same of the settings, which no item holds.
impl<S, A: Clone> Clone for MenuItem<'_, S, A> {
    fn clone(&self) -> Self {
        let kind = match self.kind {
            Kind::Action(ref action) => Kind::Action(action.clone()),
            Kind::Back => Kind::Back,
            Kind::Submenu(items) => Kind::Submenu(items),
            Kind::Toggle(Access { get, set }) => Kind::Toggle(Access { get, set }),
            Kind::Choice(options, Access { get, set }) => {
                Kind::Choice(options, Access { get, set })
            }
            Kind::Number(number, Access { get, set }) => Kind::Number(number, Access { get, set }),
        };
        Self { kind, ..*self }
    }
}

impl<'a, S, A> MenuItem<'a, S, A> {
    /// Selecting it gives [`MenuEvent::Action`](crate::MenuEvent::Action).
    pub const fn action(label: &'a str, action: A) -> Self {
        let kind = Kind::Action(action);
        Self { label, kind }
    }

    /// Selecting it is [`Key::Back`](crate::Key::Back), for an encoder with only one button.
    pub const fn back(label: &'a str) -> Self {
        let kind = Kind::Back;
        Self { label, kind }
    }

    /// Selecting it opens `items`. One that is empty, or more than eight levels deep, stays shut.
    pub const fn submenu(label: &'a str, items: &'a [Self]) -> Self {
        let kind = Kind::Submenu(items);
        Self { label, kind }
    }

    /// Selecting it switches a setting on or off.
    pub const fn toggle(label: &'a str, get: fn(&S) -> bool, set: fn(&mut S, bool)) -> Self {
        let kind = Kind::Toggle(Access { get, set });
        Self { label, kind }
    }

    /// Selecting it edits an index into `options`. `set` is given only a valid index.
    pub const fn choice(
        label: &'a str,
        options: &'a [&'a str],
        get: fn(&S) -> usize,
        set: fn(&mut S, usize),
    ) -> Self {
        let kind = Kind::Choice(options, Access { get, set });
        Self { label, kind }
    }

    /// Selecting it edits a number. `set` is given only a value in `range`.
    pub const fn number(
        label: &'a str,
        range: RangeInclusive<i32>,
        get: fn(&S) -> i32,
        set: fn(&mut S, i32),
    ) -> Self {
        let number = Number {
            min: *range.start(),
            max: *range.end(),
            step: 1,
            decimals: 0,
            unit: "",
        };
        let kind = Kind::Number(number, Access { get, set });
        Self { label, kind }
    }

    /// A number that is shown and cannot be edited.
    pub const fn reading(label: &'a str, get: fn(&S) -> i32) -> Self {
        Self::number(label, RangeInclusive::new(1, 0), get, |_, _| {})
    }

    /// A number that each key changes by `step`. Other items ignore this.
    pub const fn with_step(mut self, step: u32) -> Self {
        if let Kind::Number(number, _) = &mut self.kind {
            number.step = step;
        }
        self
    }

    /// A number whose last `decimals` digits follow a point: 215 with one is `21.5`. Other items
    /// ignore this.
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        if let Kind::Number(number, _) = &mut self.kind {
            number.decimals = decimals;
        }
        self
    }

    /// A number with `unit` after it. Other items ignore this.
    pub const fn with_unit(mut self, unit: &'a str) -> Self {
        if let Kind::Number(number, _) = &mut self.kind {
            number.unit = unit;
        }
        self
    }

    /// Its label.
    pub const fn label(&self) -> &'a str {
        self.label
    }
}
