//! Widgets that show a value as a length.

mod gauge;
mod progress;
mod vertical;

use lcd_console::{Bitmap, Glyph, Priority};

pub use gauge::Gauge;
pub use progress::{BarStyle, ProgressBar};
pub use vertical::{Sparkline, VerticalBar};

/// Stands in the place of a bar whose value is NaN or infinite, since any length would be a reading.
const OFF_SCALE: char = '?';

const CELL_DOTS: u16 = Bitmap::WIDTH as u16;

/// Every row the same.
fn columns(row: u8) -> Bitmap {
    // Two halves, since a 64-bit product is a library call on small processors.
    let half = u64::from(u32::from(row) * 0x8421);
    Bitmap::from_bits(half << 20 | half)
}

/// A cell of a bar, which stands in as the nearer of a full block and `empty`.
fn part_filled(bitmap: Bitmap, mostly_full: bool, empty: char) -> Glyph {
    let glyph = Glyph::new(bitmap, if mostly_full { '█' } else { empty });
    if bitmap == Bitmap::SOLID {
        glyph
    } else {
        glyph.with_priority(Priority::Low)
    }
}
