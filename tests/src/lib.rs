//! What the tests and the benchmark share.

#[cfg(doctest)]
mod docs;
pub mod workloads;
