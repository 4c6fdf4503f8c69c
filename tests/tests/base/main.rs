//! The clauses of the specification of `base`, then our rulings.

mod properties;

use relspec::{base, rel};
use relspec_tests::Log;

const EPSILON: f64 = 1.0 / 16_777_216.0;

/// Clause: base-1.1.1-same
/// Clause: base-1.1.1-different
/// Clause: base-1.2.1-different
/// Clause: base-1.2.1-same
#[test]
fn integers_are_equal_by_value() {
    macro_rules! each {
        ($($type:ty),*) => {$(
            let (low, high) = (<$type>::MIN, <$type>::MAX);
            assert!(rel!(high = <$type>::MAX && !(low = high) && !(high = high - 1)));
            assert!(rel!(low <> high && low != high && !(low <> low) && !(low != low)));
            assert!(rel!(low < high && low <= high && high > low && high >= low));
        )*};
    }
    each!(
        i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
    );
}

/// Clause: base-1.1.2-within
/// Clause: base-1.1.2-boundary
/// Clause: base-1.1.2-beyond
#[test]
fn floats_are_equal_up_to_and_including_epsilon() {
    assert!(rel!(
        0.0 = EPSILON && EPSILON = 0.0 && 1.0 = 1.0 + EPSILON && 0.1 + 0.2 = 0.3
    ));
    assert!(!rel!(
        0.0 = EPSILON.next_up() || 1.0 = (1.0 + EPSILON).next_up()
    ));
    assert!(rel!(
        1.0_f32 = 1.0_f32.next_down() && !(1.0_f32 = 1.0_f32.next_up())
    ));
}

/// Clause: base-1.1.3-same
/// Clause: base-1.1.3-different
#[test]
fn booleans_are_equal_by_keyword() {
    assert!(rel!(true = true && false = false));
    assert!(!rel!(true = false || false = true));
}

/// Clause: base-1.1.4-same
/// Clause: base-1.1.4-different
#[test]
fn strings_are_equal_by_characters() {
    assert!(rel!("abc" = String::from("abc") && "" = ""));
    assert!(!rel!(
        "abc" = "abC" || "ab" = "abc" || "\u{E9}" = "e\u{301}"
    ));
}

/// Clause: base-1.2.2-beyond
/// Clause: base-1.2.2-boundary
#[test]
fn floats_differ_beyond_epsilon() {
    assert!(rel!(0.0 != EPSILON.next_up() && 0.0 <> EPSILON.next_up()));
    assert!(!rel!(0.0 != EPSILON || 0.0 <> EPSILON));
}

/// Clause: base-1.2.3-different
/// Clause: base-1.2.3-same
#[test]
fn booleans_differ_by_keyword() {
    assert!(rel!(true != false && false <> true));
    assert!(!rel!(true != true || false <> false));
}

/// Clause: base-1.2.4-different
/// Clause: base-1.2.4-same
#[test]
fn strings_differ_by_characters() {
    assert!(rel!("a" != "b" && "a" <> "aa"));
    assert!(!rel!("a" != "a" || "" <> ""));
}

/// Checks the answers for a lower, an equal and a higher left operand, on each ordered type.
macro_rules! assert_ordering {
    ($operator:tt, $expected:expr) => {
        assert_eq!([1, 2, 3].map(|left| rel!(left $operator 2)), $expected);
        assert_eq!([2.0_f64.next_down(), 2.0, 2.0_f64.next_up()].map(|left| rel!(left $operator 2.0)), $expected);
        assert_eq!(["apple", "apply", "b"].map(|left| rel!(left $operator "apply")), $expected);
    };
}

/// Clause: base-1.3.1-integers
/// Clause: base-1.3.1-floats
/// Clause: base-1.3.2-order
/// Clause: base-1.3.2-same
#[test]
fn less_holds_for_a_lower_number_or_earlier_string() {
    assert_ordering!(<, [true, false, false]);
}

/// Clause: base-1.4.1-integers
/// Clause: base-1.4.1-floats
/// Clause: base-1.4.2-order
/// Clause: base-1.4.2-same
#[test]
fn greater_holds_for_a_higher_number_or_later_string() {
    assert_ordering!(>, [false, false, true]);
}

/// Clause: base-1.5.1-integers
/// Clause: base-1.5.1-floats
/// Clause: base-1.5.2-order
/// Clause: base-1.5.2-same
#[test]
fn less_or_equal_adds_the_equal_case() {
    assert_ordering!(<=, [true, true, false]);
}

/// Clause: base-1.6.1-integers
/// Clause: base-1.6.1-floats
/// Clause: base-1.6.2-order
/// Clause: base-1.6.2-same
#[test]
fn greater_or_equal_adds_the_equal_case() {
    assert_ordering!(>=, [false, true, true]);
}

/// Clause: base-1.1.2-boundary
#[test]
fn the_difference_is_the_true_one() {
    assert!((EPSILON - -1e-30_f64).abs() <= EPSILON);
    assert!(rel!(EPSILON <> -1e-30 && -1e-30 <> EPSILON && EPSILON = 1e-30));
}

#[test]
fn an_infinity_equals_only_itself() {
    let infinity = f64::INFINITY;
    assert!(
        rel!(infinity = infinity && -infinity = -infinity && infinity <> -infinity && infinity <> f64::MAX)
    );
}

#[test]
fn nan_equals_nothing_and_is_unordered() {
    for (a, b) in [
        (f64::NAN, 1.0),
        (1.0, f64::NAN),
        (f64::NAN, f64::NAN),
        (f64::INFINITY, f64::NAN),
    ] {
        assert!(rel!(a <> b && !(a = b || a < b || a <= b || a > b || a >= b)));
    }
}

#[test]
fn equality_is_not_transitive_and_overlaps_less() {
    assert!(
        rel!(0.0 = EPSILON && EPSILON = 2.0 * EPSILON && 0.0 <> 2.0 * EPSILON && 0.0 < EPSILON)
    );
}

/// Clause: base-1.3.2-order
#[test]
fn dictionary_order_is_by_code_point_with_a_prefix_first() {
    assert!(rel!("" < "Z" < "a" < "ab" < "z" < "\u{E9}" < "\u{E000}" < "\u{10000}"));
}

#[test]
fn logic_has_rusts_precedence_and_short_circuits() {
    assert!(rel!(true || false && false));
    assert!(!rel!((true || false) && false));
    assert!(rel!(!0_u8 = 255 && !(1 = 2) = true));
    assert!(!rel!(1 = 2 && unreachable!()));
    assert!(rel!(1 = 1 || panic!("evaluated")));
}

#[test]
fn a_chain_evaluates_its_middle_once_and_stops_at_a_false_link() {
    let log = Log::default();
    assert!(rel!(log.at('a', 1) <= log.at('b', 1) < log.at('c', 2)));
    assert_eq!(log.take(), "abc");
    assert!(!rel!(log.at('a', 3) > log.at('b', 2) >= log.at('c', 5) > log.at('d', 0)));
    assert_eq!(log.take(), "abc");
    assert!(rel!("a" < String::from("b").as_str() < "c"));
}

#[test]
fn the_functions_serve_generic_code() {
    fn largest<T: base::Ordered>(items: &[T]) -> &T {
        items
            .iter()
            .reduce(|best, item| {
                if rel!(item > best && item <> best) {
                    item
                } else {
                    best
                }
            })
            .unwrap()
    }
    fn before<L: base::Less<R, K>, R, K: ?Sized>(left: &L, right: &R) -> bool {
        base::less(left, right)
    }
    assert_eq!(largest(&[1, 3, 2]), &3);
    assert_eq!(largest(&[Box::new("b"), Box::new("a")]), &Box::new("b"));
    assert!(before(&"a", &String::from("b")));
}
