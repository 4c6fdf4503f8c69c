use proptest::prelude::*;
use relspec::rel;
use relspec_tests::seeded;

use super::EPSILON;
use relspec_tests::strategies::{answers, exact, float, six, strings};

fn within_epsilon(left: f64, right: f64) -> bool {
    exact(left.max(right)) - exact(left.min(right)) <= exact(EPSILON)
}

/// A magnitude from far below ε to where ε is lost in rounding.
fn anchor() -> impl Strategy<Value = f64> {
    (prop_oneof![Just(1.0), Just(-1.0), -2.0..2.0], -90..34)
        .prop_map(|(mantissa, exponent)| mantissa * 2_f64.powi(exponent))
}

proptest! {
    #![proptest_config(seeded::config(3000))]

    #[test]
    fn f64_equality_matches_exact_arithmetic(left in anchor(), up: bool, nudge in -3..=3_i64) {
        let edge = if up { left + EPSILON } else { left - EPSILON };
        let right = f64::from_bits(edge.to_bits().saturating_add_signed(nudge));
        prop_assert_eq!([rel!(left = right), rel!(right = left)], [within_epsilon(left, right); 2]);
    }

    #[test]
    #[expect(clippy::cast_possible_truncation, reason = "any nearby f32 will do")]
    fn f32_equality_matches_exact_arithmetic(left in anchor(), up: bool, nudge in -3..=3_i32) {
        let (left, edge) = (left as f32, if up { left + EPSILON } else { left - EPSILON } as f32);
        let right = f32::from_bits(edge.to_bits().saturating_add_signed(nudge));
        prop_assert_eq!([rel!(left = right), rel!(right = left)], [within_epsilon(left.into(), right.into()); 2]);
    }

    #[test]
    fn float_operators_keep_their_laws(a in float(), b in float()) {
        prop_assert_eq!([rel!(a <> b), rel!(a != b), !rel!(b = a)], [!rel!(a = b); 3]);
        prop_assert_eq!([rel!(a < b), rel!(b > a), rel!(a <= b), rel!(b >= a)], [a < b, a < b, a <= b, a <= b]);
        prop_assert_eq!(rel!(a = a), !a.is_nan());
    }

    #[test]
    fn integers_follow_their_order(a in -3..3_i64, b in -3..3_i64) {
        prop_assert_eq!(six!(rel, base, a, [=], [<>], b), answers(Some(a.cmp(&b))));
    }

    #[test]
    fn strings_follow_their_code_points((a, b) in strings()) {
        prop_assert_eq!(six!(rel, base, a, [=], [<>], b), answers(Some(a.chars().cmp(b.chars()))));
    }
}
