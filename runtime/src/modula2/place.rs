//! `:=` and `@`.

use core::ops::Deref;

use super::set::Set;

#[inline]
pub fn assign<T>(target: &mut T, value: T) -> &T {
    *target = value;
    target
}

/// A value that Modula-2 copies although Rust would move it: a set or a shared pointer.
pub trait Copied: Clone {}
impl<S: Set + Clone> Copied for S {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Copied for alloc::rc::Rc<T> {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Copied for Option<alloc::rc::Rc<T>> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> Copied for alloc::sync::Arc<T> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> Copied for Option<alloc::sync::Arc<T>> {}

/// Method lookup goes from `IfCopy` through `IfCopied` to `Otherwise`, and stops at the first that fits.
#[inline]
pub fn probe<T>(place: &T) -> IfCopy<'_, T> {
    IfCopy(IfCopied(Otherwise(place)))
}

pub struct IfCopy<'a, T>(IfCopied<'a, T>);
pub struct IfCopied<'a, T>(Otherwise<'a, T>);
pub struct Otherwise<'a, T>(&'a T);

pub enum Never {}
pub struct Move;

macro_rules! copying {
    ($($tier:ident: $needs:ident, then $next:ident;)*) => {$(
        impl<T: $needs> $tier<'_, T> {
            /// The value of an assignment.
            #[inline]
            pub fn __relspec_value(&self) -> T {
                T::clone(Otherwise::__relspec_value(self))
            }

            /// The right side of an assignment.
            #[inline]
            pub fn __relspec_copy(&self) -> Result<T, Never> {
                Ok(self.__relspec_value())
            }
        }

        impl<'a, T> Deref for $tier<'a, T> {
            type Target = $next<'a, T>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}
copying! {
    IfCopy: Copy, then IfCopied;
    IfCopied: Copied, then Otherwise;
}

#[expect(clippy::unused_self, reason = "found by method lookup")]
impl<'a, T> Otherwise<'a, T> {
    #[inline]
    pub fn __relspec_value(&self) -> &'a T {
        self.0
    }

    #[inline]
    pub fn __relspec_copy(&self) -> Result<T, Move> {
        Err(Move)
    }
}

impl Never {
    pub fn __relspec_must_move(self) -> ! {
        match self {}
    }
}

impl Move {
    #[inline]
    #[expect(clippy::unused_self, reason = "found by method lookup")]
    pub fn __relspec_must_move(self) {}
}

/// # Panics
///
/// If the elements are not all in the array.
#[inline]
#[track_caller]
pub fn slice<T>(array: &[T], index: usize, count: usize) -> &[T] {
    match array.get(index..).and_then(|rest| rest.get(..count)) {
        Some(elements) => elements,
        None => panic!("`@` is out of bounds: {count} elements from index {index}, in an array of {}", array.len()),
    }
}
