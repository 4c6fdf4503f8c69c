//! `null`, which is equal to `None` and to nothing else.

use core::fmt::{self, Debug};

use super::relations::Equality;
use crate::relation::Decide;
use crate::scalar::{Operator, Scalar};
use relspec_report::{Author, Both, Case, Details};

/// The type of [`null`].
#[derive(Clone, Copy)]
pub struct Null;

/// Chora's `null`, for `==` and `!=` against an `Option`.
///
/// ```
/// use relspec::chora::prelude::*;
///
/// let (parent, child) = (None::<&str>, Some(vec![1]));
/// assert_rel!(parent == null && null != child);
/// ```
#[expect(non_upper_case_globals, reason = "Chora's name")]
pub const null: Null = Null;

impl Debug for Null {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("null")
    }
}

/// An `Option`, behind any references: what can be compared with `null`.
pub trait Nullable {
    fn is_null(&self) -> bool;
}

impl<T> Nullable for Option<T> {
    #[inline]
    fn is_null(&self) -> bool {
        self.is_none()
    }
}

each!(references, owners => {
    impl<T: Nullable + ?Sized> Nullable for Each<'_, T> {
        #[inline]
        fn is_null(&self) -> bool {
            T::is_null(self)
        }
    }
});

impl Null {
    #[expect(
        clippy::trivially_copy_pass_by_ref,
        reason = "stands in for `Nullable::is_null`"
    )]
    fn is_null(&self) -> bool {
        true
    }
}

macro_rules! equality {
    ($($kind:ident [$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        pub struct $kind;

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Decide<Equality, $left, $kind> for $right {
            #[inline]
            fn decide(operator: Operator, left: &$left, right: &Self) -> bool {
                operator.given_equal(left.is_null() == right.is_null())
            }

            fn explain(left: &$left, right: &Self, case: Case<'_>) -> Details {
                let names = [left.is_null(), right.is_null()].map(|is_null| Scalar::Name(if is_null { "null" } else { "Some(..)" }));
                let mut details = Details::new();
                details.values(case.debug.unwrap_or(Both::new(&names[0], &names[1])), Author::User);
                details
            }
        }
    )*};
}
equality! {
    OptionAndNull [L: Nullable + ?Sized] L, Null;
    NullAndOption [R: Nullable + ?Sized] Null, R;
    Nulls [] Null, Null;
}
