//! What goes wrong, and how the user hears of it.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// Why the program ends early.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The command line is wrong.
    Usage(String),
    /// A file, the terminal or the driver failed.
    Run(String),
    /// Standard output was closed, as `head` does. That is no error.
    ReaderLeft,
}

impl Failure {
    pub(crate) fn writing(path: &Path, error: &io::Error) -> Self {
        Self::Run(format!("cannot write {}: {error}", path.display()))
    }

    pub(crate) fn printing(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ReaderLeft,
            _ => Self::Run(format!("cannot write to standard output: {error}")),
        }
    }
}

/// One line on standard error, whatever a file name in it holds.
pub(crate) fn warn(message: impl Display) {
    let line = message.to_string().replace(char::is_control, " ");
    // There is nowhere left to report a failure of this.
    let _ = writeln!(io::stderr(), "lcd-preview: {line}");
}

/// `println!` for each line, without its panic on a closed pipe.
pub(crate) fn print_lines(lines: impl IntoIterator<Item = impl Display>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    lines
        .into_iter()
        .try_for_each(|line| writeln!(out, "{line}"))
        .map_err(Failure::printing)
}
