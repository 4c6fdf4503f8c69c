//! A tolerance on types that have `approx`'s traits, whose answer is then their own.

use core::borrow::Borrow;
use core::fmt::Debug;

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use num_traits::NumCast;

use super::Tolerance;
use super::amount::{Absolute, Adds, ForFloats, IntegerLiteral, Limit, Nothing, Relative, Ulps, Written, Zero};
use super::distance::Allowance;
use crate::report::{Case, Details, Differences, Path, Text};
use crate::scalar::Operator;

type Test<A, B, E, T> = Option<(T, fn(&A, &B, E, T) -> bool)>;

/// Each kind brings its own test, so that a type needs only the traits of the kinds that are written.
pub struct Approx<'a, A: ?Sized, B: ?Sized, E> {
    epsilon: E,
    relative: Test<A, B, E, E>,
    ulps: Test<A, B, E, u32>,
    /// For a report: the amounts that are known as floats, and the two that may be known only by `Debug`.
    known: Tolerance,
    written: [Option<&'a dyn Debug>; 2],
}

impl<A: ?Sized, B: ?Sized, E> Limit for Approx<'_, A, B, E> {
    type Amount = E;
}

/// It is on the `Epsilon`, so that the operands settle that type, and a wrong amount takes the blame.
pub trait Epsilon<T> {
    fn of(amount: &T) -> Self;
}

impl<E: Clone, T: Borrow<E>> Epsilon<T> for E {
    #[inline(always)]
    fn of(amount: &T) -> E {
        amount.borrow().clone()
    }
}

#[inline(always)]
#[track_caller]
fn cast<E: NumCast>(amount: f64) -> E {
    E::from(amount).expect("the type's `Epsilon` holds the tolerance")
}

impl<A: AbsDiffEq<B, Epsilon = E> + ?Sized, B: ?Sized, E: Clone> Approx<'_, A, B, E> {
    #[inline(always)]
    pub fn accepts(&self, left: &A, right: &B) -> bool {
        let epsilon = || self.epsilon.clone();
        self.relative.as_ref().is_some_and(|(share, test)| test(left, right, epsilon(), share.clone()))
            || self.ulps.is_some_and(|(steps, test)| test(left, right, epsilon(), steps))
            || self.relative.is_none() && self.ulps.is_none() && left.abs_diff_eq(right, epsilon())
    }

    #[cold]
    #[inline(never)]
    pub fn explain(self, case: Case<'_>) -> Details {
        let number = |amount| Text::clipped(99, format_args!("{amount:?}")).as_str().parse().ok();
        let ([absolute, relative], known) = (self.written.map(|amount| amount.and_then(number)), self.known);
        let tolerance =
            Tolerance { absolute: absolute.or(known.absolute), relative: relative.or(known.relative), ..known };
        let allowance = Allowance { operator: case.operator, tolerance: Some(tolerance) };
        allowance.stated(case.debug.map_or_else(Details::new, |values| {
            let are_equal = case.truth == Some(case.operator != Operator::NotEqual);
            Differences::list(values, Some(&allowance), |list| {
                are_equal || list.unequal_by_debug(&Path::default(), values, Some(size_of::<E>()))
            })
        }))
    }
}

impl<A: ?Sized, B: ?Sized, E: Clone> Clone for Approx<'_, A, B, E> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { epsilon: self.epsilon.clone(), relative: self.relative.clone(), ..*self }
    }
}

impl<'a, A: ?Sized, B: ?Sized, E> Approx<'a, A, B, E> {
    #[inline(always)]
    fn new(epsilon: E, known: Tolerance, written: Option<&'a dyn Debug>) -> Self {
        Self { epsilon, relative: None, ulps: None, known, written: [written, None] }
    }
}

/// The absolute amount or `Zero` comes first, so the other kinds find an earlier limit.
macro_rules! adds {
    ($($kind:ident [$($generic:ident)?] $type:ty, $route:ty where [$($bounds:tt)*] |$earlier:pat_param, $amount:pat_param| $limit:expr;)*) => {$(
        impl<'a, A: ?Sized, B: ?Sized, E, $($generic)?> Adds<'a, $kind, $type, $route> for Approx<'a, A, B, E> where $($bounds)* {
            #[inline(always)]
            fn add(earlier: Option<Self>, amount: Written<'a, $type>) -> Self {
                let ($earlier, $amount) = (move || earlier.expect("see `adds!`"), amount);
                $limit
            }
        }
    )*};
}
adds! {
    Zero [] Nothing, () where [E: num_traits::Zero] |_, _| Self::new(E::zero(), Tolerance::NONE, None);
    Absolute [T] T, () where [E: Epsilon<T>] |_, (amount, written)| Self::new(E::of(amount), Tolerance::NONE, written);
    Absolute [] IntegerLiteral, u8 where [E: NumCast] |_, (amount, _)| {
        let known = ForFloats::<Absolute>::tolerance(amount);
        Self::new(cast(known.absolute.unwrap_or(0.0)), known, None)
    };
    Absolute [T] T, Tolerance where [T: Borrow<Tolerance>, A: RelativeEq<B, Epsilon = E> + UlpsEq<B>, E: NumCast] |_, (amount, _)| {
        let known = *amount.borrow();
        assert!(!known.both_nan, "`both nan` cannot reach into a type that compares by `approx`'s traits");
        Self {
            relative: known.relative.map(|share| (cast(share), A::relative_eq as _)),
            ulps: known.ulps.map(|steps| (steps.try_into().unwrap_or(u32::MAX), A::ulps_eq as _)),
            ..Self::new(cast(known.absolute.unwrap_or(0.0)), known, None)
        }
    };
    Relative [T] T, () where [E: Epsilon<T>, A: RelativeEq<B, Epsilon = E>] |earlier, (share, written)| {
        let earlier = earlier();
        Self { relative: Some((E::of(share), A::relative_eq)), written: [earlier.written[0], written], ..earlier }
    };
    Relative [] IntegerLiteral, u8 where [E: NumCast, A: RelativeEq<B, Epsilon = E>] |earlier, (share, _)| {
        let (earlier, relative) = (earlier(), ForFloats::<Relative>::tolerance(share).relative);
        Self { relative: relative.map(|share| (cast(share), A::relative_eq as _)), known: Tolerance { relative, ..earlier.known }, ..earlier }
    };
    Ulps [T] T, () where [T: ForFloats<Ulps>, A: UlpsEq<B, Epsilon = E>] |earlier, (steps, _)| {
        let (earlier, ulps) = (earlier(), steps.tolerance().ulps);
        let known = Tolerance { ulps, ..earlier.known };
        Self { ulps: ulps.map(|steps| (steps.try_into().unwrap_or(u32::MAX), A::ulps_eq as _)), known, ..earlier }
    };
}
