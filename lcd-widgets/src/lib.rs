#![doc = include_str!("../README.md")]
#![no_std]
#![warn(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod bar;
mod big;
mod icon;
mod label;
mod layout;
mod menu;
mod text;
mod value;

pub use bar::{BarStyle, ProgressBar};
pub use big::{BigDigits, BigFont};
pub use embedded_graphics;
pub use heapless;
pub use icon::Icon;
pub use label::Label;
pub use layout::{Layout, Length};
pub use lcd_console::*;
pub use menu::{Key, Menu, MenuEvent, MenuItem};
pub use text::Text;
pub use value::Value;
