//! A display on the user's terminal, in real time and with keys.

mod dots;
mod keys;
mod pipe;
mod tty;

use std::io;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use crate::{Glass, Simulator};
pub use keys::KeyPress;
use pipe::Pipe;
use tty::Tty;

/// How long [`LiveView::update`] waits for a key, and how soon any wait notices Ctrl-C.
const FRAME: Duration = Duration::from_millis(40);

/// Shows a simulated display on the terminal while your code runs, and gives it key presses.
///
/// ```no_run
/// use lcd_sim::{KeyPress, LiveView, Panel, Simulator};
///
/// let sim = Simulator::new(Panel::LCD1602);
/// let mut view = LiveView::open(&sim)?;
/// while view.is_open() {
///     // Draw here, with any driver on the simulator's pins.
///     if view.update()? == Some(KeyPress::Char('q')) {
///         break;
///     }
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// It draws the dots, cursor and backlight as large as the terminal allows, and the rows as text
/// if no picture fits. The terminal is restored when the view is dropped, at Ctrl-C or Ctrl-D, and
/// before a panic's message. For that it adds a panic hook, and on Unix it takes over SIGHUP,
/// SIGINT, SIGQUIT and SIGTERM for good: each restores the terminal and then ends the program.
///
/// If standard output is no terminal, it prints the rows whenever they change. Keys then come from
/// standard input, whose end closes the view, so a script can drive your interface.
#[derive(Debug)]
pub struct LiveView {
    sim: Simulator,
    surface: Surface,
    /// One moment, by the real clock and by the virtual one.
    opened: (Instant, Duration),
    title: String,
    caption: String,
    is_open: bool,
}

#[derive(Debug)]
enum Surface {
    Tty(Tty),
    Pipe(Pipe),
}

impl LiveView {
    /// Takes over the terminal, if there is one. Nothing is drawn before the first update.
    ///
    /// # Errors
    ///
    /// If another view has the terminal, or if it cannot be written to.
    pub fn open(sim: &Simulator) -> io::Result<Self> {
        let surface =
            Tty::take_over()?.map_or_else(|| Surface::Pipe(Pipe::default()), Surface::Tty);
        Ok(Self {
            sim: sim.clone(),
            surface,
            opened: (Instant::now(), sim.now()),
            title: String::new(),
            caption: "Ctrl-C quits".into(),
            is_open: true,
        })
    }

    /// Whether it draws on a terminal, and does not print plain rows. For `lcd-preview`.
    #[doc(hidden)]
    pub const fn has_terminal(&self) -> bool {
        matches!(self.surface, Surface::Tty(_))
    }

    /// `false` once an update has met Ctrl-C, Ctrl-D, the end of the keys or a closed pipe.
    pub const fn is_open(&self) -> bool {
        self.is_open
    }

    /// The virtual time as firmware counts it, in milliseconds that wrap round.
    pub fn now_ms(&self) -> u32 {
        self.sim.now().as_millis() as u32
    }

    /// Changes the lines above the picture. Plain rows have none.
    pub fn set_title(&mut self, title: impl Into<String>) {
        self.title = title.into();
    }

    /// Changes the lines below the picture, which at first say how to quit. Use them in place of
    /// `println!`, which would write over the picture.
    pub fn set_caption(&mut self, caption: impl Into<String>) {
        self.caption = caption.into();
    }

    /// Shows the glass, waits up to 40 ms for a key, and brings the two clocks into step.
    ///
    /// Virtual time that your code has spent, in a delay or on the bus, is waited for. Real time
    /// that has passed is added to the virtual clock.
    ///
    /// # Errors
    ///
    /// If the output fails. After the update that meets Ctrl-C, every other one fails as
    /// [`Interrupted`](io::ErrorKind::Interrupted), so a loop that never asks
    /// [`is_open`](Self::is_open) ends too.
    pub fn update(&mut self) -> io::Result<Option<KeyPress>> {
        self.update_with(&self.sim.glass(), FRAME)
    }

    /// As [`update`](Self::update), with your own `patience` for a key, and your own copy of the
    /// glass, such as one [that knows its letters](Glass::with_letters).
    ///
    /// # Errors
    ///
    /// As [`update`](Self::update).
    pub fn update_with(
        &mut self,
        glass: &Glass,
        patience: Duration,
    ) -> io::Result<Option<KeyPress>> {
        let called = Instant::now();
        match &mut self.surface {
            Surface::Tty(_) if !self.is_open => return Err(io::ErrorKind::Interrupted.into()),
            Surface::Tty(tty) => tty.draw(|size| page(&self.title, glass, &self.caption, size))?,
            Surface::Pipe(pipe) => match pipe.print(framed(glass)) {
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe && self.is_open => {
                    self.is_open = false;
                }
                printed => printed?,
            },
        }
        self.catch_up();
        let key = self.next_key(patience.saturating_sub(called.elapsed()));
        self.sim.advance_to(self.real_time());
        Ok(key)
    }

    /// What the virtual clock reads when it is in step.
    fn real_time(&self) -> Duration {
        self.opened.1 + self.opened.0.elapsed()
    }

    /// Lets real time reach the virtual time.
    fn catch_up(&self) {
        let is_given_up = || matches!(&self.surface, Surface::Tty(tty) if !tty.is_held());
        let goal = self.sim.now();
        while self.real_time() < goal && !is_given_up() {
            std::thread::sleep(goal.saturating_sub(self.real_time()).min(FRAME));
        }
    }

    fn next_key(&mut self, patience: Duration) -> Option<KeyPress> {
        let keys = match &mut self.surface {
            Surface::Tty(tty) => tty.keys(),
            Surface::Pipe(pipe) => pipe.keys(),
        };
        let key = keys.recv_timeout(patience);
        if key == Err(RecvTimeoutError::Disconnected) && !std::mem::take(&mut self.is_open) {
            // A loop that goes on without keys keeps its pace.
            std::thread::sleep(patience);
        }
        key.ok()
    }
}

/// The lines of a terminal of `columns` and `rows`.
fn page(title: &str, glass: &Glass, caption: &str, (columns, rows): (usize, usize)) -> Vec<String> {
    let fitted = |text: &str| {
        let printable = |line: &str| line.replace(char::is_control, " ");
        Vec::from_iter(
            text.lines()
                .map(|line| printable(line).chars().take(columns).collect()),
        )
    };
    let (above, below) = (fitted(title), fitted(caption));
    let room = (columns, rows.saturating_sub(above.len() + below.len()));
    // Words for what colours may not show, and rows of text cannot.
    let mut notes = Vec::from_iter((!glass.backlight()).then(|| "backlight off".to_owned()));
    let picture = dots::fitting(glass, room).unwrap_or_else(|| {
        notes.extend(
            glass
                .cursors()
                .iter()
                .map(|it| format!("cursor at {:?}", it.position)),
        );
        framed(glass)
    });
    let mut lines = [above, picture, below, notes].concat();
    lines.truncate(rows);
    lines
}

/// Each row between `|` marks.
fn framed(glass: &Glass) -> Vec<String> {
    glass.rows().iter().map(|row| format!("|{row}|")).collect()
}
