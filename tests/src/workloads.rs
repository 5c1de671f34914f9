//! Sequences of 61 frames for a 20x4 module.

use lcd_console::Screen;

/// The rows of one picture.
pub type Frame = [&'static str; 4];

/// A named sequence of frames.
#[derive(Clone, Copy, Debug)]
pub struct Workload {
    /// What the benchmark calls it.
    pub name: &'static str,
    text: &'static str,
}

macro_rules! workload {
    ($name:literal) => {
        Workload {
            name: $name,
            text: include_str!(concat!("../workloads/", $name, ".txt")),
        }
    };
}

/// Every cell changes in every frame.
pub const FULL: Workload = workload!("full");
/// A clock and a few readings change.
pub const DASHBOARD: Workload = workload!("dashboard");
/// A log scrolls by one row.
pub const LOG: Workload = workload!("log");
/// A selection moves through a list.
pub const MENU: Workload = workload!("menu");
/// All four.
pub const ALL: [Workload; 4] = [FULL, DASHBOARD, LOG, MENU];

impl Workload {
    /// Its frames, in order.
    pub fn frames(self) -> Vec<Frame> {
        let rows = self.text.lines();
        let rows: Vec<_> = rows
            .filter_map(|row| row.strip_prefix('|')?.strip_suffix('|'))
            .collect();
        rows.as_chunks().0.to_vec()
    }
}

/// Draws a frame as firmware would: clear, then every row.
pub fn draw(screen: &mut Screen<20, 4>, frame: &Frame) {
    screen.clear();
    for row in frame {
        screen.print(row);
        screen.print("\n");
    }
}
