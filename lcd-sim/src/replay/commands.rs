//! The commands of a VCD as real tools save it, read in fixed memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use vcd::{Command, ParseError, Parser};

use super::ReplayError;

/// The parser holds a whole command in memory, so none may be longer than this.
const COMMAND_LIMIT: usize = 1 << 20;

const UTF_8_MARK: &[u8] = b"\xEF\xBB\xBF";
const UTF_16_MARKS: [&[u8]; 2] = [b"\xFF\xFE", b"\xFE\xFF"];
const ZIP_MARK: &[u8] = b"PK\x03\x04";

pub(super) struct Commands<R>(Parser<Lines<R>>);

impl<R: Read> Commands<R> {
    pub(super) fn new(reader: R) -> Self {
        Self(Parser::new(Lines {
            reader: BufReader::new(reader),
            line: Cursor::default(),
            encoding: None,
            command_length: 0,
            has_ended: false,
        }))
    }

    pub(super) fn next(&mut self) -> Result<Option<Command>, ReplayError> {
        self.0.reader().command_length = 0;
        self.0.next().transpose().map_err(|error| {
            let inner = error.get_ref().and_then(|inner| inner.downcast_ref());
            match (inner.map(ParseError::kind), error.kind()) {
                (Some(cause), _) => self.malformed(cause),
                (None, io::ErrorKind::InvalidData) => self.malformed(error),
                (None, io::ErrorKind::UnexpectedEof) => self.malformed("the file is cut short"),
                (None, _) => ReplayError::Io(error),
            }
        })
    }

    pub(super) fn malformed(&self, cause: impl ToString) -> ReplayError {
        let (line, cause) = (self.0.line(), cause.to_string());
        ReplayError::Malformed { line, cause }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Bytes,
    /// What `>` makes in Windows PowerShell.
    Utf16,
}

/// Hands the parser one line at a time, rid of what it would refuse.
struct Lines<R> {
    reader: BufReader<R>,
    line: Cursor<Vec<u8>>,
    /// `None` before the first line.
    encoding: Option<Encoding>,
    /// The bytes handed over since the last command ended.
    command_length: usize,
    has_ended: bool,
}

impl<R: Read> Lines<R> {
    /// The next line, or a part of a very long one.
    fn next_line(&mut self) -> io::Result<String> {
        if self.command_length > COMMAND_LIMIT {
            return Err(invalid("a command is longer than 1 MiB"));
        }
        let mut bytes = Vec::new();
        let mut part = self.reader.by_ref().take(COMMAND_LIMIT as u64);
        part.read_until(b'\n', &mut bytes)?;
        if bytes.is_empty() {
            // The parser needs white space after the last word too.
            self.has_ended = true;
            return Ok(" ".into());
        }
        if self.encoding.is_none() {
            self.encoding = Some(take_mark(&mut bytes)?);
        }
        if self.encoding == Some(Encoding::Utf16) {
            // All that has a meaning in VCD is ASCII.
            bytes.retain(|&byte| byte != 0);
        }
        // A date or a comment may be in any code page.
        let text = String::from_utf8_lossy(&bytes);
        let mut mended = String::with_capacity(text.len());
        for line in text.split_inclusive('\r') {
            let (words, end) = line.split_at(line.trim_ascii_end().len());
            mended += mend(words).as_deref().unwrap_or(words);
            mended += end;
        }
        Ok(mended)
    }
}

impl<R: Read> BufRead for Lines<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.line.fill_buf()?.is_empty() && !self.has_ended {
            let line = self.next_line()?;
            self.command_length += line.len();
            self.line = Cursor::new(line.into_bytes());
        }
        self.line.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line.consume(count);
    }
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

/// Removes the byte-order mark from the first line.
fn take_mark(line: &mut Vec<u8>) -> io::Result<Encoding> {
    if line.starts_with(ZIP_MARK) {
        return Err(invalid(
            "this is an archive, as a .sr session is; export it as VCD",
        ));
    }
    let (mark, encoding) = match UTF_16_MARKS.iter().find(|mark| line.starts_with(mark)) {
        Some(mark) => (mark.len(), Encoding::Utf16),
        None if line.starts_with(UTF_8_MARK) => (UTF_8_MARK.len(), Encoding::Bytes),
        None => (0, Encoding::Bytes),
    };
    line.drain(..mark);
    Ok(encoding)
}

/// What to put in the place of a line that sigrok writes and VCD does not allow.
fn mend(line: &str) -> Option<String> {
    if !line.starts_with(|first: char| first == '$' || first.is_ascii_uppercase()) {
        return None;
    }
    match Vec::from_iter(line.split_ascii_whitespace()).as_slice() {
        // sigrok-cli prints these among the commands.
        ["META", ..] => Some(String::new()),
        [channel, _, "V" | "mV", ..] if channel.ends_with(':') => Some(String::new()),
        // A channel's name is written as the user typed it, with its spaces.
        ["$var", kind, "1", code, name @ .., "$end"] if !name.contains(&"$end") => {
            Some(format!("$var {kind} 1 {code} {} $end", name.join("_")))
        }
        _ => None,
    }
}

fn invalid(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
