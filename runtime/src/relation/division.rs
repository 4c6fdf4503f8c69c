//! Decides from the types around a `/` or a `%` whether a dialect warns about it.
//!
//! `infer/witness.rs` shows the expansion. Lookup finds a deprecated method of the dialect's `D` if the
//! types are known and fit it, and otherwise the method of the same name on `NoWarning`.

use crate::infer::No;
use crate::infer::witness::{Types, Witness};

/// A bound on a type that is still unknown could fail later, so there is no warning then.
impl<D, L, R, O> Witness<D, L, R, O, No> {
    #[must_use]
    pub fn __relspec_known(self) -> NoWarning {
        NoWarning
    }
}

/// An integer, or a reference to one.
pub trait AnyInteger: AnyNumber {}
/// An integer or a float, or a reference to one.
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

/// Has each method that leads to a warning, but none is deprecated.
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
