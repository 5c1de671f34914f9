use core::marker::PhantomData;

use lcd_console::{Cursor, Symbol};

use super::format::{Fields, Format, Numbers};
use super::number::NumberRules;
use super::rules::{Rules, Stage};
use crate::Key;
use crate::input::key::Direction;
use crate::input::line::Line;

/// A value that is edited one number at a time. Each number wraps.
#[derive(Clone, Copy, Debug)]
pub struct FieldRules<T>(PhantomData<T>);

impl<T> FieldRules<T> {
    pub(crate) const NEW: Self = Self(PhantomData);
}

/// The numbers, and the field that the cursor is in.
#[derive(Clone, Copy, Debug)]
pub struct FieldDraft {
    /// Not limited, so that the 31st is still there after the month has passed February.
    numbers: Numbers,
    field: usize,
}

impl<T: Fields> Rules for FieldRules<T> {
    type Value = T;
    type Draft = FieldDraft;

    fn open(&self, value: &T) -> Option<FieldDraft> {
        let numbers = value.split();
        Some(FieldDraft { numbers, field: 0 })
    }

    fn press(&self, draft: &mut FieldDraft, key: Key, raise: Direction) -> Stage {
        draft.press(T::FORMAT, key, raise)
    }

    fn value(&self, draft: &FieldDraft) -> T {
        T::join((T::FORMAT.limit)(draft.numbers))
    }

    fn draw(&self, draft: &FieldDraft, line: &mut Line<'_, '_>) {
        draft.draw(T::FORMAT, line);
    }
}

impl FieldDraft {
    fn press(&mut self, format: &Format, key: Key, raise: Direction) -> Stage {
        let len = format.fields.len();
        match key {
            Key::Select if self.field + 1 >= len => return Stage::Done,
            Key::Select | Key::Right => {
                self.field = Direction::Next.neighbour(self.field, len, false);
            }
            Key::Left => self.field = Direction::Previous.neighbour(self.field, len, false),
            _ => _ = self.step(format, key, raise),
        }
        Stage::Editing
    }

    fn step(&mut self, format: &Format, key: Key, raise: Direction) -> Option<()> {
        let field = format.fields.get(self.field)?;
        let mut highest = self.numbers;
        *highest.get_mut(self.field)? = field.max;
        let max = *(format.limit)(highest).get(self.field)?;

        let mut rules = NumberRules::new(field.min.into()..=max.into());
        rules.wraps = true;
        let number = self.numbers.get_mut(self.field)?;
        let mut draft = rules.open(&(*number).into())?;
        rules.press(&mut draft, key, raise);
        *number = rules.value(&draft) as u16;
        Some(())
    }

    /// The cursor blinks on the field's last digit, since nothing else says which field it is.
    fn draw(&self, format: &Format, line: &mut Line<'_, '_>) {
        let digits = format.fields.iter().map(|field| usize::from(field.digits));
        let end = digits.take(self.field + 1).sum::<usize>() + self.field;
        let spelling = format.spell((format.limit)(self.numbers), true);
        let cells = spelling.bytes().map(|byte| Symbol::Char(byte.into()));
        line.draw_cells(cells, (end.saturating_sub(1), Cursor::UnderlineBlink), true);
    }
}
