//! `within` on bare parts, integers and durations, with an order, and with NaN.

#![allow(
    clippy::float_cmp,
    reason = "exact floats are what many of these tests are about"
)]

mod floats;
mod foreign;

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::time::Duration;

use proptest::prelude::*;
use relspec::{
    Relate, Tolerance, check_rel, const_assert_rel, const_rel, elementwise, is_defined, rel,
};
use relspec_tests::allocations::count;
use relspec_tests::{Log, assert_panics, seeded};

/// The answer of `left == right within ..`, which `base`, `rust`, the negation and an assertion must agree on.
macro_rules! near {
    ($left:expr, $right:expr, $($tolerance:tt)*) => {{
        let answer = rel!(rust: $left == $right within $($tolerance)*);
        let others = [rel!($left = $right within $($tolerance)*), !rel!($left <> $right within $($tolerance)*), check_rel!(rust: $left != $right within $($tolerance)*).is_err()];
        assert_eq!(others, [answer; 3]);
        answer
    }};
}
use near;

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;

const_assert_rel!(250_u8 = 255 within 5 && 0_u8 <> 255 within 254_u8 && i128::MIN = i128::MAX within 340_282_366_920_938_463_463_374_607_431_768_211_455);
const_assert_rel!(rust: 0.0 <= 1.0 + 1e-12 <= 1.0 within 1e-9 && !(7 >= 9 within 1) && 7 >= 9 within 2);
const_assert_rel!(f64::NAN = f64::NAN within both nan && f32::NAN <> 1.0 within 9 or both nan && f64::NAN <> f64::NAN within 1 ulps);

#[test]
fn bare_parts_take_it_as_through_elementwise() {
    let (sums, exact) = (vec![0.1 + 0.2, 1.0], [0.3, 1.0]);
    assert!(
        near!(sums, exact, 1e-9)
            && near!(&sums, &exact[..], 1 ulps)
            && !near!(sums[..], exact, 0)
            && !near!(sums, [0.3], 9)
    );
    assert!(
        near!(VecDeque::from(exact), Box::<[f64]>::from(exact), 0)
            && near!(elementwise(&sums), exact, 1e-9)
    );
    assert!(
        near!(Some(1.0_f32), &Some(1.5), 0.5)
            && !near!(Some(1.0), None, 9)
            && near!(Ok::<_, u8>(1.0), Ok(1.1), 0.1 relative)
    );
    assert!(
        near!((1, "a", 1.0), (1, "a", 1.1), 0.2)
            && !near!((1, 1.0), (2, 1.0), 5)
            && near!(0.0..1.0, 0.1..1.1, 0.2)
    );
    assert!(
        near!(
            &HashMap::from([(1, [1.0])]),
            HashMap::from([(1, [1.1])]),
            0.2
        ) && near!(BTreeMap::from([(1, 1.0)]), BTreeMap::from([(1, 2.0)]), 1)
    );
    assert_eq!(
        count(|| relspec::assert_rel!(sums = exact within 1e-9 or 1e-6 relative)),
        0
    );
}

#[test]
fn an_empty_side_takes_its_type_from_the_other() {
    let (rows, maybe) = (vec![vec![1.0_f32]], None::<Vec<f64>>);
    assert!(
        rel!(rows <> vec![] within 1 && [] <> rows within 1 && maybe = None within 1)
            && rel!(rust: None == maybe within 1)
    );
}

#[test]
fn a_generic_right_side_takes_the_lefts_type_unless_later_code_settles_it() {
    fn half<T: From<f32>>() -> T {
        0.5.into()
    }
    let (single, computed) = (0.5_f32, [half(); 2]);
    assert!(rel!(single = half() within 1e-9) && rel!(rust: 0.6 >= half() within 0));
    assert!(
        [0.5, 0.5]
            .iter()
            .zip(&computed)
            .all(|(expected, found)| rel!(expected = found within 1e-9))
    );

    let mut previous = None;
    for value in &[1.0_f64, 1.1] {
        assert!(previous.is_none() || rel!(*value = previous.unwrap() within 0.2));
        previous = previous.or(Some(value));
    }
}

#[test]
fn inference_asks_nothing_new_of_a_float() {
    fn unrelated_lifetimes(a: &mut &f64, b: &mut &f64) -> bool {
        rel!(a = b within 0.5)
    }
    let (open_left, open_amount) = (
        |x| rel!(x = 1.0 within 0.5),
        |amount| rel!(1.0 = 1.2 within amount),
    );
    assert!(
        open_left(1.2_f32) && open_amount(&0.5_f32) && unrelated_lifetimes(&mut &1.0, &mut &1.2)
    );
    assert!(
        [2.0]
            .iter()
            .all(|x| rel!(x <> x * x within x / x && x * x <> x within 1))
    );
}

#[test]
fn without_within_nothing_changes() {
    assert!(
        !is_defined!(= for Vec<f64>)
            && !is_defined!(= for Duration)
            && rel!(rust: 0.1 + 0.2 != 0.3)
    );
}

#[test]
fn integers_and_durations_take_an_amount_of_their_type() {
    let (untyped, slack, second) = (5, 3_u64, Duration::from_secs(1));
    assert!(
        near!(untyped, 6, 1)
            && !near!(untyped, 7, 1)
            && near!(&0_u64, 3, slack)
            && near!(i8::MIN, i8::MAX, 255)
            && !near!(i8::MIN, i8::MAX, i8::MAX)
    );
    assert!(
        near!(second, second * 2, second)
            && !near!(Duration::ZERO, &Duration::MAX, &second)
            && rel!(second * 2 <= second within second)
    );
    assert_panics!(rel!(1_i32 = 1 within -untyped), "cannot be negative");
    let report = check_rel!(second = second * 3 / 2 within second / 10)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("right: 1.5s\n  they differ by 500ms\n  the tolerance is 100ms"),
        "{report}"
    );
}

#[test]
fn as_parts_they_stay_exact_and_a_report_says_so() {
    let report = check_rel!((1, Duration::ZERO, 1.0) = (2, Duration::from_nanos(1), 2.0) within 5)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("2 differences") && report.matches("this part is exact").count() == 2,
        "{report}"
    );
}

#[test]
fn an_order_holds_exactly_or_by_equality_within_it() {
    #[derive(Relate)]
    #[relate(transparent)]
    struct Metres(f64);
    assert!(
        rel!(1.0 <= 9.0 within 0 && 1.5 <= 1.0 within 0.5 && !(1.6 <= 1.0 within 0.5) && 1.0 >= 1.5 within 0.5)
    );
    assert!(
        rel!(rust: Metres(1.1) <= Metres(1.0) within 0.2 && !(f64::NAN <= 1.0 within 9) && f64::NAN >= f64::NAN within both nan)
    );
}

#[test]
fn after_a_chain_it_covers_every_link_and_is_evaluated_once() {
    let log = Log::default();
    let is_share = |p: f64| rel!(log.at('a', 0.0) <= log.at('b', p) <= log.at('c', 1.0) within log.at('t', 1e-9));
    assert_eq!(
        [-1e-12, 1.0 + 1e-12, 1.1, -0.1].map(is_share),
        [true, true, false, false]
    );
    assert_eq!(log.take(), "abtcabtcabtcabt");
    assert_eq!(
        check_rel!(rust: 9 >= 5 >= 7 within 1).unwrap_err().clause(),
        "5 >= 7 within 1"
    );
}

#[test]
fn of_two_tolerances_of_one_kind_the_wider_counts() {
    let three_steps_up = f64::from_bits(1.0_f64.to_bits() + 3);
    for (tolerance, inside, outside) in [
        (Tolerance::absolute(0.1).or_absolute(0.5), 1.5, 1.75),
        (Tolerance::absolute(0.5).or_absolute(0.1), 1.5, 1.75),
        (Tolerance::relative(0.1).or_relative(0.5), 2.0, 2.25),
        (Tolerance::relative(0.5).or_relative(0.1), 2.0, 2.25),
        (Tolerance::ulps(1).or_ulps(3), three_steps_up, 1.25),
        (Tolerance::ulps(3).or_ulps(1), three_steps_up, 1.25),
    ] {
        assert!(near!(1.0_f64, inside, tolerance), "{tolerance}");
        assert!(!near!(1.0_f64, outside, tolerance), "{tolerance}");
    }
}

#[test]
fn both_nan_is_a_kind_in_any_place_and_its_words_are_still_names() {
    let (gaps, both, nan) = (vec![f64::NAN; 70], 0.5, 0.1);
    assert!(
        near!(gaps, gaps, both nan)
            && near!(gaps, gaps, both nan or 1 ulps or 1e-9)
            && !near!(gaps, gaps, 1e-9)
    );
    assert!(
        !near!(f64::NAN, 1.0, 9 or both nan)
            && !near!(0.1 + 0.2, 0.3, both nan)
            && near!(gaps, gaps, Tolerance::ulps(0).or_both_nan())
    );
    assert!(rel!(both = nan within both or nan relative or both nan));
    assert_eq!(
        Tolerance::absolute(1.0).or_both_nan().to_string(),
        "1.0 or both nan"
    );
    let report = check_rel!([f64::NAN, 1.0] = [f64::NAN, 2.0] within both nan)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("1 difference") && report.contains("they differ by 1.0\n"),
        "{report}"
    );
}

proptest! {
    #![proptest_config(seeded::config(500))]

    #[test]
    fn integers_agree_with_wider_arithmetic_in_const_too(a: i8, b: i8, amount in 0..=i8::MAX) {
        let is_near = (i16::from(a) - i16::from(b)).abs() <= amount.into();
        prop_assert_eq!([near!(a, b, amount), const_rel!(a = b within amount)], [is_near; 2]);
        prop_assert_eq!([rel!(a <= b within amount), const_rel!(b >= a within amount)], [a <= b || is_near; 2]);
    }
}
