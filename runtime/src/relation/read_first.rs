//! Reads an operand that goes through a pointer before a later operand can write to it.
//!
//! Operands are borrowed, and read once all have been evaluated. The borrow checker keeps them unchanged until then,
//! except behind a raw pointer. So in `*p < bump(p)` the left operand is not `&*p`, but:
//!
//! ```text
//! read_first(&*p, prefers, 0).get()
//! ```
//!
//! That is a reference of the same type. It points to a copy if Rust's own operator would make one, and otherwise to
//! the operand. `prefers` and `0` choose at the end of inference, as `infer/late.rs` explains.

use core::marker::PhantomData;

use crate::infer::late::Late;
use crate::infer::then::Then;
use crate::infer::{No, Yes};

/// An operand of type `T`, held as an `H`: a copy or a reference.
pub struct Held<T: ?Sized, H>(H, fn(&H) -> &T);

impl<T: ?Sized, H> Held<T, H> {
    #[inline(always)]
    pub fn __relspec_get(&self) -> &T {
        (self.1)(&self.0)
    }
}

/// How an operand is held. `K` says whether it is copied.
pub trait Holds<'a, K> {
    type As;

    fn hold(&'a self) -> Held<Self, Self::As>;
}

impl<'a, T: ?Sized + 'a> Holds<'a, No> for T {
    type As = &'a T;

    #[inline(always)]
    fn hold(&'a self) -> Held<T, &'a T> {
        Held(self, |reference| reference)
    }
}

impl<T: ReadFirst> Holds<'_, Yes> for T {
    type As = T;

    #[inline(always)]
    fn hold(&self) -> Held<T, T> {
        Held(*self, |copy| copy)
    }
}

/// The types that Rust's own operators read before they evaluate their right side.
pub trait ReadFirst: Copy {}

each!(integers, floats, [bool, char] => { impl ReadFirst for Each {} });
impl<T: ?Sized> ReadFirst for *const T {}
impl<T: ?Sized> ReadFirst for *mut T {}

#[inline(always)]
pub fn read_first<'a, T: Holds<'a, K> + ?Sized, K, P, N>(
    operand: &'a T,
    _: fn(PhantomData<Yes>) -> P,
    _: N,
) -> Held<T, T::As>
where
    N: Late<Now: Then<(PhantomData<T>, [P; 1]), K>>,
{
    operand.hold()
}

/// The same in `const`, where no trait method can run: `const_operand(&*p).read().get()`.
///
/// Every type that `const` takes has an inherent `read`. Any other falls through to `Lent`, and is refused later.
pub struct ConstOperand<'a, T: ?Sized>(Lent<'a, T>);
pub struct Lent<'a, T: ?Sized>(&'a T);
pub struct Copied<T>(T);

pub const fn const_operand<T: ?Sized>(operand: &T) -> ConstOperand<'_, T> {
    ConstOperand(Lent(operand))
}

falls_through! {
    ['a, T: ?Sized] ConstOperand<'a, T> => Lent<'a, T>, |this| &this.0;
}

/// The types that `const` takes and that are `Copy`. `Copy` itself would not keep the impls below apart.
pub trait CopiedInConst: Copy {}

each!(integers, floats, [bool, char] => { impl CopiedInConst for Each {} });
impl<T: ?Sized> CopiedInConst for &T {}
impl<const N: usize> CopiedInConst for [u16; N] {}

impl<T: CopiedInConst> ConstOperand<'_, T> {
    pub const fn __relspec_read(&self) -> Copied<T> {
        Copied(*self.0.0)
    }
}

macro_rules! lent_in_const {
    ($type:ty) => {
        impl<'a, 'b> ConstOperand<'a, $type> {
            pub const fn __relspec_read(&self) -> Lent<'a, $type> {
                Lent(self.0.0)
            }
        }
    };
}
each!([str, [u16]] => { lent_in_const!(Each); });
each!(integers, floats, [bool, char, str] => { lent_in_const!(&'b mut Each); });

impl<'a, T: ?Sized> Lent<'a, T> {
    pub const fn __relspec_read(&self) -> Self {
        Self(self.0)
    }

    pub const fn __relspec_get(&self) -> &'a T {
        self.0
    }
}

impl<T> Copied<T> {
    pub const fn __relspec_get(&self) -> &T {
        &self.0
    }
}
