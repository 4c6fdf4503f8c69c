//! What relations cost in a release build.

#![expect(clippy::float_cmp, reason = "the hand-written baseline")]

use std::any::Any;
use std::collections::BTreeSet;
use std::hint::black_box;

use criterion::BatchSize;
use relspec::featurescript::Value;
use relspec::simula::{Class, Object};
use relspec::{assert_rel, rel};
use serde_json::json;

use crate::Row;
use crate::timing::{Candidate, fastest};

pub const EPSILON: f64 = 1.0 / 16_777_216.0;

/// The same scattered numbers on every run.
pub fn numbers(count: usize) -> impl Iterator<Item = u32> {
    let states = std::iter::successors(Some(24_u64), |state| {
        Some(
            state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1),
        )
    });
    states.skip(1).map(|state| (state >> 40) as u32).take(count)
}

fn pairs<T>(count: usize, make: impl Fn(u32, u32) -> (T, T)) -> Vec<(T, T)> {
    numbers(count)
        .zip(numbers(2 * count).skip(count))
        .map(|(left, right)| make(left, right))
        .collect()
}

/// Counts the pairs that pass.
pub fn over<'a, T>(pairs: &'a [(T, T)], test: impl Fn(&T, &T) -> bool + 'a) -> Candidate<'a> {
    Box::new(move |bencher| {
        bencher.iter(|| {
            black_box(pairs)
                .iter()
                .filter(|(left, right)| test(left, right))
                .count()
        });
    })
}

/// Strings of `length` bytes that differ in their last few.
fn texts(count: usize, length: usize) -> Vec<(String, String)> {
    pairs(count, |left, right| {
        [left, right]
            .map(|tail| format!("{}{:03}", "x".repeat(length - 3), tail % 1000))
            .into()
    })
}

pub fn rows() -> Vec<Row> {
    [values(), assertions(), classes_and_sets(), sorting()]
        .into_iter()
        .flatten()
        .collect()
}

fn values() -> Vec<Row> {
    let (integers, booleans) = (
        pairs(1024, |a, b| (a, b)),
        pairs(1024, |a, b| (a % 2 == 0, b % 2 == 0)),
    );
    let floats = pairs(1024, |a, b| {
        (f64::from(a), f64::from(a) + f64::from(b % 4) * 3e-8)
    });
    let (short, long) = (texts(1024, 8), texts(3, 4096));
    let same =
        |work, costs: Vec<f64>| Row::new(work, "Rust's operator", Some((1.1, 1.0)), &[], &costs);
    let chora = |work, bar, texts| {
        let utf16 = over(texts, |a: &String, b: &String| {
            a.encode_utf16().lt(b.encode_utf16())
        });
        let costs = fastest(vec![
            over(texts, |a, b| a.as_str() < b.as_str()),
            over(texts, |a, b| rel!(chora: a < b)),
            utf16,
        ]);
        Row::new(work, "`str <`", Some((bar, 1.2)), &["encode_utf16"], &costs)
    };
    let float_costs = fastest(vec![
        over(&floats, |a, b| (a == b) | ((a - b).abs() <= EPSILON)),
        over(&floats, |a, b| rel!(a = b)),
        over(&floats, |a, b| {
            approx::abs_diff_eq!(a, b, epsilon = EPSILON)
        }),
        over(&floats, |a, b| {
            float_cmp::approx_eq!(f64, *a, *b, epsilon = EPSILON, ulps = 0)
        }),
    ]);
    vec![
        same(
            "integer `<`",
            fastest(vec![
                over(&integers, |a, b| a < b),
                over(&integers, |a, b| rel!(a < b)),
            ]),
        ),
        same(
            "Boolean `<>`",
            fastest(vec![
                over(&booleans, |a, b| a != b),
                over(&booleans, |a, b| rel!(a <> b)),
            ]),
        ),
        same(
            "string `<`",
            fastest(vec![
                over(&short, |a, b| a < b),
                over(&short, |a, b| rel!(a < b)),
            ]),
        ),
        Row::new(
            "float `=`",
            "`(a == b) \\| ((a - b).abs() <= ε)`",
            Some((1.7, 1.0)),
            &["approx", "float-cmp"],
            &float_costs,
        ),
        chora("Chora order, 8 bytes", 1.3, &short),
        chora("Chora order, 4 KiB", 2.0, &long),
    ]
}

fn assertions() -> Vec<Row> {
    let rising = pairs(1024, |a, b| (a, a + b + 1));
    let assertion_costs = fastest(vec![
        over(&rising, |a, b| {
            assert!(rel!(a < b));
            true
        }),
        over(&rising, |a, b| {
            assert_rel!(a < b);
            true
        }),
    ]);
    let equal = pairs(1024, |a, _| (Some(a), Some(a)));
    let rust_costs = fastest(vec![
        over(&equal, |a, b| {
            assert_eq!(a, b);
            true
        }),
        over(&equal, |a, b| {
            assert_rel!(rust: a == b);
            true
        }),
    ]);
    let drop_in_costs = fastest(vec![
        over(&equal, |a, b| {
            assert_eq!(a, b);
            true
        }),
        over(&equal, |a, b| {
            relspec::drop_in::assert_eq!(a, b);
            true
        }),
    ]);
    let holding = pairs(1024, |a, b| (vec![b, b + 1, a], vec![a]));
    let predicate_costs = fastest(vec![
        over(&holding, |items, last| {
            assert!(items.ends_with(last));
            true
        }),
        over(&holding, |items, last| {
            assert_rel!(items.ends_with(last));
            true
        }),
    ]);
    vec![
        Row::new(
            "a passing predicate",
            "`assert!`",
            Some((1.1, 1.0)),
            &[],
            &predicate_costs,
        ),
        Row::new(
            "a passing `drop_in::assert_eq!`",
            "`assert_eq!`",
            Some((1.1, 1.0)),
            &[],
            &drop_in_costs,
        ),
        Row::new(
            "a passing `assert_rel!`",
            "`assert!(rel!(..))`",
            Some((1.1, 1.0)),
            &[],
            &assertion_costs,
        ),
        Row::new(
            "a passing `assert_rel!(rust: a == b)`",
            "`assert_eq!`",
            Some((1.1, 1.0)),
            &[],
            &rust_costs,
        ),
    ]
}

#[derive(Class, Default)]
struct C1;

macro_rules! classes {
    ($outer:ident $inner:ident $($rest:ident)*) => {
        #[derive(Class, Default)]
        struct $inner(#[class(prefix)] $outer);
        classes!($inner $($rest)*);
    };
    ($last:ident) => {};
}
classes!(C1 C2 C3 C4 C5 C6 C7 C8 C9 C10 C11 C12 C13 C14 C15 C16 C17 C18 C19 C20);

fn classes_and_sets() -> Vec<Row> {
    let (shallow, deep) = (C2::default(), C20::default());
    let [shallow_objects, deep_objects] =
        [&shallow as &dyn Object, &deep].map(|object| vec![(object, object); 1024]);
    let anys = vec![(&deep as &dyn Any, &deep as &dyn Any); 1024];
    let is_within = |objects| over(objects, |x: &&dyn Object, _| rel!(simula: x in C1));
    let class_costs = fastest(vec![
        is_within(&shallow_objects),
        is_within(&deep_objects),
        over(&anys, |x, _| x.is::<C20>()),
    ]);

    let (members, set) = (pairs(1024, |a, b| (a % 128, b)), BTreeSet::from([1, 5, 9]));
    let literal_costs = fastest(vec![
        over(&members, |n, _| matches!(n, 1 | 30..=50 | 99)),
        over(&members, |n, _| rel!(modula2: n IN {1, 30..50, 99})),
    ]);
    let ranges = [200_u32, 4_000_000_000].map(|top| vec![(7, top); 16]);
    let against = |range| {
        over(
            range,
            |n: &u32, top| rel!(modula2: (n IN {0..top} - set) AND (set <= {0..top}) AND ({0..top} - set <= {0..top})),
        )
    };
    vec![
        Row::new(
            "Simula `in`, depth 20",
            "depth 2",
            Some((1.1, 1.0)),
            &["Any::is"],
            &class_costs,
        ),
        Row::new(
            "`IN` over a literal",
            "`matches!`",
            Some((1.2, 1.0)),
            &[],
            &literal_costs,
        ),
        Row::new(
            "`IN` and `<=` on `{0..4_000_000_000}`",
            "on `{0..200}`",
            None,
            &[],
            &fastest(ranges.iter().map(|range| against(range)).collect()),
        ),
    ]
}

/// Equal shares of Booleans, numbers, short and long strings, arrays and maps.
fn mixed<T: serde::de::DeserializeOwned>(count: usize) -> Vec<T> {
    let one = |n: u32| {
        let x = f64::from(n) + 0.5;
        let elements = [
            json!(f64::from(n % 100) + 0.5),
            json!(n.to_string()),
            json!(x),
        ];
        match n % 6 {
            0 => json!(n.is_multiple_of(12)),
            1 => json!(x),
            2 => json!(format!("key{n}")),
            3 => json!(format!("{n} is a key too long to be stored inline")),
            4 => elements[..=n as usize / 6 % 3].into(),
            _ => json!({"id": x, "name": format!("n{}", n % 50)}),
        }
    };
    let all: Vec<_> = numbers(count).map(one).collect();
    serde_json::from_str(&serde_json::to_string(&all).unwrap()).unwrap()
}

fn sort<T: Clone + Ord>(values: &[T]) -> Candidate<'_> {
    Box::new(move |bencher| {
        bencher.iter_batched_ref(
            || values.to_vec(),
            |values| values.sort(),
            BatchSize::PerIteration,
        );
    })
}

fn sorting() -> Vec<Row> {
    let (theirs, ours) = (
        mixed::<serde_value::Value>(100_000),
        mixed::<Value>(100_000),
    );
    let sized = [100_000, 1_000_000].map(|count| {
        [(
            Value::from(mixed::<Value>(count)),
            Value::from(mixed::<Value>(count)),
        )]
    });
    let costs = |test: fn(&Value, &Value) -> bool| {
        fastest(sized.iter().map(|pair| over(pair, test)).collect())
    };
    vec![
        Row::new(
            "sorting 100,000 values",
            "`serde-value`",
            Some((1.0, 0.5)),
            &[],
            &fastest(vec![sort(&theirs), sort(&ours)]),
        ),
        Row::new(
            "`==` on an array of 1,000,000 values",
            "of 100,000",
            None,
            &[],
            &costs(|a, b| a == b),
        ),
        Row::new(
            "cloning an array of 1,000,000 values",
            "of 100,000",
            None,
            &[],
            &costs(|a, _| black_box(a.clone()).is_undefined()),
        ),
    ]
}
