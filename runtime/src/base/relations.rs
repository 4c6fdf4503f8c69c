//! The bounds of the relations, and the wording of their refusals.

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
    fn equal: Equal = Equal, "`=` is undefined for `{Self}` and `{R}`";
    fn not_equal: NotEqual = NotEqual, "`<>` is undefined for `{Self}` and `{R}`",
        also BangEqual, "`!=` is undefined for `{Self}` and `{R}`";

    family Ranking [
        "`base` defines it for two integers, two floats or two strings",
        "operands never have different types; convert one, as in `f64::from(n)`",
        "`char` is defined in `simula`, `chora` and `modula2`; start with one of them, as in `rel!(chora: ..)`",
        "Booleans, collections and `Relate` types have only `=`, `!=` and `<>`; a newtype gets its field's order from `#[relate(transparent)]`"
    ]
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`";
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`";
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`";
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`";
}

pub mod spelled {
    spelling!(equal: Equal);
    spelling!(not_equal: NotEqual);
    spelling!(bang_equal: BangEqual);
    spelling!(less: Less);
    spelling!(less_or_equal: LessOrEqual);
    spelling!(greater: Greater);
    spelling!(greater_or_equal: GreaterOrEqual);
}

#[diagnostic::do_not_recommend]
impl<V: Relate + ?Sized, L: Operand<V> + ?Sized, R: Operand<V> + ?Sized> Equality<L, V> for R {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        operator.given_equal(left.__value().__relate(right.__value(), &Quiet))
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        walk::explain(left.__value(), right.__value(), case)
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
        left.__value().holds(operator, right.__value())
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        walk::explain(left.__value(), right.__value(), case)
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
truth!();
wrappers!(boolean_behind);
