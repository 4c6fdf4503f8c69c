//! What a pointer is, and `NIL`.

use core::ptr::{self, NonNull};

/// A `Box`, `Rc`, `Arc`, `NonNull` or raw pointer, or an `Option` of one.
pub trait Pointer {
    /// Two pointers have one type if this is the same: `Option`, `const` and `mut` make no difference.
    type Bare;
    type Followed<'a>
    where
        Self: 'a;

    /// Its address and what it leads to, or `None` for `NIL`.
    fn follow(&self) -> Option<(usize, Self::Followed<'_>)>;
}

macro_rules! pointers {
    ($([$($generics:tt)*] $type:ty: $bare:ty => $followed:ty, |$this:ident| $follow:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Pointer for $type {
            type Bare = $bare;
            type Followed<'a> = $followed where Self: 'a;

            #[inline]
            fn follow(&self) -> Option<(usize, Self::Followed<'_>)> {
                let $this = self;
                $follow
            }
        }
    )*};
}
each!(owners => {
    pointers!([T: ?Sized] Each<'static, T>: Self => &'a T, |owner| Some((ptr::from_ref::<T>(owner).addr(), owner)););
});
pointers! {
    [T: ?Sized] *const T: *const T => Self, |raw| (!raw.is_null()).then_some((raw.addr(), *raw));
    [T: ?Sized] *mut T: *const T => Self, |raw| (!raw.is_null()).then_some((raw.addr(), *raw));
    [T: ?Sized] NonNull<T>: *const T => *mut T, |raw| Some((raw.addr().get(), raw.as_ptr()));
    [P: Pointer] Option<P>: P::Bare => P::Followed<'a>, |maybe| maybe.as_ref()?.follow();
    [P: Pointer] &mut P: P::Bare => P::Followed<'a>, |reference| P::follow(reference);
    // The result outlives the reference itself, so that `p = &p^.next` can walk a list.
    ['r, P: Pointer] &'r P: P::Bare => P::Followed<'r>, |reference| P::follow(*reference);
}

/// That of `NIL` is 0.
pub fn address<P: Pointer>(pointer: &P) -> usize {
    pointer.follow().map_or(0, |(address, _)| address)
}

pub struct Nil;
pub const NIL: Nil = Nil;

/// What an expansion calls for `NIL` as a value of type `P`.
#[diagnostic::on_unimplemented(
    message = "`{P}` cannot be `NIL`",
    label = "`NIL` is `None` or a null raw pointer",
    note = "put the pointer in an `Option`"
)]
pub trait Null<P> {
    const NIL: P;
}

#[diagnostic::do_not_recommend]
impl<P: Nullable> Null<P> for fn() {
    const NIL: P = P::NIL;
}

/// A pointer that has a `NIL`.
pub trait Nullable {
    const NIL: Self;
}

#[diagnostic::do_not_recommend]
impl<P: Pointer> Nullable for Option<P> {
    const NIL: Self = None;
}

#[diagnostic::do_not_recommend]
impl<T> Nullable for *const T {
    const NIL: Self = ptr::null();
}

#[diagnostic::do_not_recommend]
impl<T> Nullable for *mut T {
    const NIL: Self = ptr::null_mut();
}
