//! A tolerance on types that have `approx`'s traits, whose answer is then their own.

use core::borrow::Borrow;
use core::fmt::Debug;
use core::str::FromStr;

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use num_traits::NumCast;

use super::Tolerance;
use super::amount::{
    Absolute, Adds, ForFloats, IntegerLiteral, Limit, Nothing, Relative, Ulps, Zero,
};
use super::distance::Allowance;
use super::printed::{Precision, PrintedRule};
use crate::infer::if_debug::IfDebug;
use crate::scalar::Operator;
use relspec_report::{Author, Case, Details, Differences, NumberRule, Path, print};

type Test<A, B, E, T> = Option<(T, fn(&A, &B, E, T) -> bool)>;

/// Each kind brings its own test, so that a type needs only the traits of the kinds that are written.
pub struct Approx<A: ?Sized, B: ?Sized, E> {
    epsilon: E,
    relative: Test<A, B, E, E>,
    ulps: Test<A, B, E, u32>,
    /// For a report: the amounts that are known as floats.
    known: Tolerance,
    /// Whether `epsilon` was written as an `E`.
    has_absolute: bool,
    /// For the amounts that are known only as an `E`. A `dyn Debug` here would keep a future from being `Send`.
    debug: for<'a> fn(&'a &E) -> Option<&'a dyn Debug>,
}

impl<A: ?Sized, B: ?Sized, E> Limit for Approx<A, B, E> {
    type Amount = E;

    #[inline(always)]
    fn print_with<K: IfDebug<E>>(&mut self) {
        self.debug = K::debug;
    }
}

/// An amount of type `T` gives this `Epsilon` of `approx`'s. The trait is on the `Epsilon`, so that the operands
/// settle that type, and a wrong amount takes the blame.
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

impl<A: AbsDiffEq<B, Epsilon = E> + ?Sized, B: ?Sized, E: Clone> Approx<A, B, E> {
    #[inline(always)]
    pub fn accepts(&self, left: &A, right: &B) -> bool {
        let epsilon = || self.epsilon.clone();
        self.relative
            .as_ref()
            .is_some_and(|(share, test)| test(left, right, epsilon(), share.clone()))
            || self
                .ulps
                .is_some_and(|(steps, test)| test(left, right, epsilon(), steps))
            || self.relative.is_none() && self.ulps.is_none() && left.abs_diff_eq(right, epsilon())
    }

    #[cold]
    #[inline(never)]
    pub fn explain(self, case: Case<'_>) -> Details {
        let rule = self.rule(case.operator);
        let tolerance = rule.as_ref().map(|rule| rule.tolerance);
        let allowance = Allowance(tolerance.unwrap_or(Tolerance::NONE));
        let mut details = Details::new();
        if let Some(values) = case.debug {
            let mut list = Differences::new(Some(&allowance));
            let are_equal = case.truth == Some(case.operator != Operator::NotEqual);
            if !are_equal {
                list.unequal_by_debug(
                    &Path::ROOT,
                    values,
                    rule.as_ref().map(|rule| rule as &dyn NumberRule),
                );
            }
            details = list.finish(values, Author::User);
        }
        if !case.operator.is_equality() {
            details.line(format_args!(
                "as wholes they must be in order, or else within the tolerance"
            ));
        }
        match rule.map(|rule| rule.precision) {
            None => details.line(format_args!(
                "the tolerance does not print as a number, so parts within it are listed too"
            )),
            Some(Precision::Whole(amount)) => {
                details.line(format_args!("the tolerance is {amount}"));
            }
            Some(_) => return allowance.stated(details),
        }
        details
    }

    /// How to judge the numbers that the operands print, if the amounts are known as numbers.
    fn rule(&self, operator: Operator) -> Option<PrintedRule> {
        let mut tolerance = self.known;
        if self.has_absolute {
            tolerance.absolute = Some(self.number(&self.epsilon)?);
        }
        if let (None, Some((share, _))) = (tolerance.relative, &self.relative) {
            tolerance.relative = Some(self.number(share)?);
        }
        let precision = self
            .number(&self.epsilon)
            .map_or(Precision::of_float::<E>(), Precision::Whole);
        Some(PrintedRule {
            operator,
            tolerance,
            precision,
        })
    }

    fn number<N: FromStr>(&self, amount: &E) -> Option<N> {
        const LONGEST: usize = 64;
        let debug = (self.debug)(&amount)?;
        print(format_args!("{debug:?}"), Author::User, LONGEST)
            .text
            .parse()
            .ok()
    }
}

impl<A: ?Sized, B: ?Sized, E: Clone> Clone for Approx<A, B, E> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self {
            epsilon: self.epsilon.clone(),
            relative: self.relative.clone(),
            ..*self
        }
    }
}

impl<A: ?Sized, B: ?Sized, E> Approx<A, B, E> {
    #[inline(always)]
    fn new(epsilon: E, known: Tolerance) -> Self {
        Self {
            epsilon,
            relative: None,
            ulps: None,
            known,
            has_absolute: false,
            debug: |_| None,
        }
    }
}

/// The absolute amount or `Zero` comes first, so the other kinds find an earlier limit.
macro_rules! adds {
    ($($kind:ident [$($generic:ident)?] $type:ty, $route:ty where [$($bounds:tt)*] |$earlier:pat_param, $amount:pat_param| $limit:expr;)*) => {$(
        impl<A: ?Sized, B: ?Sized, E, $($generic)?> Adds<$kind, $type, $route> for Approx<A, B, E> where $($bounds)* {
            #[inline(always)]
            fn add(earlier: Option<Self>, amount: &$type) -> Self {
                let ($earlier, $amount) = (move || earlier.expect("see `adds!`"), amount);
                $limit
            }
        }
    )*};
}
adds! {
    Zero [] Nothing, () where [E: num_traits::Zero] |_, _| Self::new(E::zero(), Tolerance::NONE);
    Absolute [T] T, () where [E: Epsilon<T>] |_, amount| Self { has_absolute: true, ..Self::new(E::of(amount), Tolerance::NONE) };
    Absolute [] IntegerLiteral, u8 where [E: NumCast] |_, amount| {
        let known = ForFloats::<Absolute>::tolerance(amount);
        Self::new(cast(known.absolute.unwrap_or(0.0)), known)
    };
    Absolute [T] T, Tolerance where [T: Borrow<Tolerance>, A: RelativeEq<B, Epsilon = E> + UlpsEq<B>, E: NumCast] |_, amount| {
        let known = *amount.borrow();
        assert!(!known.both_nan, "`both nan` cannot reach into a type that compares by `approx`'s traits");
        Self {
            relative: known.relative.map(|share| (cast(share), A::relative_eq as _)),
            ulps: known.ulps.map(|steps| (steps.try_into().unwrap_or(u32::MAX), A::ulps_eq as _)),
            ..Self::new(cast(known.absolute.unwrap_or(0.0)), known)
        }
    };
    Relative [T] T, () where [E: Epsilon<T>, A: RelativeEq<B, Epsilon = E>] |earlier, share| {
        let earlier = earlier();
        Self { relative: Some((E::of(share), A::relative_eq)), ..earlier }
    };
    Relative [] IntegerLiteral, u8 where [E: NumCast, A: RelativeEq<B, Epsilon = E>] |earlier, share| {
        let earlier = earlier();
        let relative = ForFloats::<Relative>::tolerance(share).relative;
        Self { relative: relative.map(|share| (cast(share), A::relative_eq as _)), known: Tolerance { relative, ..earlier.known }, ..earlier }
    };
    Ulps [T] T, () where [T: ForFloats<Ulps>, A: UlpsEq<B, Epsilon = E>] |earlier, steps| {
        let earlier = earlier();
        let ulps = steps.tolerance().ulps;
        let known = Tolerance { ulps, ..earlier.known };
        Self { ulps: ulps.map(|steps| (steps.try_into().unwrap_or(u32::MAX), A::ulps_eq as _)), known, ..earlier }
    };
}
