//! Text, from `write!` to the simulated glass: rules, scripts, double width, windows, scrollback.

mod alphabets;
mod glyphs;
mod languages;
mod properties;
mod rig;
mod roms;
mod rules;
mod scrollback;
mod unicode;
mod views;
mod wide;
mod windows;
