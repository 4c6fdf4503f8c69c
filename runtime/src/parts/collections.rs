//! The standard sequences as a field or an element.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections::VecDeque, vec::Vec};
use core::fmt;

use super::elementwise::Elementwise;
use super::show::shown;
use super::{Relate, Walk};
use crate::report::align::{Edit, Items, Keys};
use crate::report::{Both, Side, Step, hash};
use crate::scalar::Scalar;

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
    let mut edits = None;
    let goes_on = walk
        .differ(|list, path| edits = Some(list.edits(path, &SequencePair { left, right, walk })));
    goes_on
        && edits.into_iter().flatten().all(|edit| match edit {
            Edit::Change(index) => walk.enter(
                Step::Index(index.left),
                item(left, index.left),
                item(right, index.right),
            ),
            Edit::Only(Side::Left, index) => {
                only(Step::Index(index), Side::Left, item(left, index), walk)
            }
            Edit::Only(Side::Right, index) => {
                only(Step::Index(index), Side::Right, item(right, index), walk)
            }
        })
}

pub(super) fn only<A: Relate<B>, B, W: Walk>(
    step: Step<'_>,
    side: Side,
    part: &A,
    walk: &W,
) -> bool {
    walk.differ(|list, path| list.only(&path.then(step), side, &shown(part)))
}

/// Two sequences, for a report to align.
struct SequencePair<'a, T, U, W> {
    left: Runs<'a, T>,
    right: Runs<'a, U>,
    walk: &'a W,
}

impl<T: Relate<U>, U: Relate, W> SequencePair<'_, T, U, W> {
    fn label(&self, side: Side, index: usize) -> Scalar<'_> {
        match side {
            Side::Left => item(self.left, index).__label(),
            Side::Right => item(self.right, index).__label(),
        }
    }

    /// A hash that equal items share. Floats have none, nor has whatever may hold one.
    fn exact_key(&self, side: Side, index: usize) -> Option<u64> {
        #[expect(
            clippy::cast_possible_truncation,
            clippy::cast_sign_loss,
            reason = "any bits will do"
        )]
        let bits = match self.label(side, index) {
            Scalar::Text(text) => hash::of_text(text),
            Scalar::Integer(number) => number as u64,
            Scalar::Huge(number) => number as u64,
            Scalar::Boolean(truth) => truth.into(),
            Scalar::Character(character) => character.into(),
            _ => return None,
        };
        Some(hash::mix(0, bits))
    }
}

impl<T: Relate<U>, U: Relate, W: Walk> Items for SequencePair<'_, T, U, W> {
    fn lengths(&self) -> Both<usize> {
        Both::new(length(self.left), length(self.right))
    }

    fn equal(&self, left: usize, right: usize) -> bool {
        self.walk
            .quietly(item(self.left, left), item(self.right, right))
    }

    fn show(&self, side: Side, index: usize, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match side {
            Side::Left => item(self.left, index).__show(formatter),
            Side::Right => item(self.right, index).__show(formatter),
        }
    }

    fn key(&self, side: Side, index: usize) -> u64 {
        self.exact_key(side, index)
            .unwrap_or_else(|| hash::of_text(&self.sample(side, index)))
    }

    fn keys(&self) -> Keys {
        let has_exact_keys = |side| self.lengths()[side] > 0 && self.exact_key(side, 0).is_some();
        if Side::BOTH.into_iter().all(has_exact_keys) {
            Keys::Separate
        } else {
            Keys::Suggest
        }
    }

    fn byte(&self, side: Side, index: usize) -> Option<u8> {
        match self.label(side, index) {
            Scalar::Integer(number) if size_of::<T>() == 1 => number.try_into().ok(),
            _ => None,
        }
    }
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
