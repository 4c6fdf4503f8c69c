//! Picks how two operands of `within` compare, by method lookup from `Ours` through `Twins` and `Theirs` to `Neither`.

use core::marker::PhantomData;
use core::time::Duration;

use super::within::Own;
use crate::relation::constant::Check;
use crate::relation::kept::{No, Yes};
use crate::relation::prefer::{Late, Then};

/// `K` is for the bound of `Theirs` to infer. The others settle it, since they have no use for it.
pub struct Ours<L: ?Sized, R: ?Sized, K>(Twins<L, R, K>);
pub struct Twins<L: ?Sized, R: ?Sized, K>(Theirs<L, R, K>);
pub struct Theirs<L: ?Sized, R: ?Sized, K>(PhantomData<fn(&L, &R)>, Neither<K>);
pub struct Neither<K>(PhantomData<K>);

/// With `Yes`, a number suggests its type for the right operand. A plain preference for `L` would tie their lifetimes.
pub trait Suggests<R: ?Sized, J> {}
impl<L: ?Sized, R: ?Sized> Suggests<R, No> for L {}
impl<L: Suggests<R, Yes>, R> Suggests<&R, Yes> for &L {}
each!(integers, floats, [Duration] => { impl Suggests<Self, Yes> for Each {} });

#[inline(always)]
#[must_use]
pub fn ways<L: Suggests<R, J> + ?Sized, R: ?Sized, K, J, P, N: Late<Now: Then<(PhantomData<L>, [P; 1]), J>>>(
    _: (&L, &R),
    _: fn(PhantomData<Yes>) -> P,
    _: N,
) -> Ours<L, R, K> {
    Ours(Twins(Theirs(PhantomData, Neither(PhantomData))))
}

falls_through! {
    [L: ?Sized, R: ?Sized, K] Ours<L, R, K> => Twins<L, R, K>, |this| &this.0;
    [L: ?Sized, R: ?Sized, K] Twins<L, R, K> => Theirs<L, R, K>, |this| &this.0;
    [L: ?Sized, R: ?Sized, K] Theirs<L, R, K> => Neither<K>, |this| &this.1;
}

impl<L: super::near::Related + ?Sized, R: ?Sized> Ours<L, R, ()> {
    #[inline(always)]
    pub fn __relspec_way(&self) -> Own {
        Own
    }
}

impl Neither<()> {
    /// The relation is refused. Any way of our choosing could clash with one that rustc has inferred, in a second error.
    pub fn __relspec_way<W>(&self) -> W {
        unreachable!("no relation takes these operands")
    }
}

/// In `const`, `N` is what the amounts add up to under the limit `M`.
pub trait Ties<M, N> {}
impl<M> Ties<M, M> for Own {}

/// In `const`, ties a relation's limit to its amounts. The way is only for its type too.
#[must_use]
pub const fn limited<F, L: ?Sized, R: ?Sized, K: ?Sized, W: Ties<M, N>, M, N>(
    check: Check<F, L, R, K, (W, &M)>,
    _: PhantomData<N>,
    _way: impl Fn() -> W + Copy,
) -> Check<F, L, R, K, (W, &M)> {
    check
}
