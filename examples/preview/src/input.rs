//! A file or standard input as text or as bytes, a buffer at a time.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Decoder, UTF_8};

use crate::failure::{Failure, warn};

const BUFFER_LEN: usize = 8192;
/// The first starts with a mark of UTF-16, and would be misread as that.
const UTF_32_MARKS: [&[u8]; 2] = [b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];

/// UTF-8, or the UTF-16 that a byte-order mark announces. Invalid bytes become U+FFFD.
pub(crate) struct Input {
    name: String,
    reader: Box<dyn Read>,
    /// `None` after the end.
    decoder: Option<Decoder>,
    text: String,
    has_invalid_bytes: bool,
    has_nul: bool,
    has_line_feed: bool,
    ends_in_carriage_return: bool,
}

impl Input {
    pub(crate) fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let (name, mut reader) = open(path)?;
        let mut start = Vec::new();
        let read = reader.by_ref().take(4).read_to_end(&mut start);
        read.map_err(|error| unreadable(&name, &error))?;
        if UTF_32_MARKS.contains(&start.as_slice()) {
            let cause = format!("{name} is UTF-32, not UTF-8; convert it with iconv");
            return Err(Failure::Run(cause));
        }
        // A terminal would wait for a second end of input.
        let rest = reader.take(if start.len() < 4 { 0 } else { u64::MAX });
        Ok(Self {
            name,
            reader: Box::new(io::Cursor::new(start).chain(rest)),
            decoder: Some(UTF_8.new_decoder()),
            // No byte becomes more than three, and the decoder holds back only a few.
            text: String::with_capacity(4 * BUFFER_LEN),
            has_invalid_bytes: false,
            has_nul: false,
            has_line_feed: false,
            ends_in_carriage_return: false,
        })
    }

    /// The next piece of text, which may end anywhere in a line, or `None` after the last.
    pub(crate) fn read(&mut self) -> Result<Option<&str>, Failure> {
        let Some(decoder) = &mut self.decoder else {
            return Ok(None);
        };
        let mut bytes = [0; BUFFER_LEN];
        let len = read_some(&self.name, &mut self.reader, &mut bytes)?;
        self.text.clear();
        let (_, _, replaced) = decoder.decode_to_string(&bytes[..len], &mut self.text, len == 0);
        self.has_invalid_bytes |= replaced;
        self.has_nul |= self.text.contains('\0');
        self.has_line_feed |= self.text.contains('\n');
        if !self.text.is_empty() {
            self.ends_in_carriage_return = self.text.ends_with('\r');
        }
        if len == 0 {
            let encoding = decoder.encoding().name();
            self.report(encoding);
            self.decoder = None;
        }
        Ok(Some(&self.text))
    }

    fn report(&self, encoding: &str) {
        let name = &self.name;
        if self.has_nul {
            warn(format_args!(
                "{name} has NUL bytes: it is not UTF-8 text, but perhaps UTF-16 with no mark"
            ));
        } else if self.has_invalid_bytes {
            warn(format_args!(
                "{name} is not {encoding}: invalid bytes were replaced; convert it with iconv"
            ));
        } else if self.ends_in_carriage_return && !self.has_line_feed {
            warn(format_args!(
                "{name} ends its lines with CR alone, so each overwrites the last; change CR to LF"
            ));
        }
    }
}

/// The name and the bytes of a file. No path, or `-`, is standard input.
pub(crate) fn open(path: Option<&Path>) -> Result<(String, Box<dyn Read>), Failure> {
    let Some(path) = path.filter(|&path| path != Path::new("-")) else {
        return Ok(("standard input".into(), Box::new(io::stdin())));
    };
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
    Ok((name, Box::new(file)))
}

/// Reads at least one byte, or none at the end.
pub(crate) fn read_some(
    name: &str,
    reader: &mut dyn Read,
    bytes: &mut [u8],
) -> Result<usize, Failure> {
    loop {
        match reader.read(bytes) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            read => return read.map_err(|error| unreadable(name, &error)),
        }
    }
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::Run(format!("cannot read {name}: {error}"))
}
