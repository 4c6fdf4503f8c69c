//! Which pairs of types each family takes, and its answers.

use core::any::type_name;

use super::relations::{Equality, Ranking, Rust};
use crate::relation::Decide;
use crate::scalar::Operator;
use relspec_report::{Author, Both, Case, Details, Differences, Path};

#[diagnostic::do_not_recommend]
impl<L: PartialEq<R> + ?Sized, R: ?Sized> Decide<Equality, L, (), bool, R> for Rust {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        if operator == Operator::Equal {
            L::eq(left, right)
        } else {
            L::ne(left, right)
        }
    }

    #[inline(always)]
    fn explain(_: &L, _: &R, case: Case<'_>) -> Details {
        let unequal = case.truth != Some(case.operator.given_equal(true));
        explain(case, type_names::<L, R>(), unequal)
    }
}

#[diagnostic::do_not_recommend]
impl<L: PartialOrd<R> + ?Sized, R: ?Sized> Decide<Ranking, L, (), bool, R> for Rust {
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        operator.apply(left, right)
    }

    #[inline(always)]
    fn explain(_: &L, _: &R, case: Case<'_>) -> Details {
        explain(case, type_names::<L, R>(), false)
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
                explain(case, type_names::<$left, $right>(), false)
            }
        }
    };
}
coerced! {
    *const T, *mut T;
    *const T, &T;
}

#[inline(always)]
fn type_names<L: ?Sized, R: ?Sized>() -> Both<&'static str> {
    Both::new(type_name::<L>(), type_name::<R>())
}

/// `unequal` is whether the answer shows that the two differ.
#[cold]
#[inline(never)]
fn explain(case: Case<'_>, types: Both<&str>, unequal: bool) -> Details {
    let Some(values) = case.debug else {
        return Details::new();
    };
    let mut list = Differences::of_types(types);
    if unequal {
        list.unequal_by_debug(&Path::ROOT, values, None);
    } else if !case.operator.is_equality() {
        list.by_debug(&Path::ROOT, values, None);
    }
    list.finish(values, Author::User)
}
