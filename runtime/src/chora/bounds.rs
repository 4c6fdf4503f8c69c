//! The types that compare with themselves, and their order.

use core::cmp::Ordering;

use super::decide::{Ranked, order};
use super::relations::Chora;
use crate::scalar::classed::HasClass;

/// A type that has `==` and `!=` with itself. This trait is not for implementing.
///
/// ```
/// fn differ<T: relspec::chora::Equatable>(a: T, b: T) -> bool {
///     relspec::rel!(chora: a != b)
/// }
/// assert!(differ(true, false));
/// ```
#[diagnostic::on_unimplemented(
    message = "`==` is undefined for `{Self}`",
    label = "`chora` defines it for integers, floats, characters, strings, Booleans and enumerations"
)]
pub trait Equatable: HasClass<Chora> {}

#[diagnostic::do_not_recommend]
impl<T: HasClass<Chora> + ?Sized> Equatable for T {}

/// A type that has every relation with itself. This trait is not for implementing.
///
/// ```
/// fn smaller<T: relspec::chora::Ordered>(a: T, b: T) -> T {
///     if relspec::rel!(chora: b < a) { b } else { a }
/// }
/// assert_eq!(smaller("Cool", "Cold"), "Cold");
/// ```
#[diagnostic::on_unimplemented(
    message = "`<` is undefined for `{Self}`",
    label = "`chora` defines it for integers, floats, characters and strings"
)]
pub trait Ordered: Equatable + HasClass<Chora, __Class: Ranked> {}

#[diagnostic::do_not_recommend]
impl<T: HasClass<Chora, __Class: Ranked> + ?Sized> Ordered for T {}

/// The order that the relations test, for sorting. It is `None` for NaN.
///
/// ```
/// let mut names = ["\u{E000}", "\u{10000}", "a"];
/// names.sort_by(|a, b| relspec::chora::compare(a, b).unwrap());
/// assert_eq!(names, ["a", "\u{10000}", "\u{E000}"]);
/// ```
#[inline]
#[must_use]
pub fn compare<T: Ordered + ?Sized>(left: &T, right: &T) -> Option<Ordering> {
    order(left.__scalar(), right.__scalar())
}
