//! The answers of `rust`, which are those of Rust's comparison operators. Each calls its own method, once.

use crate::scalar::{Operator, Scalar};

/// `==` is `PartialEq::eq`, and `!=` is `PartialEq::ne`.
#[inline(always)]
pub fn equality<L: PartialEq<R> + ?Sized, R: ?Sized>(
    operator: Operator,
    left: &L,
    right: &R,
) -> bool {
    if operator == Operator::Equal {
        L::eq(left, right)
    } else {
        L::ne(left, right)
    }
}

/// `<`, `<=`, `>` and `>=` are `PartialOrd`'s `lt`, `le`, `gt` and `ge`.
#[inline(always)]
pub fn ranking<L: PartialOrd<R> + ?Sized, R: ?Sized>(
    operator: Operator,
    left: &L,
    right: &R,
) -> bool {
    operator.apply(left, right)
}

/// What those methods give on numbers, Booleans, characters and strings, for `const`, where they cannot be called.
#[inline]
#[must_use]
pub const fn in_const(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    operator.accepts(left.order(right))
}
