//! Each row of Modula-2's operator table, and each pair of neighbouring levels.

#![allow(clippy::float_cmp, reason = "these floats are exact")]

mod costs;
mod places;
mod sets;

use std::collections::BTreeSet;

use relspec::modula2::expr;
use relspec::{Enumerated, rel};
use relspec_tests::strategies::{answers, six};
use relspec_tests::{Log, assert_panics};

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;

/// Neither `Copy` nor `Ord`, and with discriminants against the declaration order.
#[derive(Enumerated)]
enum Day {
    Mon = 9,
    Tue = 5,
    Wed = 1,
}

/// Clause: modula2-less-types
/// Clause: modula2-less-or-equal-types
/// Clause: modula2-equal-scalars
/// Clause: modula2-equal-negations
/// Clause: modula2-equal-scripts
#[test]
fn ordered_types_have_every_comparison() {
    for (index, (n, x, c, day)) in [
        (1, 0.5, 'a', Day::Mon),
        (2, 1.5, 'b', Day::Tue),
        (3, 2.5, 'c', Day::Wed),
    ]
    .into_iter()
    .enumerate()
    {
        let expected = answers(Some(index.cmp(&1)));
        assert_eq!(six!(rel, modula2, n, [=], [#], 2), expected);
        assert_eq!(six!(rel, modula2, x, [=], [<>], 1.5), expected);
        assert_eq!(six!(rel, modula2, c, [=], [#], 'b'), expected);
        assert_eq!(six!(rel, modula2, day, [=], [<>], Day::Tue), expected);
    }
}

/// Clause: modula2-equal-scalars
#[test]
fn booleans_have_equality_and_floats_are_exact() {
    assert!(
        rel!(modula2: (TRUE # FALSE) & (TRUE = true) & (0.1 + 0.2 # 0.3) & (f64::NAN <> f64::NAN))
    );
}

/// Clause: modula2-or-booleans
/// Clause: modula2-and-booleans
/// Clause: modula2-not-booleans
#[test]
fn logic_follows_its_truth_tables() {
    for (p, q) in [(false, false), (false, true), (true, false), (true, true)] {
        assert_eq!(rel!(modula2: p OR q), p || q);
        assert_eq!([rel!(modula2: p AND q), rel!(modula2: p & q)], [p && q; 2]);
        assert_eq!(rel!(modula2: NOT p), !p);
    }
}

#[test]
fn logic_short_circuits() {
    let log = Log::default();
    assert!(!rel!(modula2: log.at('a', false) AND log.at('x', true) & log.at('y', true)));
    assert!(rel!(modula2: NOT log.at('b', false) OR ~log.at('z', true)));
    assert_eq!(log.take(), "ab");
}

/// Clause: modula2-add-numbers
/// Clause: modula2-multiply-numbers
/// Clause: modula2-divide-floats
/// Clause: modula2-negate-numbers
#[test]
fn arithmetic_keeps_its_operands_type() {
    let (n, x) = (&7_u8, 1.5_f32);
    assert_eq!(
        [
            expr!(n + 1),
            expr!(n - 1),
            expr!(2 * n),
            expr!(n DIV 2),
            expr!(n MOD 2)
        ],
        [8_u8, 6, 14, 3, 1]
    );
    assert_eq!(
        [
            expr!(x + 1.0),
            expr!(x - 1.0),
            expr!(x * x),
            expr!(x / 2.0),
            expr!(-x)
        ],
        [2.5_f32, 0.5, 2.25, 0.75, -1.5]
    );
    let wide: u64 = expr!(modula2: 5_000_000_000 + 1);
    assert_eq!(wide, 5_000_000_001);
}

/// Clause: modula2-div-mod-integers
/// Clause: modula2-negate-numbers
#[test]
fn div_and_mod_truncate() {
    assert_eq!(
        [
            expr!(-7 DIV 2),
            expr!(-7 MOD 2),
            expr!(7 DIV -2),
            expr!(7 MOD -2)
        ],
        [-3, -1, -3, 1]
    );
}

#[test]
fn division_by_zero_and_overflow_are_rusts() {
    let (zero, lowest) = (0, i32::MIN);
    assert_panics!(expr!(1 DIV zero), "divide by zero");
    assert_panics!(expr!(lowest MOD -1), "overflow");
    #[cfg(debug_assertions)]
    assert_panics!(expr!(-lowest), "overflow");
}

/// Clause: modula2-comma-separates
/// Clause: modula2-index-arrays
/// Clause: modula2-call-procedures
#[test]
fn arguments_and_indexes_hold_modula2() {
    fn pick(condition: bool, set: &BTreeSet<i32>, n: usize) -> usize {
        if condition { set.len() } else { n }
    }
    let (s, m, i) = (BTreeSet::from([1]), [[1, 2], [3, 4]], 0);
    assert_eq!(expr!(pick(i # 1, &(s + {2..4}), 7 DIV 2)), 4);
    assert_eq!(expr!(pick(NOT TRUE, &{}, 7 DIV 2)), 3);
    assert_eq!(expr!(m[i + 1, 3 MOD 2] + m[0][i]), 5);
}

#[test]
fn methods_macros_and_parentheses_before_a_postfix_hold_rust() {
    let n = 7_i32;
    assert_eq!(
        expr!(n.max((n % 4) << 2) + (n / -2).abs() + i32::from(matches!(n, 1 | 7))),
        16
    );
    assert_eq!(expr!((n DIV -2).abs() + if n == 7 { 2 } else { 0 }), 5);
}

/// Clause: modula2-assign-precedence
/// Clause: modula2-or-precedence
/// Clause: modula2-at-precedence
/// Clause: modula2-add-precedence
/// Clause: modula2-multiply-precedence
#[test]
fn each_level_binds_tighter_than_the_one_before() {
    let (array, pointer) = ([1, 2, 3, 4], Box::new(true));
    let p;
    assert!(expr!(p := 1 < 2) && p);
    assert!(!rel!(modula2: FALSE = FALSE OR TRUE));
    assert!(rel!(modula2: TRUE OR TRUE AND FALSE));
    assert_eq!(expr!(array[0]@1 + 2), [1, 2, 3]);
    assert_eq!(
        [expr!(1 + 2 * 3), expr!(7 - 4 DIV 2), expr!(7 - 4 MOD 3)],
        [7, 5, 6]
    );
    assert_eq!(
        [expr!(8 - 4 - 2), expr!(8 DIV 4 * 2), expr!(2 * 7 MOD 4)],
        [2, 4, 2]
    );
    // With the other grouping, 64 * 2 overflows before it is negated.
    let half = 64_i8;
    assert_eq!(expr!(-half * 2), -128);
    assert_eq!(expr!(-array[1] + i32::MAX.signum()), -1);
    assert!(!rel!(modula2: NOT pointer^ OR NOT FALSE AND FALSE));
}

/// Clause: modula2-comma-precedence
#[test]
fn a_comma_ends_an_assignment() {
    fn pair(first: i32, second: i32) -> [i32; 2] {
        [first, second]
    }
    let (a, b);
    assert_eq!(expr!(pair(a := 1, b := 2)), [1, 2]);
    assert_eq!([a, b], [1, 2]);
}

/// Clause: modula2-relations-precedence
#[test]
fn each_relation_binds_looser_than_or() {
    // With the other grouping, each would have the opposite answer.
    assert!(!rel!(modula2: TRUE OR FALSE = FALSE));
    assert!(!rel!(modula2: TRUE OR FALSE <> TRUE));
    assert!(!rel!(modula2: TRUE OR FALSE # TRUE));
}

/// Clause: modula2-multiply-precedence
#[test]
fn the_four_multiplying_operators_share_a_level() {
    assert_eq!([expr!(8.0 / 4.0 * 2.0), expr!(1.0 + 8.0 / 4.0)], [4.0, 3.0]);
    assert_eq!(
        [expr!(3 * 3 DIV 2), expr!(7 MOD 4 * 2), expr!(7 MOD 4 DIV 2)],
        [4, 6, 1]
    );
    assert!(rel!(modula2: {1} * {1, 2} / {2} = {1, 2}));
}

/// Clause: modula2-field-records
/// Clause: modula2-postfix-precedence
#[test]
fn suffixes_apply_before_negation_and_not() {
    struct Record {
        counts: [i32; 2],
        is_done: bool,
        twice: fn(i32) -> i32,
    }
    let p = Box::new(Record {
        counts: [3, 4],
        is_done: false,
        twice: |n| 2 * n,
    });
    let twice = expr!(p^.twice);
    assert_eq!(
        [expr!(-p^.counts[1]), expr!(-twice(p^.counts[0]))],
        [-4, -6]
    );
    assert!(rel!(modula2: NOT p^.is_done));
}

/// Clause: modula2-scope-colons
#[test]
fn two_colons_name_an_item_of_a_module() {
    mod limits {
        pub const SIZES: [i32; 2] = [3, 4];
        pub const IS_STRICT: bool = false;
    }
    assert!(rel!(modula2: (-limits::SIZES[1] = -4) AND NOT limits::IS_STRICT));
}

#[test]
fn the_least_integer_can_be_written_in_any_radix() {
    let (byte, short, long, huge) = (i8::MIN, i16::MIN, i64::MIN, i128::MIN);
    assert!(rel!(modula2: (short = -8000H) AND (short = -100000B) AND (short = -(8000H))));
    assert!(rel!(modula2: (-80H = byte) AND (long = -8000000000000000H) AND (byte + 1 > -200B)));
    assert!(rel!(modula2: huge = -80000000000000000000000000000000H));
    assert!(rel!(modula2: (-1 IN {-80000000H..0}) AND (1 - -80H = 129) AND (--80H = 128)));
    assert!(relspec::const_rel!(modula2: i16::MIN = -8000H));
    assert_eq!(expr!(-8000H), short);
}
