//! Learns the types on each side of a `/` or a `%`, so that a dialect can warn about some.
//!
//! An expansion passes both operands through a `Witness`, and calls a method on that in a closure that never
//! runs. Lookup finds a deprecated method of the dialect's `D` if the types fit it, and otherwise one of `Quiet`.

use core::marker::PhantomData;

pub struct Witness<D, L, R>(PhantomData<fn(D) -> (L, R)>);

impl<D, L, R> Clone for Witness<D, L, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, L, R> Copy for Witness<D, L, R> {}

/// An operand goes in a tuple, where its parentheses are never called unused.
impl<D, L, R> Witness<D, L, R> {
    pub const NEW: Self = Self(PhantomData);

    #[inline(always)]
    pub const fn __relspec_left(self, operand: (L,)) -> (L,) {
        operand
    }

    #[inline(always)]
    pub const fn __relspec_right(self, operand: (R,)) -> (R,) {
        operand
    }
}

#[inline(always)]
pub const fn warned<T>(value: T, _never_called: impl FnOnce() + Copy) -> T {
    value
}

/// An integer, or a reference to one.
pub trait Integer: Number {}
/// The same, or a float.
pub trait Number {}

macro_rules! mark {
    ($marker:ident: $($type:ty),*) => { $(impl $marker for $type {} impl $marker for &$type {})* };
}
integers!(mark, Integer:);
integers!(mark, Number:);
mark!(Number: f32, f64);

impl<D, L: Integer, R: Integer> Witness<D, L, R> {
    #[must_use]
    pub fn __relspec_of_integers(self) -> D {
        unreachable!()
    }
}

pub struct Quiet;

falls_through! {
    [D, L, R] Witness<D, L, R> => Quiet, |_this| &Quiet;
}

impl Quiet {
    pub fn __relspec_of_integers(&self) -> Self {
        Self
    }

    pub fn __relspec_integer_division(&self) {}

    pub fn __relspec_signed_remainder(&self) {}

    pub fn __relspec_divisor(&self) -> u8 {
        0
    }

    pub fn __relspec_dividend(&self) -> u8 {
        0
    }
}
