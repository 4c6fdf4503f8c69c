//! Learns the types around one of Rust's own operators, without changing how they are inferred.
//!
//! **The problem.** `simula` should warn about `a / b` on integers and not on floats. The `/` has to
//! stay Rust's own, since a call in its place would infer other types for literals.
//!
//! **The expansion** passes the operands and the result through a `Witness`. It then looks a method up
//! on that, in a closure that never runs:
//!
//! ```text
//! match (Witness::new(&Warning, prefers),) {
//!     (w,) => warned(
//!         w.result((w.left((a,)).0 / w.right((b,)).0,)).0,
//!         move || { w.known().of_integers().integer_division(); },
//!     ),
//! }
//! ```
//!
//! `relation/division.rs` has those last methods. One is deprecated, which is the warning.
//!
//! **What rustc does.** It checks the arguments of `warned` in order, closures last, so the lookup
//! sees whatever the whole relation has settled. `Then` says whether that is all three types.

use core::marker::PhantomData;

use super::Yes;
use super::then::Then;

/// `L`, `R` and `O` become the types of the two operands and the result. `D` is the dialect's type with
/// the deprecated methods. `K` is `Yes` if the three are known by the time of the lookup.
pub struct Witness<D, L, R, O, K>(PhantomData<(Types<D, L, R, O>, K)>);

/// What a `Witness` has learnt.
pub struct Types<D, L, R, O>(PhantomData<fn(D) -> L>, PhantomData<fn() -> (R, O)>);

impl<D, L, R, O, K> Clone for Witness<D, L, R, O, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, L, R, O, K> Copy for Witness<D, L, R, O, K> {}

/// A value goes in a tuple, where its parentheses are never called unused.
impl<D, L, R, O, K> Witness<D, L, R, O, K> {
    #[inline(always)]
    pub const fn new<P>(_: &D, _prefers: fn(PhantomData<Yes>) -> P) -> Self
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

impl<D, L, R, O> Witness<D, L, R, O, Yes> {
    #[must_use]
    pub fn __relspec_known(&self) -> Types<D, L, R, O> {
        Types(PhantomData, PhantomData)
    }
}

/// Gives `value`. The closure is there to be checked.
#[inline(always)]
pub const fn warned<T>(value: T, _never_called: impl FnOnce() + Copy) -> T {
    value
}

#[cfg(test)]
mod tests {
    use super::{Types, Witness, warned};
    use crate::infer::is;
    use crate::infer::prefer::prefers;

    #[test]
    fn it_learns_the_types_and_leaves_a_literal_to_the_operator() {
        let witness = Witness::new(&(), prefers);
        let left = witness.__relspec_left((7_u8,)).0;
        let (quotient,) = witness.__relspec_result((left / witness.__relspec_right((2,)).0,));
        assert_eq!(warned(quotient, || unreachable!()), 3);
        assert!(is::<Types<(), u8, u8, u8>, _>(&witness.__relspec_known()));
    }
}
