//! What relations on collections cost in a release build.

use std::collections::BTreeSet;
use std::hint::black_box;

use approx::{abs_diff_eq, relative_eq, ulps_eq};
use relspec::modula2::expr;
use relspec::{Relate, elementwise, rel};

use crate::Row;
use crate::run_time::{EPSILON, numbers, over};
use crate::timing::fastest;

pub fn rows() -> Vec<Row> {
    [floats(), derived(), sets()].into_iter().flatten().collect()
}

/// `approx` stops at the first of its tests that passes, so each row's pairs are as far apart as its tolerance needs.
fn floats() -> Vec<Row> {
    macro_rules! row {
        ($work:literal, $near:expr, $theirs:ident($($arguments:tt)*), $($tolerance:tt)*) => {{
            let left: Vec<_> = numbers(4096).map(|n| f64::from(n) / 1e3).collect();
            let pair = [(left.clone(), left.into_iter().map($near).collect::<Vec<_>>())];
            assert!(rel!(elementwise(&pair[0].0) = elementwise(&pair[0].1) $($tolerance)*));
            let costs = fastest(vec![
                over(&pair, |a, b| $theirs!(a[..], b[..], $($arguments)*)),
                over(&pair, |a, b| rel!(elementwise(a) = elementwise(b) $($tolerance)*)),
            ]);
            Row::new($work, concat!("`approx::", stringify!($theirs), "!`"), Some((0.7, 0.4)), &[], &costs)
        }};
    }
    vec![
        row!("`elementwise` on 4,096 `f64`", |x| x + 1e-8, abs_diff_eq(epsilon = EPSILON),),
        row!("the same, `within 1e-9`", |x| x + 1e-10, abs_diff_eq(epsilon = 1e-9), within 1e-9),
        row!("the same, `within 1e-12 or 1e-6 relative`", |x| x * (1.0 + 1e-7), relative_eq(epsilon = 1e-12, max_relative = 1e-6), within 1e-12 or 1e-6 relative),
        row!("the same, `within 1e-15 or 4 ulps`", f64::next_up, ulps_eq(epsilon = 1e-15, max_ulps = 4), within 1e-15 or 4 ulps),
    ]
}

#[derive(Clone, PartialEq, Relate)]
struct Record<T> {
    id: u32,
    items: Vec<T>,
}

fn derived() -> Vec<Row> {
    fn row<T: Clone + PartialEq + Relate>(work: &str, item: fn(u32) -> T) -> Row {
        let record = Record { id: 1, items: numbers(30_000).map(item).collect() };
        let pair = [(record.clone(), record)];
        let costs = fastest(vec![over(&pair, |a, b| a == b), over(&pair, |a, b| rel!(a = b))]);
        Row::new(work, "derived `==`", Some((1.5, 1.0)), &[], &costs)
    }
    vec![row("a derived type with 30,000 integers", |n| n), row("the same, with bytes", |n| n.to_le_bytes()[0])]
}

fn sets() -> Vec<Row> {
    let large: BTreeSet<u32> = (0..20_000).map(|n| n * 2).collect();
    let (equal, unlike) = ([(large.clone(), large.clone())], [(numbers(10).map(|n| n % 40_000).collect(), large)]);
    let equality = fastest(vec![over(&equal, |a, b| a == b), over(&equal, |a, b| rel!(modula2: a = b))]);
    let intersection = fastest(vec![
        over(&unlike, |a, b| black_box(a & b).is_empty()),
        over(&unlike, |a, b| black_box(expr!(a * b)).is_empty()),
    ]);
    vec![
        Row::new("Modula-2 `=` on two `BTreeSet`s of 20,000", "`==`", Some((1.5, 1.0)), &[], &equality),
        Row::new("`*` of sets of 10 and 20,000", "std's `&`", Some((3.0, 1.0)), &[], &intersection),
    ]
}
