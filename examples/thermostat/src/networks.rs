//! Stands in for a radio: networks come into range and go again.

use core::ops::Range;

use lcd_widgets::{Rows, Text};

use crate::settings::Settings;
use crate::words::translate;

const ROUND_S: u32 = 16;

/// The name, the signal in dBm, and the seconds of each round in which it is heard.
const NETWORKS: &[(&str, i8, Range<u32>)] = &[
    ("Attic", -48, 3..12),
    ("Home", -55, 0..ROUND_S),
    ("Garden shed by the pond", -67, 0..ROUND_S),
    ("Guest", -74, 2..8),
    ("Bakery", -86, 0..ROUND_S),
];

/// What is heard at one moment, the strongest first.
pub(crate) struct Scan {
    seconds: u32,
    placeholder: &'static str,
}

impl Scan {
    /// Nothing is heard in the first second.
    pub(crate) fn new(settings: &Settings, elapsed_ms: u32) -> Self {
        Self {
            seconds: elapsed_ms / 1_000,
            placeholder: translate(settings, "Searching"),
        }
    }

    pub(crate) fn name(&self, index: usize) -> &'static str {
        self.heard().nth(index).map_or("", |&(name, ..)| name)
    }

    fn heard(&self) -> impl Iterator<Item = &'static (&'static str, i8, Range<u32>)> {
        let is_heard =
            |when: &Range<u32>| self.seconds > 0 && when.contains(&(self.seconds % ROUND_S));
        NETWORKS.iter().filter(move |(.., when)| is_heard(when))
    }
}

impl Rows for Scan {
    fn count(&self) -> usize {
        self.heard().count()
    }

    fn label(&self, index: usize) -> impl Text {
        self.name(index)
    }

    fn value(&self, index: usize) -> impl Text {
        self.heard()
            .nth(index)
            .map_or(0, |&(_, dbm, _)| i32::from(dbm))
    }

    fn placeholder(&self) -> impl Text {
        self.placeholder
    }
}
