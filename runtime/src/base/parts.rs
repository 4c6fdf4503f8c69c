//! The standard types that can be a field or an element.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, collections::BTreeMap, collections::VecDeque, string::String, vec::Vec};
use core::marker::PhantomData;

use super::float;
use super::operand::Operand;
use super::relate::{Difference, Relate, Step, Walk};
use crate::scalar::{AsScalar, Scalar};

macro_rules! simple {
    ($equal:expr => $($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Relate for $type {
            const __SIMPLE: bool = true;

            #[inline(always)]
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> bool {
                $equal(self, other) || walk.leaf(self, other)
            }

            #[inline(always)]
            fn __label(&self) -> Scalar<'_> {
                self.__scalar()
            }
        }
    )*};
}
integers!(simple, PartialEq::eq =>);
simple!(PartialEq::eq => bool);
simple!(|left: &f32, right: &f32| float::f32_equal(*left, *right) => f32);
simple!(|left: &f64, right: &f64| float::f64_equal(*left, *right) => f64);

macro_rules! string {
    ($string:ty) => {
        #[diagnostic::do_not_recommend]
        impl<R: Operand<str> + ?Sized> Relate<R> for $string {
            const __SIMPLE: bool = true;

            #[inline(always)]
            fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool {
                let (left, right): (&str, &str) = (self, other.__value());
                left == right || walk.leaf(left, right)
            }

            #[inline(always)]
            fn __label(&self) -> Scalar<'_> {
                Scalar::Text(self)
            }
        }
    };
}
strings!(string);

/// A wrapper relates to its like, and to the owned string and sequences, so that `&[T]` meets `Vec<T>`.
macro_rules! behind {
    (@impl $wrapper:ty, [$($generics:tt)*] $other:ty, $inner:ty, $($star:tt)?) => {
        #[diagnostic::do_not_recommend]
        impl<T: Relate<$inner> + ?Sized, $($generics)*> Relate<$other> for $wrapper {
            #[inline]
            fn __relate<W: Walk>(&self, other: &$other, walk: &W) -> bool {
                T::__relate(self, &$($star)? *other, walk)
            }

            fn __label(&self) -> Scalar<'_> {
                T::__label(self)
            }
        }
    };
    ($wrapper:ty, $like:ty) => {
        behind!(@impl $wrapper, [U: ?Sized] $like, U, *);
        behind!(@impl $wrapper, [U] [U], [U],);
        behind!(@impl $wrapper, [U, const N: usize] [U; N], [U; N],);
        #[cfg(feature = "alloc")]
        behind!(@impl $wrapper, [U] Vec<U>, Vec<U>,);
        #[cfg(feature = "alloc")]
        behind!(@impl $wrapper, [] String, String,);
    };
}
behind!(&T, &U);
behind!(&mut T, &mut U);
#[cfg(feature = "alloc")]
behind!(Box<T>, Box<U>);
#[cfg(feature = "alloc")]
behind!(alloc::rc::Rc<T>, alloc::rc::Rc<U>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
behind!(alloc::sync::Arc<T>, alloc::sync::Arc<U>);

pub trait Sequence {
    type Item;
    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;
}

macro_rules! sequence {
    ($type:ty $(, $length:ident)?) => {
        impl<T $(, const $length: usize)?> Sequence for $type {
            type Item = T;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Relate<R::Item>, R: Sequence + ?Sized $(, const $length: usize)?> Relate<R> for $type {
            #[inline]
            fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool {
                let (left, right) = (self.items(), other.items());
                if left.len() != right.len() {
                    return walk.differ(Difference::Lengths(left.len(), right.len()));
                }
                left.zip(right).enumerate().all(|(index, (left, right))| walk.enter(Step::Index(index), left, right))
            }
        }
    };
}
sequence!([T]);
sequence!([T; N], N);
#[cfg(feature = "alloc")]
sequence!(Vec<T>);
#[cfg(feature = "alloc")]
sequence!(VecDeque<T>);

macro_rules! sequence_behind {
    ($wrapper:ty) => {
        impl<T: Sequence + ?Sized> Sequence for $wrapper {
            type Item = T::Item;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &T::Item> {
                (**self).items()
            }
        }
    };
}
wrappers!(sequence_behind);

#[diagnostic::do_not_recommend]
impl<T: Relate<U>, U> Relate<Option<U>> for Option<T> {
    #[inline]
    fn __relate<W: Walk>(&self, other: &Option<U>, walk: &W) -> bool {
        let (some, none) = (Scalar::Name("Some(..)"), Scalar::Name("None"));
        match (self, other) {
            (Some(left), Some(right)) => left.__relate(right, walk),
            (Some(_), None) => walk.differ(Difference::Values(some, none)),
            (None, Some(_)) => walk.differ(Difference::Values(none, some)),
            (None, None) => true,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Relate for PhantomData<T> {
    fn __relate<W: Walk>(&self, _: &Self, _: &W) -> bool {
        true
    }
}

macro_rules! tuples {
    ([$($index:tt $left:ident $right:ident)*] $($next:tt $next_left:ident $next_right:ident $($rest:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($left: Relate<$right>, $right),*> Relate<($($right,)*)> for ($($left,)*) {
            #[inline]
            #[allow(unused_variables, reason = "the empty tuple has nothing to compare")]
            fn __relate<W: Walk>(&self, other: &($($right,)*), walk: &W) -> bool {
                $(walk.enter(Step::Field(concat!(".", $index)), &self.$index, &other.$index) &&)* true
            }
        }
        tuples!(@next [$($index $left $right)*] $($next $next_left $next_right $($rest)*)?);
    };
    (@next $done:tt) => {};
    (@next [$($done:tt)*] $next:tt $left:ident $right:ident $($rest:tt)*) => {
        tuples!([$($done)* $next $left $right] $($rest)*);
    };
}
tuples!([] 0 A0 B0 1 A1 B1 2 A2 B2 3 A3 B3 4 A4 B4 5 A5 B5 6 A6 B6 7 A7 B7 8 A8 B8 9 A9 B9 10 A10 B10 11 A11 B11);

/// Keys are matched by the map's own lookup, not within ε.
#[cfg(feature = "alloc")]
macro_rules! map {
    ([$($generics:tt)*] $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Relate<U>, U, $($generics)*> Relate<$right> for $left {
            fn __relate<W: Walk>(&self, other: &$right, walk: &W) -> bool {
                let shared = self.iter().all(|(key, left)| match other.get(key) {
                    Some(right) => walk.enter(Step::Key(key.__label()), left, right),
                    None => walk.differ(Difference::OnlyIn("left", key.__label())),
                });
                let extra = |key: &K| !self.contains_key(key) && !walk.differ(Difference::OnlyIn("right", key.__label()));
                shared && (self.len() == other.len() || !other.keys().any(extra))
            }
        }
    };
}
#[cfg(feature = "alloc")]
map!([K: Relate + Ord] BTreeMap<K, T>, BTreeMap<K, U>);
#[cfg(feature = "std")]
map!([K: Relate + Eq + core::hash::Hash, S: core::hash::BuildHasher] std::collections::HashMap<K, T, S>, std::collections::HashMap<K, U, S>);
