//! The standard sequences as a field or an element.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections::VecDeque, vec::Vec};
use core::fmt;

use super::elementwise::Elementwise;
use super::show::shown;
use super::{Relate, Walk};
use crate::report::Step;
use crate::report::align::{Pair, by_position};

/// Items in order. Only a `VecDeque` has a second run.
type Runs<'a, T> = (&'a [T], &'a [T]);

pub trait Sequence {
    type Item;

    fn runs(&self) -> Runs<'_, Self::Item>;
}

fn length<T>(runs: Runs<'_, T>) -> usize {
    runs.0.len() + runs.1.len()
}

fn item<T>((first, second): Runs<'_, T>, index: usize) -> &T {
    first
        .get(index)
        .unwrap_or_else(|| &second[index - first.len()])
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sequences<T: Relate<U>, U: Relate, W: Walk>(
    left: Runs<'_, T>,
    right: Runs<'_, U>,
    walk: &W,
) -> bool {
    if W::TRACES {
        return traced(left, right, walk);
    }
    if length(left) != length(right) {
        return false;
    }
    if !(left.1.is_empty() && right.1.is_empty()) {
        return (0..length(left)).all(|index| item(left, index).__relate(item(right, index), walk));
    }
    if let Some(equal) = T::__at_once(left.0, right.0, walk.tolerance()) {
        return equal;
    }
    // An iterator's adapters would triple the stack that a debug build needs for a deep tree.
    let (left, right, mut index) = (left.0, &right.0[..left.0.len()], 0);
    while index < left.len() && left[index].__relate(&right[index], walk) {
        index += 1;
    }
    index == left.len()
}

fn traced<T: Relate<U>, U: Relate, W: Walk>(
    left: Runs<'_, T>,
    right: Runs<'_, U>,
    walk: &W,
) -> bool {
    #[cfg(feature = "alloc")]
    if size_of::<T>() == 1 {
        let (mut one, mut other) = (
            left.0.iter().chain(left.1).map(T::__label),
            right.0.iter().chain(right.1).map(U::__label),
        );
        walk.differ(|list, path| list.bytes(path, [&mut one, &mut other]));
    }
    let cost = |one, other| usize::from(!walk.quietly(item(left, one), item(right, other)));
    by_position(
        [0..length(left), 0..length(right)],
        &cost,
        &mut |pair| match pair {
            Pair::Both(one, other) => {
                walk.enter(Step::Index(one), item(left, one), item(right, other))
            }
            Pair::Only(0, index) => only(Step::Index(index), 0, item(left, index), walk),
            Pair::Only(_, index) => only(Step::Index(index), 1, item(right, index), walk),
        },
    )
}

pub(super) fn only<A: Relate<B>, B, W: Walk>(
    step: Step<'_>,
    side: usize,
    part: &A,
    walk: &W,
) -> bool {
    walk.differ(|list, path| list.only(&path.then(step), side, &shown(part)))
}

macro_rules! sequence {
    ([$($generics:tt)*] $type:ty, |$this:ident| $runs:expr) => {
        impl<$($generics)*> Sequence for $type {
            type Item = T;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn runs(&self) -> Runs<'_, T> {
                let $this = self;
                $runs
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Sequence + ?Sized, $($generics)*> Relate<R> for $type
        where
            T: Relate<R::Item>,
            R::Item: Relate,
        {
            #[inline]
            fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool {
                sequences(self.runs(), other.runs(), walk)
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_list().entries(self.iter().map(shown)).finish()
            }
        }
    };
}
sequence!([T][T], |items| (items, &[]));
sequence!([T, const N: usize] [T; N], |items| (items, &[]));
#[cfg(feature = "alloc")]
sequence!([T] Vec<T>, |items| (items, &[]));
#[cfg(feature = "alloc")]
sequence!([T: Clone] Cow<'_, [T]>, |items| (items, &[]));
#[cfg(feature = "alloc")]
sequence!([T] VecDeque<T>, |items| items.as_slices());

each!(references, owners => {
    impl<T: Sequence + ?Sized> Sequence for Each<'_, T> {
        type Item = T::Item;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn runs(&self) -> Runs<'_, T::Item> {
            (**self).runs()
        }
    }
});

impl<T: Sequence + ?Sized> Sequence for Elementwise<'_, T> {
    type Item = T::Item;

    fn runs(&self) -> Runs<'_, T::Item> {
        self.0.runs()
    }
}
