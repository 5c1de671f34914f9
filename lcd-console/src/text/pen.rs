//! The text rules.

use lcd_core::Position;

use super::symbols::{next_token, takes_no_cell};
use crate::screen::{Symbol, View};

/// What text does at the edges of a screen or window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// A long line goes on in the next row, and after the last row everything moves up.
    #[default]
    Scroll,
    /// A long line goes on in the next row, and after the last row comes the first.
    Wrap,
    /// A long line goes on in the next row, and what follows the last row is dropped.
    Truncate,
    /// What does not fit, to the right or below, is dropped.
    Clip,
}

/// The cells that a symbol takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Single = 1,
    Double = 2,
}

/// What a [`Pen`] writes on.
pub(crate) trait Page {
    /// Columns and rows.
    fn extent(&self) -> (u8, u8);

    /// Works on the cells.
    fn edit(&mut self, change: impl FnOnce(&mut View<'_>));

    /// Makes room for one more row at the bottom.
    fn scroll(&mut self);

    fn erase(&mut self);
}

impl Page for View<'_> {
    fn extent(&self) -> (u8, u8) {
        self.visible
    }

    fn edit(&mut self, change: impl FnOnce(&mut View<'_>)) {
        change(self);
    }

    fn scroll(&mut self) {
        self.scroll_up(1);
    }

    fn erase(&mut self) {
        self.clear();
    }
}

const TAB_STOP: u8 = 4;
/// A column or row that is off the page, where text is dropped.
const OFF_PAGE: u8 = u8::MAX;

/// A text position, and the state that the rules need between two writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pen {
    /// One past the last column while a wrap is waiting.
    pub(crate) column: u8,
    /// One past the last row while a scroll is waiting.
    pub(crate) row: u8,
    pub(crate) overflow: Overflow,
    /// The width of the symbol just written, which an accent may still join.
    last: Option<Width>,
}

impl Pen {
    pub(crate) const fn new() -> Self {
        Self {
            column: 0,
            row: 0,
            overflow: Overflow::Scroll,
            last: None,
        }
    }

    pub(crate) fn move_to(
        &mut self,
        Position { column, row }: Position,
        (columns, rows): (u8, u8),
    ) {
        self.column = if column < columns { column } else { OFF_PAGE };
        self.row = if row < rows { row } else { OFF_PAGE };
        self.last = None;
    }

    pub(crate) fn position(&self, (columns, rows): (u8, u8)) -> Option<Position> {
        let column = self.column.min(columns.checked_sub(1)?);
        let row = self.row.min(rows.checked_sub(1)?);
        (!self.is_off_page()).then_some(Position::new(column, row))
    }

    pub(crate) fn clear(&mut self, page: &mut impl Page) {
        page.erase();
        (self.column, self.row, self.last) = (0, 0, None);
    }

    pub(crate) fn write(&mut self, page: &mut impl Page, text: &str, width: Width) {
        let mut chars = text.chars();
        while let Some(symbol) = next_token(&mut chars) {
            self.write_symbol(page, symbol, width);
        }
    }

    pub(crate) fn write_symbol(&mut self, page: &mut impl Page, symbol: Symbol, width: Width) {
        let Symbol::Char(character) = symbol else {
            return self.place(page, symbol, width);
        };
        if character < ' ' {
            self.control(page, character as u8);
        } else if takes_no_cell(character) {
            self.join(page, character);
        } else {
            let mut spelling = (character, None);
            page.edit(|view| spelling = view.grid.typeface.respell(character));
            self.place(page, spelling.0.into(), width);
            if let Some(second) = spelling.1 {
                self.place(page, second.into(), width);
            }
        }
    }

    fn control(&mut self, page: &mut impl Page, code: u8) {
        let on_page = self.column != OFF_PAGE;
        match code {
            b'\n' => self.new_line(page),
            b'\r' => self.column = 0,
            b'\t' if on_page => {
                self.column =
                    ((self.column | (TAB_STOP - 1)).saturating_add(1)).min(page.extent().0);
            }
            0x08 if on_page => self.column = self.column.saturating_sub(1),
            0x0C => self.clear(page),
            _ => {}
        }
        self.last = None;
    }

    fn new_line(&mut self, page: &mut impl Page) {
        self.column = 0;
        if self.row == OFF_PAGE {
            return;
        }
        self.finish_scroll(page);
        self.row += 1;
        if self.row >= page.extent().1 {
            match self.overflow {
                Overflow::Scroll => {}
                Overflow::Wrap => self.row = 0,
                Overflow::Truncate | Overflow::Clip => self.row = OFF_PAGE,
            }
        }
    }

    /// Carries out a waiting scroll.
    pub(crate) fn finish_scroll(&mut self, page: &mut impl Page) {
        let rows = page.extent().1;
        if self.row >= rows {
            page.scroll();
            self.row = rows.saturating_sub(1);
        }
    }

    fn place(&mut self, page: &mut impl Page, symbol: Symbol, width: Width) {
        self.last = None;
        let columns = page.extent().0;
        let width = if columns < 2 { Width::Single } else { width };
        if self.column != OFF_PAGE && columns.saturating_sub(self.column) < width as u8 {
            if self.overflow == Overflow::Clip {
                self.column = columns;
                return;
            }
            self.new_line(page);
        }
        if !self.is_off_page() && columns > 0 {
            self.finish_scroll(page);
            page.edit(|view| put(view, Position::new(self.column, self.row), symbol, width));
            self.column += width as u8;
            self.last = Some(width);
        }
    }

    /// Puts an accent on the letter just written.
    fn join(&mut self, page: &mut impl Page, mark: char) {
        let Some(width) = self.last else { return };
        let position = Position::new(self.column.saturating_sub(width as u8), self.row);
        page.edit(|view| {
            if let Some(symbol) = view.get(position)
                && let Some(accented) = view.grid.typeface.compose(symbol, mark)
            {
                put(view, position, accented.into(), width);
            }
        });
    }

    const fn is_off_page(&self) -> bool {
        self.column == OFF_PAGE || self.row == OFF_PAGE
    }
}

fn put(view: &mut View<'_>, position: Position, symbol: Symbol, width: Width) {
    view.put(position, symbol);
    if width == Width::Double {
        view.widen(position);
    }
}
