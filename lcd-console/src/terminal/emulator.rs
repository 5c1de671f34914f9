//! What a terminal can do to cells and to its cursor.
//!
//! As in plain text, the pen stands one past the last column while a wrap is waiting, and one past
//! the last row while a scroll is. There is no cell there, so an edit at the pen is clipped, which
//! is right for a row that will come in blank.

use lcd_core::{Cursor, Position};

use super::LineFeed;
use crate::screen::{Area, View};
use crate::text::{Overflow, Pen, Width};

/// What the firmware has chosen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Settings {
    pub(super) line_feed: LineFeed,
    pub(super) cursor: Cursor,
}

/// What the stream has changed.
#[derive(Debug)]
pub(super) struct State {
    pub(super) line_feed: LineFeed,
    pub(super) wraps: bool,
    pub(super) shows_cursor: bool,
    pub(super) bell: bool,
    saved: Position,
}

impl State {
    pub(super) const fn new(settings: Settings) -> Self {
        Self {
            line_feed: settings.line_feed,
            wraps: true,
            shows_cursor: false,
            bell: false,
            saved: Position::new(0, 0),
        }
    }
}

/// The part of a row or screen to erase. The cursor's own cell is in each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    FromCursor,
    ToCursor,
    All,
}

/// A terminal at work on a screen of any size.
pub(super) struct Emulator<'a> {
    view: View<'a>,
    pen: &'a mut Pen,
    cursor: &'a mut Cursor,
    pub(super) state: &'a mut State,
    settings: Settings,
}

impl<'a> Emulator<'a> {
    pub(super) fn new(
        view: View<'a>,
        pen: &'a mut Pen,
        cursor: &'a mut Cursor,
        state: &'a mut State,
        settings: Settings,
    ) -> Self {
        let mut emulator = Self {
            view,
            pen,
            cursor,
            state,
            settings,
        };
        // Plain text may have left it off the screen, where a terminal's cursor never is.
        if emulator.position().is_none() {
            let column = emulator.column().min(emulator.last_column());
            emulator.set_pen(column, emulator.row());
        }
        emulator
    }

    pub(super) fn position(&self) -> Option<Position> {
        self.pen.position(self.view.visible)
    }

    pub(super) const fn column(&self) -> u8 {
        self.pen.column
    }

    /// The row that the cursor has once any waiting scroll is done.
    pub(super) fn row(&self) -> u8 {
        self.pen.row.min(self.last_row())
    }

    pub(super) fn write(&mut self, character: char) {
        let mut buffer = [0; 4];
        let text = character.encode_utf8(&mut buffer);
        let mut overflow = Overflow::Scroll;
        if !self.state.wraps {
            let cells = self.view.symbols(text).count() as u8;
            self.pen.column = self.column().min(self.view.visible.0.saturating_sub(cells));
            overflow = Overflow::Clip;
        }
        let of_plain_text = core::mem::replace(&mut self.pen.overflow, overflow);
        self.pen.write(&mut self.view, text, Width::Single);
        self.pen.overflow = of_plain_text;
    }

    pub(super) fn go_to(&mut self, column: u8, row: u8) {
        self.go_to_row(row);
        self.go_to_column(column);
    }

    pub(super) fn go_to_column(&mut self, column: u8) {
        self.set_pen(column.min(self.last_column()), self.pen.row);
    }

    pub(super) fn go_to_row(&mut self, row: u8) {
        self.pen.finish_scroll(&mut self.view);
        self.set_pen(self.column(), row.min(self.last_row()));
    }

    pub(super) fn line_feed(&mut self, line_feed: LineFeed) {
        self.pen.finish_scroll(&mut self.view);
        let column = match line_feed {
            LineFeed::Down => self.column(),
            LineFeed::NewLine => 0,
        };
        self.set_pen(column, self.row() + 1);
    }

    pub(super) fn reverse_line_feed(&mut self) {
        if self.row() == 0 {
            self.insert_rows(1);
        }
        self.go_to_row(self.row().saturating_sub(1));
    }

    pub(super) fn save_position(&mut self) {
        self.state.saved = Position::new(self.column(), self.row());
    }

    pub(super) fn restore_position(&mut self) {
        let Position { column, row } = self.state.saved;
        self.go_to_row(row);
        self.set_pen(column.min(self.view.visible.0), self.row());
    }

    pub(super) const fn show_cursor(&mut self, shown: bool) {
        self.state.shows_cursor = shown;
        *self.cursor = if shown {
            self.settings.cursor
        } else {
            Cursor::Hidden
        };
    }

    pub(super) fn reset(&mut self) {
        self.pen.clear(&mut self.view);
        self.show_cursor(false);
        *self.state = State {
            bell: self.state.bell,
            ..State::new(self.settings)
        };
    }

    pub(super) fn erase_screen(&mut self, extent: Extent) {
        if extent != Extent::FromCursor {
            self.pen.finish_scroll(&mut self.view);
        }
        self.erase_row(extent);
        let rows = match extent {
            Extent::FromCursor => Area::from((0, self.row() + 1)),
            Extent::ToCursor => Area::ALL.with_height(self.row()),
            Extent::All => Area::ALL,
        };
        self.view.view(rows).clear();
    }

    pub(super) fn erase_row(&mut self, extent: Extent) {
        let row = Area::row(self.pen.row);
        let cells = match extent {
            Extent::FromCursor => self.rest_of_row(),
            Extent::ToCursor => row.with_width(self.column().saturating_add(1)),
            Extent::All => row,
        };
        self.view.view(cells).clear();
    }

    pub(super) fn erase_cells(&mut self, count: u8) {
        self.view.view(self.rest_of_row().with_width(count)).clear();
    }

    pub(super) fn insert_cells(&mut self, count: u8) {
        let mut cells = self.view.view(self.rest_of_row());
        for column in (0..cells.visible.0).rev() {
            cells.copy(
                Position::new(before(column, count), 0),
                Position::new(column, 0),
            );
        }
    }

    pub(super) fn delete_cells(&mut self, count: u8) {
        let mut cells = self.view.view(self.rest_of_row());
        for column in 0..cells.visible.0 {
            cells.copy(
                Position::new(column.saturating_add(count), 0),
                Position::new(column, 0),
            );
        }
    }

    pub(super) fn insert_rows(&mut self, count: u8) {
        self.pen.finish_scroll(&mut self.view);
        let mut rows = self.view.view((0, self.row()));
        for row in (0..rows.visible.1).rev() {
            for column in 0..rows.visible.0 {
                rows.copy(
                    Position::new(column, before(row, count)),
                    Position::new(column, row),
                );
            }
        }
    }

    pub(super) fn delete_rows(&mut self, count: u8) {
        self.view.view((0, self.pen.row)).scroll_up(count);
    }

    fn set_pen(&mut self, column: u8, row: u8) {
        // One more each way is where a wrap or a scroll waits.
        let (columns, rows) = self.view.visible;
        let bounds = (columns.saturating_add(1), rows.saturating_add(1));
        self.pen.move_to(Position::new(column, row), bounds);
    }

    const fn rest_of_row(&self) -> Area {
        Area::new((self.column(), self.pen.row), Area::REST, 1)
    }

    const fn last_column(&self) -> u8 {
        self.view.visible.0.saturating_sub(1)
    }

    const fn last_row(&self) -> u8 {
        self.view.visible.1.saturating_sub(1)
    }
}

/// The column or row `count` before `index`, or else one that is outside every view, and so blank.
fn before(index: u8, count: u8) -> u8 {
    index.checked_sub(count).unwrap_or(u8::MAX)
}
