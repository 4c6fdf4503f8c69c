//! What a failed relation of `base` reports.

use relspec_report::{Both, Case, Details, Measure, NAN_RULE, float_distance, scalars};

use super::answers::{EPSILON, floats_equal};
use crate::parts::Relate;
use crate::parts::walk;
use crate::scalar::{Operator, Scalar};
use crate::tolerance::distance;

/// Simple values go to the cold path by value, so that a passing assertion can keep them in registers.
#[inline(always)]
pub fn explain<A: Relate<B> + ?Sized, B: Relate + ?Sized>(
    left: &A,
    right: &B,
    case: Case<'_>,
) -> Details {
    if A::__SIMPLE {
        simple(case.operator, left.__label(), right.__label())
    } else {
        walk::trace(left, right, case, &Epsilon(case.operator), None)
    }
}

/// Inlined where the type is known, it leaves one call.
#[cfg_attr(not(debug_assertions), inline(always))]
fn simple(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> Details {
    if left.float().is_some() {
        distance::floats(&Epsilon(operator), left.printable(), right.printable())
    } else {
        scalars(left, right)
    }
}

/// Measures two floats against ε, for a relation with this operator.
struct Epsilon(Operator);

impl Measure for Epsilon {
    fn nan_rule(&self) -> &'static str {
        NAN_RULE
    }

    fn size(&self, numbers: Both<Scalar<'_>>) -> Option<f64> {
        distance::absolute(numbers)
    }

    fn describe(&self, details: &mut Details, numbers: Both<Scalar<'_>>) {
        const RULE: &str = "at most 2^-24 (6.0e-8) counts as equal";
        if distance::describe_integers(details, numbers) {
            return;
        }
        let distance = float_distance(numbers).filter(|distance| *distance > 0.0);
        let (Some(distance), Some(floats)) = (distance, numbers.map(Scalar::float).transpose())
        else {
            return;
        };
        let equal = floats_equal(floats.left, floats.right);
        if !self.0.is_equality() {
            if equal {
                details.line(format_args!(
                    "they differ by {distance:.1e}; only `=` and `<>` allow 2^-24, and order is exact"
                ));
            }
        } else if !equal && distance < 1.02 * EPSILON {
            details.line(format_args!("they differ by just over the limit; {RULE}"));
        } else {
            details.line(format_args!("they differ by {distance:.1e}; {RULE}"));
        }
    }
}
