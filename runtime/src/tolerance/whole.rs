//! A tolerance on integers and durations.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::time::Duration;

use super::amount::{Absolute, Adds, IntegerLiteral, Limit, Nothing, Zero};
use crate::scalar::{AsScalar, Scalar};
use relspec_report::{Details, written};

/// An integer or a `Duration` of type `V`, behind any references.
pub trait Whole<V> {
    /// A `Duration` counts nanoseconds.
    fn count(&self) -> Scalar<'static>;

    fn show(count: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
        match count {
            Scalar::Integer(count) => fmt::Display::fmt(&count, formatter),
            _ => fmt::Display::fmt(&magnitude(count), formatter),
        }
    }
}

each!(integers => {
    impl Whole<Self> for Each {
        #[inline(always)]
        fn count(&self) -> Scalar<'static> {
            self.__scalar().copied().unwrap_or(Scalar::Integer(0))
        }
    }
});

impl Whole<Self> for Duration {
    #[inline(always)]
    fn count(&self) -> Scalar<'static> {
        Scalar::Huge(self.as_nanos())
    }

    #[expect(clippy::cast_possible_truncation, reason = "it came from a `Duration`")]
    fn show(count: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
        Self::new(
            (magnitude(count) / 1_000_000_000) as u64,
            (magnitude(count) % 1_000_000_000) as u32,
        )
        .fmt(formatter)
    }
}

each!(references, owners => {
    impl<V, T: Whole<V>> Whole<V> for Each<'_, T> {
        #[inline(always)]
        fn count(&self) -> Scalar<'static> {
            T::count(self)
        }
    }
});

/// How far apart two `V`s may be.
pub struct Margin<V>(pub u128, PhantomData<V>);

impl<V> Limit for Margin<V> {
    type Amount = V;
}

impl<V, T: Whole<V>> Adds<Absolute, T> for Margin<V> {
    #[inline(always)]
    fn add(_: Option<Self>, amount: &T) -> Self {
        Self(magnitude(amount.count()), PhantomData)
    }
}

impl<V: AsScalar> Adds<Absolute, IntegerLiteral, IntegerLiteral> for Margin<V> {
    #[inline(always)]
    fn add(_: Option<Self>, amount: &IntegerLiteral) -> Self {
        Self(amount.0, PhantomData)
    }
}

/// It lets the amount that is written be refused, and no other.
impl<V> Adds<Zero, Nothing> for Margin<V> {
    fn add(_: Option<Self>, _: &Nothing) -> Self {
        Self(0, PhantomData)
    }
}

#[inline(always)]
#[track_caller]
pub(super) const fn magnitude(amount: Scalar<'_>) -> u128 {
    assert!(
        !matches!(amount, Scalar::Integer(..0)),
        "a tolerance cannot be negative; `within 0` is exact"
    );
    distance(amount, Scalar::Integer(0))
}

/// The two have one type, or the right is zero.
#[inline(always)]
pub const fn distance(left: Scalar<'_>, right: Scalar<'_>) -> u128 {
    match (left, right) {
        (Scalar::Integer(left), Scalar::Integer(right)) => left.abs_diff(right),
        (Scalar::Huge(left), Scalar::Huge(right)) => left.abs_diff(right),
        (Scalar::Huge(left), _) => left,
        _ => 0,
    }
}

#[cold]
#[inline(never)]
pub fn explain<V: Whole<V>>(left: Scalar<'_>, right: Scalar<'_>, margin: u128) -> Details {
    let shown = |count| written(move |formatter| V::show(count, formatter));
    let mut details = Details::of_short(&shown(left), &shown(right));
    details.line(format_args!(
        "they differ by {}",
        shown(Scalar::Huge(distance(left, right)))
    ));
    details.line(format_args!(
        "the tolerance is {}",
        shown(Scalar::Huge(margin))
    ));
    details
}
