//! Picks how two operands of `within` compare: our own way, or by `approx`'s traits.
//!
//! A way is the type `Own` or `Foreign`. No impl can say "unless it has `Relate`", so tiers choose (`infer/tiers.rs`).
//! An expansion calls `ways((&a, &b), prefers, 0).__relspec_way()`. Method lookup tries these types in turn:
//!
//! | type | applies if | gives |
//! |---|---|---|
//! | `LeftUnknown` | the left type is not known yet, as in a closure's parameter | a type that follows from it later |
//! | `BothOwn` | both types may be ours | `Own` |
//! | `OneForeignType`, `TwoForeignTypes` | they have `approx`'s traits | `Foreign` |
//! | `LeftOwn` | the left type is ours, and the right a type parameter or one to refuse | `Own` |
//! | `NoWay` | always | whatever the refusal leaves |

use core::marker::PhantomData;
use core::time::Duration;

use super::near::Related;
use super::within::Own;
use crate::infer::late::Late;
use crate::infer::then::Then;
use crate::infer::{No, Yes};
use crate::relation::constant::Check;
use crate::tolerance::Tolerance;

/// The way of `approx`'s traits. Without their feature, nothing compares by it.
#[derive(Clone, Copy)]
pub struct Foreign;

/// `S` is `Yes` if `L` is known by the time of the lookup, and `P` prefers `Yes`.
pub struct LeftUnknown<L: ?Sized, R: ?Sized, K, S, P>(BothOwn<L, R, K>, PhantomData<(S, P)>);
/// `K` is for the bound of `TwoForeignTypes` to infer. The others settle it, since they have no use for it.
pub struct BothOwn<L: ?Sized, R: ?Sized, K>(OneForeignType<L, R, K>);
pub struct OneForeignType<L: ?Sized, R: ?Sized, K>(TwoForeignTypes<L, R, K>);
pub struct TwoForeignTypes<L: ?Sized, R: ?Sized, K>(PhantomData<fn(&R)>, LeftOwn<L, K>);
pub struct LeftOwn<L: ?Sized, K>(PhantomData<fn(&L)>, NoWay<K>);
pub struct NoWay<K>(PhantomData<K>);

/// Where `J` is `Yes`, `Self` is a number and the right operand's type `R` is the same. `Yes` is suggested late, so
/// an open right operand takes the left's type. Suggesting `Self` itself would tie their lifetimes.
pub trait Suggests<R: ?Sized, J> {}
impl<L: ?Sized, R: ?Sized> Suggests<R, No> for L {}
impl<L: Suggests<R, Yes>, R> Suggests<&R, Yes> for &L {}
each!(integers, floats, [Duration] => { impl Suggests<Self, Yes> for Each {} });

#[inline(always)]
#[must_use]
pub fn ways<L, R: ?Sized, K, J, S, P, N>(
    _: (&L, &R),
    _: fn(PhantomData<Yes>) -> P,
    _: N,
) -> LeftUnknown<L, R, K, S, P>
where
    L: Suggests<R, J> + Then<[P; 1], S> + ?Sized,
    N: Late<Now: Then<(PhantomData<L>, [P; 1]), J>>,
{
    LeftUnknown(
        BothOwn(OneForeignType(TwoForeignTypes(
            PhantomData,
            LeftOwn(PhantomData, NoWay(PhantomData)),
        ))),
        PhantomData,
    )
}

falls_through! {
    [L: ?Sized, R: ?Sized, K, S, P] LeftUnknown<L, R, K, S, P> => BothOwn<L, R, K>, |this| &this.0;
    [L: ?Sized, R: ?Sized, K] BothOwn<L, R, K> => OneForeignType<L, R, K>, |this| &this.0;
    [L: ?Sized, R: ?Sized, K] OneForeignType<L, R, K> => TwoForeignTypes<L, R, K>, |this| &this.0;
    [L: ?Sized, R: ?Sized, K] TwoForeignTypes<L, R, K> => LeftOwn<L, K>, |this| &this.1;
    [L: ?Sized, K] LeftOwn<L, K> => NoWay<K>, |this| &this.1;
}

/// A left operand compares in the way `W`. `IsOwn` can be `Yes` only for our types, and is suggested to be.
pub trait HasWay<IsOwn, W> {
    const WAY: W;
}

impl<L: Related + ?Sized> HasWay<Yes, Own> for L {
    const WAY: Own = Own;
}

impl<L: ?Sized> HasWay<No, Foreign> for L {
    const WAY: Foreign = Foreign;
}

impl<L: ?Sized, R: ?Sized, P> LeftUnknown<L, R, (), No, P> {
    #[inline(always)]
    pub fn __relspec_way<IsOwn, W>(&self) -> W
    where
        L: HasWay<IsOwn, W> + Then<[P; 1], IsOwn>,
    {
        L::WAY
    }
}

impl<L: Related + ?Sized, R: Related + ?Sized> BothOwn<L, R, ()> {
    #[inline(always)]
    pub fn __relspec_way(&self) -> Own {
        Own
    }
}

impl<L: Related + ?Sized> LeftOwn<L, ()> {
    #[inline(always)]
    pub fn __relspec_way(&self) -> Own {
        Own
    }
}

impl NoWay<()> {
    /// The relation is refused. Any way of our choosing could clash with one that rustc has inferred, in a second error.
    pub fn __relspec_way<W>(&self) -> W {
        unreachable!("no relation takes these operands")
    }
}

/// In `const`, for the way `Self`: the amounts add up to an `N` where the relation takes the limit `M`.
pub trait Ties<M, N> {}
impl<M> Ties<M, M> for Own {}
/// `const` refuses such operands, and should not refuse their amounts too.
impl<M> Ties<M, Tolerance> for Foreign {}

/// In `const`, ties a relation's limit to its amounts. The way is only for its type too.
#[must_use]
pub const fn limited<F, L: ?Sized, R: ?Sized, K: ?Sized, W: Ties<M, N>, M, N>(
    check: Check<F, L, R, K, (W, &M)>,
    _: PhantomData<N>,
    _way: impl Fn() -> W + Copy,
) -> Check<F, L, R, K, (W, &M)> {
    check
}
