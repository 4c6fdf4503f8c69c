//! Times work: short candidates against each other with criterion, and long ones by the clock.

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};

use criterion::{Bencher, Criterion};
use relspec_tests::allocations::peak_of_all_threads;
use serde_json::Value;

const ROUNDS: usize = 20;

pub type Candidate<'a> = Box<dyn FnMut(&mut Bencher) + 'a>;

/// The fastest sample of each. They take turns, so that a busy spell on the machine hits all alike.
pub fn fastest(mut candidates: Vec<Candidate>) -> Vec<f64> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("criterion");
    // A new one each time, because one that is used again renames the folder.
    let criterion = || {
        let brief = Criterion::default()
            .warm_up_time(Duration::from_millis(5))
            .measurement_time(Duration::from_millis(25));
        brief
            .output_directory(&folder)
            .without_plots()
            .sample_size(10)
            .nresamples(1001)
    };
    let mut best = vec![f64::INFINITY; candidates.len()];
    for _ in 0..ROUNDS {
        for (candidate, best) in candidates.iter_mut().zip(&mut best) {
            criterion().bench_function("sample", candidate);
            let samples: Value = serde_json::from_slice(
                &std::fs::read(folder.join("sample/new/sample.json")).unwrap(),
            )
            .unwrap();
            let numbers = |key: &str| {
                samples[key]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|number| number.as_f64().unwrap())
            };
            *best = numbers("times")
                .zip(numbers("iters"))
                .map(|(time, iterations)| time / iterations)
                .fold(*best, f64::min);
            std::fs::remove_dir_all(&folder).unwrap();
        }
    }
    best
}

/// The least seconds, and the most bytes.
#[expect(clippy::cast_precision_loss, reason = "far fewer bytes than that")]
pub fn cost<T>(work: impl Fn() -> T) -> [f64; 2] {
    let start = Instant::now();
    let mut least = f64::INFINITY;
    for _ in (0..50).take_while(|round| *round < 3 || start.elapsed().as_secs() < 1) {
        let round = Instant::now();
        black_box(work());
        least = least.min(round.elapsed().as_secs_f64());
    }
    [least, peak_of_all_threads(|| drop(work())) as f64]
}
