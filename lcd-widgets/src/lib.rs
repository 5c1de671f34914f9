#![doc = include_str!("../README.md")]
#![no_std]
#![warn(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod bar;
mod big;
mod calendar;
mod canvas;
mod dialog;
mod editor;
mod icon;
mod idle;
mod key;
mod keys;
mod label;
mod layout;
mod line;
mod list;
mod marquee;
mod menu;
mod notice;
mod paragraph;
mod pixels;
mod spinner;
mod text;
mod timer;
mod value;

pub use bar::{BarStyle, Gauge, ProgressBar, Sparkline, VerticalBar};
pub use big::{BigDigits, BigFont};
pub use calendar::{Date, Time};
pub use canvas::{Canvas, Gaps};
pub use dialog::Dialog;
pub use editor::{Editable, Editor};
pub use embedded_graphics;
pub use heapless;
pub use icon::Icon;
pub use idle::IdleTimer;
pub use key::{Key, Outcome};
pub use keys::{Detent, Keys, Ladder};
pub use label::Label;
pub use layout::{Layout, Length};
pub use lcd_console::*;
pub use list::{List, Rows};
pub use marquee::{Marquee, Motion};
pub use menu::{Menu, MenuEvent, MenuItem, MenuPosition};
pub use notice::Notice;
pub use paragraph::Paragraph;
pub use pixels::PixelDisplay;
pub use spinner::Spinner;
pub use text::Text;
pub use value::{Quantity, Value};
