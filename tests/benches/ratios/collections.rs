//! What relations on collections cost in a release build.

use std::collections::BTreeSet;
use std::hint::black_box;

use approx::{abs_diff_eq, relative_eq, ulps_eq};
use glam::DVec3;
use nalgebra::Matrix4;
use relspec::modula2::expr;
use relspec::{Relate, assert_rel, elementwise, rel};

use crate::Row;
use crate::run_time::{EPSILON, numbers, over};
use crate::timing::fastest;

pub fn rows() -> Vec<Row> {
    [floats(), foreign(), derived(), sets()]
        .into_iter()
        .flatten()
        .collect()
}

/// `approx` stops at the first of its tests that passes, so each row's pairs are as far apart as its tolerance needs.
fn floats() -> Vec<Row> {
    macro_rules! row {
        ($work:literal, $near:expr, $theirs:ident $arguments:tt, within $($tolerance:tt)*) => {
            row!($work, $near, $theirs $arguments, &["elementwise"], |a, b| rel!(a = b within $($tolerance)*), |a, b| {
                rel!(elementwise(a) = elementwise(b) within $($tolerance)*)
            })
        };
        ($work:literal, $near:expr, $theirs:ident($($arguments:tt)*), $peers:expr, $($ours:expr),+) => {{
            let left: Vec<_> = numbers(4096).map(|n| f64::from(n) / 1e3).collect();
            let pair = [(left.clone(), left.into_iter().map($near).collect::<Vec<_>>())];
            let costs = fastest(vec![
                over(&pair, |a, b| $theirs!(a[..], b[..], $($arguments)*)),
                $(over(&pair, |a, b| $ours(&a[..], &b[..]) || panic!("every pair passes"))),+
            ]);
            Row::new($work, concat!("`approx::", stringify!($theirs), "!`"), Some((0.7, 0.4)), $peers, &costs)
        }};
    }
    vec![
        row!(
            "`elementwise` on 4,096 `f64`",
            |x| x + 1e-8,
            abs_diff_eq(epsilon = EPSILON),
            &[],
            |a, b| rel!(elementwise(a) = elementwise(b))
        ),
        row!("a bare slice of them, `within 1e-9`", |x| x + 1e-10, abs_diff_eq(epsilon = 1e-9), within 1e-9),
        row!("the same, `within 1e-12 or 1e-6 relative`", |x| x * (1.0 + 1e-7), relative_eq(epsilon = 1e-12, max_relative = 1e-6), within 1e-12 or 1e-6 relative),
        row!("the same, `within 1e-15 or 4 ulps`", f64::next_up, ulps_eq(epsilon = 1e-15, max_ulps = 4), within 1e-15 or 4 ulps),
    ]
}

/// Small values show what the assertion itself costs.
fn foreign() -> Vec<Row> {
    macro_rules! row {
        ($work:literal, $pairs:expr, $theirs:ident($($arguments:tt)*), $($tolerance:tt)*) => {{
            let costs = fastest(vec![
                over($pairs, |a, b| {
                    approx05::$theirs!(*a, *b, $($arguments)*);
                    true
                }),
                over($pairs, |a, b| {
                    assert_rel!(*a = *b $($tolerance)*);
                    true
                }),
            ]);
            Row::new($work, concat!("`approx::", stringify!($theirs), "!`"), Some((1.05, 1.0)), &[], &costs)
        }};
    }
    let floats = || numbers(1024).map(|n| f64::from(n) / 1e3);
    let vectors: Vec<_> = floats()
        .map(|x| (DVec3::splat(x), DVec3::splat(x + 1e-10)))
        .collect();
    let matrices: Vec<_> = floats()
        .map(|x| (Matrix4::repeat(x), Matrix4::repeat(x * (1.0 + 1e-7))))
        .collect();
    vec![
        row!("a passing assertion on `glam::DVec3`", &vectors, assert_abs_diff_eq(epsilon = 1e-9), within 1e-9),
        row!("the same on `nalgebra::Matrix4`, with `relative`", &matrices, assert_relative_eq(epsilon = 1e-12, max_relative = 1e-6), within 1e-12 or 1e-6 relative),
    ]
}

#[derive(Clone, PartialEq, Relate)]
struct Record<T> {
    id: u32,
    items: Vec<T>,
}

fn derived() -> Vec<Row> {
    fn row<T: Clone + PartialEq + Relate>(work: &str, item: fn(u32) -> T) -> Row {
        let record = Record {
            id: 1,
            items: numbers(30_000).map(item).collect(),
        };
        let pair = [(record.clone(), record)];
        let costs = fastest(vec![
            over(&pair, |a, b| a == b),
            over(&pair, |a, b| rel!(a = b)),
        ]);
        Row::new(work, "derived `==`", Some((1.5, 1.0)), &[], &costs)
    }
    vec![
        row("a derived type with 30,000 integers", |n| n),
        row("the same, with bytes", |n| n.to_le_bytes()[0]),
    ]
}

fn sets() -> Vec<Row> {
    let large: BTreeSet<u32> = (0..20_000).map(|n| n * 2).collect();
    let (equal, unlike) = (
        [(large.clone(), large.clone())],
        [(numbers(10).map(|n| n % 40_000).collect(), large)],
    );
    let equality = fastest(vec![
        over(&equal, |a, b| a == b),
        over(&equal, |a, b| rel!(modula2: a = b)),
    ]);
    let intersection = fastest(vec![
        over(&unlike, |a, b| black_box(a & b).is_empty()),
        over(&unlike, |a, b| black_box(expr!(a * b)).is_empty()),
    ]);
    vec![
        Row::new(
            "Modula-2 `=` on two `BTreeSet`s of 20,000",
            "`==`",
            Some((1.5, 1.0)),
            &[],
            &equality,
        ),
        Row::new(
            "`*` of sets of 10 and 20,000",
            "std's `&`",
            Some((3.0, 1.0)),
            &[],
            &intersection,
        ),
    ]
}
