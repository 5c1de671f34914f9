//! What goes into a menu, list, editor or dialog, and what comes out.

/// An input to a menu, list, editor or dialog. [`Keys`](crate::Keys) makes them from pins.
///
/// `Up`, `Down` and `Select` reach everything, and `Back` is also a long press.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The row above; while editing, the option before or a higher number.
    Up,
    /// The row below; while editing, the next option or a lower number.
    Down,
    /// Opens, switches or starts to edit the item; while editing, goes on or keeps the new value.
    Select,
    /// Leaves the list or submenu; while editing, drops the new value.
    Back,
    /// As `Back` in a list or menu; while editing, the field or option before, or a lower number.
    Left,
    /// Opens a submenu; while editing, the next field or option, or a higher number.
    Right,
    /// As `Up`, but ten steps of a number that has 64 or more.
    FastUp,
    /// As `Down`, but ten steps of a number that has 64 or more.
    FastDown,
}

impl Key {
    /// The way that an up or down key goes through a list.
    pub(crate) const fn vertical(self) -> Option<Direction> {
        match self {
            Self::Up | Self::FastUp => Some(Direction::Previous),
            Self::Down | Self::FastDown => Some(Direction::Next),
            _ => None,
        }
    }

    /// The way that any arrow key goes through options.
    pub(crate) const fn direction(self) -> Option<Direction> {
        match self {
            Self::Left => Some(Direction::Previous),
            Self::Right => Some(Direction::Next),
            _ => self.vertical(),
        }
    }
}

/// How the user left a [`List`](crate::List), an [`Editor`](crate::Editor) or a
/// [`Dialog`](crate::Dialog).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Outcome<T> {
    /// With [`Key::Select`], and this row, value or answer.
    Accepted(T),
    /// With [`Key::Back`].
    Cancelled,
}

/// Which way a key goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Up or left.
    Previous,
    /// Down or right.
    Next,
}

impl Direction {
    /// The index beside `index` in a list of `len`.
    pub(crate) const fn neighbour(self, index: usize, len: usize, wraps: bool) -> usize {
        let last = len.saturating_sub(1);
        match self {
            Self::Previous if index > 0 => index - 1,
            Self::Previous if wraps => last,
            Self::Next if index < last => index + 1,
            Self::Next if wraps => 0,
            _ => index,
        }
    }
}
