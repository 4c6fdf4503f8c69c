//! Which pairs of types reach which answer of `featurescript`.

use core::cmp::Ordering;

use super::answers::{self, ByLess};
use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use super::operand::{MayOrder, Operand, Ordered, checked, view};
use super::relations::{Equality, Ranking, Types};
use super::types::{AsType, TypeName};
use super::view::View;
use super::{explain, number};
use crate::relation::Decide;
use crate::scalar::{Operator, Scalar};
use relspec_report::{Case, Details};

#[diagnostic::do_not_recommend]
impl<L: Operand + ?Sized, R: Operand + ?Sized> Decide<Equality, L, L::__Class, Result<bool, Error>>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> Result<bool, Error> {
        Ok(operator.given_equal(answers::equal(checked(&left)?, checked(&right)?)))
    }

    #[cold]
    #[inline(never)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain::comparison(view(&left), view(&right), case.operator)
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
        explain::comparison(view(&left), view(&right), case.operator)
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn rank(operator: Operator, left: View<'_>, right: View<'_>) -> Result<bool, Error> {
    let ByLess {
        lower,
        higher,
        is_negated,
    } = answers::by_less(operator, left, right);
    let less = match answers::less(lower, higher) {
        #[cfg(feature = "std")]
        None => super::overload::less(lower, higher)?,
        plain => plain,
    };
    match less {
        Some(less) => Ok(less != is_negated),
        None => Err(unordered(operator, left.type_name(), right.type_name())),
    }
}

#[cold]
fn unordered(operator: Operator, left: TypeName, right: TypeName) -> Error {
    let spelling = match operator {
        Operator::LessOrEqual => "<=",
        Operator::Greater => ">",
        Operator::GreaterOrEqual => ">=",
        _ => "<",
    };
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
    fn decide(operator: Operator, operand: &L, wanted: &R) -> Result<bool, Error> {
        Ok(operator.given_equal(answers::is_type(checked(&operand)?, wanted.as_type())))
    }

    #[cold]
    fn explain(operand: &L, _: &R, _: Case<'_>) -> Details {
        explain::type_test(view(&operand))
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
    if operator.is_equality() {
        return operator.given_equal(answers::simple_equal(left, right));
    }
    let ByLess {
        lower,
        higher,
        is_negated,
    } = answers::by_less(operator, left, right);
    answers::number_is_less(lower, higher) != is_negated
}
