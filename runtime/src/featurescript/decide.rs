//! Which pairs of types each family takes, and its answers.

use core::cmp::Ordering;

use super::differences::explain;
use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use super::number;
use super::operand::{MayOrder, Operand, Ordered, checked, view};
use super::relations::{Equality, Ranking, Types};
use super::types::{AsType, Type, TypeName};
use super::view::View;
use crate::relation::Decide;
use crate::scalar::{Operator, Scalar};
use relspec_report::{Author, Case, Details};

#[diagnostic::do_not_recommend]
impl<L: Operand + ?Sized, R: Operand + ?Sized> Decide<Equality, L, L::__Class, Result<bool, Error>>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> Result<bool, Error> {
        Ok(operator.given_equal(checked(&left)?.equals(checked(&right)?)))
    }

    #[cold]
    #[inline(never)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(view(&left), view(&right), case.operator)
    }
}

#[diagnostic::do_not_recommend]
impl<C: MayOrder<D>, D, L: Operand<__Class = C> + ?Sized, R: Operand<__Class = D> + ?Sized>
    Decide<Ranking, L, C, Result<bool, Error>> for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> Result<bool, Error> {
        rank(operator, checked(&left)?, checked(&right)?)
    }

    #[cold]
    #[inline(never)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(view(&left), view(&right), case.operator)
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn rank(operator: Operator, left: View<'_>, right: View<'_>) -> Result<bool, Error> {
    let (swapped, negated, spelling) = match operator {
        Operator::LessOrEqual => (true, true, "<="),
        Operator::Greater => (true, false, ">"),
        Operator::GreaterOrEqual => (false, true, ">="),
        _ => (false, false, "<"),
    };
    let (lower, higher) = if swapped {
        (right, left)
    } else {
        (left, right)
    };
    let less = match lower.plain_less(higher) {
        #[cfg(feature = "std")]
        None => super::overload::less(lower, higher)?,
        plain => plain,
    };
    match less {
        Some(less) => Ok(less != negated),
        None => Err(unordered(spelling, left.type_name(), right.type_name())),
    }
}

#[cold]
fn unordered(spelling: &str, left: TypeName, right: TypeName) -> Error {
    Error::of(
        ErrorKind::Unordered,
        format_args!(
            "`{spelling}` is undefined for {left} and {right}; it takes two numbers, two members of one enumeration, or a tag with an overload"
        ),
    )
}

/// The order that `<` and `>` test, for sorting. `Ord` on `Value` is the internal order instead.
///
/// ```
/// assert!(relspec::featurescript::compare(&1.5, &2.0).unwrap().is_lt());
/// ```
///
/// # Errors
///
/// As for [`less`](super::less).
#[inline]
pub fn compare<T: Ordered + ?Sized>(left: &T, right: &T) -> Result<Ordering, Error> {
    let left = checked(&left)?;
    let right = checked(&right)?;
    Ok(if rank(Operator::Less, left, right)? {
        Ordering::Less
    } else if rank(Operator::Greater, left, right)? {
        Ordering::Greater
    } else {
        Ordering::Equal
    })
}

#[diagnostic::do_not_recommend]
impl<L: Operand + ?Sized, R: AsType> Decide<Types, L, (), Result<bool, Error>> for R {
    #[inline]
    fn decide(_: Operator, operand: &L, wanted: &R) -> Result<bool, Error> {
        let operand = checked(&operand)?;
        Ok(match wanted.as_type() {
            Type::Standard(standard) => operand.standard_type() == standard,
            Type::Tag(tag) => operand.tag() == Some(tag),
        })
    }

    #[cold]
    fn explain(operand: &L, _: &R, _: Case<'_>) -> Details {
        let operand = view(&operand);
        let mut details = Details::new();
        details.value("left", &operand, Author::Us);
        details.line(format_args!("its type is {}", operand.type_name()));
        details
    }
}

/// # Panics
///
/// Where FeatureScript throws, which at compile time stops the build.
#[inline]
#[must_use]
#[track_caller]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    #[track_caller]
    const fn check(operand: Scalar<'_>) {
        match (operand, number::exact(operand)) {
            (Scalar::Integer(_) | Scalar::Huge(_), None) => panic!("{}", INEXACT),
            (Scalar::F32(_) | Scalar::F64(_) | Scalar::Literal(..), None) => {
                panic!("{}", NOT_A_NUMBER)
            }
            _ => {}
        }
    }
    check(left);
    check(right);
    operator.accepts(number::against(left, right).order(number::against(right, left)))
}
