//! From a screen and a shadow of the glass to a lazy run of commands. No I/O happens here.
//!
//! [`picture`] says what each cell needs from this ROM, [`choice`] picks at most eight bitmaps,
//! [`slots`] places them, and [`plan`] walks a [`round`] of glyph rows and cells for what differs.

mod choice;
mod picture;
mod plan;
mod round;
mod shadow;
mod slots;

pub(crate) use picture::Picture;
pub(crate) use plan::Plan;
pub(crate) use round::GLYPH_ROWS;
pub(crate) use shadow::Shadow;
