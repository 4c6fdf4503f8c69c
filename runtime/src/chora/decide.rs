//! Which pairs of types each family takes, and its answers.

use core::cmp::Ordering;

use super::relations::{Chora, Equality, Ranking};
use super::units;
use crate::relation::Decide;
use crate::scalar::classed::{Classed, HasClass, classed};
use crate::scalar::{Operator, Scalar};
use relspec_report::{self as report, Case, Details};

pub struct Integer;

each!(integers => { classed!(Chora, Integer: Each); });
classed!(Chora, f32: f32);
classed!(Chora, f64: f64);
classed!(Chora, bool: bool);
classed!(Chora, char: char);
classed!(Chora, str: [u16]);
#[cfg(feature = "alloc")]
classed!(Chora, str: alloc::vec::Vec<u16>);

impl<const N: usize> Classed<Chora, str> for [u16; N] {}
impl<const N: usize> HasClass<Chora> for [u16; N] {
    type __Class = str;
}

/// A class that has an order.
pub trait Ranked {}
impl Ranked for Integer {}
impl Ranked for f32 {}
impl Ranked for f64 {}
impl Ranked for char {}
impl Ranked for str {}

macro_rules! family {
    ($family:ident $(, $needs:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<L: Classed<Chora, C> + ?Sized, C: $($needs +)? ?Sized, R: Classed<Chora, C> + ?Sized> Decide<$family, L, C> for R {
            #[inline(always)]
            fn decide(operator: Operator, left: &L, right: &R) -> bool {
                holds(operator, left.__scalar(), right.__scalar())
            }

            #[inline(always)]
            fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
                explain(case.operator, left.__scalar(), right.__scalar())
            }
        }
    };
}
family!(Equality);
family!(Ranking, Ranked);

#[cfg_attr(not(debug_assertions), inline(always))]
const fn const_order(left: Scalar<'_>, right: Scalar<'_>) -> Option<Ordering> {
    match (left, right) {
        (Scalar::Character(left), Scalar::Character(right)) => Some(units::characters(left, right)),
        (Scalar::Text(_) | Scalar::Units(_), _) => units::strings(left, right),
        _ => left.order(right),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn order(left: Scalar<'_>, right: Scalar<'_>) -> Option<Ordering> {
    match (left, right) {
        (Scalar::Text(left), Scalar::Text(right)) => Some(units::texts(left, right)),
        (Scalar::Units(left), Scalar::Units(right)) => Some(left.cmp(right)),
        _ => const_order(left, right),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::Text(_), Scalar::Text(_)) | (Scalar::Character(_), _)
            if operator.is_equality() =>
        {
            left.holds(operator, right)
        }
        (Scalar::Units(left), Scalar::Units(right)) => operator.apply(left, right),
        (Scalar::Text(_) | Scalar::Units(_) | Scalar::Character(_), _) => {
            operator.accepts(order(left, right))
        }
        _ => left.holds(operator, right),
    }
}

#[inline]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    operator.accepts(const_order(left, right))
}

#[cold]
#[inline(never)]
fn explain(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let mut details = report::scalars(left, right);
    if !operator.is_equality()
        && left
            .compare(right)
            .is_some_and(|by_code_point| Some(by_code_point) != order(left, right))
    {
        details.line(format_args!(
            "by 16-bit code unit, U+10000 and above come before U+E000 to U+FFFF"
        ));
    }
    details
}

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

/// Makes an enumeration an operand. A blanket impl would collide with those for references.
#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_chora_enumeration {
    ([$($parameters:tt)*] $name:ty [$($clause:tt)*]) => {
        #[automatically_derived]
        impl $($parameters)* $crate::chora::__private::Classed<$crate::chora::__private::Chora, Self> for $name $($clause)* {}

        #[automatically_derived]
        impl $($parameters)* $crate::chora::__private::HasClass<$crate::chora::__private::Chora> for $name $($clause)* {
            type __Class = Self;
        }
    };
}
