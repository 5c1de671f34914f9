//! Text in one line or several, and what can be shown as text.

mod label;
mod marquee;
mod paragraph;
mod source;

pub use label::Label;
pub use marquee::{Marquee, Motion};
pub use paragraph::Paragraph;
pub use source::Text;
pub(crate) use source::width_of;
