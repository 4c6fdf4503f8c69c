//! Says in a report how far apart two floats are.

use relspec_report::{Both, Details, Hint, Measure, NAN_RULE, scalars, short_values, written};

use super::Tolerance;
use super::float::{double, single};
use crate::scalar::{Printable, Scalar};

/// Two floats, and how far apart they are by the `measure`.
#[cold]
#[inline(never)]
pub fn floats(measure: &dyn Measure, left: Printable<'_>, right: Printable<'_>) -> Details {
    let mut details = short_values(left, right);
    let numbers = Both::new(left.value(), right.value());
    details.hint(&Hint::about_floats(numbers, measure.nan_rule()));
    measure.describe(&mut details, numbers);
    details
}

/// How far apart two integers or two floats are, unless one is NaN.
#[expect(clippy::cast_precision_loss, reason = "it only ranks them")]
pub fn absolute(Both { left, right }: Both<Scalar<'_>>) -> Option<f64> {
    if let (Scalar::Integer(left), Scalar::Integer(right)) = (left, right) {
        return Some(left.abs_diff(right) as f64);
    }
    distances(left, right).map(|(distance, ..)| distance)
}

/// If the two are integers, says how far apart they are, and gives `true`.
pub fn describe_integers(details: &mut Details, numbers: Both<Scalar<'_>>) -> bool {
    let (Scalar::Integer(left), Scalar::Integer(right)) = (numbers.left, numbers.right) else {
        return false;
    };
    details.line(format_args!("they differ by {}", left.abs_diff(right)));
    true
}

/// What a relation with `within` allows, as a report measures it.
pub struct Allowance(pub Tolerance);

impl Allowance {
    /// For two values that have no parts. Inlined where their type is known, it leaves one kind of report.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn explain(self, left: Scalar<'_>, right: Scalar<'_>) -> Details {
        if left.float().is_some() {
            self.stated(floats(&self, left.printable(), right.printable()))
        } else {
            scalars(left, right)
        }
    }

    #[cold]
    pub fn stated(&self, mut details: Details) -> Details {
        if self.0 != Tolerance::NONE {
            details.line(format_args!("the tolerance is {}", self.0));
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
        if self.0.both_nan {
            "with `both nan`, NaN equals NaN and nothing else"
        } else {
            NAN_RULE
        }
    }

    /// In the first of the tolerance's terms.
    #[expect(clippy::cast_precision_loss, reason = "it only ranks them")]
    fn size(&self, numbers: Both<Scalar<'_>>) -> Option<f64> {
        match (self.0.absolute, distances(numbers.left, numbers.right)) {
            (None, Some((_, share, _))) if self.0.relative.is_some() => Some(share),
            (None, Some((.., steps))) if self.0.ulps.is_some() => Some(steps as f64),
            _ => absolute(numbers),
        }
    }

    fn describe(&self, details: &mut Details, numbers: Both<Scalar<'_>>) {
        if describe_integers(details, numbers) {
            return;
        }
        let Both { left, right } = numbers;
        let tolerance = self.0;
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
