//! Says in a report where two values differ.

use core::fmt;

use super::types::StandardType;
use super::view::{View, first_difference};
use crate::report::Details;
use crate::scalar::Operator;
use crate::scalar::Scalar;

/// How far into two values a report follows their difference.
const PATH_STEPS: usize = 12;

#[cold]
#[inline(never)]
pub fn explain(left: View<'_>, right: View<'_>, operator: Operator) -> Details {
    let mut details = Details::of(&left, &right);
    if !operator.is_equality() || left.equals(right) {
        return details;
    }
    let mut steps = [View::Undefined; PATH_STEPS];
    let (mut depth, mut left, mut right) = (0, left, right);
    while depth < PATH_STEPS
        && let Some(inner) = inner_difference(left, right)
    {
        (steps[depth], left, right) = inner;
        depth += 1;
    }
    if depth > 0 {
        let path = fmt::from_fn(|formatter| steps[..depth].iter().try_for_each(|step| write!(formatter, "[{step:?}]")));
        details.line(format_args!("the first difference is at {path}"));
        details.value("left", &left);
        details.value("right", &right);
    }
    match (left.plain(), right.plain()) {
        _ if left.tag() != right.tag() || left.standard_type() != right.standard_type() => {
            details.line(format_args!("the types differ: {} against {}", left.type_name(), right.type_name()));
        }
        (View::String(left), View::String(right)) => details.hint(Scalar::Text(left), Scalar::Text(right)),
        (View::Array(left), View::Array(right)) if left.length() != right.length() => {
            details.line(format_args!("the lengths differ: {} against {}", left.length(), right.length()));
        }
        _ if matches!(left.standard_type(), StandardType::Box | StandardType::Builtin) => {
            details.line(format_args!("a {} equals only itself, whatever it holds", left.standard_type()));
        }
        _ => {}
    }
    details
}

/// The first index or key where two arrays or two maps differ, and what each has there.
fn inner_difference<'a>(left: View<'a>, right: View<'a>) -> Option<(View<'a>, View<'a>, View<'a>)> {
    match (left.plain(), right.plain()) {
        (View::Array(left), View::Array(right)) if left.length() == right.length() => {
            let index = first_difference(left, right)?;
            Some((View::Number(Scalar::Integer(index as i128)), left.element(index), right.element(index)))
        }
        #[cfg(feature = "std")]
        (View::Value(left), View::Value(right)) if left.tag() == right.tag() => {
            let mut keys = left.entries()?.chain(right.entries()?).map(|(key, _)| key);
            let key = keys.find(|key| left[*key] != right[*key])?;
            Some((View::Value(key), View::Value(&left[key]), View::Value(&right[key])))
        }
        _ => None,
    }
}
