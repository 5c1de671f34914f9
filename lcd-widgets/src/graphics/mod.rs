//! `embedded-graphics` in both directions: its drawings on cells, and cells on its displays.

mod canvas;
mod pixels;

pub use canvas::{Canvas, Gaps};
pub use pixels::PixelDisplay;
