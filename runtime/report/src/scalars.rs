//! Explains a relation on two simple values of one kind.

use super::details::Details;
use super::difference::Hint;
use super::differences::Differences;
use super::hints::NAN_RULE;
use super::path::Path;
use super::print::Author;
use super::side::Both;
use crate::scalar::{Printable, Scalar};

/// How far apart two floats are, if that is finite.
pub fn float_distance(floats: Both<Scalar<'_>>) -> Option<f64> {
    let distance = (floats.left.float()? - floats.right.float()?).abs();
    distance.is_finite().then_some(distance)
}

/// For a dialect whose floats are exact.
///
/// Inlined where the operands' types are known, it leaves one call, so a program links only that kind's report.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn scalars(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let values = Both::new(left, right);
    match (left, right) {
        (Scalar::Text(_) | Scalar::Units(_), _) => strings(values),
        (Scalar::Character(one), Scalar::Character(other)) => {
            let mut details = short_values(left.printable(), right.printable());
            details.hint(&Hint::about_characters(Both::new(one, other)));
            details
        }
        (Scalar::Member(one, _), Scalar::Member(other, _)) => {
            let mut details = short_values(left.printable(), right.printable());
            details.line(format_args!(
                "members rank as declared, and these are numbers {one} and {other}, from 0"
            ));
            details
        }
        (Scalar::F32(_) | Scalar::F64(_), _) => {
            let mut details = short_values(left.printable(), right.printable());
            exact_floats(&mut details, values);
            details
        }
        _ => short_values(left.printable(), right.printable()),
    }
}

/// The two values alone.
#[cold]
#[inline(never)]
pub fn short_values(left: Printable<'_>, right: Printable<'_>) -> Details {
    Details::of_short(&left, &right)
}

#[cold]
#[inline(never)]
fn strings(values: Both<Scalar<'_>>) -> Details {
    let Both { left, right } = &values;
    if matches!((left, right), (Scalar::Text(one), Scalar::Text(other)) if one != other) {
        let mut list = Differences::new(None);
        list.scalars(&Path::ROOT, values);
        return list.finish(Both::new(left, right), Author::Us);
    }
    let mut details = Details::of(left, right);
    details.hint(&Hint::about(values, NAN_RULE));
    details
}

/// Adds that one is NaN, or that two near floats are compared exactly.
#[cold]
#[inline(never)]
pub fn exact_floats(details: &mut Details, floats: Both<Scalar<'_>>) {
    details.hint(&Hint::about_floats(floats, NAN_RULE));
    let near = 1e-5 * floats.left.float().map_or(0.0, f64::abs).max(1.0);
    let distance = float_distance(floats).filter(|distance| 0.0 < *distance && *distance < near);
    if let Some(distance) = distance {
        details.line(format_args!(
            "they differ by {distance:.1e}; this dialect compares floats exactly"
        ));
    }
}
