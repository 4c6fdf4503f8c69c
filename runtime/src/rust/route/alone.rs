//! The two routes of an operand that stands alone.

use core::marker::PhantomData;
use core::ops::Not;

use super::Route;
use crate::infer::dead_code::Never;
use crate::infer::then::Then;
use crate::infer::{No, Yes};
use crate::relation::logic::Condition;
use crate::rust::relations::Rust;

/// A `T` that stands alone.
pub struct Alone<T>(PhantomData<fn(T)>);

/// The start of the route for an operand that stands alone.
#[inline(always)]
#[must_use]
pub fn alone<T, N>(_: N) -> Route<Alone<T>, N> {
    Route(Alone(PhantomData), PhantomData)
}

/// Implemented on the type of the `0`.
pub trait Reads<T> {
    fn is_true(_: &T) -> bool {
        unreachable!("only the route by reference reads through one")
    }
}

impl<T> Reads<T> for u8 {}

impl<T: Condition<Rust, bool>> Reads<T> for i32 {
    #[inline(always)]
    fn is_true(operand: &T) -> bool {
        T::is_true(operand)
    }
}

impl<T, N: Reads<T>> Route<Alone<T>, N> {
    #[inline(always)]
    pub fn __relspec_is_true(&self, operand: &T) -> bool {
        N::is_true(operand)
    }
}

impl<T, N> Route<Alone<T>, N> {
    /// The first of the tiers that hand the operand to the other route. `S` is as in `infer/then.rs`.
    #[inline(always)]
    pub fn __relspec_tiers<S, P>(&self, _: fn(PhantomData<Yes>) -> P) -> IfOpen<T, S>
    where
        T: Then<[P; 1], S>,
    {
        IfOpen(IfExclusive(PhantomData), PhantomData)
    }
}

/// An operand whose type is still open goes as it is, as does any other in the last tier.
pub struct IfOpen<T, S>(IfExclusive<T>, PhantomData<S>);
/// A `&mut bool` is only read, or a closure around the assertion would need to be `mut`.
pub struct IfExclusive<T>(PhantomData<T>);
pub struct Otherwise;

falls_through! {
    [T, S] IfOpen<T, S> => IfExclusive<T>, |this| &this.0;
    [T] IfExclusive<T> => Otherwise, |_this| &Otherwise;
}

impl<T> IfOpen<T, No> {
    pub fn __relspec_pass(&self, operand: T) -> T {
        operand
    }
}

impl<T: Condition<Rust, bool>> IfExclusive<&mut T> {
    pub fn __relspec_pass<'a>(&self, operand: &'a T) -> &'a T {
        operand
    }
}

impl Otherwise {
    #[inline(always)]
    pub fn __relspec_pass<T>(&self, operand: T) -> T {
        operand
    }
}

/// What an expansion calls on the other route. `Stop` is what `stop_if_by_reference` gave.
#[diagnostic::on_unimplemented(
    message = "`{T}` is not a Boolean, so it cannot stand as a relation",
    label = "`assert!` takes a `bool`, or a type whose `!` gives one",
    note = "compare it with something, as in `n != 0`"
)]
pub trait ByValue<T, Stop> {
    fn is_true(stop: Stop, operand: T) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T, Stop: Negates<T>> ByValue<T, Stop> for fn() {
    #[inline(always)]
    fn is_true(stop: Stop, operand: T) -> bool {
        !stop.not(operand)
    }
}

/// Asks for `Not` only on the route that runs it.
pub trait Negates<T> {
    fn not(self, operand: T) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T> Negates<T> for Never {
    fn not(self, _: T) -> bool {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Not<Output = bool>> Negates<T> for () {
    #[inline(always)]
    fn not(self, operand: T) -> bool {
        !operand
    }
}
