//! What the tests and the benchmark share.

pub mod alphabets;
#[cfg(doctest)]
mod docs;
pub mod model;
pub mod page;
pub mod rig;
pub mod workloads;
#[cfg(doctest)]
mod write_only;
