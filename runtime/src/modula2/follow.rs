//! `p^`, for reading and for writing.
//!
//! Following a safe pointer gives a reference and following a raw one gives the raw pointer. The
//! expansion writes the `*`, so rustc asks for the user's `unsafe` exactly where it is due.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::pointer::Pointer;

/// What an expansion calls to read `p^`. `P` is the pointer's type, and `O` the reference or raw pointer that it
/// gives.
///
/// `O` is a parameter, because an associated type in a signature would be refused a second time.
#[diagnostic::on_unimplemented(
    message = "`^` is undefined for `{P}`",
    label = "`modula2` defines it for `Box`, `Rc`, `Arc`, `NonNull`, raw pointers and `Option`s of them",
    note = "a reference already stands for its value, so it needs no `^`"
)]
pub trait Follow<'a, P, O> {
    /// `pointer^`: what it points to. It panics on `NIL`.
    #[track_caller]
    fn of(pointer: &'a P) -> O;
}

#[diagnostic::do_not_recommend]
impl<'a, P: Pointer + 'a> Follow<'a, P, P::Followed<'a>> for fn() {
    #[inline]
    fn of(pointer: &'a P) -> P::Followed<'a> {
        not_nil(pointer.follow()).1
    }
}

/// What an expansion calls to write `p^`. `H` is what `__relspec_handle` gave, `P` the pointer's type for a refusal
/// to name, and `O` is as for `Follow`.
#[diagnostic::on_unimplemented(
    message = "`^` cannot be written through on `{P}`",
    label = "`modula2` assigns through `Box`, `NonNull`, `*mut T` and `Option`s of them",
    note = "a shared pointer needs a cell, as in `p^.borrow_mut().field := value`; a reference needs no `^`"
)]
pub trait FollowMut<H, P: ?Sized, O> {
    /// `pointer^`: what it points to. It panics on `NIL`.
    #[track_caller]
    fn of(handle: (H, PhantomData<P>)) -> O;
}

#[diagnostic::do_not_recommend]
impl<'a, P: Writable + 'a> FollowMut<&'a mut P, P, P::Followed<'a>> for fn() {
    #[inline]
    fn of((pointer, _): (&'a mut P, PhantomData<P>)) -> P::Followed<'a> {
        not_nil(pointer.follow_mut())
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> FollowMut<Option<*mut T>, (), *mut T> for fn() {
    #[inline]
    fn of((pointer, _): (Option<*mut T>, PhantomData<()>)) -> *mut T {
        not_nil(pointer)
    }
}

/// A pointer through which `:=` can write.
pub trait Writable {
    type Followed<'a>
    where
        Self: 'a;

    fn follow_mut(&mut self) -> Option<Self::Followed<'_>>;
}

macro_rules! writable {
    ($([$($generics:tt)*] $type:ty => $followed:ty, |$this:ident| $follow:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Writable for $type {
            type Followed<'a> = $followed where Self: 'a;

            #[inline]
            fn follow_mut(&mut self) -> Option<Self::Followed<'_>> {
                let $this = self;
                $follow
            }
        }
    )*};
}
#[cfg(feature = "alloc")]
writable!([T: ?Sized] alloc::boxed::Box<T> => &'a mut T, |owner| Some(owner););
writable! {
    [T: ?Sized] *mut T => Self, |raw| Some(*raw).filter(|raw| !raw.is_null());
    [T: ?Sized] NonNull<T> => *mut T, |raw| Some(raw.as_ptr());
    [P: Writable] Option<P> => P::Followed<'a>, |maybe| maybe.as_mut()?.follow_mut();
    [P: Writable] &mut P => P::Followed<'a>, |reference| P::follow_mut(reference);
}

#[inline]
#[track_caller]
fn not_nil<T>(followed: Option<T>) -> T {
    match followed {
        Some(followed) => followed,
        None => {
            panic!("`^` on a pointer that is NIL; test it first, as in `(p # NIL) AND (p^ = x)`")
        }
    }
}

/// Gives a raw pointer by value. Method lookup prefers it to `OwningHandle`, since it takes `&self`, so that
/// writing through a raw pointer needs no `mut` on the pointer.
pub trait RawHandle {
    type Target: ?Sized;
    fn __relspec_handle(&self) -> (Option<*mut Self::Target>, PhantomData<()>);
}

/// Lends any other pointer for writing.
pub trait OwningHandle {
    #[inline]
    fn __relspec_handle(&mut self) -> (&mut Self, PhantomData<Self>) {
        (self, PhantomData)
    }
}

impl<P: ?Sized> OwningHandle for P {}

each!([for [T] *mut T, NonNull<T>, Option<*mut T>, Option<NonNull<T>>] => {
    impl<T: ?Sized> RawHandle for Each<T> {
        type Target = T;

        #[inline]
        fn __relspec_handle(&self) -> (Option<*mut T>, PhantomData<()>) {
            (self.follow().map(|(_, raw)| raw), PhantomData)
        }
    }
});
