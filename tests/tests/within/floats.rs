//! `within`, against exact arithmetic at the boundary and against other crates away from it.

use std::collections::{BTreeMap, VecDeque};

use proptest::prelude::*;
use proptest::sample::select;
use relspec::base::equal_within;
use relspec::{
    Relate, Tolerance, assert_rel, check_rel, const_assert_rel, const_rel, elementwise, rel,
    try_rel,
};
use relspec_tests::strategies::exact;
use relspec_tests::{Log, assert_panics, seeded};

const LOOSE: Tolerance = Tolerance::absolute(1e-12).or_relative(1e-6).or_ulps(4);
const STEPS: u8 = 1;
const_assert_rel!(1e9 = 1e9 + 1.0 within LOOSE && 1.0_f32 <> 1.5 within 0.25_f32 or 0.1 relative);
const_assert_rel!(0.1 + 0.2 = 0.3 within STEPS ulps && 0.1 + 0.2 != 0.3 within 0 && 1.0 = 3.0 within 2);

#[derive(Relate)]
struct Sample<T> {
    id: u8,
    levels: BTreeMap<char, Option<T>>,
    #[relate(exact)]
    scale: f64,
}

#[test]
fn it_replaces_epsilon_for_one_relation_and_binds_tighter_than_logic() {
    assert!(rel!(0.0 <> 1e-9 within 0 && 0.0 = 1e-9 && 1.0 = 2.0 within 1 || false));
    assert!(rel!(!(1.0 = 2.0 within 0.5) && 1.0 != 2.0 within 4 ulps or 0.25 relative or 0.5));
    assert_eq!(try_rel!(1.0 = 2.0 within 0.5 relative), Ok(true));
}

#[test]
fn its_words_are_still_names() {
    let (within, relative, ulps, or) = (1.0, 0.5, 3, 2.0);
    assert!(rel!(within = or within relative relative or ulps ulps or within && or <> within));
}

#[test]
fn amounts_run_once_after_the_operands() {
    let log = Log::default();
    assert_rel!(log.at('a', 1.0) = log.at('b', 1.0) within log.at('c', 0.5_f32) or log.at('d', &2_usize) ulps);
    assert_eq!(log.take(), "abcd");
}

#[test]
fn a_bad_amount_panics() {
    let (negative, nan, steps) = (-1e-9, f32::NAN, -1);
    assert_panics!(rel!(1.0 = 1.0 within negative), "negative or NaN");
    assert_panics!(rel!(1.0 = 1.0 within nan relative), "negative or NaN");
    assert_panics!(rel!(1.0 = 1.0 within steps ulps), "cannot be negative");
    assert_panics!(Tolerance::ulps(1).or_absolute(negative), "negative or NaN");
}

#[test]
fn an_infinity_equals_only_itself_and_nan_nothing() {
    let (inf, max) = (f64::INFINITY, f64::MAX);
    for wide in [
        Tolerance::absolute(inf),
        Tolerance::relative(inf),
        Tolerance::ulps(u64::MAX),
    ] {
        assert!(
            rel!(inf = inf within wide && inf <> max within wide && inf <> -inf within wide && max = -max within wide)
        );
        assert!(
            rel!(f64::NAN <> f64::NAN within wide && elementwise(&[inf; 40]) <> elementwise(&[max; 40]) within wide)
        );
    }
    assert!(
        rel!(max = -max within 2 relative && max <> -max within 1.999 relative && max <> -max within max)
    );
}

#[test]
fn ulps_count_through_zero_in_the_operands_own_type() {
    let (tiny, small) = (f64::from_bits(1), f32::from_bits(2));
    assert!(
        rel!(0.0 = -0.0 within 0 ulps && tiny = -tiny within 2 ulps && tiny <> -tiny within 1 ulps)
    );
    assert!(
        rel!(small = -small within 4 ulps && 1.0 = 1.0 + f32::EPSILON within 1 ulps && small <> -small within 3 ulps)
    );
}

#[test]
fn it_reaches_every_float_and_leaves_the_rest_exact() {
    let sample = |id, level: f32, scale| Sample {
        id,
        levels: BTreeMap::from([('a', Some(level))]),
        scale,
    };
    assert!(rel!(sample(1, 1.0, 1.0) = sample(1, 3.0, 1.0) within 2));
    assert!(
        rel!(sample(1, 1.0, 1.0) <> sample(2, 1.0, 1.0) within 2 && sample(1, 1.0, 1.0) <> sample(1, 1.0, 1.5) within 2)
    );
}

fn nudged(float: f64, steps: i64) -> f64 {
    f64::from_bits(float.to_bits().saturating_add_signed(steps))
}

/// Around one, near zero, subnormal, and at `MAX`.
fn finite() -> impl Strategy<Value = f64> {
    let edge = select(vec![
        0.0,
        5e-324,
        1e-310,
        f64::MIN_POSITIVE,
        1e-30,
        0.5,
        1.0,
        2.0,
        3.0,
        1e30,
        f64::MAX / 2.0,
        f64::MAX,
    ]);
    let magnitude = prop_oneof![
        (edge, -3..=3_i64).prop_map(|(edge, steps)| nudged(edge, steps)),
        any::<u64>().prop_map(f64::from_bits),
        0.0..4.0
    ];
    (magnitude, any::<bool>())
        .prop_map(|(float, negative)| if negative { -float } else { float })
        .prop_filter("finite", |float| float.is_finite())
}

/// Every route to the answer: bare, `const`, and in a vectorised block and its remainder.
macro_rules! routes {
    ($left:expr, $right:expr, $tolerance:expr) => {{
        let (left, right, tolerance) = ($left, $right, $tolerance);
        [
            rel!(left = right within tolerance),
            !const_rel!(right <> left within tolerance),
            check_rel!(elementwise(&[left; 33]) = elementwise(&[right; 33]) within tolerance).is_ok(),
            equal_within(&elementwise(&[left; 32]), &elementwise(&VecDeque::from([right; 32])), tolerance),
        ]
    }};
}

proptest! {
    #![proptest_config(seeded::config(2500))]

    #[test]
    fn amounts_match_exact_arithmetic_at_the_boundary(left in finite(), right in finite(), nudge in -1..=1_i64) {
        let (distance, larger) = (exact(left.max(right)) - exact(left.min(right)), left.abs().max(right.abs()));
        let amount = nudged((left - right).abs().min(nudged(f64::MAX, -1)), nudge);
        prop_assert_eq!(routes!(left, right, Tolerance::absolute(amount)), [distance <= exact(amount); 4]);
        let share = nudged(if larger == 0.0 { 0.0 } else { (left / larger - right / larger).abs() }, nudge);
        prop_assert_eq!(routes!(left, right, Tolerance::relative(share)), [distance <= exact(share) * exact(larger); 4]);
    }

    #[test]
    #[expect(clippy::cast_possible_truncation, reason = "any nearby f32 will do")]
    fn ulps_match_counted_steps(start in finite(), steps in 0..9_usize, limit in 0..9_u64) {
        let (end, narrow) = ((0..steps).fold(start, |float, _| float.next_up()), start as f32);
        let (narrow_end, tolerance) = ((0..steps).fold(narrow, |float, _| float.next_up()), Tolerance::ulps(limit));
        prop_assert_eq!(routes!(start, end, tolerance), [end.is_finite() && steps as u64 <= limit; 4]);
        if narrow.is_finite() {
            prop_assert_eq!(routes!(narrow, narrow_end, tolerance), [narrow_end.is_finite() && steps as u64 <= limit; 4]);
        }
    }

    #[test]
    fn other_crates_agree_away_from_the_boundary(a in -1e3..1e3_f64, power in -17..1, steps in 0..9_i64) {
        let (b, near) = (a * (1.0 + 3.0 * 10_f64.powi(power)), nudged(a, steps));
        prop_assert_eq!(rel!(a = b within 1e-7), approx::abs_diff_eq!(a, b, epsilon = 1e-7));
        prop_assert_eq!(rel!(a = b within 1e-9 or 1e-6 relative), approx::relative_eq!(a, b, epsilon = 1e-9, max_relative = 1e-6));
        prop_assert_eq!(rel!(a = near within 4 ulps), approx::ulps_eq!(a, near, epsilon = 0.0, max_ulps = 4));
        prop_assert_eq!(rel!(a = near within 1e-14 or 2 ulps), float_cmp::approx_eq!(f64, a, near, epsilon = 1e-14, ulps = 2));
    }

    #[test]
    fn a_sequence_is_equal_if_each_pair_is(length in 1..100_usize, at: prop::sample::Index, power in -26..-22, turns in (0..9_usize, 0..9_usize)) {
        let mut left = VecDeque::from(vec![1.0; length]);
        let mut right = left.clone();
        for (items, turns) in [(&mut left, turns.0), (&mut right, turns.1)] {
            items.rotate_left(turns % length);
        }
        let (at, other) = (at.index(length), 1.0 + 2_f64.powi(power));
        right[at] = other;
        let report = check_rel!(elementwise(&left) = elementwise(&right)).err().map(|failure| failure.to_string().contains(&format!("at [{at}]")));
        prop_assert_eq!(report, rel!(1.0 <> other).then_some(true));
    }
}
