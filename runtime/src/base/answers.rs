//! The answers of `base`, by the sections of its specification, "Operators and Literal Types".
//!
//! Section 1 leaves every other pair of an operator and a type undefined, so `decide.rs` lets none through.

use crate::scalar::{Operator, number};

/// Section 1.1.2: 2⁻²⁴.
pub const EPSILON: f64 = 1.0 / 16_777_216.0;

/// Two integers of one type.
#[inline(always)]
pub const fn integers(operator: Operator, left: i128, right: i128) -> bool {
    match operator {
        Operator::Equal => left == right,          // 1.1.1
        Operator::NotEqual => left != right,       // 1.2.1
        Operator::Less => left < right,            // 1.3.1
        Operator::Greater => left > right,         // 1.4.1
        Operator::LessOrEqual => left <= right,    // 1.5.1
        Operator::GreaterOrEqual => left >= right, // 1.6.1
    }
}

/// Two floats of one type. Only `=`, `!=` and `<>` allow ε.
#[inline(always)]
pub const fn floats(operator: Operator, left: f64, right: f64) -> bool {
    match operator {
        Operator::Equal => floats_equal(left, right), // 1.1.2
        Operator::NotEqual => !floats_equal(left, right), // 1.2.2
        Operator::Less => left < right,               // 1.3.1
        Operator::Greater => left > right,            // 1.4.1
        Operator::LessOrEqual => left <= right,       // 1.5.1
        Operator::GreaterOrEqual => left >= right,    // 1.6.1
    }
}

/// Section 1.1.2: two floats are equal if they differ by at most ε.
///
/// That is the true difference, which a subtraction would round. A rounded sum can only err towards "equal", and of
/// the two tests here one is exact. An infinity absorbs ε and so equals itself, and NaN fails both.
#[inline(always)]
#[expect(
    clippy::needless_bitwise_bool,
    reason = "a branch costs more than the second test"
)]
pub const fn floats_equal(left: f64, right: f64) -> bool {
    // Written so that a NaN on either side reaches `high` or `low`.
    let high = if left > right { left } else { right };
    let low = if right < left { right } else { left };
    (high - EPSILON <= low) & (high <= low + EPSILON)
}

/// Sections 1.1.3 and 1.2.3: two Booleans are equal if both are true or both false. They have no order.
#[inline(always)]
pub const fn booleans(operator: Operator, left: bool, right: bool) -> bool {
    operator.given_equal(left == right)
}

/// Sections 1.1.4 and 1.2.4: two strings are equal if they have the same characters. Sections 1.3.2 to 1.6.2: they
/// are in dictionary order, where characters rank by code point.
#[inline]
pub const fn strings(operator: Operator, left: &str, right: &str) -> bool {
    operator.accepts(Some(number::by_code_point(left, right)))
}

#[cfg(test)]
mod tests {
    use super::{EPSILON, floats_equal};

    #[test]
    fn the_true_difference_decides_and_not_the_rounded_one() {
        assert!(floats_equal(0.0, EPSILON));
        assert!(!floats_equal(0.0, f64::from_bits(EPSILON.to_bits() + 1)));
        // Subtracting these rounds to ε.
        assert!(!floats_equal(-1e-300, EPSILON));
        assert!(!floats_equal(EPSILON, -1e-300));
    }

    #[test]
    fn an_infinity_equals_itself_and_nan_nothing() {
        assert!(floats_equal(f64::INFINITY, f64::INFINITY));
        assert!(!floats_equal(f64::INFINITY, f64::MAX));
        assert!(!floats_equal(f64::NAN, 0.0));
        assert!(!floats_equal(0.0, f64::NAN));
    }
}
