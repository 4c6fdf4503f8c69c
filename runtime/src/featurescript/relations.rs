//! The bounds of the relations, and the wording of their refusals.

use core::cmp::Ordering;

use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use super::explain::explain;
use super::operand::{Operand, Ordered, Ranks};
use super::types::{AsType, Type};
use super::view::{self, TypeName, View};
use crate::relation::operator::Operator;
use crate::relation::scalar::Scalar;
use crate::report::{Case, Details};

relations! {
    answer: Result<bool, Error>;

    family Equality [
        "`featurescript` takes `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
        "an enum opts in with `#[derive(relspec::Enumerated)]`; a map or an `Option` converts with `Value::from`, and a `char` is written as a string"
    ]
    fn equal: Equal = Equal, "`==` is undefined for `{Self}` and `{R}`";
    fn not_equal: NotEqual = NotEqual, "`!=` is undefined for `{Self}` and `{R}`";

    family Ranking [
        "`featurescript` defines it for two numbers, two members of one enumeration, or by a tag's overload",
        "for the internal order, which ranks any two values, use `Ord` on `Value`: `value!(a).cmp(&value!(b))`"
    ]
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`";
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`";
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`";
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`";

    family Types [
        "`featurescript` tests `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
        "the right side names a tag or a standard type, or holds a `TypeTag` in parentheses"
    ]
    fn is_type: IsType = Equal, "`is` is undefined for `{Self}` and `{R}`";
}

pub mod spelled {
    spelling!(equal: Equal);
    spelling!(not_equal: NotEqual);
    spelling!(less: Less);
    spelling!(less_or_equal: LessOrEqual);
    spelling!(greater: Greater);
    spelling!(greater_or_equal: GreaterOrEqual);
    spelling!(is_type: IsType);
}

#[diagnostic::do_not_recommend]
impl<L: Operand + ?Sized, R: Operand + ?Sized> Equality<L, L::__Class> for R {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> Result<bool, Error> {
        Ok(operator.given_equal(View::checked(&left)?.equals(View::checked(&right)?)))
    }

    #[cold]
    #[inline(never)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(View::of(&left), View::of(&right), case.operator)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Ranks<D>, D, L: Operand<__Class = C> + ?Sized, R: Operand<__Class = D> + ?Sized> Ranking<L, C> for R {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> Result<bool, Error> {
        rank(operator, View::checked(&left)?, View::checked(&right)?)
    }

    #[cold]
    #[inline(never)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(View::of(&left), View::of(&right), case.operator)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn rank(operator: Operator, left: View<'_>, right: View<'_>) -> Result<bool, Error> {
    let (swapped, negated, spelling) = match operator {
        Operator::LessOrEqual => (true, true, "<="),
        Operator::Greater => (true, false, ">"),
        Operator::GreaterOrEqual => (false, true, ">="),
        _ => (false, false, "<"),
    };
    let (lower, higher) = if swapped { (right, left) } else { (left, right) };
    let less = match lower.plain_less(higher) {
        #[cfg(feature = "std")]
        None => super::value::less(lower, higher)?,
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
    let (left, right) = (View::checked(&left)?, View::checked(&right)?);
    Ok(if rank(Operator::Less, left, right)? {
        Ordering::Less
    } else if rank(Operator::Greater, left, right)? {
        Ordering::Greater
    } else {
        Ordering::Equal
    })
}

#[diagnostic::do_not_recommend]
impl<L: Operand + ?Sized, R: AsType> Types<L, ()> for R {
    #[inline]
    fn decide(_: Operator, operand: &L, wanted: &R) -> Result<bool, Error> {
        let operand = View::checked(&operand)?;
        Ok(match wanted.as_type() {
            Type::Standard(standard) => operand.standard_type() == standard,
            Type::Tag(tag) => operand.tag() == Some(tag),
        })
    }

    #[cold]
    fn explain(operand: &L, _: &R, _: Case<'_>) -> Details {
        let (operand, mut details) = (View::of(&operand), Details::new());
        details.value("left", &operand);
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
        match (operand, view::exact(operand)) {
            (Scalar::Integer(_) | Scalar::Huge(_), None) => panic!("{}", INEXACT),
            (Scalar::F32(_) | Scalar::F64(_) | Scalar::Literal(..), None) => panic!("{}", NOT_A_NUMBER),
            _ => {}
        }
    }
    check(left);
    check(right);
    operator.accepts(left.order(right))
}

booleans!(Result<bool, Error>, Ok, ["in `featurescript`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself", "compare it with something, as in `n != 0`; to build a `Value`, use `value!`"]);
truth!();

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Boolean for super::Value {
    #[inline]
    fn is_true(&self) -> Result<bool, Error> {
        self.as_bool().ok_or_else(|| View::Value(self).wrong_type("a condition", super::StandardType::Boolean))
    }
}
wrappers!(boolean_behind);
