//! The standard collections as a field or an element.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections::BTreeMap, collections::BTreeSet, collections::VecDeque, vec::Vec};
#[cfg(feature = "std")]
use {core::hash::BuildHasher, core::hash::Hash, std::collections::HashMap, std::collections::HashSet};

use super::elementwise::Elementwise;
use super::{Difference, Relate, Step, Walk};
#[cfg(feature = "alloc")]
use crate::report::written;

/// Items in order. Only a `VecDeque` has a second run.
type Runs<'a, T> = (&'a [T], &'a [T]);

pub trait Sequence {
    type Item;

    fn runs(&self) -> Runs<'_, Self::Item>;
}

/// The slices have one length, and `start` is the index of their first items.
#[cfg_attr(not(debug_assertions), inline(always))]
fn slices<T: Relate<U>, U, W: Walk>(left: &[T], right: &[U], start: usize, walk: &W) -> bool {
    match T::__at_once(left, right, walk.tolerance()) {
        Some(equal) if equal || !W::TRACES => equal,
        _ => {
            // An iterator's adapters would triple the stack that a debug build needs for a deep tree.
            let (right, mut index) = (&right[..left.len()], 0);
            while index < left.len() && walk.enter(Step::Index(start + index), &left[index], &right[index]) {
                index += 1;
            }
            index == left.len()
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sequences<T: Relate<U>, U, W: Walk>(left: Runs<'_, T>, right: Runs<'_, U>, walk: &W) -> bool {
    if left.1.is_empty() && right.1.is_empty() && left.0.len() == right.0.len() {
        return slices(left.0, right.0, 0, walk);
    }
    in_runs(left, right, walk)
}

#[inline]
fn in_runs<T: Relate<U>, U, W: Walk>(mut left: Runs<'_, T>, mut right: Runs<'_, U>, walk: &W) -> bool {
    let (length, other_length) = (left.0.len() + left.1.len(), right.0.len() + right.1.len());
    if length != other_length {
        return walk.differ(Difference::Lengths(length, other_length));
    }
    let mut start = 0;
    while start < length {
        (left, right) = (
            if left.0.is_empty() { (left.1, &[][..]) } else { left },
            if right.0.is_empty() { (right.1, &[][..]) } else { right },
        );
        let shared = left.0.len().min(right.0.len());
        if !slices(&left.0[..shared], &right.0[..shared], start, walk) {
            return false;
        }
        (left.0, right.0, start) = (&left.0[shared..], &right.0[shared..], start + shared);
    }
    true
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
        {
            #[inline]
            fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool {
                sequences(self.runs(), other.runs(), walk)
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

#[cfg(feature = "alloc")]
fn only_in<K: Relate, W: Walk>(side: &'static str, noun: &'static str, key: &K, walk: &W) -> bool {
    walk.differ(Difference::OnlyIn(side, noun, &written(|formatter| key.__key(formatter))))
}

/// Keys and members are matched by the collection's own lookup, not within ε. rustc may recommend these
/// impls, so that it names a missing `Ord` or `Hash`.
#[cfg(feature = "alloc")]
macro_rules! keyed {
    ([$($generics:tt)*] $left:ty, $right:ty, $set:ty) => {
        impl<T: Relate<U>, U, $($generics)*> Relate<$right> for $left {
            fn __relate<W: Walk>(&self, other: &$right, walk: &W) -> bool {
                let shared = self.iter().all(|(key, left)| match other.get(key) {
                    Some(right) => walk.enter(Step::Key(&written(|formatter| key.__key(formatter))), left, right),
                    None => only_in("left", "key", key, walk),
                });
                shared && (self.len() == other.len() || other.keys().all(|key| self.contains_key(key) || only_in("right", "key", key, walk)))
            }
        }

        impl<$($generics)*> Relate for $set {
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> bool {
                let extra = |side, one: &Self, other: &Self| one.difference(other).all(|member| only_in(side, "member", member, walk));
                self == other || W::TRACES && extra("left", self, other) && extra("right", other, self)
            }
        }
    };
}
#[cfg(feature = "alloc")]
keyed!([K: Relate + Ord] BTreeMap<K, T>, BTreeMap<K, U>, BTreeSet<K>);
#[cfg(feature = "std")]
keyed!([K: Relate + Eq + Hash, S: BuildHasher] HashMap<K, T, S>, HashMap<K, U, S>, HashSet<K, S>);
