//! `:=` and `@`.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Index;

use super::stored::Stored;
use crate::relation::logic::Returns;
use crate::relation::prefer::Either;

#[inline]
pub fn assign<T>(target: &mut T, value: T) -> &T {
    *target = value;
    target
}

/// A value that Modula-2 copies although Rust would move it: a set or a shared pointer.
pub trait Copied: Clone {}
impl<S: Stored + Clone> Copied for S {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Copied for alloc::rc::Rc<T> {}
#[cfg(feature = "alloc")]
impl<T: ?Sized> Copied for Option<alloc::rc::Rc<T>> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> Copied for alloc::sync::Arc<T> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: ?Sized> Copied for Option<alloc::sync::Arc<T>> {}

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

    /// Method lookup goes from `Alike` through `Shared` and `Lent` to `Moved`, and stops at the first that fits.
    #[inline]
    pub fn __relspec_from<'a, S>(&self, source: &'a S) -> Alike<'a, S, T> {
        Alike(Shared(Lent(Moved(source, self.0))))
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

pub struct Alike<'a, S, T>(Shared<'a, S, T>);
pub struct Shared<'a, S, T>(Lent<'a, S, T>);
pub struct Lent<'a, S, T>(Moved<'a, S, T>);
pub struct Moved<'a, S, T>(&'a S, PhantomData<fn() -> T>);

/// What a copy gives instead of `Move`, and never does.
pub struct NoMove<S>(Infallible, PhantomData<S>);
pub struct Move<S>(PhantomData<S>);

macro_rules! copies {
    ($([$($generics:tt)*] $tier:ty, $source:ty => $copy:ident;)*) => {$(
        impl<$($generics)*> $tier {
            #[inline]
            pub fn __relspec_copy(&self) -> Result<$copy, NoMove<$source>> {
                Ok($copy::clone(self.source()))
            }
        }
    )*};
}
copies! {
    [T: Copy] Alike<'_, T, T>, T => T;
    [S: Copied, T] Shared<'_, S, T>, S => S;
    ['a, T: Copied] Lent<'_, &'a T, T>, &'a T => T;
    ['a, 'b, T: Copied] Lent<'_, &'a &'b T, T>, &'a &'b T => T;
    ['a, T: Copied] Lent<'_, &'a mut T, T>, &'a mut T => T;
}

impl<S, T> Moved<'_, S, T> {
    fn source(&self) -> &S {
        self.0
    }

    #[inline]
    pub fn __relspec_copy(&self) -> Result<S, Move<S>> {
        Err(Move(PhantomData))
    }
}

impl<S> NoMove<S> {
    pub fn __relspec_moved<T, O>(self, _: Target<T, Never, Never>, _: (S,)) -> O {
        match self.0 {}
    }
}

impl<S> Move<S> {
    #[inline]
    pub fn __relspec_moved<T>(self, _: Target<T, Never, ()>, source: (S,)) -> S {
        source.0
    }
}

/// The value of an assignment is a copy if the type is `Copy` or `Copied`, and otherwise a reference.
pub struct IfCopy<'a, T>(IfCopied<'a, T>);
pub struct IfCopied<'a, T>(Otherwise<'a, T>);
pub struct Otherwise<'a, T>(&'a T);
/// In a statement, a set is copied only if the context asks for one.
pub struct IfWanted<'a, T>(IfCopy<'a, T>);

macro_rules! values {
    ($($tier:ident [$($needs:ident)?] -> $value:ty = $get:path;)*) => {$(
        impl<'a, T: $($needs)?> $tier<'a, T> {
            #[inline]
            pub fn __relspec_get(&self) -> $value {
                $get(Otherwise::stored(self))
            }

            #[inline]
            pub fn __relspec_value<P>(&self, _: i32, _: PhantomData<()>, _: fn(PhantomData<T>) -> P) -> $value {
                self.__relspec_get()
            }
        }
    )*};
}
values! {
    IfCopy [Copy] -> T = T::clone;
    IfCopied [Copied] -> T = T::clone;
    Otherwise [] -> &'a T = core::convert::identity;
}

impl<'a, T> Otherwise<'a, T> {
    fn stored(&self) -> &'a T {
        self.0
    }
}

impl<T: Stored + Clone> IfWanted<'_, T> {
    /// `K` is an untyped integer, which is an `i32` unless the type of the result rules that out. The second argument
    /// takes the type that the context expects, if any. After that the third may prefer the set.
    #[inline]
    pub fn __relspec_value<K: Wanted<T, O>, O, P: Either<O>>(
        &self,
        _: K,
        _: PhantomData<O>,
        _: fn(PhantomData<T>) -> P,
    ) -> O {
        K::give(self.stored())
    }
}

pub trait Wanted<T, O> {
    fn give(stored: &T) -> O;
}

impl<T> Wanted<T, ()> for i32 {
    fn give(_: &T) {}
}

impl<T: Clone> Wanted<T, T> for u8 {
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
    pub fn __relspec_stored<'a, T>(&self, target: &'a T) -> IfCopy<'a, T> {
        IfCopy(IfCopied(Otherwise(target)))
    }
}

impl InStatement {
    #[inline]
    pub fn __relspec_stored<'a, T>(&self, target: &'a T) -> IfWanted<'a, T> {
        IfWanted(InExpression.__relspec_stored(target))
    }
}

falls_through! {
    ['a, S, T] Alike<'a, S, T> => Shared<'a, S, T>, |this| &this.0;
    ['a, S, T] Shared<'a, S, T> => Lent<'a, S, T>, |this| &this.0;
    ['a, S, T] Lent<'a, S, T> => Moved<'a, S, T>, |this| &this.0;
    ['a, T] IfWanted<'a, T> => IfCopy<'a, T>, |this| &this.0;
    ['a, T] IfCopy<'a, T> => IfCopied<'a, T>, |this| &this.0;
    ['a, T] IfCopied<'a, T> => Otherwise<'a, T>, |this| &this.0;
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
