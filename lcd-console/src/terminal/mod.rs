//! Bytes as from a UART: with escape sequences, or in the protocol of LCDproc and lcd4linux.

mod drawing;
mod emulator;
mod matrix_orbital;
mod parser;
mod sequences;
mod utf8;

use core::convert::Infallible;

use lcd_core::{Cursor, Position};

use crate::screen::{Area, Screen};
use crate::text::Pen;
use emulator::{Emulator, Settings, State};
pub use matrix_orbital::MatrixOrbital;
use parser::Parser;

/// What a line feed, vertical tab or form feed does in a [`Terminal`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LineFeed {
    /// Down a row in the same column, for lines that end in CR LF.
    #[default]
    Down,
    /// To the start of the next row, for lines that end in LF or in CR LF.
    NewLine,
}

/// Turns a stream of UTF-8 and escape sequences into changes of a screen, in fixed memory.
///
/// The stream may be split anywhere. It is only state: the cells are the screen's.
///
/// ```
/// use lcd_console::{Screen, Terminal};
///
/// let mut screen = Screen::<16, 2>::new();
/// let mut terminal = Terminal::new();
///
/// terminal.feed(&mut screen, b"boot\x1b[2;");
/// terminal.feed(&mut screen, b"5H\x1b[32mok");
/// assert_eq!(screen.get((4, 1)), Some('o'.into()));
/// ```
///
/// | Input | Result |
/// |---|---|
/// | BS, HT, CR | One to the left; the next multiple of 8; the first column |
/// | LF, VT, FF | As [`LineFeed`] says; `ESC[20h` chooses `NewLine` and `ESC[20l` `Down` |
/// | BEL | Noted for [`take_bell`](Self::take_bell) |
/// | CAN, SUB | Abort a sequence |
/// | `ESC D`, `ESC E`, `ESC M` | Down; to the start of the next row; up. All scroll at the edge |
/// | `ESC 7`, `ESC[s`; `ESC 8`, `ESC[u` | Save the position and character sets; restore them |
/// | `ESC c` | Clears, hides the cursor and returns to the first settings |
/// | `ESC[`n `A` `B` `C` `D` | Up, down, right, left |
/// | `ESC[`n `E` `F` | Down or up, to the first column |
/// | `ESC[`n `Z` | Back by tab stops |
/// | `ESC[`n `G` or `` ` ``, `ESC[`n `d`, `ESC[`row`;`column `H` or `f` | To a column, a row or both, from 1 |
/// | `ESC[`n `J` `K` | Erase the screen or row: 0 from the cursor on, 1 up to it, 2 all |
/// | `ESC[`n `@` `P` `X` | Insert, delete or blank cells |
/// | `ESC[`n `L` `M` | Insert or delete rows |
/// | `ESC[`top`;`bottom `r` | Only these rows scroll, at least two; goes to the top left |
/// | `ESC[`n `S` `T` | Scroll up or down |
/// | `ESC[`n `b` | Repeats the last character |
/// | `ESC[4h` `l` | Text pushes the rest of the row aside; overwrites it |
/// | `ESC(0`, `ESC(B` | Letters stand for lines; for themselves |
/// | `ESC)0`, `ESC)B`, SO, SI | The same for a second set; use that; use the first |
/// | Box-drawing characters | Glyphs of [low priority](crate::Priority::Low), which fall back to `-`, `\|` and `+` |
/// | `ESC[?25h` `l`, `ESC[?7h` `l` | Show or hide the cursor; wrap or overwrite the last column |
/// | Colours, titles and any other sequence | Discarded |
/// | Invalid UTF-8 | U+FFFD in its place |
///
/// A line feed on the last row does not scroll until something is printed, or another row is
/// moved to or changed. So a display of two rows shows the last two lines. A scroll region that
/// is less than the screen scrolls at once.
#[derive(Debug)]
pub struct Terminal {
    parser: Parser,
    settings: Settings,
    state: State,
    /// `None` for the whole screen and its own text position.
    window: Option<(Area, Pen)>,
}

impl Terminal {
    /// A terminal on the whole screen. It shares the text position with `write!`.
    pub fn new() -> Self {
        let settings = Settings {
            line_feed: LineFeed::Down,
            cursor: Cursor::Underline,
        };
        Self {
            parser: Parser::default(),
            settings,
            state: State::new(settings),
            window: None,
        }
    }

    /// Kept to `area`, with a position of its own. While the stream has the cursor shown, each
    /// write moves the screen's text position there.
    #[must_use]
    pub const fn with_area(mut self, area: Area) -> Self {
        self.window = Some((area, Pen::new()));
        self
    }

    /// With another meaning of a line feed.
    #[must_use]
    pub const fn with_line_feed(mut self, line_feed: LineFeed) -> Self {
        self.settings.line_feed = line_feed;
        self.state.line_feed = line_feed;
        self
    }

    /// With another mark than the underline for `ESC[?25h` to show.
    #[must_use]
    pub const fn with_cursor(mut self, cursor: Cursor) -> Self {
        self.settings.cursor = cursor;
        self
    }

    /// Acts on the next bytes of the stream. Only memory changes.
    pub fn feed<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS, GLYPHS>,
        bytes: &[u8],
    ) {
        let mut cursor = screen.cursor();
        let (view, screen_pen) = screen.split();
        let (area, pen) = match &mut self.window {
            Some((area, pen)) => (*area, pen),
            None => (Area::ALL, screen_pen),
        };
        let mut emulator =
            Emulator::new(view, area, pen, &mut cursor, &mut self.state, self.settings);
        self.parser.advance(&mut emulator, bytes);
        let position = emulator.position();

        screen.set_cursor(cursor);
        if let (Some((area, _)), Some(Position { column, row })) = (self.window, position)
            && self.state.shows_cursor
        {
            let corner = area.position();
            screen.set_position((corner.column + column, corner.row + row));
        }
    }

    /// Ends the stream: half a character shows as U+FFFD, and half a sequence is dropped.
    ///
    /// Call it after a UART error or a long silence too. Noise can look like the start of a
    /// window title, which would swallow text up to the next ESC, CAN or SUB.
    pub fn end<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS, GLYPHS>,
    ) {
        self.feed(screen, &[parser::CAN]);
    }

    /// This terminal on `screen`, as an [`embedded_io::Write`].
    pub const fn writer<'a, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>(
        &'a mut self,
        screen: &'a mut Screen<COLUMNS, ROWS, GLYPHS>,
    ) -> TerminalWriter<'a, COLUMNS, ROWS, GLYPHS> {
        TerminalWriter {
            terminal: self,
            screen,
        }
    }

    /// Whether a BEL has come since the last call.
    pub const fn take_bell(&mut self) -> bool {
        core::mem::replace(&mut self.state.bell, false)
    }
}

impl Default for Terminal {
    fn default() -> Self {
        Self::new()
    }
}

/// A [`Terminal`] and its screen, as an [`embedded_io::Write`] that takes every byte at once.
///
/// Its `flush` does nothing: it is the console's that reaches the glass.
#[derive(Debug)]
pub struct TerminalWriter<'a, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize = 16> {
    terminal: &'a mut Terminal,
    screen: &'a mut Screen<COLUMNS, ROWS, GLYPHS>,
}

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize> embedded_io::ErrorType
    for TerminalWriter<'_, COLUMNS, ROWS, GLYPHS>
{
    type Error = Infallible;
}

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize> embedded_io::Write
    for TerminalWriter<'_, COLUMNS, ROWS, GLYPHS>
{
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.terminal.feed(self.screen, bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
