//! What the tests and the benchmark share.

#[cfg(doctest)]
mod docs;
pub mod model;
pub mod rig;
pub mod workloads;
