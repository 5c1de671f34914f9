//! The user's terminal, borrowed for a view and given back however that ends.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::event::{self, Event, KeyCode, KeyModifiers};
use crossterm::style::{Print, ResetColor};
use crossterm::terminal::{
    self, Clear, ClearType, DisableLineWrap, EnableLineWrap, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{execute, queue};

use super::KeyPress;
use crate::lock;

/// The number of the [`Tty`] that has the terminal. It changes, and the terminal is drawn on, only
/// under the lock of standard output, so no frame follows the restoring.
static HOLDER: AtomicU64 = AtomicU64::new(NOBODY);
static NEXT_NUMBER: AtomicU64 = AtomicU64::new(NOBODY + 1);
const NOBODY: u64 = 0;

/// How soon the reader of keys notices that the terminal was given back.
const READER_PATIENCE: Duration = Duration::from_millis(20);

#[derive(Debug)]
pub(super) struct Tty {
    number: u64,
    keys: Receiver<KeyPress>,
    reader: Option<JoinHandle<()>>,
    /// The lines that are on the terminal, and its size when they were drawn.
    shown: (Vec<String>, (usize, usize)),
}

impl Tty {
    /// `None` if there is no terminal that can be drawn on.
    pub(super) fn take_over() -> io::Result<Option<Self>> {
        if !io::stdout().is_terminal() || std::env::var("TERM").as_deref() == Ok("dumb") {
            return Ok(None);
        }
        watch_for_ends()?;
        let mut out = io::stdout().lock();
        if HOLDER.load(SeqCst) != NOBODY {
            let cause = "another live view has the terminal";
            return Err(io::Error::new(io::ErrorKind::ResourceBusy, cause));
        }
        if terminal::enable_raw_mode().is_err() {
            return Ok(None);
        }
        let number = NEXT_NUMBER.fetch_add(1, SeqCst);
        HOLDER.store(number, SeqCst);
        execute!(out, EnterAlternateScreen, DisableLineWrap, Hide)
            .inspect_err(|_| restore(number))?;

        // On a thread, so that Ctrl-C works even while the user's code hangs.
        let (sender, keys) = mpsc::channel();
        let reader = thread::spawn(move || {
            // A terminal that cannot be read has gone, which ends the view as Ctrl-C does.
            let _ = read_keys(number, &sender);
            restore(number);
        });
        Ok(Some(Self {
            number,
            keys,
            reader: Some(reader),
            shown: Default::default(),
        }))
    }

    pub(super) fn is_held(&self) -> bool {
        HOLDER.load(SeqCst) == self.number
    }

    /// Disconnected once the terminal is given back.
    pub(super) const fn keys(&self) -> &Receiver<KeyPress> {
        &self.keys
    }

    /// Asks `page` for the lines for its columns and rows, and sends those that have changed.
    pub(super) fn draw(
        &mut self,
        page: impl FnOnce((usize, usize)) -> Vec<String>,
    ) -> io::Result<()> {
        let size = size();
        let lines = page(size);
        let (mut shown, old_size) = std::mem::take(&mut self.shown);
        let mut bytes = Vec::new();
        if (lines.len(), size) != (shown.len(), old_size) {
            shown.clear();
            queue!(bytes, Clear(ClearType::All))?;
        }
        for (row, line) in lines.iter().enumerate() {
            if shown.get(row) != Some(line) {
                let start = MoveTo(0, row as u16);
                queue!(bytes, start, Clear(ClearType::CurrentLine), Print(line))?;
            }
        }
        self.shown = (lines, size);
        let mut out = io::stdout().lock();
        if self.is_held() {
            out.write_all(&bytes)?;
        }
        out.flush()
    }
}

impl Drop for Tty {
    fn drop(&mut self) {
        restore(self.number);
        // Or it could take a key that is meant for whatever reads the terminal next.
        if let Some(reader) = self.reader.take() {
            let _ = reader.join();
        }
    }
}

/// Columns and rows. A serial line does not know its own.
fn size() -> (usize, usize) {
    match terminal::size() {
        Ok((columns @ 1.., rows @ 1..)) => (columns.into(), rows.into()),
        _ => (80, 24),
    }
}

/// Sends keys until Ctrl-C or Ctrl-D, or until the terminal is given back.
fn read_keys(number: u64, keys: &Sender<KeyPress>) -> io::Result<()> {
    while HOLDER.load(SeqCst) == number {
        if event::poll(READER_PATIENCE)?
            && let Event::Key(key) = event::read()?
            && !key.is_release()
        {
            match (key.code, key.modifiers == KeyModifiers::CONTROL) {
                (KeyCode::Char('c' | 'd'), true) => break,
                (KeyCode::Char(_), true) => {}
                (code, _) => _ = KeyPress::from_code(code).map(|key| keys.send(key)),
            }
        }
    }
    Ok(())
}

/// Gives the terminal back, if `holder` has it. Each step is tried, even if the terminal has gone.
fn restore(holder: u64) {
    let mut out = io::stdout().lock();
    if holder != NOBODY
        && HOLDER
            .compare_exchange(holder, NOBODY, SeqCst, SeqCst)
            .is_ok()
    {
        let _ = terminal::disable_raw_mode();
        let _ = execute!(out, ResetColor, Show, EnableLineWrap, LeaveAlternateScreen);
    }
}

/// Has panics and signals restore the terminal. Neither can be undone, so this acts only once.
fn watch_for_ends() -> io::Result<()> {
    static IS_WATCHING: Mutex<bool> = Mutex::new(false);

    let mut is_watching = lock(&IS_WATCHING);
    if !*is_watching {
        #[cfg(unix)]
        watch_for_signals()?;
        // The message of a panic would vanish with the alternate screen.
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore(HOLDER.load(SeqCst));
            report(panic);
        }));
        *is_watching = true;
    }
    Ok(())
}

/// A signal still ends the program, but only once the terminal is restored.
#[cfg(unix)]
fn watch_for_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    thread::spawn(move || {
        for signal in &mut signals {
            // Held, so that the program cannot end in its own way first.
            let _out = io::stdout().lock();
            restore(HOLDER.load(SeqCst));
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    Ok(())
}
