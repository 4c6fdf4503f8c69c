//! The standard sequences as a field or an element.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections::VecDeque, vec::Vec};
use core::fmt;

use super::Relate;
use super::elementwise::Elementwise;
use super::shown::shown;
use super::walk::{Flow, GO_ON, STOP, Walk, go_on_if};
use crate::scalar::Scalar;
use relspec_report::align::{Edit, Items, Keys};
use relspec_report::{Both, Side, Step, hash};

/// Items in order, as one run after the other. Only a `VecDeque` has a second.
pub struct Runs<'a, T> {
    first: &'a [T],
    second: &'a [T],
}

impl<T> Clone for Runs<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Runs<'_, T> {}

impl<'a, T> Runs<'a, T> {
    fn len(self) -> usize {
        self.first.len() + self.second.len()
    }

    fn item(self, index: usize) -> &'a T {
        self.first
            .get(index)
            .unwrap_or_else(|| &self.second[index - self.first.len()])
    }
}

/// A collection whose items have an order. Any two relate item by item, so an array meets a `Vec`.
pub trait Sequence {
    type Item;

    fn runs(&self) -> Runs<'_, Self::Item>;
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sequences<T: Relate<U>, U: Relate, W: Walk>(
    left: Runs<'_, T>,
    right: Runs<'_, U>,
    walk: &W,
) -> Flow {
    if W::TRACES {
        return traced(left, right, walk);
    }
    if left.len() != right.len() {
        return STOP;
    }
    if !(left.second.is_empty() && right.second.is_empty()) {
        return (0..left.len())
            .try_for_each(|index| left.item(index).__relate(right.item(index), walk));
    }
    if let Some(equal) = T::__at_once(left.first, right.first, walk.tolerance()) {
        return go_on_if(equal);
    }
    // An iterator's adapters would triple the stack that a debug build needs for a deep tree.
    let left = left.first;
    let right = &right.first[..left.len()];
    let mut index = 0;
    while index < left.len() {
        left[index].__relate(&right[index], walk)?;
        index += 1;
    }
    GO_ON
}

/// Aligns the two, so that one inserted item is one difference.
fn traced<T: Relate<U>, U: Relate, W: Walk>(
    left: Runs<'_, T>,
    right: Runs<'_, U>,
    walk: &W,
) -> Flow {
    let mut edits = None;
    walk.differ(|list, path| edits = Some(list.edits(path, &SequencePair { left, right, walk })))?;
    edits.into_iter().flatten().try_for_each(|edit| match edit {
        Edit::Change(index) => walk.enter(
            Step::Index(index.left),
            left.item(index.left),
            right.item(index.right),
        ),
        Edit::Only(Side::Left, index) => {
            only(Step::Index(index), Side::Left, left.item(index), walk)
        }
        Edit::Only(Side::Right, index) => {
            only(Step::Index(index), Side::Right, right.item(index), walk)
        }
    })
}

/// Records a part that the other side lacks.
pub(super) fn only<A: Relate<B>, B, W: Walk>(
    step: Step<'_>,
    side: Side,
    part: &A,
    walk: &W,
) -> Flow {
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
            Side::Left => self.left.item(index).__label(),
            Side::Right => self.right.item(index).__label(),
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
        Both::new(self.left.len(), self.right.len())
    }

    fn equal(&self, left: usize, right: usize) -> bool {
        self.walk
            .quietly(self.left.item(left), self.right.item(right))
    }

    fn show(&self, side: Side, index: usize, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match side {
            Side::Left => self.left.item(index).__show(formatter),
            Side::Right => self.right.item(index).__show(formatter),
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
                let (first, second): (&[T], &[T]) = $runs;
                Runs { first, second }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Sequence + ?Sized, $($generics)*> Relate<R> for $type
        where
            T: Relate<R::Item>,
            R::Item: Relate,
        {
            #[inline]
            fn __relate<W: Walk>(&self, other: &R, walk: &W) -> Flow {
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
