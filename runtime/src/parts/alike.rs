//! Lets `None` and `[]` take their type from the other side, although two sides may differ in type.
//!
//! It is only a preference, and comes so late that it changes nothing which rustc could infer without it. An expansion
//! calls `clause.__relspec_sides(prefers).__relspec_alike(prefers, 0)`, and method lookup picks what is preferred:
//! nothing if neither type is known, one type of item for two sequences, and otherwise one type.
//! `infer/late.rs` and `infer/then.rs` explain the arguments.

use core::marker::PhantomData;

use super::collections::Sequence;
use crate::infer::late::Late;
use crate::infer::then::Then;
use crate::infer::{No, Yes};
use crate::relation::clause::Clause;

/// `S` is `Yes` if a side's type is known by the time of the lookup. An unknown type would pass for a sequence.
pub struct Unmatched<C, S>(Sequences<C>, PhantomData<S>);
pub struct Sequences<C>(Wholes<C>);
pub struct Wholes<C>(C);

falls_through! {
    [C, S] Unmatched<C, S> => Sequences<C>, |this| &this.0;
    [C] Sequences<C> => Wholes<C>, |this| &this.0;
}

impl<L: ?Sized, R: ?Sized, E> Clause<'_, L, R, bool, E> {
    #[inline(always)]
    pub fn __relspec_sides<P, S>(self, _: fn(PhantomData<Yes>) -> P) -> Unmatched<Self, S>
    where
        L: Then<[P; 1], S>,
        R: Then<[P; 1], S>,
    {
        Unmatched(Sequences(Wholes(self)), PhantomData)
    }
}

impl<C> Unmatched<C, No> {
    #[inline(always)]
    pub fn __relspec_alike<P>(self, _: fn(PhantomData<()>) -> P, _: i32) -> C {
        self.0.0.0
    }
}

impl<'a, L: Sequence + ?Sized, R: Sequence + ?Sized, E: Copy> Sequences<Clause<'a, L, R, bool, E>> {
    #[inline(always)]
    pub fn __relspec_alike<P, N>(
        &self,
        _: fn(PhantomData<L::Item>) -> P,
        _: N,
    ) -> Clause<'a, L, R, bool, E>
    where
        N: Late<Now: Then<[P; 1], R::Item>>,
    {
        self.0.0.again()
    }
}

impl<'a, L: ?Sized, R: ?Sized, E: Copy> Wholes<Clause<'a, L, R, bool, E>> {
    #[inline(always)]
    pub fn __relspec_alike<P, N>(
        &self,
        _: fn(PhantomData<L>) -> P,
        _: N,
    ) -> Clause<'a, L, R, bool, E>
    where
        N: Late<Now: Then<[P; 1], R>>,
    {
        self.0.again()
    }
}
