//! The types that have value relations.

use core::cmp::Ordering;

use super::relations::{Simula, Values};
use crate::relation::Decide;
use crate::scalar::Operator;
use crate::scalar::classed::{Classed, HasClass, classed};
use crate::scalar::literal::FloatLiteral;
use relspec_report::{self as report, Case, Details};

pub struct Number;

each!(integers => { classed!(Simula, Number: Each); });
classed!(Simula, Number: f32, f64, FloatLiteral);
classed!(Simula, char: char);

#[diagnostic::do_not_recommend]
impl<C: ?Sized, L: Classed<Simula, C> + ?Sized, R: Classed<Simula, C> + ?Sized> Decide<Values, L, C>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        left.__scalar().holds(operator, right.__scalar())
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, _: Case<'_>) -> Details {
        report::scalars(left.__scalar(), right.__scalar())
    }
}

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
    left.__scalar().compare(right.__scalar())
}
