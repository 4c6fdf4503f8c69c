//! Judges the numbers that a type with `approx`'s traits prints, as those traits judge numbers.
//!
//! They round to the type's own floats, so `0.1_f32` is within `0.1` of zero, although its true value is larger.

use super::Tolerance;
use super::float::{double, single};
use crate::scalar::{Operator, Scalar};
use relspec_report::{Both, NumberRule, Verdict};

/// The kind of number that a type's `Epsilon` is.
#[derive(Clone, Copy)]
#[cfg_attr(
    not(feature = "approx-05"),
    expect(dead_code, reason = "no type has an `Epsilon`")
)]
pub enum Precision {
    Single,
    Double,
    /// An integer, with the amount.
    Whole(u128),
}

impl Precision {
    #[cfg(feature = "approx-05")]
    pub fn of_float<E>() -> Self {
        if size_of::<E>() == size_of::<f32>() {
            Self::Single
        } else {
            Self::Double
        }
    }
}

pub struct PrintedRule {
    pub operator: Operator,
    pub tolerance: Tolerance,
    pub precision: Precision,
}

/// `approx`'s test of two floats of one type.
macro_rules! accepts {
    ($tolerance:expr, $left:ident, $right:ident, $float:ty, $steps:path) => {{
        let Tolerance {
            absolute,
            relative,
            ulps,
            ..
        } = $tolerance;
        let distance = ($left - $right).abs();
        let larger = $left.abs().max($right.abs());
        let has_one_sign = $left.is_sign_negative() == $right.is_sign_negative();
        distance <= absolute.unwrap_or(0.0) as $float
            || relative
                .is_some_and(|share| distance.is_finite() && distance <= larger * share as $float)
            || ulps.is_some_and(|limit| {
                has_one_sign && !distance.is_nan() && $steps($left, $right) <= limit
            })
    }};
}

impl PrintedRule {
    #[expect(clippy::cast_possible_truncation, reason = "the amounts were `f32`s")]
    fn accepts(&self, numbers: Both<Scalar<'_>>) -> bool {
        match (numbers.left, numbers.right, self.precision) {
            (Scalar::F32(left), Scalar::F32(right), _) => {
                accepts!(self.tolerance, left, right, f32, single::steps)
            }
            (Scalar::F64(left), Scalar::F64(right), _) => {
                accepts!(self.tolerance, left, right, f64, double::steps)
            }
            (Scalar::Integer(left), Scalar::Integer(right), Precision::Whole(amount)) => {
                left.abs_diff(right) <= amount
            }
            _ => false,
        }
    }
}

impl NumberRule for PrintedRule {
    fn read(&self, words: Both<&str>) -> Option<Both<Scalar<'static>>> {
        let integers = words
            .map(|word| word.parse().ok().map(Scalar::Integer))
            .transpose();
        match self.precision {
            Precision::Whole(_) => integers,
            // A float prints with a point or an exponent, so these are a field that is compared exactly.
            _ if integers.is_some() => None,
            Precision::Single => words
                .map(|word| word.parse().ok().map(Scalar::F32))
                .transpose(),
            Precision::Double => words
                .map(|word| word.parse().ok().map(Scalar::F64))
                .transpose(),
        }
    }

    fn judge(&self, numbers: Both<Scalar<'_>>) -> Verdict {
        let is_near = self.accepts(numbers);
        if self.operator.is_equality() {
            return if is_near {
                Verdict::Accepted
            } else {
                Verdict::TooFar
            };
        }
        // The whole must be in order or the whole near, so a part that is only one of these can be a cause.
        match (
            self.operator.accepts(numbers.left.order(numbers.right)),
            is_near,
        ) {
            (true, true) => Verdict::Accepted,
            (true, false) => Verdict::Ordered("these are in order, but not within the tolerance"),
            (false, true) => Verdict::Ordered("these are within the tolerance, but not in order"),
            (false, false) => {
                Verdict::Ordered("these are neither in order nor within the tolerance")
            }
        }
    }
}
