/// Decodes UTF-8 a byte at a time, with the replacements of `String::from_utf8_lossy`.
#[derive(Debug, Default)]
pub(super) struct Decoder {
    /// The start of a character.
    pending: heapless::Vec<u8, 4, u8>,
}

const REPLACEMENT: &str = "\u{FFFD}";

impl Decoder {
    /// Gives `emit` each character that `byte` completes or cuts short: at most two.
    pub(super) fn push(&mut self, byte: u8, mut emit: impl FnMut(&str)) {
        loop {
            let is_first = self.pending.is_empty();
            // Four bytes are always decided, so there is room.
            let _ = self.pending.push(byte);
            let (character, is_used) = match core::str::from_utf8(&self.pending) {
                Ok(character) => (character, true),
                Err(error) if error.error_len().is_none() => return,
                // A byte that cannot go on with a character may still start the next.
                Err(_) => (REPLACEMENT, is_first),
            };
            emit(character);
            self.pending.clear();
            if is_used {
                return;
            }
        }
    }
}
