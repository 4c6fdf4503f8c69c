//! Assignment with `:=`, and slicing with `@`.
//!
//! An assignment makes two choices by type, each through tiers (`infer/tiers.rs`): whether its source is
//! copied or moved, and whether its own value is a copy or a reference. `infer/dead_code.rs` shows the
//! expansion of the first, and `infer/position.rs` and `infer/if_used.rs` that of the second.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::answers::elements;
use super::stored::Stored;
use crate::infer::dead_code::{Never, Stops, Target};
use crate::infer::if_used::IfUsed;
use crate::infer::position::{InExpression, InStatement};
use crate::infer::prefer::Preference;

#[inline]
pub fn assign<T>(target: &mut T, value: T) -> &T {
    *target = value;
    target
}

/// A value that Modula-2 copies although Rust would move it: a set or a shared pointer.
pub trait ClonedOnAssignment: Clone {}
impl<S: Stored + Clone> ClonedOnAssignment for S {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> ClonedOnAssignment for alloc::rc::Rc<T> {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> ClonedOnAssignment for Option<alloc::rc::Rc<T>> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> ClonedOnAssignment for alloc::sync::Arc<T> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> ClonedOnAssignment for Option<alloc::sync::Arc<T>> {}

impl<T, A, B: Stops> Target<T, A, B> {
    /// The first of the tiers below, which say how `source` gets into the target.
    #[inline]
    pub fn __relspec_from<'a, S>(&self, source: &'a S) -> CopySameType<'a, S, T> {
        CopySameType(CloneSource(CloneReferent(MoveSource(source, PhantomData))))
    }
}

// The tiers for a source of type `S` and a target of type `T`, in the order that lookup tries them.
pub struct CopySameType<'a, S, T>(CloneSource<'a, S, T>);
pub struct CloneSource<'a, S, T>(CloneReferent<'a, S, T>);
pub struct CloneReferent<'a, S, T>(MoveSource<'a, S, T>);
pub struct MoveSource<'a, S, T>(&'a S, PhantomData<fn() -> T>);

/// The error type of a tier that copies, which has no value.
pub struct NeverMoves<S>(Infallible, PhantomData<S>);
/// What the last tier gives in place of a copy.
pub struct MustMove<S>(PhantomData<S>);

macro_rules! copies {
    ($([$($generics:tt)*] $tier:ty, $source:ty => $copy:ident;)*) => {$(
        impl<$($generics)*> $tier {
            #[inline]
            pub fn __relspec_copy(&self) -> Result<$copy, NeverMoves<$source>> {
                Ok($copy::clone(self.source()))
            }
        }
    )*};
}
copies! {
    [T: Copy] CopySameType<'_, T, T>, T => T;
    [S: ClonedOnAssignment, T] CloneSource<'_, S, T>, S => S;
    ['a, T: ClonedOnAssignment] CloneReferent<'_, &'a T, T>, &'a T => T;
    ['a, 'b, T: ClonedOnAssignment] CloneReferent<'_, &'a &'b T, T>, &'a &'b T => T;
    ['a, T: ClonedOnAssignment] CloneReferent<'_, &'a mut T, T>, &'a mut T => T;
}

impl<S, T> MoveSource<'_, S, T> {
    fn source(&self) -> &S {
        self.0
    }

    #[inline]
    pub fn __relspec_copy(&self) -> Result<S, MustMove<S>> {
        Err(MustMove(PhantomData))
    }
}

impl<S> NeverMoves<S> {
    pub fn __relspec_moved<T, O>(self, _: Target<T, Never, Never>, _: (S,)) -> O {
        match self.0 {}
    }
}

impl<S> MustMove<S> {
    #[inline]
    pub fn __relspec_moved<T>(self, _: Target<T, Never, ()>, source: (S,)) -> S {
        source.0
    }
}

/// The value of an assignment is a copy if the type is `Copy` or `ClonedOnAssignment`, and otherwise a reference.
pub struct CopyValue<'a, T>(CloneValue<'a, T>);
pub struct CloneValue<'a, T>(BorrowValue<'a, T>);
pub struct BorrowValue<'a, T>(&'a T);
/// In a statement, a set is copied only if the context asks for one.
pub struct SetIfUsed<'a, T>(CopyValue<'a, T>);

macro_rules! values {
    ($($tier:ident [$($needs:ident)?] -> $value:ty = $get:path;)*) => {$(
        impl<'a, T: $($needs)?> $tier<'a, T> {
            #[inline]
            pub fn __relspec_get(&self) -> $value {
                $get(BorrowValue::stored(self))
            }

            #[inline]
            pub fn __relspec_value<P>(&self, _: i32, _: PhantomData<()>, _: fn(PhantomData<T>) -> P) -> $value {
                self.__relspec_get()
            }
        }
    )*};
}
values! {
    CopyValue [Copy] -> T = T::clone;
    CloneValue [ClonedOnAssignment] -> T = T::clone;
    BorrowValue [] -> &'a T = core::convert::identity;
}

impl<'a, T> BorrowValue<'a, T> {
    fn stored(&self) -> &'a T {
        self.0
    }
}

impl<T: Stored + Clone> SetIfUsed<'_, T> {
    /// `infer/if_used.rs` explains the arguments.
    #[inline]
    pub fn __relspec_value<K: IfUsed<T, O>, O, P: Preference<O>>(
        &self,
        _: K,
        _: PhantomData<O>,
        _: fn(PhantomData<T>) -> P,
    ) -> O {
        K::give(self.stored())
    }
}

impl InExpression {
    #[inline]
    pub fn __relspec_stored<'a, T>(&self, target: &'a T) -> CopyValue<'a, T> {
        CopyValue(CloneValue(BorrowValue(target)))
    }
}

impl InStatement {
    #[inline]
    pub fn __relspec_stored<'a, T>(&self, target: &'a T) -> SetIfUsed<'a, T> {
        SetIfUsed(InExpression.__relspec_stored(target))
    }
}

falls_through! {
    ['a, S, T] CopySameType<'a, S, T> => CloneSource<'a, S, T>, |this| &this.0;
    ['a, S, T] CloneSource<'a, S, T> => CloneReferent<'a, S, T>, |this| &this.0;
    ['a, S, T] CloneReferent<'a, S, T> => MoveSource<'a, S, T>, |this| &this.0;
    ['a, T] SetIfUsed<'a, T> => CopyValue<'a, T>, |this| &this.0;
    ['a, T] CopyValue<'a, T> => CloneValue<'a, T>, |this| &this.0;
    ['a, T] CloneValue<'a, T> => BorrowValue<'a, T>, |this| &this.0;
}

/// # Panics
///
/// If the elements are not all in the array.
#[inline]
#[track_caller]
pub fn slice<T>(array: &[T], index: usize, count: usize) -> &[T] {
    match elements(array, index, count) {
        Some(elements) => elements,
        None => panic!(
            "`@` is out of bounds: {count} elements from index {index}, in an array of {}",
            array.len()
        ),
    }
}
