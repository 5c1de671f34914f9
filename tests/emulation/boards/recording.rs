//! What a firmware did at its pins, as `recorder/record.py` prints it.

use std::path::Path;
use std::process::Command;
use std::str::FromStr;
use std::time::Duration;

#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub(crate) events: Vec<Event>,
    pub(crate) length: Duration,
}

#[derive(Clone, Debug)]
pub(crate) struct Event {
    /// Since reset.
    pub(crate) time: Duration,
    pub(crate) action: Action,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Pin {
        name: String,
        high: bool,
    },
    Read {
        hz: u32,
        address: u8,
        len: usize,
    },
    Write {
        hz: u32,
        address: u8,
        bytes: Vec<u8>,
    },
    /// A byte from the serial port.
    Serial(u8),
}

/// A button that grounds a pin for 300 ms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Press {
    pub(crate) pin: &'static str,
    pub(crate) time: Duration,
}

impl Recording {
    /// Runs `elf`, a path below `target/firmware`, from reset.
    pub(crate) fn of(chip: &str, elf: &str, length: Duration, presses: &[Press]) -> Self {
        let presses = presses
            .iter()
            .map(|press| format!("{}@{}", press.pin, press.time.as_millis()));
        Self::with_arguments(chip, elf, length, presses)
    }

    /// The same, with `stream` coming in at the serial port without a pause.
    pub(crate) fn receiving(chip: &str, elf: &str, length: Duration, stream: &[u8]) -> Self {
        let hex = stream.iter().map(|byte| format!("{byte:02x}")).collect();
        Self::with_arguments(chip, elf, length, ["--serial".into(), hex])
    }

    fn with_arguments(
        chip: &str,
        elf: &str,
        length: Duration,
        arguments: impl IntoIterator<Item = String>,
    ) -> Self {
        let here = Path::new(env!("CARGO_MANIFEST_DIR"));
        let output = Command::new(here.join("python"))
            .arg(here.join("recorder/record.py"))
            .arg(chip)
            .arg(here.join("../../target/firmware").join(elf))
            .arg(length.as_millis().to_string())
            .args(arguments)
            .output()
            .expect("the recorder starts");
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        let lines = String::from_utf8(output.stdout).expect("the recorder prints text");
        Self {
            events: lines.lines().map(Event::parse).collect(),
            length,
        }
    }
}

impl Event {
    fn parse(line: &str) -> Self {
        let words: Vec<_> = line.split(' ').collect();
        let action = match words[1..] {
            ["pin", name, level] => Action::Pin {
                name: name.into(),
                high: level == "1",
            },
            ["read", hz, address, len] => Action::Read {
                hz: number(hz),
                address: number(address),
                len: number(len),
            },
            ["write", hz, address, ref bytes @ ..] => Action::Write {
                hz: number(hz),
                address: number(address),
                bytes: bytes.iter().copied().map(number).collect(),
            },
            ["serial", byte] => Action::Serial(number(byte)),
            _ => panic!("not an event: {line}"),
        };
        Self {
            time: Duration::from_nanos(number(words[0])),
            action,
        }
    }
}

fn number<T: FromStr>(word: &str) -> T {
    word.parse()
        .unwrap_or_else(|_| panic!("not a number: {word}"))
}
