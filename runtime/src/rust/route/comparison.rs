//! The two routes of a comparison.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::Route;
use crate::infer::dead_code::Never;
use crate::relation::Decide;
use crate::relation::clause::Clause;
use crate::rust::relations::{Equality, Ranking, Rust};
use crate::scalar::Operator;
use relspec_report::Case;

/// A comparison of family `F` between an `L` and an `R`.
pub struct Comparison<F, L: ?Sized, R: ?Sized> {
    operator: Operator,
    family: PhantomData<fn() -> F>,
    operands: PhantomData<fn(&L, &R)>,
}

/// Declares the start of a route for each operator, under the runtime's name for it.
macro_rules! comparisons {
    ($($name:ident: $family:ident, $operator:ident;)*) => {$(
        #[inline(always)]
        pub fn $name<L: ?Sized, R: ?Sized, N>(_: N) -> Route<Comparison<$family, L, R>, N> {
            let test = Comparison { operator: Operator::$operator, family: PhantomData, operands: PhantomData };
            Route(test, PhantomData)
        }
    )*};
}
comparisons! {
    equal: Equality, Equal;
    not_equal: Equality, NotEqual;
    less: Ranking, Less;
    less_or_equal: Ranking, LessOrEqual;
    greater: Ranking, Greater;
    greater_or_equal: Ranking, GreaterOrEqual;
}

/// Implemented on the type of the `0`.
pub trait Compares<F, L: ?Sized, R: ?Sized> {
    fn clause<'a>(_: Operator, _: &'a L, _: &'a R) -> Clause<'a, L, R, bool, Operator> {
        unreachable!("only the route by reference asks for a clause")
    }
}

impl<F, L: ?Sized, R: ?Sized> Compares<F, L, R> for u8 {}

impl<F, L: ?Sized, R: ?Sized> Compares<F, L, R> for i32
where
    Rust: Decide<F, L, (), bool, R>,
{
    #[inline(always)]
    fn clause<'a>(
        operator: Operator,
        left: &'a L,
        right: &'a R,
    ) -> Clause<'a, L, R, bool, Operator> {
        let answer = Rust::decide(operator, left, right);
        Clause::new(
            left,
            right,
            answer,
            operator,
            |left, right, case, operator| Rust::explain(left, right, Case { operator, ..case }),
        )
    }
}

impl<F, L: ?Sized, R: ?Sized, N: Compares<F, L, R>> Route<Comparison<F, L, R>, N> {
    #[inline(always)]
    pub fn __relspec_clause<'a>(
        &self,
        left: &'a L,
        right: &'a R,
    ) -> Clause<'a, L, R, bool, Operator> {
        N::clause(self.0.operator, left, right)
    }
}

impl<F, L: ?Sized, R: ?Sized, N> Route<Comparison<F, L, R>, N>
where
    Rust: Decide<F, L, (), bool, R>,
{
    pub fn __relspec_as_written(&self, _: &L) -> &Unreached<R, N> {
        unreachable!("references will do")
    }
}

/// The next tier, where references will not do.
pub struct Coercing;

impl Coercing {
    #[inline(always)]
    pub fn __relspec_as_written<'a, L: ?Sized>(&self, left: &'a L) -> &'a L {
        left
    }
}

falls_through! {
    [Test, N] Route<Test, N> => Coercing, |_this| &Coercing;
}

/// Has no value, and compares with an `R`, so that the second copy of the right side has the type of the first.
pub struct Unreached<R: ?Sized, N>(Never, PhantomData<N>, PhantomData<R>);

macro_rules! compares_with {
    ([$($generics:tt)*] $right:ty, $choice:ty) => {
        impl<$($generics)*> PartialEq<$right> for Unreached<R, $choice> {
            fn eq(&self, _: &$right) -> bool {
                self.0
            }
        }

        impl<$($generics)*> PartialOrd<$right> for Unreached<R, $choice> {
            fn partial_cmp(&self, _: &$right) -> Option<Ordering> {
                self.0
            }
        }
    };
}
compares_with!([R: ?Sized, N] R, N);
// With one impl alone, rustc would coerce the right side to its type, which reborrows a `&mut`. This one is a
// candidate only until the `0` becomes an `i32`.
compares_with!([R: ?Sized] PhantomData<R>, u8);
