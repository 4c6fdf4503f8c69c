//! Whether a relation would compile, as a constant.

use core::marker::PhantomData;

use super::Takes;

/// `Probe::<F, L, R, _>::__RELSPEC_DEFINED` finds the inherent constant if family `F` takes an `L` and an `R`, and
/// otherwise that of `Undefined`. `K` is as for `Decide`.
pub struct Probe<F, L: ?Sized, R: ?Sized, K: ?Sized>(PhantomData<fn(F, &L, &R, &K)>);

impl<F: Takes<L, R, K>, L: ?Sized, R: ?Sized, K: ?Sized> Probe<F, L, R, K> {
    pub const __RELSPEC_DEFINED: bool = true;
}

/// The answer for a pair that has no inherent constant.
pub trait Undefined {
    const __RELSPEC_DEFINED: bool = false;
}

impl<F, L: ?Sized, R: ?Sized> Undefined for Probe<F, L, R, ()> {}
