//! From a screen and a shadow of the glass to a lazy run of commands. No I/O happens here.
//!
//! [`picture`] says what each cell needs from this ROM, [`choice`] picks at most eight bitmaps,
//! [`slots`] places them, and [`plan`] walks glyph rows and cells for what differs.

mod choice;
mod picture;
mod plan;
mod shadow;
mod slots;

pub(crate) use picture::Picture;
pub(crate) use plan::Plan;
pub(crate) use shadow::{GLYPH_ROWS, Shadow};
