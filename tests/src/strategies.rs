//! Inputs that sit on the boundaries that several dialects share.

use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

/// # Panics
///
/// On an infinity or NaN.
#[must_use]
pub fn exact(float: f64) -> BigRational {
    BigRational::from_float(float).expect("a finite float")
}

/// Any float, with the special ones common.
pub fn float() -> impl Strategy<Value = f64> {
    let special = [
        0.0,
        -0.0,
        1.0,
        1.0 + 1e-9,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
        f64::MAX,
        f64::MIN_POSITIVE,
    ];
    prop_oneof![
        select(special.to_vec()),
        any::<u64>().prop_map(f64::from_bits),
        -2.0..2.0
    ]
}

/// Characters on each side of where UTF-8 and UTF-16 change length or order.
pub fn character() -> impl Strategy<Value = char> {
    let edges = "\0ab\u{7F}\u{80}\u{7FF}\u{800}\u{D7FE}\u{D7FF}\u{E000}\u{E001}\u{EFFF}\u{F000}\u{FFFF}\u{10000}\u{10001}\u{103FF}\u{10400}\u{10FFFF}";
    prop_oneof![4 => select(edges.chars().collect::<Vec<_>>()), 1 => any::<char>()]
}

/// Two strings with a common prefix, from none to several thousand bytes.
pub fn strings() -> impl Strategy<Value = (String, String)> {
    let tail = || prop::collection::vec(character(), 0..5).prop_map(String::from_iter);
    let length = prop_oneof![3 => 0..80_usize, 1 => 0..2600_usize];
    (
        length,
        tail(),
        tail(),
        tail(),
        prop_oneof![Just(0), 0..1500_usize],
    )
        .prop_map(|(length, shared, left, right, after)| {
            let (prefix, suffix) = ("x".repeat(length) + &shared, "y".repeat(after));
            (
                format!("{prefix}{left}{suffix}"),
                format!("{prefix}{right}{suffix}"),
            )
        })
}

/// The answers of `<`, `<=`, equal, `>=`, `>` and unequal for an order.
#[must_use]
pub fn answers(order: Option<std::cmp::Ordering>) -> [bool; 6] {
    use std::cmp::Ordering::{Equal, Greater, Less};
    let is = |wanted| order == Some(wanted);
    [
        is(Less),
        is(Less) || is(Equal),
        is(Equal),
        is(Greater) || is(Equal),
        is(Greater),
        !is(Equal),
    ]
}

/// The six relations in the order of `answers`, by one macro in one dialect.
#[macro_export]
macro_rules! six {
    ($macro:ident, $dialect:ident, $left:expr, [$($equal:tt)*], [$($unequal:tt)*], $right:expr) => {
        [
            relspec::$macro!($dialect: $left < $right),
            relspec::$macro!($dialect: $left <= $right),
            relspec::$macro!($dialect: $left $($equal)* $right),
            relspec::$macro!($dialect: $left >= $right),
            relspec::$macro!($dialect: $left > $right),
            relspec::$macro!($dialect: $left $($unequal)* $right),
        ]
    };
}
pub use six;
