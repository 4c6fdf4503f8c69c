//! The way of `approx`'s traits, for operands and for fields.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use num_traits::NumCast;

use super::field::{Approximate, Printable};
use super::walk::Walk;
use super::way::{Foreign, OneForeignType, TwoForeignTypes};
use super::within::{ExactOrder, Nearly};
use crate::base::answers::EPSILON;
use crate::scalar::Operator;
use crate::tolerance::Tolerance;
use crate::tolerance::amount::{Absolute, Adds};
use crate::tolerance::approx::Approx;
use crate::tolerance::printed::Precision;
use relspec_report::{Case, Details};

/// A left operand `Self` and a right one `R`, as `approx` takes them. One side alone may be a reference, and a
/// vector or an array becomes a slice. `K` keeps the impls for those cases apart.
pub trait ApproxPair<R: ?Sized, K> {
    type Left: AbsDiffEq<Self::Right> + ?Sized;
    type Right: ?Sized;

    fn lend<'a>(left: &'a Self, right: &'a R) -> (&'a Self::Left, &'a Self::Right);
}

macro_rules! approx_pairs {
    ($($route:ty: $left:ty, $right:ty;)*) => {$(
        impl<A: AbsDiffEq<B> + ?Sized, B: ?Sized> ApproxPair<$right, $route> for $left {
            type Left = A;
            type Right = B;

            #[inline(always)]
            fn lend<'a>(left: &'a Self, right: &'a $right) -> (&'a A, &'a B) {
                (left, right)
            }
        }
    )*};
}
approx_pairs! {
    [(); 0]: A, B;
    [(); 1]: &A, B;
    [(); 2]: A, &B;
    [(); 3]: &mut A, B;
    [(); 4]: A, &mut B;
}

/// `approx` takes slices, but no vector or array. `Kind` is `Owned` for those two, and `()` for a slice.
pub trait List: AsRef<[Self::Item]> {
    type Item;
    type Kind;
}

pub struct Owned;
/// A pair of `List::Kind`s, unless both are slices, which `approx` takes as they are.
pub trait NotBothSlices {}
each!([(Owned, Owned), (Owned, ()), ((), Owned)] => { impl NotBothSlices for Each {} });

macro_rules! lists {
    ($([$($generics:tt)*] $type:ty: $item:ty, $kind:ty;)*) => {$(
        impl<$($generics)*> List for $type {
            type Item = $item;
            type Kind = $kind;
        }
    )*};
}
lists!([T] [T]: T, (); [T, const N: usize] [T; N]: T, Owned;);
each!(references => { lists!([T: List + ?Sized] Each<'_, T>: T::Item, T::Kind;); });
#[cfg(feature = "alloc")]
lists!([T] alloc::vec::Vec<T>: T, Owned;);

impl<L: List + ?Sized, R: List + ?Sized> ApproxPair<R, Owned> for L
where
    (L::Kind, R::Kind): NotBothSlices,
    [L::Item]: AbsDiffEq<[R::Item]>,
{
    type Left = [L::Item];
    type Right = [R::Item];

    #[inline(always)]
    fn lend<'a>(left: &'a L, right: &'a R) -> (&'a Self::Left, &'a Self::Right) {
        (left.as_ref(), right.as_ref())
    }
}

/// A right operand of open type takes the left's at once, in time for a literal amount to become its `Epsilon`.
impl<L: AbsDiffEq + ?Sized> OneForeignType<L, L, ()> {
    #[inline(always)]
    pub fn __relspec_way(&self) -> Foreign {
        Foreign
    }
}

impl<L: ApproxPair<R, K> + ?Sized, R: ?Sized, K> TwoForeignTypes<L, R, K> {
    #[inline(always)]
    pub fn __relspec_way(&self) -> Foreign {
        Foreign
    }
}

type ForeignLimit<'a, A, B, E> = (Foreign, &'a Approx<A, B, E>);

#[diagnostic::do_not_recommend]
impl<L, R: ?Sized, K, A, B: ?Sized, E: Clone> Nearly<R, K, ForeignLimit<'_, A, B, E>> for L
where
    L: ApproxPair<R, K, Left = A, Right = B> + ?Sized,
    A: AbsDiffEq<B, Epsilon = E> + ?Sized,
{
    #[inline(always)]
    fn __holds(
        operator: Operator,
        left: &L,
        right: &R,
        (_, limit): ForeignLimit<'_, A, B, E>,
    ) -> bool {
        let (left, right) = L::lend(left, right);
        operator.given_equal(limit.accepts(left, right))
    }

    #[inline(always)]
    fn __explain(_: &L, _: &R, case: Case<'_>, (_, limit): ForeignLimit<'_, A, B, E>) -> Details {
        limit.clone().explain(case)
    }
}

impl<L, R: ?Sized, K, A: PartialOrd<B> + ?Sized, B: ?Sized, E> ExactOrder<L, R, K>
    for ForeignLimit<'_, A, B, E>
where
    L: ApproxPair<R, K, Left = A, Right = B> + ?Sized,
{
    #[inline(always)]
    fn holds(operator: Operator, left: &L, right: &R) -> bool {
        let (left, right) = L::lend(left, right);
        operator.apply(left, right)
    }
}

/// A field that can take ε or any tolerance.
pub trait Tolerant: RelativeEq<Epsilon: NumCast + Clone> + UlpsEq {}

#[diagnostic::do_not_recommend]
impl<T: RelativeEq<Epsilon: NumCast + Clone> + UlpsEq + ?Sized> Tolerant for T {}

#[diagnostic::do_not_recommend]
impl<T: Tolerant + ?Sized> Approximate<T> for fn() {
    #[inline]
    fn of<'a, W: Walk>(left: &'a T, right: &'a T, walk: &W) -> Printable<'a, T> {
        let tolerance = walk
            .tolerance()
            .copied()
            .unwrap_or(Tolerance::absolute(EPSILON));
        let limit: Approx<T, T, T::Epsilon> = Adds::<Absolute, _, Tolerance>::add(None, &tolerance);
        Printable::new(
            left,
            right,
            limit.accepts(left, right),
            Some(Precision::of_float::<T::Epsilon>()),
        )
    }
}
