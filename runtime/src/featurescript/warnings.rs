//! Spellings that compile with Rust's meaning and have another in FeatureScript. Only a deprecation can warn.

use crate::relation::division::{Number, Quiet, Witness};

pub struct Warning;
pub type Division<L, R> = Witness<Warning, L, R>;

impl Warning {
    #[deprecated = "FeatureScript's `/` divides as reals, but this is Rust's, which truncates; write `a as f64 / b as f64`, or `Div::div(a, b)` if Rust's is meant"]
    pub fn __relspec_integer_division(self) {}
}

impl<L: Number, R: Number> Division<L, R> {
    #[must_use]
    pub fn __relspec_dividend(self) -> L {
        unreachable!()
    }

    #[must_use]
    pub fn __relspec_divisor(self) -> R {
        unreachable!()
    }
}

/// A bound would tell signed from unsigned, but would also settle the type of an untyped integer. Instead,
/// only the unsigned types have an inherent method of this name, which lookup prefers.
pub trait MaybeSigned: Sized {
    fn checked_next_power_of_two(self) -> Signed {
        Signed
    }
}

macro_rules! maybe_signed {
    ($($type:ty),*) => { $(impl MaybeSigned for $type {})* };
}
integers!(maybe_signed);
maybe_signed!(f32, f64);

pub struct Signed;
pub struct Remainder<T>(pub T);

impl Remainder<Signed> {
    #[deprecated = "FeatureScript's `%` takes the divisor's sign, but this is Rust's, which takes the dividend's; for a positive divisor write `a.rem_euclid(b)`, or `Rem::rem(a, b)` if Rust's is meant"]
    pub fn __relspec_signed_remainder(self) {}
}

falls_through! {
    [T] Remainder<T> => Quiet, |_this| &Quiet;
}
