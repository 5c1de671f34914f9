#![doc = include_str!("../README.md")]
#![no_std]
#![warn(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod bar;
mod big;
mod canvas;
mod icon;
mod label;
mod layout;
mod marquee;
mod menu;
mod paragraph;
mod pixels;
mod spinner;
mod text;
mod value;

pub use bar::{BarStyle, Gauge, ProgressBar, Sparkline, VerticalBar};
pub use big::{BigDigits, BigFont};
pub use canvas::{Canvas, Gaps};
pub use embedded_graphics;
pub use heapless;
pub use icon::Icon;
pub use label::Label;
pub use layout::{Layout, Length};
pub use lcd_console::*;
pub use marquee::{Marquee, Motion};
pub use menu::{Key, Menu, MenuEvent, MenuItem};
pub use paragraph::Paragraph;
pub use pixels::PixelDisplay;
pub use spinner::Spinner;
pub use text::Text;
pub use value::Value;
