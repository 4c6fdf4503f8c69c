//! Which pairs of types each family takes, and which of the `answers` they reach.

use core::cmp::Ordering;

use super::null::{Null, Nullable};
use super::relations::{Chora, Equality, Ranking};
use super::{answers, explain, units};
use crate::relation::Decide;
use crate::scalar::classed::{Classed, HasClass, classed};
use crate::scalar::{Operator, Scalar, order_by};
use relspec_report::{Both, Case, Details};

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
                explain::simple(case.operator, left.__scalar(), right.__scalar())
            }
        }
    };
}
family!(Equality);
family!(Ranking, Ranked);

/// `const_rel!` calls this.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    if let Some((left, right)) = left.integers(right) {
        return answers::integers(operator, left, right);
    }
    if let (Some(left), Some(right)) = (left.float(), right.float()) {
        return answers::floats(operator, left, right);
    }
    match (left, right) {
        (Scalar::Character(left), Scalar::Character(right)) => {
            answers::characters(operator, left, right)
        }
        (Scalar::Boolean(left), Scalar::Boolean(right)) => answers::booleans(operator, left, right),
        (Scalar::Member(left, _), Scalar::Member(right, _)) => {
            answers::members(operator, left, right)
        }
        _ => operator.accepts(answers::string_order(left, right)),
    }
}

/// The same at run time, where two strings of one encoding have a faster way than a `const fn` can take.
#[cfg_attr(not(debug_assertions), inline(always))]
fn holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::Text(left), Scalar::Text(right)) if operator.is_equality() => {
            operator.apply(left, right)
        }
        (Scalar::Text(left), Scalar::Text(right)) => {
            operator.accepts(Some(units::texts(left, right)))
        }
        (Scalar::Units(left), Scalar::Units(right)) => operator.apply(left, right),
        _ => const_holds(operator, left, right),
    }
}

/// The order that `holds` tests, with one pass over two strings.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn order(left: Scalar<'_>, right: Scalar<'_>) -> Option<Ordering> {
    match (left, right) {
        (Scalar::Text(left), Scalar::Text(right)) => Some(units::texts(left, right)),
        (Scalar::Units(left), Scalar::Units(right)) => Some(left.cmp(right)),
        _ => order_by(|operator| const_holds(operator, left, right)),
    }
}

/// Each row reads `Kind [generics] Left, Right;`. One side is always `null`.
macro_rules! against_null {
    ($($kind:ident [$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        pub struct $kind;

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Decide<Equality, $left, $kind> for $right {
            #[inline]
            fn decide(operator: Operator, left: &$left, right: &Self) -> bool {
                answers::against_null(operator, left.is_null(), right.is_null())
            }

            fn explain(left: &$left, right: &Self, case: Case<'_>) -> Details {
                explain::against_null(Both::new(left.is_null(), right.is_null()), case)
            }
        }
    )*};
}
against_null! {
    OptionAndNull [L: Nullable + ?Sized] L, Null;
    NullAndOption [R: Nullable + ?Sized] Null, R;
    Nulls [] Null, Null;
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
