use core::cell::RefCell;
use core::fmt;

use critical_section::Mutex;

use crate::screen::Screen;
use crate::text::impl_write;

/// The bytes of a message that reach the screen in one piece.
const MESSAGE_LEN: usize = 96;

/// A screen for a `static`, which interrupt handlers and the main loop can all write to.
///
/// Whoever owns the display copies it with [`Console::mirror`](crate::Console::mirror) and
/// flushes. A critical section is held only while memory changes, never during bus I/O or a delay.
///
/// ```
/// use lcd_console::{Console, Screen, SharedScreen, bus::Pcf8574, modules};
/// # let sim = lcd_sim::Simulator::new(lcd_sim::Panel::LCD1602);
/// # let (i2c, delay) = (sim.pcf8574(0x27), sim.delay());
///
/// static SCREEN: SharedScreen<16, 2> = SharedScreen::new(Screen::new());
///
/// // In any handler:
/// writeln!(SCREEN.writer(), "door {} open", 2)?;
///
/// // In the main loop:
/// let mut console = Console::new(Pcf8574::new(i2c, 0x27), delay, modules::LCD1602);
/// console.mirror(&SCREEN)?;
/// console.flush()?;
/// # assert_eq!(sim.rows()[0].trim_end(), "door 2 open");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct SharedScreen<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize = 16>(
    Mutex<RefCell<Screen<COLUMNS, ROWS, GLYPHS>>>,
);

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    SharedScreen<COLUMNS, ROWS, GLYPHS>
{
    /// Shares `screen`.
    pub const fn new(screen: Screen<COLUMNS, ROWS, GLYPHS>) -> Self {
        Self(Mutex::new(RefCell::new(screen)))
    }

    /// Runs `change` on the screen inside a critical section, so keep it short.
    ///
    /// # Errors
    ///
    /// [`Locked`], without running it, if this is called from inside another `with`.
    pub fn with<T>(
        &self,
        change: impl FnOnce(&mut Screen<COLUMNS, ROWS, GLYPHS>) -> T,
    ) -> Result<T, Locked> {
        critical_section::with(|section| {
            let mut screen = self
                .0
                .borrow(section)
                .try_borrow_mut()
                .map_err(|_| Locked)?;
            Ok(change(&mut screen))
        })
    }

    /// A target of `write!` and `uwrite!`.
    pub fn writer(&self) -> SharedWriter<'_, COLUMNS, ROWS, GLYPHS> {
        SharedWriter {
            screen: self,
            message: heapless::String::new(),
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize> Default
    for SharedScreen<COLUMNS, ROWS, GLYPHS>
{
    fn default() -> Self {
        Self::new(Screen::new())
    }
}

/// Collects a message for a [`SharedScreen`], and writes it when dropped.
///
/// Formatting happens outside the critical section, so a `Display` implementation may itself
/// print, and a message of up to 96 bytes is never split by another. A message that ends inside
/// [`SharedScreen::with`] of the same screen is lost.
#[derive(Debug)]
pub struct SharedWriter<'a, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize = 16> {
    screen: &'a SharedScreen<COLUMNS, ROWS, GLYPHS>,
    message: heapless::String<MESSAGE_LEN>,
}

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    SharedWriter<'_, COLUMNS, ROWS, GLYPHS>
{
    /// Adds text to the message.
    pub fn print(&mut self, text: &str) {
        if self.message.push_str(text).is_err() {
            self.commit(text);
        }
    }

    /// Writes the message so far, and then `rest`.
    fn commit(&mut self, rest: &str) {
        let _ = self.screen.with(|screen| {
            screen.print(&self.message);
            screen.print(rest);
        });
        self.message.clear();
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize> Drop
    for SharedWriter<'_, COLUMNS, ROWS, GLYPHS>
{
    fn drop(&mut self) {
        self.commit("");
    }
}

impl_write!(
    [const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize]
    SharedWriter<'_, COLUMNS, ROWS, GLYPHS>
);

/// A [`SharedScreen`] was used from inside its own [`with`](SharedScreen::with).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Locked;

impl fmt::Display for Locked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the shared screen is in use further up the call stack")
    }
}

impl core::error::Error for Locked {}
