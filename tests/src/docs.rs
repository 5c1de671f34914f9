//! Runs the code in the manual as doctests.

#[doc = include_str!("../../docs/simulator.md")]
mod simulator {}
