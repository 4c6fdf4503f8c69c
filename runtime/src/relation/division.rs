//! Learns the types on each side of a `/` or a `%`, so that a dialect can warn about some.
//!
//! An expansion passes the operands and the result through a `Witness`, and calls a method on that in a closure that
//! never runs. Lookup finds a deprecated method of the dialect's `D` if the types fit it, and otherwise one of `NoWarning`.

use core::marker::PhantomData;

use super::prefer::Then;

/// `K` is `Known` if all three types are by the time of the lookup. A bound on an unknown one could fail later.
pub struct Witness<D, L, R, O, K>(PhantomData<(Types<D, L, R, O>, K)>);
pub struct Types<D, L, R, O>(PhantomData<fn(D) -> L>, PhantomData<fn() -> (R, O)>);
pub struct Known;
pub struct Unknown;

impl<D, L, R, O, K> Clone for Witness<D, L, R, O, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, L, R, O, K> Copy for Witness<D, L, R, O, K> {}

/// A value goes in a tuple, where its parentheses are never called unused.
impl<D, L, R, O, K> Witness<D, L, R, O, K> {
    #[inline(always)]
    pub const fn new<P>(_: &D, _prefers: fn(PhantomData<Known>) -> P) -> Self
    where
        L: Then<(PhantomData<R>, (PhantomData<O>, [P; 1])), K>,
    {
        Self(PhantomData)
    }

    #[inline(always)]
    pub const fn __relspec_left(self, operand: (L,)) -> (L,) {
        operand
    }

    #[inline(always)]
    pub const fn __relspec_right(self, operand: (R,)) -> (R,) {
        operand
    }

    #[inline(always)]
    pub const fn __relspec_result(self, result: (O,)) -> (O,) {
        result
    }
}

impl<D, L, R, O> Witness<D, L, R, O, Unknown> {
    #[must_use]
    pub fn __relspec_known(self) -> NoWarning {
        NoWarning
    }
}

impl<D, L, R, O> Witness<D, L, R, O, Known> {
    #[must_use]
    pub fn __relspec_known(&self) -> Types<D, L, R, O> {
        Types(PhantomData, PhantomData)
    }
}

#[inline(always)]
pub const fn warned<T>(value: T, _never_called: impl FnOnce() + Copy) -> T {
    value
}

/// An integer, or a reference to one.
pub trait AnyInteger: AnyNumber {}
/// The same, or a float.
pub trait AnyNumber {}

each!(integers => { impl AnyInteger for Each {} impl AnyInteger for &Each {} });
each!(integers, floats => { impl AnyNumber for Each {} impl AnyNumber for &Each {} });

impl<D, L: AnyInteger, R: AnyInteger, O: AnyInteger> Types<D, L, R, O> {
    #[must_use]
    pub fn __relspec_of_integers(self) -> D {
        unreachable!()
    }
}

impl<D, L: AnyNumber, R: AnyNumber, O: AnyNumber> Types<D, L, R, O> {
    #[must_use]
    pub fn __relspec_of_numbers(self) -> O {
        unreachable!()
    }
}

pub struct NoWarning;

falls_through! {
    [D, L, R, O] Types<D, L, R, O> => NoWarning, |_this| &NoWarning;
}

impl NoWarning {
    pub fn __relspec_of_integers(&self) -> Self {
        Self
    }

    pub fn __relspec_integer_division(&self) {}

    pub fn __relspec_signed_remainder(&self) {}

    pub fn __relspec_of_numbers(&self) -> u8 {
        0
    }
}
