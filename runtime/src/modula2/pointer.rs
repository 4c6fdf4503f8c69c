//! What a pointer is, `NIL`, and equality by address.

use core::fmt::{self, Debug};
use core::ptr::{self, NonNull};

use super::relations::Equality;
use super::scalar::Same;
use crate::relation::Decide;
use crate::report::{Case, Details};
use crate::scalar::Operator;

pub trait Pointer {
    /// Two pointers have one type if this is the same: `Option`, `const` and `mut` make no difference.
    type Bare;
    type Followed<'a>
    where
        Self: 'a;

    /// Zero for `NIL`.
    fn address(&self) -> usize;
    fn follow(&self) -> Option<Self::Followed<'_>>;
}

#[cfg(feature = "alloc")]
macro_rules! owning {
    ($pointer:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> Pointer for $pointer {
            type Bare = Self;
            type Followed<'a>
                = &'a T
            where
                T: 'a;

            #[inline]
            fn address(&self) -> usize {
                ptr::from_ref::<T>(self).addr()
            }

            #[inline]
            fn follow(&self) -> Option<&T> {
                Some(self)
            }
        }
    };
}
#[cfg(feature = "alloc")]
owning!(alloc::boxed::Box<T>);
#[cfg(feature = "alloc")]
owning!(alloc::rc::Rc<T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
owning!(alloc::sync::Arc<T>);

macro_rules! raw {
    ($pointer:ty => $followed:ty $(, $convert:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> Pointer for $pointer {
            type Bare = *const T;
            type Followed<'a> = $followed where T: 'a;

            #[inline]
            fn address(&self) -> usize {
                (*self)$(.$convert())?.addr()
            }

            #[inline]
            fn follow(&self) -> Option<$followed> {
                (self.address() != 0).then_some((*self)$(.$convert())?)
            }
        }
    };
}
raw!(*const T => *const T);
raw!(*mut T => *mut T);
raw!(NonNull<T> => *mut T, as_ptr);

#[diagnostic::do_not_recommend]
impl<P: Pointer> Pointer for Option<P> {
    type Bare = P::Bare;
    type Followed<'a>
        = P::Followed<'a>
    where
        P: 'a;

    #[inline]
    fn address(&self) -> usize {
        self.as_ref().map_or(0, P::address)
    }

    #[inline]
    fn follow(&self) -> Option<P::Followed<'_>> {
        self.as_ref()?.follow()
    }
}

/// The result outlives the reference itself, so that `p = &p^.next` can walk a list.
#[diagnostic::do_not_recommend]
impl<'r, P: Pointer> Pointer for &'r P {
    type Bare = P::Bare;
    type Followed<'a>
        = P::Followed<'r>
    where
        Self: 'a;

    #[inline]
    fn address(&self) -> usize {
        P::address(self)
    }

    #[inline]
    fn follow(&self) -> Option<P::Followed<'r>> {
        P::follow(self)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Pointer> Pointer for &mut P {
    type Bare = P::Bare;
    type Followed<'a>
        = P::Followed<'a>
    where
        Self: 'a;

    #[inline]
    fn address(&self) -> usize {
        P::address(self)
    }

    #[inline]
    fn follow(&self) -> Option<P::Followed<'_>> {
        P::follow(self)
    }
}

pub struct Nil;
pub const NIL: Nil = Nil;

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

struct Address(usize);

impl Debug for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 { formatter.write_str("NIL") } else { write!(formatter, "a pointer to {:#x}", self.0) }
    }
}

macro_rules! equality {
    ($($kind:ident [$($generics:tt)*] $left:ty: $left_address:expr, $right:ty: $right_address:expr;)*) => {$(
        pub struct $kind;

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Decide<Equality, $left, $kind> for $right {
            #[inline]
            fn decide(operator: Operator, left: &$left, right: &Self) -> bool {
                operator.given_equal($left_address(left) == $right_address(right))
            }

            fn explain(left: &$left, right: &Self, _: Case<'_>) -> Details {
                Details::of(&Address($left_address(left)), &Address($right_address(right)))
            }
        }
    )*};
}
equality! {
    Pointers [L: Pointer<Bare: Same<R::Bare>>, R: Pointer] L: L::address, R: R::address;
    PointerAndNil [L: Pointer] L: L::address, Nil: Nil::address;
    NilAndPointer [R: Pointer] Nil: Nil::address, R: R::address;
    Nils [] Nil: Nil::address, Nil: Nil::address;
}

impl Nil {
    fn address(&self) -> usize {
        0
    }
}
