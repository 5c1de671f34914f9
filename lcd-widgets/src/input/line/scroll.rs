//! Scrolls the selected line. Unlike a marquee it marks both cuts, since they may fall in a number.

use core::cell::Cell;
use core::ops::Range;

use lcd_console::{Area, View};

use super::{Entry, Line, SHORTEST_TEXT, draw_part, part};

/// Slow enough not to smear, and a power of two, which needs no division.
const STEP_MS: u32 = 256;
/// The steps for which it stands still at each end.
const PAUSE: usize = 4;

/// Since when the same line has been drawn as selected.
#[derive(Clone, Debug)]
pub(crate) struct ScrollClock(Cell<Option<u32>>);

impl ScrollClock {
    pub(crate) const fn new() -> Self {
        Self(Cell::new(None))
    }

    pub(crate) fn at(&self, now_ms: u32) -> Scroll {
        let since_ms = self.0.get().unwrap_or(now_ms);
        self.0.set(Some(since_ms));
        Scroll {
            step: (now_ms.wrapping_sub(since_ms) / STEP_MS) as usize,
            draw,
        }
    }
}

/// How far a line has scrolled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scroll {
    pub(super) step: usize,
    /// A pointer, so that only firmware that tells the time links it.
    pub(super) draw: fn(&mut Line<'_, '_>, &Entry<'_>, Range<usize>, bool, usize),
}

/// Draws over a line whose value, which `is_whole` or not, has its text in `columns`.
fn draw(
    line: &mut Line<'_, '_>,
    value: &Entry<'_>,
    columns: Range<usize>,
    is_whole: bool,
    step: usize,
) {
    let label = line.label.unwrap_or_default();
    let gap = if value.text.is_empty() { "" } else { " " };
    let label_cells = columns.start.saturating_sub(gap.len());
    let (area, texts) = if value.is_edited {
        (part(columns.start, columns.len()), [value.text, "", "", ""])
    } else if is_whole && label_cells > SHORTEST_TEXT + 1 {
        // There is room to read the label between two marks, so the value stays in view.
        (part(0, label_cells), [label, "", "", ""])
    } else {
        (Area::ALL, [label, gap, value.text, value.unit])
    };
    draw_tape(&mut line.view.view(area), texts, step);
}

fn draw_tape(view: &mut View<'_>, texts: [&str; 4], step: usize) {
    let tape = texts.map(|text| view.symbols(text)).into_iter().flatten();
    let hidden = tape.clone().count().saturating_sub(view.width().into());
    let phase = step.checked_rem(hidden.saturating_add(2 * PAUSE + 1));
    // During the first pause the line stays as it was drawn.
    if let Some(moved) = phase.and_then(|phase| phase.checked_sub(PAUSE))
        && hidden > 0
    {
        draw_part(view, tape, moved.min(hidden));
    }
}
