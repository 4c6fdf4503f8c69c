//! Lets `drop_in::assert!` take a variable that std's would coerce or move.
//!
//! A report needs references to the operands. But in `pointer == exclusive` Rust coerces the right side, and std's
//! `assert!(flag)` moves `flag` into a `!`. So the expansion has both routes, and the types choose one:
//!
//! ```text
//! match (&pointer, route::equal(0)) {
//!     (left, route) => if route.is_by_reference() {
//!         route.clause(left, &exclusive).judge(..)
//!     } else {
//!         note(*route.as_written(left) == exclusive, ..)
//!     },
//! }
//! ```
//!
//! The `0` becomes an `i32` if references will do, and otherwise a `u8`, as in `infer/if_debug.rs`. In the first case
//! the other route must not move or lend anything. So `as_written` then gives a type that coerces nothing, chosen as
//! in `infer/tiers.rs`. A lone operand comes after `stop_if_by_reference`, which gives `!`, as in `infer/dead_code.rs`.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::Not;

use super::relations::{Equality, Ranking, Rust};
use crate::infer::dead_code::{Never, Stops};
use crate::relation::Decide;
use crate::relation::clause::Clause;
use crate::relation::logic::Condition;
use crate::report::Case;
use crate::scalar::Operator;

/// A comparison of family `F` between an `L` and an `R`.
pub struct Comparison<F, L: ?Sized, R: ?Sized> {
    operator: Operator,
    family: PhantomData<fn() -> F>,
    operands: PhantomData<fn(&L, &R)>,
}

/// A `T` that stands alone.
pub struct Alone<T>(PhantomData<fn(T)>);

/// The route that `N`, the type of the `0`, chooses for a `Comparison` or an `Alone`.
pub struct Route<Test, N>(Test, PhantomData<N>);

/// What the type of the `0` says of the route.
pub trait Choice {
    type Stop: Stops;
    const IS_BY_REFERENCE: bool;
}

impl Choice for i32 {
    type Stop = Never;
    const IS_BY_REFERENCE: bool = true;
}

impl Choice for u8 {
    type Stop = ();
    const IS_BY_REFERENCE: bool = false;
}

impl<Test, N: Choice> Route<Test, N> {
    #[inline(always)]
    pub fn __relspec_is_by_reference(&self) -> bool {
        N::IS_BY_REFERENCE
    }

    #[inline(always)]
    pub fn __relspec_stop_if_by_reference(&self) -> N::Stop {
        N::Stop::stop()
    }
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

/// The start of the route for an operand that stands alone.
#[inline(always)]
pub fn alone<T, N>(_: N) -> Route<Alone<T>, N> {
    Route(Alone(PhantomData), PhantomData)
}

/// Implemented on the type of the `0`.
pub trait Reads<T> {
    fn is_true(_: &T) -> bool {
        unreachable!("only the route by reference reads through one")
    }
}

impl<T> Reads<T> for u8 {}

impl<T: Condition<Rust, bool>> Reads<T> for i32 {
    #[inline(always)]
    fn is_true(operand: &T) -> bool {
        T::is_true(operand)
    }
}

impl<T, N: Reads<T>> Route<Alone<T>, N> {
    #[inline(always)]
    pub fn __relspec_is_true(&self, operand: &T) -> bool {
        N::is_true(operand)
    }
}

/// What an expansion calls on the other route. `Stop` is what `stop_if_by_reference` gave.
#[diagnostic::on_unimplemented(
    message = "`{T}` is not a Boolean, so it cannot stand as a relation",
    label = "`assert!` takes a `bool`, or a type whose `!` gives one",
    note = "compare it with something, as in `n != 0`"
)]
pub trait ByValue<T, Stop> {
    fn is_true(stop: Stop, operand: T) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T, Stop: Negates<T>> ByValue<T, Stop> for fn() {
    #[inline(always)]
    fn is_true(stop: Stop, operand: T) -> bool {
        !stop.not(operand)
    }
}

/// Asks for `Not` only on the route that runs it.
pub trait Negates<T> {
    fn not(self, operand: T) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T> Negates<T> for Never {
    fn not(self, _: T) -> bool {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Not<Output = bool>> Negates<T> for () {
    #[inline(always)]
    fn not(self, operand: T) -> bool {
        !operand
    }
}
