//! `:=` and `@`.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Index;

use super::stored::Stored;
use crate::relation::logic::Returns;
use crate::relation::prefer::Preference;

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

type Never = <fn() -> ! as Returns>::Output;

/// The type of an assignment's target, learnt without reading it.
///
/// The borrow checker ignores what follows a call that gives `!`: the target's borrow, and for a type that copies the
/// move. `A` and `B` turn out to be `!` only after that code is checked, so no lint calls it unreachable.
pub struct Target<T, A, B>(PhantomData<fn() -> T>, PhantomData<(A, B)>);

impl<T, B> Target<T, Never, B> {
    pub fn __relspec_learn(&self, _: &T) -> ! {
        unreachable!()
    }
}

#[expect(
    clippy::must_use_candidate,
    reason = "only the type of a result matters"
)]
impl<T, A, B: Stops> Target<T, A, B> {
    pub const UNKNOWN: Self = Self(PhantomData, PhantomData);

    pub fn __relspec_stop(&self) -> A {
        unreachable!()
    }

    #[inline]
    pub fn __relspec_stop_unless_moved(&self) -> B {
        B::stop()
    }

    /// Method lookup goes from `CopySameType` through `CloneSource` and `CloneReferent` to `MoveSource`, and stops at the first that fits.
    #[inline]
    pub fn __relspec_from<'a, S>(&self, source: &'a S) -> CopySameType<'a, S, T> {
        CopySameType(CloneSource(CloneReferent(MoveSource(source, self.0))))
    }
}

pub trait Stops {
    fn stop() -> Self;
}

impl Stops for () {
    fn stop() {}
}

impl Stops for Never {
    fn stop() -> Self {
        unreachable!()
    }
}

pub struct CopySameType<'a, S, T>(CloneSource<'a, S, T>);
pub struct CloneSource<'a, S, T>(CloneReferent<'a, S, T>);
pub struct CloneReferent<'a, S, T>(MoveSource<'a, S, T>);
pub struct MoveSource<'a, S, T>(&'a S, PhantomData<fn() -> T>);

/// What a copy gives instead of `MustMove`, and never does.
pub struct NeverMoves<S>(Infallible, PhantomData<S>);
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
    /// `K` is an untyped integer, which is an `i32` unless the type of the result rules that out. The second argument
    /// takes the type that the context expects, if any. After that the third may prefer the set.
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

pub trait IfUsed<T, O> {
    fn give(stored: &T) -> O;
}

impl<T> IfUsed<T, ()> for i32 {
    fn give(_: &T) {}
}

impl<T: Clone> IfUsed<T, T> for u8 {
    fn give(stored: &T) -> T {
        stored.clone()
    }
}

/// `{} [InStatement][0]` is an `InStatement` where the macro is a statement. In an expression it indexes the `{}`.
pub struct InStatement;
pub struct InExpression;

impl Index<InStatement> for () {
    type Output = [InExpression];

    #[inline]
    fn index(&self, _: InStatement) -> &[InExpression] {
        &[InExpression]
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
    match array.get(index..).and_then(|rest| rest.get(..count)) {
        Some(elements) => elements,
        None => panic!(
            "`@` is out of bounds: {count} elements from index {index}, in an array of {}",
            array.len()
        ),
    }
}
