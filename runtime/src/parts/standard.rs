//! The standard types, other than numbers and collections, that can be a field or an element.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String, vec::Vec};
use core::fmt::{self, Debug};
use core::marker::PhantomData;
use core::num::NonZero;
use core::ops::{self, Bound, RangeBounds};

use super::Relate;
use super::operand::Operand;
use super::printer::{FieldStyle, fields};
use super::shown::shown;
use super::walk::{Flow, GO_ON, Walk};
use crate::scalar::Scalar;
use relspec_report::{Both, Step};

/// Types that hold no float, and compare and print as Rust has them.
macro_rules! printed {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Relate for $type {
            #[inline]
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
                if self == other {
                    return GO_ON;
                }
                walk.differ(|list, path| {
                    list.unequal_by_debug(path, Both::new(&self, &other), None);
                    walk.remark_exact(list);
                })
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                Debug::fmt(self, formatter)
            }
        }
    )*};
}
each!(integers => { printed!(NonZero<Each>); });
printed!(
    core::time::Duration,
    core::cmp::Ordering,
    core::convert::Infallible,
    ops::RangeFull
);
#[cfg(feature = "std")]
printed!(
    std::time::SystemTime,
    std::time::Instant,
    std::path::Path,
    std::path::PathBuf,
    Cow<'_, std::path::Path>
);

each!(strings => {
    #[diagnostic::do_not_recommend]
    impl<R: Operand<str> + ?Sized> Relate<R> for Each<'_> {
        const __SIMPLE: bool = true;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __relate<W: Walk>(&self, other: &R, walk: &W) -> Flow {
            let (left, right): (&str, &str) = (self, other.__value());
            if left == right {
                return GO_ON;
            }
            walk.leaf::<str, str>(left, right)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __label(&self) -> Scalar<'_> {
            Scalar::Text(self)
        }
    }
});

/// A wrapper relates to its like, and to the owned string and sequences, so that `&[T]` meets `Vec<T>`.
macro_rules! behind {
    ([$($generics:tt)*] $other:ty, $inner:ty $(, $star:tt)?) => {
        #[diagnostic::do_not_recommend]
        impl<T: Relate<$inner> + ?Sized, $($generics)*> Relate<$other> for Each<'_, T> {
            #[inline]
            fn __relate<W: Walk>(&self, other: &$other, walk: &W) -> Flow {
                T::__relate(self, &$($star)? *other, walk)
            }

            fn __label(&self) -> Scalar<'_> {
                T::__label(self)
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                T::__show(self, formatter)
            }
        }
    };
}
each!(references, owners => {
    behind!([U: ?Sized] Each<'_, U>, U, *);
    behind!([U] [U], [U]);
    behind!([U, const N: usize] [U; N], [U; N]);
    #[cfg(feature = "alloc")]
    behind!([U] Vec<U>, Vec<U>);
    #[cfg(feature = "alloc")]
    behind!([] String, String);
});

#[diagnostic::do_not_recommend]
impl<T: Relate<U>, U: Relate> Relate<Option<U>> for Option<T> {
    #[inline]
    fn __relate<W: Walk>(&self, other: &Option<U>, walk: &W) -> Flow {
        match (self, other) {
            (Some(left), Some(right)) => left.__relate(right, walk),
            (None, None) => GO_ON,
            _ => walk.leaf(self, other),
        }
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_ref().map(shown).fmt(formatter)
    }
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<T: Relate + Clone> Relate for Cow<'_, T> {
    #[inline]
    fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
        T::__relate(self, other, walk)
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::__show(self, formatter)
    }
}

/// Both sides have one type, so that `Ok(1.0)` takes its error type from the other.
#[diagnostic::do_not_recommend]
impl<T: Relate, E: Relate> Relate for Result<T, E> {
    #[inline]
    fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
        match (self, other) {
            (Ok(left), Ok(right)) => walk.enter(Step::Field("Ok"), left, right),
            (Err(left), Err(right)) => walk.enter(Step::Field("Err"), left, right),
            _ => walk.leaf(self, other),
        }
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_ref().map(shown).map_err(shown).fmt(formatter)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Relate> Relate for Bound<T> {
    #[inline]
    fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
        match (self, other) {
            (Self::Included(left), Self::Included(right))
            | (Self::Excluded(left), Self::Excluded(right)) => left.__relate(right, walk),
            (Self::Unbounded, Self::Unbounded) => GO_ON,
            _ => walk.leaf(self, other),
        }
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_ref().map(shown).fmt(formatter)
    }
}

macro_rules! ranges {
    ($($range:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Relate> Relate for ops::$range<T> {
            #[inline]
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
                walk.enter(Step::Field("start"), &self.start_bound(), &other.start_bound())?;
                walk.enter(Step::Field("end"), &self.end_bound(), &other.end_bound())
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fields(self, (stringify!($range), FieldStyle::Named), formatter)
            }
        }
    )*};
}
ranges!(Range, RangeInclusive, RangeFrom, RangeTo, RangeToInclusive);

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Relate for PhantomData<T> {
    fn __relate<W: Walk>(&self, _: &Self, _: &W) -> Flow {
        GO_ON
    }
}

/// Implements it for the tuple of the items in brackets, and again with each further item added.
macro_rules! tuples {
    ([$($index:tt $left:ident $right:ident)*] $($next:tt $next_left:ident $next_right:ident $($rest:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($left: Relate<$right>, $right),*> Relate<($($right,)*)> for ($($left,)*) {
            #[inline]
            #[allow(unused_variables, reason = "the empty tuple has nothing to compare")]
            fn __relate<W: Walk>(&self, other: &($($right,)*), walk: &W) -> Flow {
                $(walk.enter(Step::Field(stringify!($index)), &self.$index, &other.$index)?;)*
                GO_ON
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                if <[usize]>::is_empty(&[$($index),*]) {
                    return formatter.write_str("()");
                }
                formatter.debug_tuple("")$(.field(&shown(&self.$index)))*.finish()
            }
        }
        super::holder::holders!([$($left),*] ($($left,)*););
        tuples!(@next [$($index $left $right)*] $($next $next_left $next_right $($rest)*)?);
    };
    (@next $done:tt) => {};
    (@next [$($done:tt)*] $next:tt $left:ident $right:ident $($rest:tt)*) => {
        tuples!([$($done)* $next $left $right] $($rest)*);
    };
}
tuples!([] 0 A0 B0 1 A1 B1 2 A2 B2 3 A3 B3 4 A4 B4 5 A5 B5 6 A6 B6 7 A7 B7 8 A8 B8 9 A9 B9 10 A10 B10 11 A11 B11);
