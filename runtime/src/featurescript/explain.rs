//! Says in a report where two values differ.

use super::number::against;
use super::types::StandardType;
use super::view::{View, first_difference};
use crate::report::{Details, written};
use crate::scalar::Operator;
use crate::scalar::Scalar;

/// How many steps of a path a report shows, and how many it follows.
const PATH_STEPS: usize = 12;
const MAX_DEPTH: usize = 256;

#[cold]
#[inline]
pub fn explain(left: View<'_>, right: View<'_>, operator: Operator) -> Details {
    let (left, right) = match (left, right) {
        (View::Number(one), View::Number(other)) => {
            (View::Number(against(one, other)), View::Number(against(other, one)))
        }
        others => others,
    };
    let mut details = Details::of(&left, &right);
    if !operator.is_equality() || left.equals(right) {
        return details;
    }
    let mut steps = [View::Undefined; PATH_STEPS];
    let (mut depth, mut left, mut right) = (0, left, right);
    while let Some((step, one, other)) = inner_difference(left, right) {
        if depth == MAX_DEPTH {
            details.line(format_args!("the first difference is more than {MAX_DEPTH} steps deep"));
            return details;
        }
        if let Some(shown) = steps.get_mut(depth) {
            *shown = step;
        }
        (depth, left, right) = (depth + 1, one, other);
    }
    if depth > 0 {
        let path = written(|formatter| steps.iter().take(depth).try_for_each(|step| write!(formatter, "[{step:?}]")));
        details.line(format_args!("the first difference is at {path}{}", if depth > PATH_STEPS { ".." } else { "" }));
        details.value("left", &left);
        details.value("right", &right);
    }
    match (left.plain(), right.plain()) {
        _ if left.tag() != right.tag() || left.standard_type() != right.standard_type() => {
            details.line(format_args!("the types differ: {} against {}", left.type_name(), right.type_name()));
            if left.tag().zip(right.tag()).is_some_and(|(one, other)| one != other && one.name() == other.name()) {
                details.line(format_args!("these are two tags that have one name"));
            }
        }
        (View::String(left), View::String(right)) => details.hint(Scalar::Text(left), Scalar::Text(right)),
        (View::Array(left), View::Array(right)) if left.length() != right.length() => {
            details.line(format_args!("the lengths differ: {} against {}", left.length(), right.length()));
        }
        _ if matches!(left.standard_type(), StandardType::Box | StandardType::Builtin) => {
            details.line(format_args!("a {} equals only itself, whatever it holds", left.standard_type()));
        }
        _ if left.standard_type() == StandardType::Function => {
            details
                .line(format_args!("two functions are equal only if they have one definition and equal bound values"));
        }
        _ => {}
    }
    details
}

/// The first index or key where two arrays or two maps differ, and what each has there.
#[inline]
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
