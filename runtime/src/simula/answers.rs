//! The answers of `simula`, by the sections of its chapter 5, "Relations", and by the 1986 standard where that is silent.

use core::ptr;

use super::class::ClassId;
use super::reference::Place;
use crate::scalar::{Operator, Scalar, number};

/// Section 5, the ALGOL relation: two numbers compare by their values, once both are `converted`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn numbers(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    if let Some((left, right)) = left.integers(right) {
        return operator.on_integers(left, right);
    }
    match (
        converted(left, right).float(),
        converted(right, left).float(),
    ) {
        (Some(left), Some(right)) => operator.on_floats(left, right),
        _ => false,
    }
}

/// The 1986 standard: beside a real, both numbers take the type of the greater range. A literal takes the other's type.
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(clippy::cast_precision_loss, reason = "rounding is the rule")]
pub const fn converted<'a>(number: Scalar<'a>, other: Scalar<'_>) -> Scalar<'a> {
    match (number, other) {
        (Scalar::Integer(value), Scalar::F32(_)) => Scalar::F32(value as f32),
        // The largest `u128`s would round to infinity, which no integer equals.
        (Scalar::Huge(value), Scalar::F32(_)) if (value as f32).is_finite() => {
            Scalar::F32(value as f32)
        }
        (Scalar::Integer(value), Scalar::F64(_) | Scalar::Literal(..)) => Scalar::F64(value as f64),
        (Scalar::Huge(value), Scalar::F32(_) | Scalar::F64(_) | Scalar::Literal(..)) => {
            Scalar::F64(value as f64)
        }
        (Scalar::F32(value), Scalar::F64(_)) => Scalar::F64(value as f64),
        (Scalar::Literal(value, _), Scalar::F32(_)) => Scalar::F32(value),
        (Scalar::Literal(_, value), _) => Scalar::F64(value),
        _ => number,
    }
}

/// Section 5.1.2: two characters compare as their ranks do. Here a rank is a code point.
#[inline(always)]
pub const fn characters(operator: Operator, left: char, right: char) -> bool {
    operator.on_integers(left as i128, right as i128)
}

/// Section 5.2.2: two texts are equal if they have the same characters. Otherwise the first characters that differ
/// decide, and a text ranks below any that goes on from it, so the empty one ranks lowest.
#[inline]
pub const fn texts(operator: Operator, left: &str, right: &str) -> bool {
    operator.accepts(Some(number::by_code_point(left, right)))
}

/// Section 5.3.2: `X is C` holds if `X` refers to an object of exactly that class. `own` is `None` for `none`.
#[inline]
pub fn is_class(own: Option<ClassId>, class: ClassId) -> bool {
    own == Some(class)
}

/// Section 5.3.2: `X in C` also holds if the object's class is inner to `C`.
#[inline]
pub fn in_class(own: Option<ClassId>, class: ClassId) -> bool {
    own.is_some_and(|own| own.is_within(class))
}

/// Section 5.4.2: two object references are identical if they refer to the same object, or if both are `none`.
#[inline]
#[track_caller]
pub fn identical_objects(left: Option<Place>, right: Option<Place>) -> bool {
    match (left, right) {
        (Some(left), Some(right)) => left.is(right),
        (left, right) => left.is_none() && right.is_none(),
    }
}

/// Section 5.4.2: two text references are identical if they refer to the same characters in memory, or if both are
/// `notext`, as every empty text is. If either side `has_literal`, that is a new text, which nothing else refers to.
#[inline]
pub fn identical_texts(left: &str, right: &str, has_literal: bool) -> bool {
    let are_notext = left.is_empty() && right.is_empty();
    are_notext || !has_literal && ptr::eq(left, right)
}
