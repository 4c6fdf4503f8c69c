//! Explains a relation on simple values.

use super::details::Details;
use super::differences::Differences;
use super::path::Path;
use crate::scalar::Scalar;

/// How far apart two floats are, if that is finite.
pub fn float_distance(left: Scalar<'_>, right: Scalar<'_>) -> Option<f64> {
    Some((left.float_against(right)? - right.float_against(left)?).abs())
        .filter(|distance| distance.is_finite())
}

/// Explains a relation on simple values in a dialect whose floats are exact.
#[cold]
#[inline(never)]
pub fn scalars(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    if matches!((left, right), (Scalar::Text(one), Scalar::Text(other)) if one != other) {
        return Differences::list([&left, &right], None, |list| {
            list.scalars(&Path::default(), left, right)
        });
    }
    let compared = [left.against(right), right.against(left)];
    let is_integer = |side| matches!(side, Scalar::Integer(_) | Scalar::Huge(_));
    let shown = |written, compared| {
        if is_integer(written) {
            written
        } else {
            compared
        }
    };
    let mut details = Details::of(&shown(left, compared[0]), &shown(right, compared[1]));
    for (written, compared) in [left, right].into_iter().zip(compared) {
        let is_rounded = |float: f64| float.abs() >= 16_777_216.0;
        if is_integer(written) && compared.float_against(compared).is_some_and(is_rounded) {
            details.line(format_args!(
                "the integer is compared as the other side's float, {compared:?}"
            ));
        }
    }
    details.hint(left, right);
    let limit = 1e-5 * left.float_against(right).map_or(0.0, f64::abs).max(1.0);
    if let (Scalar::Member(one, _), Scalar::Member(other, _)) = (left, right) {
        details.line(format_args!(
            "members rank as declared, and these are numbers {one} and {other}, from 0"
        ));
    } else if let Some(distance) =
        float_distance(left, right).filter(|distance| *distance > 0.0 && *distance < limit)
    {
        details.line(format_args!(
            "they differ by {distance:.1e}; this dialect compares floats exactly"
        ));
    }
    details
}
