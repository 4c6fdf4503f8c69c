//! The relations, and the wording of their refusals.

use super::elementwise::Elementwise;
use super::float;
use super::operand::{Operand, Order};
use super::relate::Relate;
use super::walk::{self, Quiet};
use crate::relation::operator::Operator;
use crate::relation::scalar::{self, Scalar};
use crate::report::{Case, Details};

relations! {
    answer: bool;

    family Equality [
        "`base` defines it for two integers, two floats, two Booleans or two strings",
        "operands never have different types; convert one, as in `f64::from(n)`",
        "`char` is defined in `simula`, `chora` and `modula2`; start with one of them, as in `rel!(chora: ..)`",
        "a struct or an enum opts in with `#[derive(relspec::Relate)]`, and a collection with `relspec::elementwise(&items)` on both sides"
    ]
    /// `left = right`. Floats are equal within 2⁻²⁴.
    ///
    /// ```
    /// assert!(relspec::base::equal(&(0.1 + 0.2), &0.3));
    /// ```
    fn equal: Equal = Equal, "`=` is undefined for `{Self}` and `{R}`";
    /// `left <> right` or `left != right`: always the negation of [`equal`].
    ///
    /// ```
    /// assert!(relspec::base::not_equal(&f64::NAN, &f64::NAN));
    /// ```
    fn not_equal: NotEqual = NotEqual, "`<>` is undefined for `{Self}` and `{R}`",
        also bang_equal: BangEqual, "`!=` is undefined for `{Self}` and `{R}`";

    family Ranking [
        "`base` defines it for two integers, two floats or two strings",
        "operands never have different types; convert one, as in `f64::from(n)`",
        "`char` is defined in `simula`, `chora` and `modula2`; start with one of them, as in `rel!(chora: ..)`",
        "Booleans, collections and `Relate` types have only `=`, `!=` and `<>`; a newtype gets its field's order from `#[relate(transparent)]`"
    ]
    /// `left < right`. Floats compare exactly, and strings by code point.
    ///
    /// ```
    /// assert!(relspec::base::less("Zebra", &String::from("apple")));
    /// ```
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`";
    /// `left <= right`, without ε.
    ///
    /// ```
    /// assert!(!relspec::base::less_or_equal(&(0.1 + 0.2), &0.3));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`";
    /// `left > right`.
    ///
    /// ```
    /// assert!(relspec::base::greater(&200_u8, &5));
    /// ```
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`";
    /// `left >= right`, without ε.
    ///
    /// ```
    /// assert!(relspec::base::greater_or_equal("ab", "a"));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`";
}

#[diagnostic::do_not_recommend]
impl<V: Relate + ?Sized, L: Operand<V> + ?Sized, R: Operand<V> + ?Sized> Equality<L, V> for R {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        operator.given_equal(left.value().__relate(right.value(), &Quiet))
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        walk::explain(left.value(), right.value(), case)
    }
}

/// How two `Elementwise` compare.
pub struct Elements;

#[diagnostic::do_not_recommend]
impl<A: Relate<B> + ?Sized, B: Relate + ?Sized> Equality<Elementwise<'_, A>, Elements> for Elementwise<'_, B> {
    #[inline]
    fn decide(operator: Operator, left: &Elementwise<'_, A>, right: &Self) -> bool {
        operator.given_equal(left.0.__relate(right.0, &Quiet))
    }

    fn explain(left: &Elementwise<'_, A>, right: &Self, case: Case<'_>) -> Details {
        walk::explain(left.0, right.0, case)
    }
}

#[diagnostic::do_not_recommend]
impl<L: Operand<V> + ?Sized, V: Order + ?Sized, R: Operand<V> + ?Sized> Ranking<L, V> for R {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        left.value().holds(operator, right.value())
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        walk::explain(left.value(), right.value(), case)
    }
}

#[inline]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) if operator.is_equality() => {
            operator.given_equal(float::f32_equal(left, right))
        }
        (Scalar::F64(left), Scalar::F64(right)) if operator.is_equality() => {
            operator.given_equal(float::f64_equal(left, right))
        }
        _ => scalar::const_holds(operator, left, right),
    }
}

booleans!([
    "in `base`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself",
    "compare it with something, as in `n <> 0`"
]);
wrappers!(boolean_behind);
