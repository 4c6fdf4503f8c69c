//! Property tests that see the same cases on every run.

use proptest::test_runner::{Config, RngSeed};

#[must_use]
pub fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(24),
        failure_persistence: None,
        ..Config::default()
    }
}
