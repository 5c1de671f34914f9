//! `show`: a stream of text or commands through the console.

use lcd_console::Terminal;
use lcd_sim::Fault;

use crate::bench::Bench;
use crate::failure::{Failure, print_lines, warn};
use crate::input::{self, Input};
use crate::options::{BenchOptions, Protocol, ShowOptions};

/// Commands have no lines to flush after. This many bytes take 33 ms at 19,200 baud.
const BYTES_PER_FLUSH: usize = 64;

pub(crate) fn run(options: &ShowOptions, bench: &BenchOptions) -> Result<(), Failure> {
    check(options, bench)?;
    let mut bench = match options.protocol {
        Some(Protocol::MatrixOrbital) => show_commands(options, bench)?,
        None => show_text(options, bench)?,
    };
    if options.repair {
        bench.repair()?;
    }
    let rows = bench.rows();
    bench.finish()?;
    print_lines(rows)
}

fn show_commands(options: &ShowOptions, bench: &BenchOptions) -> Result<Bench, Failure> {
    let (name, mut reader) = input::open(options.file.as_deref())?;
    let mut bench = Bench::new(bench)?;
    let mut bytes = [0; BYTES_PER_FLUSH];
    loop {
        let len = input::read_some(&name, &mut reader, &mut bytes)?;
        bench.feed_matrix_orbital(&bytes[..len]);
        bench.flush()?;
        if len == 0 {
            return Ok(bench);
        }
    }
}

fn show_text(options: &ShowOptions, bench: &BenchOptions) -> Result<Bench, Failure> {
    let mut input = Input::open(options.file.as_deref())?;
    let mut show = Show {
        bench: Bench::new(bench)?,
        terminal: options.ansi.then(Terminal::new),
        glitch: options.glitch,
        lines: 0,
        is_in_line: false,
    };

    if show.glitch == Some(0) {
        show.flush()?;
    }
    while let Some(text) = input.read()? {
        for piece in text.split_inclusive('\n') {
            show.write(piece)?;
        }
    }
    show.lines += u64::from(show.is_in_line);
    show.flush()?;
    if let Some(line) = show.glitch {
        let last = show.lines;
        warn(format_args!(
            "--glitch {line} had no effect: the input ends after line {last}"
        ));
    }
    Ok(show.bench)
}

fn check(options: &ShowOptions, bench: &BenchOptions) -> Result<(), Failure> {
    if options.glitch.is_some() && bench.bus.native_chip().is_some() {
        let cause = "--glitch needs an E line, and this --bus has none";
        return Err(Failure::Usage(cause.into()));
    }
    if let Some(input) = &options.file {
        bench.check_outputs_spare(input)?;
    }
    Ok(())
}

struct Show {
    bench: Bench,
    /// `None` for plain text.
    terminal: Option<Terminal>,
    /// The line that the stray pulse is still to follow.
    glitch: Option<u64>,
    /// How many lines have ended.
    lines: u64,
    is_in_line: bool,
}

impl Show {
    /// Writes a line, or a part of one, and flushes at its end.
    fn write(&mut self, piece: &str) -> Result<(), Failure> {
        let text = piece.strip_suffix('\n');
        self.print(text.unwrap_or(piece));
        self.is_in_line = text.is_none();
        if self.is_in_line {
            return Ok(());
        }
        // A tty adds the CR too, whatever mode the terminal behind it is in.
        self.print("\r\n");
        self.lines += 1;
        self.flush()
    }

    fn print(&mut self, text: &str) {
        match &mut self.terminal {
            Some(terminal) => self.bench.screen().feed(terminal, text),
            None => self.bench.screen().print(text),
        }
    }

    fn flush(&mut self) -> Result<(), Failure> {
        self.bench.flush()?;
        if self.glitch.take_if(|line| *line == self.lines).is_some() {
            self.bench.sim.inject(Fault::StrayPulse);
        }
        Ok(())
    }
}
