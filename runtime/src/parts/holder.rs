//! The bare parts that can hold floats, and so take `within` without `elementwise`.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections::BTreeMap, collections::VecDeque, vec::Vec};
use core::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use super::elementwise::Elementwise;

/// A collection, tuple, `Option` or range, behind any references or `elementwise`. `Parts` is what is behind them.
pub trait Holder {
    type Parts: ?Sized;

    fn parts(&self) -> &Self::Parts;
}

macro_rules! holders {
    ($($(#[$only:meta])? [$($generics:tt)*] $type:ty;)*) => {$(
        $(#[$only])?
        impl<$($generics)*> $crate::parts::operand::Inexact for $type {}

        $(#[$only])?
        impl<$($generics)*> $crate::parts::holder::Holder for $type {
            type Parts = Self;

            #[inline(always)]
            fn parts(&self) -> &Self {
                self
            }
        }
    )*};
}
pub(super) use holders;

each!([for [T] [T], Option<T>, Bound<T>, Range<T>, RangeInclusive<T>, RangeFrom<T>, RangeTo<T>, RangeToInclusive<T>] => {
    holders!([T] Each<T>;);
});
holders! {
    [T, const N: usize] [T; N];
    [T, E] Result<T, E>;
    #[cfg(feature = "alloc")] [T] Vec<T>;
    #[cfg(feature = "alloc")] [T] VecDeque<T>;
    #[cfg(feature = "alloc")] [T: Clone] Cow<'_, [T]>;
    #[cfg(feature = "alloc")] [K, T] BTreeMap<K, T>;
    #[cfg(feature = "std")] [K, T, S] std::collections::HashMap<K, T, S>;
}

impl<T: ?Sized> super::operand::Inexact for Elementwise<'_, T> {}

impl<T: ?Sized> Holder for Elementwise<'_, T> {
    type Parts = T;

    #[inline(always)]
    fn parts(&self) -> &T {
        self.0
    }
}

each!(references, owners => {
    impl<T: Holder + ?Sized> Holder for Each<'_, T> {
        type Parts = T::Parts;

        #[inline(always)]
        fn parts(&self) -> &T::Parts {
            T::parts(self)
        }
    }
});
