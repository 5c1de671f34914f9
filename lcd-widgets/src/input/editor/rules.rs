//! What each kind of editor supplies, alone and as a menu item.

use core::fmt::Debug;

use crate::Key;
use crate::input::key::Direction;
use crate::input::line::Line;

/// How one kind of value is edited. Rules are constant, and a draft holds all that keys change.
pub trait Rules: Clone + Debug {
    /// What is edited.
    type Value;
    /// A value in the making, and where the cursor is in it.
    type Draft: Clone + Debug;

    /// A draft of the valid value that is nearest to `value`, unless none is valid.
    fn open(&self, value: &Self::Value) -> Option<Self::Draft>;

    /// Acts on any key but `Back`. The up or down key that goes in `raise` makes a number higher.
    fn press(&self, draft: &mut Self::Draft, key: Key, raise: Direction) -> Stage;

    /// What the draft stands for, which is always valid.
    fn value(&self, draft: &Self::Draft) -> Self::Value;

    /// Draws the draft with the cursor.
    fn draw(&self, draft: &Self::Draft, line: &mut Line<'_, '_>);
}

/// Whether a key has ended an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// There is more to do.
    Editing,
    /// The user accepts the draft.
    Done,
}

/// Names the rules of a type of value.
pub trait HasRules: Clone {
    /// They may refer to options, a unit or characters.
    type Rules<'a>: Rules<Value = Self>;
}
