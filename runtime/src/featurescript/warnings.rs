//! Spellings that compile with Rust's meaning and have another in FeatureScript. Only a deprecation can warn.

use crate::relation::division::NoWarning;

pub struct Warning;

impl Warning {
    #[deprecated = "FeatureScript's `/` divides as reals, but this is Rust's, which truncates; write `a as f64 / b as f64`, or `core::ops::Div::div(a, b)` if Rust's is meant"]
    pub fn __relspec_integer_division(self) {}
}

#[deprecated = "FeatureScript's `d?.x` gives `undefined` for an undefined `d`, but Rust's `?` returns from the function; write `d.as_ref().map_or(value!(undefined), |d| value!(d.x))`, or `(d?).x` if Rust's is meant"]
pub fn optional_access() {}

/// A bound would tell signed from unsigned, but would also settle the type of an untyped integer. Instead,
/// only the unsigned types have an inherent method of this name, which lookup prefers.
pub trait MaybeSigned: Sized {
    fn checked_next_power_of_two(self) -> Signed {
        Signed
    }
}

each!(integers, floats => { impl MaybeSigned for Each {} });

pub struct Signed;
pub struct Remainder<T>(pub T);

impl Remainder<Signed> {
    #[deprecated = "FeatureScript's `%` takes the divisor's sign, but this is Rust's, which takes the dividend's; for a positive divisor write `a.rem_euclid(b)`, or `core::ops::Rem::rem(a, b)` if Rust's is meant"]
    pub fn __relspec_signed_remainder(self) {}
}

falls_through! {
    [T] Remainder<T> => NoWarning, |_this| &NoWarning;
}
