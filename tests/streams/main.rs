//! Text that comes as a stream: from `uwrite!`, from interrupts, from `log` and from a UART.

mod numbers;

use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run.
fn seeded(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::with_cases(cases)
    }
}
