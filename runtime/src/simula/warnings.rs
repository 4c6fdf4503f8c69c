//! Spellings that compile with Rust's meaning and have another in Simula. Only a deprecation can warn.

pub struct Warning;

impl Warning {
    #[deprecated = "Simula's `/` divides as reals, but this is Rust's, which truncates; write `a as f64 / b as f64`, or `{ a / b }` if Rust's is meant"]
    pub fn __relspec_integer_division(self) {}
}

#[deprecated = "Simula's `**` raises to a power, but this multiplies by `*n`; write `i.pow(n)` or `x.powf(n)`, or `i * *n` if Rust's is meant"]
pub fn power() {}

#[deprecated = "in Simula `3&2` is a real, but this is Rust's bitwise and; write `3e2`, or `3 & 2` if Rust's is meant"]
pub fn exponent() {}

#[deprecated = "in Simula `&2` and `&&-5` are reals, but this is Rust's borrow of an integer; write `1e2` and `1e-5`, or leave the `&` out if Rust's is meant"]
pub fn bare_exponent() {}

#[deprecated = "in a Simula text `!32!` is the character with that code, but here it stays as written; write `\\u{20}` with the code in hex, or `\\x21` for a `!` that is meant"]
pub fn character_code() {}
