//! The answers of `modula2`, in the order of the table of operators in GDB's manual, whose rows name them here.
//!
//! `:=` is in `place.rs`, and `^` in `follow.rs`. The rows that are missing here are Rust's under other spellings.

use core::ops::{Add, Div, Mul, Rem, Sub};

use crate::scalar::{Operator, Scalar};

/// The rows `<, >`, `<=, >=` and `=, <>, #`, on two integers, floats, characters, Booleans or members of an enumeration.
///
/// Floats are exact, characters rank by code point, and members as they are declared.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub const fn scalars(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    if let Some((left, right)) = left.integers(right) {
        return operator.on_integers(left, right);
    }
    if let (Some(left), Some(right)) = (left.float(), right.float()) {
        return operator.on_floats(left, right);
    }
    operator.on_integers(ordinal(left), ordinal(right))
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn ordinal(value: Scalar<'_>) -> i128 {
    match value {
        Scalar::Character(character) => character as i128,
        Scalar::Boolean(truth) => truth as i128,
        Scalar::Member(ordinal, _) => ordinal as i128,
        _ => 0,
    }
}

/// The row `=, <>, #`, on pointers, which are equal if their addresses are. That of `NIL` is 0.
#[inline(always)]
pub const fn pointers(operator: Operator, left: usize, right: usize) -> bool {
    operator.given_equal(left == right)
}

/// The rows `<=, >=` and `=, <>, #`, on sets: `<=` is inclusion, and two sets are equal if each includes the other.
///
/// The closures say whether each member of the one side is in the other. Only those that are needed run.
#[inline(always)]
pub fn sets(
    operator: Operator,
    left_is_in_right: impl FnOnce() -> bool,
    right_is_in_left: impl FnOnce() -> bool,
) -> bool {
    match operator {
        Operator::LessOrEqual => left_is_in_right(),
        Operator::GreaterOrEqual => right_is_in_left(),
        _ => operator.given_equal(left_is_in_right() && right_is_in_left()),
    }
}

/// The row `IN`: it holds if the value is a member. Its operator is `Equal`, and `NotEqual` would be its negation.
#[inline(always)]
#[must_use]
pub const fn membership(operator: Operator, is_member: bool) -> bool {
    operator.given_equal(is_member)
}

/// The row `@`: the `count` elements from `index` on, if the array has them all.
#[inline]
pub fn elements<T>(array: &[T], index: usize, count: usize) -> Option<&[T]> {
    array.get(index..)?.get(..count)
}

/// The row `+, -`, on numbers. All their arithmetic is Rust's own, and overflows as that does.
#[inline(always)]
#[track_caller]
pub fn sum<V: Add<Output = V>>(left: V, right: V) -> V {
    left + right
}

/// The row `+, -`, on numbers.
#[inline(always)]
#[track_caller]
pub fn difference<V: Sub<Output = V>>(left: V, right: V) -> V {
    left - right
}

/// The row `*`, on numbers.
#[inline(always)]
#[track_caller]
pub fn product<V: Mul<Output = V>>(left: V, right: V) -> V {
    left * right
}

/// The rows `/`, on floats, and `DIV, MOD`, on integers, where it truncates towards zero.
#[inline(always)]
#[track_caller]
pub fn quotient<V: Div<Output = V>>(left: V, right: V) -> V {
    left / right
}

/// The row `DIV, MOD`: what `DIV` leaves, which has the sign of `left`.
#[inline(always)]
#[track_caller]
pub fn remainder<V: Rem<Output = V>>(left: V, right: V) -> V {
    left % right
}

/// What `+`, `-`, `*` and `/` mean for sets.
#[derive(Clone, Copy)]
pub enum SetOperator {
    Union,
    Difference,
    Intersection,
    SymmetricDifference,
}

/// The rows `+, -`, `*` and `/`, on sets: whether a value is in the result, given which operands it is in.
#[inline(always)]
#[must_use]
pub const fn is_in_result(operator: SetOperator, in_left: bool, in_right: bool) -> bool {
    match operator {
        SetOperator::Union => in_left || in_right,
        SetOperator::Difference => in_left && !in_right,
        SetOperator::Intersection => in_left && in_right,
        SetOperator::SymmetricDifference => in_left != in_right,
    }
}
