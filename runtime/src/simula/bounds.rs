//! The types that have value relations with themselves, and their order.

use core::cmp::Ordering;

use super::decide::const_holds;
use super::relations::Simula;
use crate::scalar::classed::HasClass;
use crate::scalar::{Scalar, order_by};

/// A type that has `=` and `<>` with itself. This trait is not for implementing.
///
/// ```
/// fn differ<T: relspec::simula::Equatable>(a: T, b: T) -> bool {
///     relspec::rel!(simula: a ne b)
/// }
/// assert!(differ('a', 'b'));
/// ```
#[diagnostic::on_unimplemented(
    message = "`=` is undefined for `{Self}`",
    label = "`simula` defines it for numbers, characters and texts"
)]
pub trait Equatable: HasClass<Simula> {}

#[diagnostic::do_not_recommend]
impl<T: HasClass<Simula> + ?Sized> Equatable for T {}

/// A type that has every value relation with itself. This trait is not for implementing.
///
/// ```
/// fn smaller<T: relspec::simula::Ordered>(a: T, b: T) -> T {
///     if relspec::rel!(simula: b lt a) { b } else { a }
/// }
/// assert_eq!(smaller("abc", "ab"), "ab");
/// ```
#[diagnostic::on_unimplemented(
    message = "`<` is undefined for `{Self}`",
    label = "`simula` defines it for numbers, characters and texts"
)]
pub trait Ordered: Equatable {}

#[diagnostic::do_not_recommend]
impl<T: Equatable + ?Sized> Ordered for T {}

/// The order that the value relations test, for sorting. It is `None` for NaN.
///
/// ```
/// assert!(relspec::simula::compare(&'Z', &'a').unwrap().is_lt());
/// ```
#[inline]
#[must_use]
pub fn compare<T: Ordered + ?Sized>(left: &T, right: &T) -> Option<Ordering> {
    match (left.__scalar(), right.__scalar()) {
        (Scalar::Text(left), Scalar::Text(right)) => Some(left.cmp(right)),
        (left, right) => order_by(|operator| const_holds(operator, left, right)),
    }
}
