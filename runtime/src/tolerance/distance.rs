//! Says in a report how far apart two floats are.

use super::Tolerance;
use super::float::{self, EPSILON, double, single};
use crate::scalar::{Operator, Scalar};
use relspec_report::{
    self as report, Both, Details, Hint, Measure, NAN_RULE, float_distance, written,
};

/// What a relation allows: a tolerance, or else ε.
pub struct Allowance {
    pub operator: Operator,
    pub tolerance: Option<Tolerance>,
}

impl Allowance {
    #[cold]
    #[inline(never)]
    pub fn explain(self, left: Scalar<'_>, right: Scalar<'_>) -> Details {
        if !matches!(left, Scalar::F32(_) | Scalar::F64(_)) {
            return report::scalars(left, right);
        }
        let mut details = Details::of(&left, &right);
        let numbers = Both::new(left, right);
        details.hint(&Hint::about(numbers, self.nan_rule()));
        self.describe(&mut details, numbers);
        self.stated(details)
    }

    pub fn stated(&self, mut details: Details) -> Details {
        if let Some(tolerance) = self
            .tolerance
            .filter(|tolerance| *tolerance != Tolerance::NONE)
        {
            details.line(format_args!("the tolerance is {tolerance}"));
        }
        details
    }
}

/// The distance as an amount, as a share and in steps, unless one is NaN.
fn distances(left: Scalar<'_>, right: Scalar<'_>) -> Option<(f64, f64, u64)> {
    let (steps, left, right) = match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) => {
            (single::steps(left, right), left.into(), right.into())
        }
        (Scalar::F64(left), Scalar::F64(right)) => (double::steps(left, right), left, right),
        _ => return None,
    };
    let distance = (left - right).abs();
    let larger = left.abs().max(right.abs()).max(f64::from_bits(1));
    let share = if distance.is_finite() {
        distance / larger
    } else {
        (left / larger - right / larger).abs()
    };
    (!left.is_nan() && !right.is_nan()).then_some((
        distance,
        if larger.is_finite() { share } else { larger },
        steps,
    ))
}

impl Measure for Allowance {
    fn nan_rule(&self) -> &'static str {
        match self.tolerance {
            Some(Tolerance { both_nan: true, .. }) => {
                "with `both nan`, NaN equals NaN and nothing else"
            }
            _ => NAN_RULE,
        }
    }

    /// In the first of the tolerance's terms.
    #[expect(clippy::cast_precision_loss, reason = "it only ranks them")]
    fn size(&self, Both { left, right }: Both<Scalar<'_>>) -> Option<f64> {
        if let (Scalar::Integer(left), Scalar::Integer(right)) = (left, right) {
            return Some(left.abs_diff(right) as f64);
        }
        let (distance, share, steps) = distances(left, right)?;
        Some(match self.tolerance {
            Some(Tolerance {
                absolute: None,
                relative: Some(_),
                ..
            }) => share,
            Some(Tolerance {
                absolute: None,
                ulps: Some(_),
                ..
            }) => steps as f64,
            _ => distance,
        })
    }

    fn describe(&self, details: &mut Details, Both { left, right }: Both<Scalar<'_>>) {
        if let (Scalar::Integer(left), Scalar::Integer(right)) = (left, right) {
            return details.line(format_args!("they differ by {}", left.abs_diff(right)));
        }
        let Some(tolerance) = self.tolerance else {
            return against_epsilon(details, self.operator, left, right);
        };
        let Some((distance, share, steps)) = distances(left, right) else {
            return;
        };
        if share.is_infinite() {
            return details.line(format_args!("an infinity equals only itself"));
        }
        let terms = written(|formatter| {
            let mut comma = "";
            for (limit, found, kind) in [
                (tolerance.absolute, distance, ""),
                (tolerance.relative, share, " relative"),
            ] {
                let Some(limit) = limit else { continue };
                formatter.write_str(core::mem::replace(&mut comma, ", "))?;
                // Near the limit, a rounded figure could seem to be on its other side.
                if (found - limit).abs() <= 0.05 * limit {
                    write!(formatter, "{found:e}{kind}")
                } else {
                    write!(formatter, "{found:.1e}{kind}")
                }?;
            }
            tolerance
                .ulps
                .map_or(Ok(()), |_| write!(formatter, "{comma}{steps} ulps"))
        });
        let only_nan = Tolerance {
            both_nan: false,
            ..tolerance
        } == Tolerance::NONE;
        details.line(format_args!(
            "they differ by {:?}",
            if only_nan {
                &distance as &dyn core::fmt::Debug
            } else {
                &terms
            }
        ));
    }
}

fn against_epsilon(details: &mut Details, operator: Operator, left: Scalar<'_>, right: Scalar<'_>) {
    const RULE: &str = "at most 2^-24 (6.0e-8) counts as equal";
    let Some(distance) = float_distance(left, right).filter(|distance| *distance > 0.0) else {
        return;
    };
    let equal = float::const_holds(Operator::Equal, left, right);
    if !operator.is_equality() {
        if equal {
            details.line(format_args!(
                "they differ by {distance:.1e}; only `=` and `<>` allow 2^-24, and order is exact"
            ));
        }
    } else if !equal && distance < 1.02 * f64::from(EPSILON) {
        details.line(format_args!("they differ by just over the limit; {RULE}"));
    } else {
        details.line(format_args!("they differ by {distance:.1e}; {RULE}"));
    }
}
