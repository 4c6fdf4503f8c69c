//! Lets `None` and `[]` take their type from the other side, although two sides may differ in type.
//!
//! It is only a preference, and comes so late that it changes nothing which rustc could infer without it.

use core::marker::PhantomData;

use super::collections::Sequence;
use crate::relation::clause::{Clause, Opaque};
use crate::relation::prefer::{Late, Then};

impl<L: Sequence + ?Sized, R: Sequence + ?Sized, E> Clause<'_, L, R, bool, E> {
    #[inline(always)]
    #[must_use]
    pub fn __relspec_alike<P, N: Late<Now: Then<[P; 1], R::Item>>>(
        self,
        _: fn(PhantomData<L::Item>) -> P,
        _: N,
    ) -> Self {
        self
    }
}

impl<'a, L: ?Sized, R: ?Sized, E: Copy> Opaque<'a, L, R, bool, E> {
    #[inline(always)]
    pub fn __relspec_alike<P, N: Late<Now: Then<[P; 1], R>>>(
        &self,
        _: fn(PhantomData<L>) -> P,
        _: N,
    ) -> Clause<'a, L, R, bool, E> {
        self.again()
    }
}
