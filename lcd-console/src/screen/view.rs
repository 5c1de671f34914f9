use lcd_core::Position;

use super::cell::Cell;
use super::grid::GridMut;
use super::{Area, Glyph, Symbol};
use crate::script::Half;
use crate::text::{Symbols, Window, Writer};

/// Something that can draw itself into an area of a screen.
///
/// A widget only fills cells: it never touches the bus, a slot or a clock.
///
/// ```
/// use lcd_console::{Area, Screen, View, Widget};
///
/// struct Rule;
///
/// impl Widget for Rule {
///     fn draw(&self, view: &mut View<'_>) {
///         view.fill('-');
///         view.put((view.width() / 2, 0), '+');
///     }
/// }
///
/// let mut screen = Screen::<16, 2>::new();
/// screen.draw(Rule, Area::row(1));
/// assert_eq!(screen.get((8, 1)), Some('+'.into()));
/// ```
#[diagnostic::on_unimplemented(
    note = "to draw a number, a `String` or `format_args!`, wrap it in `lcd_widgets::Label::new`"
)]
pub trait Widget {
    /// Draws into `view`, which may have any size, 0x0 included.
    fn draw(&self, view: &mut View<'_>);
}

impl<W: Widget + ?Sized> Widget for &W {
    fn draw(&self, view: &mut View<'_>) {
        (**self).draw(view);
    }
}

/// Takes the top left cell.
impl Widget for Symbol {
    fn draw(&self, view: &mut View<'_>) {
        view.put((0, 0), *self);
    }
}

/// Takes the top left cell.
impl Widget for Glyph {
    fn draw(&self, view: &mut View<'_>) {
        view.put((0, 0), *self);
    }
}

/// As [`View::print`] at the top left. It blanks nothing after the text, as a `Label` would.
impl Widget for str {
    fn draw(&self, view: &mut View<'_>) {
        view.print((0, 0), self);
    }
}

/// An area of a screen to draw in, with `(0, 0)` at its top left.
///
/// It keeps the size that it was given even where that runs off the screen. Anything drawn
/// outside it, or off the screen, is dropped.
#[derive(Debug)]
pub struct View<'a> {
    pub(crate) grid: GridMut<'a>,
    /// The index of the top left cell.
    origin: usize,
    stride: u8,
    size: (u8, u8),
    /// The part of `size` that is on the screen.
    pub(crate) visible: (u8, u8),
}

impl<'a> View<'a> {
    /// `rows` rows of `columns` cells, from the cell `origin` on.
    pub(crate) const fn new(grid: GridMut<'a>, origin: usize, columns: u8, rows: u8) -> Self {
        Self {
            grid,
            origin,
            stride: columns,
            size: (columns, rows),
            visible: (columns, rows),
        }
    }

    /// Columns.
    pub const fn width(&self) -> u8 {
        self.size.0
    }

    /// Rows.
    pub const fn height(&self) -> u8 {
        self.size.1
    }

    /// The whole view, in its own coordinates.
    pub const fn area(&self) -> Area {
        Area::new((0, 0), self.size.0, self.size.1)
    }

    /// A view of a part of this one.
    pub fn view(&mut self, area: impl Into<Area>) -> View<'_> {
        self.reborrow().narrowed(area.into())
    }

    /// Draws a widget into a part of this view.
    pub fn draw(&mut self, widget: impl Widget, area: impl Into<Area>) {
        widget.draw(&mut self.view(area));
    }

    /// A writer for a [`Window`] inside this view, for `write!` with all the text rules.
    pub fn window<'w>(&'w mut self, window: &'w mut Window) -> Writer<'w> {
        window.writer(self.reborrow())
    }

    /// What a cell holds, or `None` outside. The right half of a double-width symbol is a space.
    pub fn get(&self, position: impl Into<Position>) -> Option<Symbol> {
        let cell = self.grid.cells.get(self.index(position.into())?)?;
        Some(self.grid.as_grid().symbol(*cell))
    }

    /// Sets one cell. A double-width symbol that loses its right half becomes narrow.
    pub fn put(&mut self, position: impl Into<Position>, symbol: impl Into<Symbol>) {
        if let Some(index) = self.index(position.into()) {
            self.grid.put(index, symbol.into());
        }
    }

    /// Sets two cells to the halves of a symbol. If only the first fits, it is narrow.
    pub fn put_wide(&mut self, position: impl Into<Position>, symbol: impl Into<Symbol>) {
        let position = position.into();
        self.grid.typeface.allow_double_width();
        self.put(position, symbol);
        self.widen(position);
    }

    /// Puts one line of text from `position` on, without wrapping, and gives its length in cells,
    /// up to 255, whether they fit or not.
    pub fn print(&mut self, position: impl Into<Position>, text: &str) -> u8 {
        let Position { column, row } = position.into();
        self.symbols(text).fold(0_u8, |len, symbol| {
            self.put((column.saturating_add(len), row), symbol);
            len.saturating_add(1)
        })
    }

    /// The cells that `text` would take on this screen, for measuring and laying it out.
    pub fn symbols<'t>(&self, text: &'t str) -> Symbols<'t> {
        Symbols::new(text, *self.grid.typeface)
    }

    /// Sets every cell.
    pub fn fill(&mut self, symbol: impl Into<Symbol>) {
        let symbol = symbol.into();
        for row in 0..self.visible.1 {
            for column in 0..self.visible.0 {
                self.put((column, row), symbol);
            }
        }
    }

    /// Blanks every cell.
    pub fn clear(&mut self) {
        self.scroll_up(self.visible.1);
    }

    /// Moves everything up by `rows`, and blanks the rows that this frees.
    pub fn scroll_up(&mut self, rows: u8) {
        if rows == 0 {
            return;
        }
        for row in 0..self.visible.1 {
            for column in 0..self.visible.0 {
                let from = Position::new(column, row.saturating_add(rows));
                self.copy(from, Position::new(column, row));
            }
        }
    }

    /// Copies a cell, or a blank from outside. Going from left to right keeps double widths.
    pub(crate) fn copy(&mut self, from: Position, to: Position) {
        let source = self.index(from).and_then(|from| self.grid.cells.get(from));
        let cell = match source {
            // Its left half is outside the view.
            Some(&Cell::RIGHT_HALF) if from.column == 0 || to.column == 0 => Cell::BLANK,
            Some(&cell) => cell,
            None => Cell::BLANK,
        };
        if let Some(index) = self.index(to) {
            self.grid.replace(index, cell);
        }
    }

    /// Copies the cell `index` of another grid.
    pub(crate) fn import(&mut self, to: Position, from: &super::Grid<'_>, index: usize) {
        match from.head(index) {
            (_, Some(Half::Right)) if to.column > 0 => {
                self.grid.typeface.adopt_double_width(from.typeface);
                self.widen(Position::new(to.column - 1, to.row));
            }
            (cell, _) => self.put(to, from.symbol(cell)),
        }
    }

    /// Makes the symbol at `position` take the next cell too.
    pub(crate) fn widen(&mut self, Position { column, row }: Position) {
        if let Some(index) = self.index(Position::new(column.saturating_add(1), row)) {
            self.grid.replace(index, Cell::RIGHT_HALF);
        }
    }

    pub(crate) fn reborrow(&mut self) -> View<'_> {
        View {
            grid: self.grid.reborrow(),
            ..*self
        }
    }

    #[inline(always)]
    pub(crate) fn narrowed(mut self, area: Area) -> Self {
        self.narrow(area);
        self
    }

    #[inline(never)]
    fn narrow(&mut self, area: Area) {
        let Position { column, row } = area.position();
        let narrow = |size: &mut u8, visible: &mut u8, start: u8, len: u8| {
            *size = if len == Area::REST {
                size.saturating_sub(start)
            } else {
                len
            };
            *visible = visible.saturating_sub(start).min(*size);
        };
        narrow(&mut self.size.0, &mut self.visible.0, column, area.width());
        narrow(&mut self.size.1, &mut self.visible.1, row, area.height());
        self.origin = self.offset(column, row);
    }

    #[inline(never)]
    fn index(&self, Position { column, row }: Position) -> Option<usize> {
        (column < self.visible.0 && row < self.visible.1).then(|| self.offset(column, row))
    }

    fn offset(&self, column: u8, row: u8) -> usize {
        let within = usize::from(row) * usize::from(self.stride) + usize::from(column);
        self.origin.wrapping_add(within)
    }
}
