//! The user's terminal, borrowed for the gallery and given back however that ends.

use std::io::{self, Write};

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::style::{Print, ResetColor};
use crossterm::terminal::{
    self, Clear, ClearType, DisableLineWrap, EnableLineWrap, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{execute, queue};

pub(super) struct Tty {
    /// The lines that are on the terminal.
    shown: Vec<String>,
}

impl Tty {
    pub(super) fn take_over() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let tty = Self { shown: Vec::new() };
        #[cfg(unix)]
        restore_on_signals()?;
        // The message of a panic would vanish with the alternate screen.
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap, Hide)?;
        Ok(tty)
    }

    /// Columns and rows. A serial line does not know its own.
    pub(super) fn size(&self) -> (usize, usize) {
        match terminal::size() {
            Ok((columns @ 1.., rows @ 1..)) => (columns.into(), rows.into()),
            _ => (80, 24),
        }
    }

    /// Makes the next [`draw`](Self::draw) start afresh.
    pub(super) fn forget(&mut self) {
        self.shown.clear();
    }

    /// Sends the lines that differ from the last ones.
    pub(super) fn draw(&mut self, lines: Vec<String>) -> io::Result<()> {
        let mut out = Vec::new();
        if lines.len() != self.shown.len() {
            self.forget();
            queue!(out, Clear(ClearType::All))?;
        }
        for (row, line) in lines.iter().enumerate() {
            if self.shown.get(row) != Some(line) {
                let start = MoveTo(0, row as u16);
                queue!(out, start, Clear(ClearType::CurrentLine), Print(line))?;
            }
        }
        self.shown = lines;
        io::stdout().write_all(&out)?;
        io::stdout().flush()
    }
}

impl Drop for Tty {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            restore();
        }
    }
}

/// Each step is tried, even if the terminal has gone.
fn restore() {
    let _ = execute!(
        io::stdout(),
        ResetColor,
        Show,
        EnableLineWrap,
        LeaveAlternateScreen
    );
    let _ = terminal::disable_raw_mode();
}

/// A signal still ends the program, but only once the terminal is restored.
#[cfg(unix)]
fn restore_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    std::thread::spawn(move || {
        for signal in &mut signals {
            // Held, so that no frame is drawn after the restoring.
            let _out = io::stdout().lock();
            restore();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    Ok(())
}
