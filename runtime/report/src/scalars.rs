//! Explains a relation on simple values.

use super::details::Details;
use super::difference::Hint;
use super::differences::Differences;
use super::hints::NAN_RULE;
use super::path::Path;
use super::print::Author;
use super::side::Both;
use crate::scalar::Scalar;

/// How far apart two floats are, if that is finite.
pub fn float_distance(left: Scalar<'_>, right: Scalar<'_>) -> Option<f64> {
    let distance = (left.float_against(right)? - right.float_against(left)?).abs();
    distance.is_finite().then_some(distance)
}

/// Explains a relation on simple values in a dialect whose floats are exact.
#[cold]
#[inline(never)]
pub fn scalars(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let written = Both::new(left, right);
    if matches!((left, right), (Scalar::Text(one), Scalar::Text(other)) if one != other) {
        let mut list = Differences::new(None);
        list.scalars(&Path::ROOT, written);
        return list.finish(Both::new(&left, &right), Author::Us);
    }
    let compared = Both::new(left.against(right), right.against(left));
    let is_integer = |value| matches!(value, Scalar::Integer(_) | Scalar::Huge(_));
    let shown = Both::from_fn(|side| {
        if is_integer(written[side]) {
            written[side]
        } else {
            compared[side]
        }
    });
    let mut details = Details::of(&shown.left, &shown.right);
    for (written, compared) in [(left, compared.left), (right, compared.right)] {
        let may_be_rounded = |float: f64| float.abs() >= 16_777_216.0;
        if is_integer(written) && compared.float_against(compared).is_some_and(may_be_rounded) {
            details.line(format_args!(
                "the integer is compared as the other side's float, {compared:?}"
            ));
        }
    }
    details.hint(&Hint::about(written, NAN_RULE));
    let near = 1e-5 * left.float_against(right).map_or(0.0, f64::abs).max(1.0);
    let distance =
        float_distance(left, right).filter(|distance| 0.0 < *distance && *distance < near);
    if let (Scalar::Member(one, _), Scalar::Member(other, _)) = (left, right) {
        details.line(format_args!(
            "members rank as declared, and these are numbers {one} and {other}, from 0"
        ));
    } else if let Some(distance) = distance {
        details.line(format_args!(
            "they differ by {distance:.1e}; this dialect compares floats exactly"
        ));
    }
    details
}
