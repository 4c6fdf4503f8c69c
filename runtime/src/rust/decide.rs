//! Which pairs of types each family takes, and which of the `answers` they reach.

use super::answers;
use super::explain::explain;
use super::relations::{Equality, Ranking, Rust};
use crate::relation::Decide;
use crate::scalar::Operator;
use relspec_report::{Case, Details};

#[diagnostic::do_not_recommend]
impl<L: PartialEq<R> + ?Sized, R: ?Sized> Decide<Equality, L, (), bool, R> for Rust {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        answers::equality(operator, left, right)
    }

    #[inline(always)]
    fn explain(_: &L, _: &R, case: Case<'_>) -> Details {
        let unequal = case.truth != Some(case.operator.given_equal(true));
        explain::<L, R>(case, unequal)
    }
}

#[diagnostic::do_not_recommend]
impl<L: PartialOrd<R> + ?Sized, R: ?Sized> Decide<Ranking, L, (), bool, R> for Rust {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        answers::ranking(operator, left, right)
    }

    #[inline(always)]
    fn explain(_: &L, _: &R, case: Case<'_>) -> Details {
        explain::<L, R>(case, false)
    }
}

/// Rust coerces the right side of an operator to a raw pointer on the left.
pub struct Coerced;

macro_rules! coerced {
    ($($left:ty, $right:ty;)*) => {$(
        coerced!(Equality $left, $right);
        coerced!(Ranking $left, $right);
    )*};
    ($family:ident $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> Decide<$family, $left, Coerced, bool, $right> for Rust {
            #[inline(always)]
            fn decide(operator: Operator, left: &$left, right: &$right) -> bool {
                let right: *const T = *right;
                operator.apply(left, &right)
            }

            fn explain(_: &$left, _: &$right, case: Case<'_>) -> Details {
                explain::<$left, $right>(case, false)
            }
        }
    };
}
coerced! {
    *const T, *mut T;
    *const T, &T;
}
