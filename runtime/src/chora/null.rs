//! `null`, which is equal to `None` and to nothing else.

use core::fmt::{self, Debug};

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
    pub(super) fn is_null(&self) -> bool {
        true
    }
}
