//! Standard input and output, where there is no terminal.

use std::io::{self, Read, Write};
use std::sync::mpsc::{self, Receiver};

use super::KeyPress;

#[derive(Debug, Default)]
pub(super) struct Pipe {
    printed: Vec<String>,
    /// `None` until a key is asked for, so that merely opening a view takes no input.
    keys: Option<Receiver<KeyPress>>,
}

impl Pipe {
    /// Prints rows that differ from the last ones, with an empty line between the two.
    pub(super) fn print(&mut self, rows: Vec<String>) -> io::Result<()> {
        if rows != self.printed {
            let gap = if self.printed.is_empty() { "" } else { "\n" };
            writeln!(io::stdout(), "{gap}{}", rows.join("\n"))?;
            self.printed = rows;
        }
        Ok(())
    }

    /// Disconnected at the end of the input.
    pub(super) fn keys(&mut self) -> &Receiver<KeyPress> {
        self.keys.get_or_insert_with(|| {
            // Bounded, since the input may be endless.
            let (sender, receiver) = mpsc::sync_channel(64);
            std::thread::spawn(move || {
                let mut bytes = [0; 8192];
                while let Ok(len @ 1..) = io::stdin().read(&mut bytes) {
                    let keys = KeyPress::all_in(&String::from_utf8_lossy(&bytes[..len]));
                    if keys.into_iter().any(|key| sender.send(key).is_err()) {
                        return;
                    }
                }
            });
            receiver
        })
    }
}
