//! Whether a relation would compile, as a constant.

use core::marker::PhantomData;

use super::Takes;

/// A path finds the inherent constant if family `F` takes the pair, and otherwise that of `Undefined`.
pub struct Probe<F, L: ?Sized, R: ?Sized, K: ?Sized>(PhantomData<fn(F, &L, &R, &K)>);

impl<F: Takes<L, R, K>, L: ?Sized, R: ?Sized, K: ?Sized> Probe<F, L, R, K> {
    pub const __RELSPEC_DEFINED: bool = true;
}

pub trait Undefined {
    const __RELSPEC_DEFINED: bool = false;
}

impl<F, L: ?Sized, R: ?Sized> Undefined for Probe<F, L, R, ()> {}
