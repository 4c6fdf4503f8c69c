//! What a report costs beside printing its values, and how that grows. All of it runs on a small stack.

use std::collections::HashMap;
use std::fmt::Debug;

use relspec::{check_rel, elementwise};
use relspec_tests::on_a_small_stack;

use crate::Row;
use crate::timing::cost;

type Report = fn(&[u32], &[u32]) -> String;
type Sides = fn(u32) -> [Vec<u32>; 2];

#[derive(Clone, Debug, PartialEq)]
struct Record {
    name: String,
    ports: Vec<u16>,
    backup: Option<u32>,
}

fn one_edit<T: Clone + Debug + PartialEq>(what: &str, left: &T, edit: fn(&mut T)) -> [Row; 2] {
    let mut right = left.clone();
    edit(&mut right);
    let printing = cost(|| (format!("{left:#?}"), format!("{right:#?}")));
    let report = cost(|| check_rel!(rust: *left == right).unwrap_err().to_string());
    [(0, "time", (8.0, 2.0)), (1, "memory", (4.0, 1.5))].map(|(index, kind, limits)| {
        let work = format!("{kind} of a report, one edit in {what}");
        Row::new(
            &work,
            "`{:#?}` of both",
            Some(limits),
            &[],
            &[printing[index], report[index]],
        )
    })
}

fn one_edit_rows() -> Vec<Row> {
    let record = |n| Record {
        name: format!("node {n}"),
        ports: vec![80, 443],
        backup: Some(n),
    };
    let records: Vec<_> = (0..50_000).map(record).collect();

    let map = (0..100_000).map(|n| (n, n)).collect::<HashMap<u32, u32>>();
    let mut rows = Vec::new();
    rows.extend(one_edit(
        "a million bytes",
        &vec![7_u8; 1_000_000],
        |bytes| bytes[500_000] = 8,
    ));
    rows.extend(one_edit("50,000 records", &records, |records| {
        records[25_000].ports[1] = 8443;
    }));
    rows.extend(one_edit("a `HashMap` of 100,000", &map, |entries| {
        // A clone keeps the order of the entries, and a new map does not.
        *entries = entries
            .iter()
            .map(|(key, value)| (*key, value + u32::from(*key == 7)))
            .collect();
    }));
    rows
}

/// A failed method call prints only the start of its receiver.
fn large_receiver_rows() -> [Row; 2] {
    let [small, large] = [1000, 10_000_000].map(|length| {
        let items: Vec<u64> = (0..length).collect();
        cost(move || check_rel!(items.is_empty()).unwrap_err().to_string())
    });
    [(0, "time"), (1, "memory")].map(|(index, kind)| {
        Row::new(
            &format!("{kind} of a failed `items.is_empty()` on ten million `u64`s"),
            "on a thousand",
            Some((2.0, 1.0)),
            &[],
            &[small[index], large[index]],
        )
    })
}

fn scrambled(n: u32) -> u32 {
    let mixed = n.wrapping_mul(0x9E37_79B9);
    (mixed ^ (mixed >> 15)).wrapping_mul(0x85EB_CA6B)
}

fn changed(length: u32, change: impl FnOnce(&mut Vec<u32>)) -> [Vec<u32>; 2] {
    let mut right = (0..length).collect();
    change(&mut right);
    [(0..length).collect(), right]
}

fn growth_rows() -> Vec<Row> {
    let inputs: [(&str, Sides); 4] = [
        ("one in 100 changed", |length| {
            changed(length, |items| {
                items
                    .iter_mut()
                    .step_by(100)
                    .for_each(|item| *item += 1 << 20);
            })
        }),
        ("rotated", |length| {
            changed(length, |items| items.rotate_left(length as usize / 3))
        }),
        ("shuffled", |length| {
            changed(length, |items| items.sort_by_key(|item| scrambled(*item)))
        }),
        ("random bytes", |length| {
            [0, length].map(|from| (from..from + length).map(|n| scrambled(n) >> 24).collect())
        }),
    ];
    let reports: [(&str, Report); 3] = [
        ("`rust`", |left, right| {
            check_rel!(rust: left == right).unwrap_err().to_string()
        }),
        ("`base`", |left, right| {
            check_rel!(elementwise(left) = elementwise(right))
                .unwrap_err()
                .to_string()
        }),
        ("lines", |left, right| {
            check_rel!(format!("{left:#?}") = format!("{right:#?}"))
                .unwrap_err()
                .to_string()
        }),
    ];
    let mut rows = Vec::new();
    for (what, sides) in inputs {
        for (source, report) in reports {
            let costs = [1000, 10_000, 100_000, 1_000_000].map(|length| {
                let [left, right] = sides(length);
                cost(|| report(&left, &right))
            });
            for (index, kind) in ["time", "memory"].into_iter().enumerate() {
                let steps = costs.windows(2).map(|pair| pair[1][index] / pair[0][index]);
                let work = format!(
                    "{kind} of a report on {source}, {what}, worst step from 1,000 to a million"
                );
                let ratios = [1.0, steps.fold(0.0, f64::max)];
                rows.push(Row::new(
                    &work,
                    "a tenth of the elements",
                    Some((15.0, 10.0)),
                    &[],
                    &ratios,
                ));
            }
        }
    }
    rows
}

pub fn rows() -> Vec<Row> {
    let measure = || {
        [one_edit_rows(), large_receiver_rows().into(), growth_rows()]
            .into_iter()
            .flatten()
            .collect()
    };
    on_a_small_stack(measure)
}
