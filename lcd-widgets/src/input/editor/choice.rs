use super::rules::{Rules, Stage};
use crate::Key;
use crate::input::key::Direction;
use crate::input::line::{Entry, Line};

/// One of some options, by its index.
#[derive(Clone, Copy, Debug)]
pub struct ChoiceRules<'a>(pub(crate) &'a [&'a str]);

impl<'a> ChoiceRules<'a> {
    pub(crate) fn option(self, index: usize) -> &'a str {
        self.0.get(index).unwrap_or(&"?")
    }
}

impl Rules for ChoiceRules<'_> {
    type Value = usize;
    type Draft = usize;

    fn open(&self, &index: &usize) -> Option<usize> {
        Some(index.min(self.0.len().checked_sub(1)?))
    }

    fn press(&self, index: &mut usize, key: Key, _: Direction) -> Stage {
        let Some(direction) = key.direction() else {
            return Stage::Done;
        };
        *index = direction.neighbour(*index, self.0.len(), true);
        Stage::Editing
    }

    fn value(&self, &index: &usize) -> usize {
        index
    }

    fn draw(&self, &index: &usize, line: &mut Line<'_, '_>) {
        line.draw(&Entry::text(self.option(index)).edited(true));
    }
}
