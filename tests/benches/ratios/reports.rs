//! How the cost of a report grows with the values.

use std::hint::black_box;
use std::time::Instant;

use relspec::{check_rel, elementwise};
use relspec_tests::allocations::peak;

use crate::Row;

type Report = fn(&[u32], &[u32]) -> String;
type Change = fn(&mut Vec<u32>);

/// The least seconds, and the most bytes.
#[expect(clippy::cast_precision_loss, reason = "far fewer bytes than that")]
fn cost(length: u32, change: Change, report: Report) -> [f64; 2] {
    let left: Vec<_> = (0..length).collect();
    let mut right = left.clone();
    change(&mut right);
    let time = |_| {
        let start = Instant::now();
        black_box(report(&left, &right));
        start.elapsed().as_secs_f64()
    };
    [
        (0..15).map(time).fold(f64::INFINITY, f64::min),
        peak(|| drop(report(&left, &right))) as f64,
    ]
}

pub fn rows() -> Vec<Row> {
    let changes: [(&str, Change); 3] = [
        ("one in 100 changed", |items| {
            items
                .iter_mut()
                .step_by(100)
                .for_each(|item| *item += 1 << 20);
        }),
        ("all changed", |items| {
            for item in items {
                *item += 1 << 20;
            }
        }),
        ("shuffled", |items| {
            items.sort_by_key(|item| item.wrapping_mul(0x9E37_79B9));
        }),
    ];
    let reports: [(&str, Report); 2] = [
        ("rust", |left, right| {
            check_rel!(rust: left == right).unwrap_err().to_string()
        }),
        ("base", |left, right| {
            check_rel!(elementwise(left) = elementwise(right))
                .unwrap_err()
                .to_string()
        }),
    ];
    let theirs: Report = |left, right| pretty_assertions::Comparison::new(left, right).to_string();
    // Its table has a cell for each pair of lines, so it gets a tenth of the elements.
    let growth = |length, change, report| {
        [0, 1].map(|kind| {
            cost(length * 10, change, report)[kind] / cost(length, change, report)[kind]
        })
    };
    let mut rows = Vec::new();
    for (what, change) in changes {
        let peer = growth(300, change, theirs);
        for (dialect, report) in reports {
            for ((kind, ours), peer) in ["time", "memory"]
                .into_iter()
                .zip(growth(3000, change, report))
                .zip(peer)
            {
                let work = format!("{kind} of a report in `{dialect}`, {what}");
                rows.push(Row::new(
                    &work,
                    "a tenth of the elements",
                    Some((15.0, 10.0)),
                    &["pretty_assertions"],
                    &[1.0, ours, peer],
                ));
            }
        }
    }
    rows
}
