//! What every dialect's relations are built from.

#[macro_use]
mod define;
#[macro_use]
mod lists;

pub mod classed;
pub mod clause;
pub mod constant;
pub mod literal;
pub mod number;
pub mod operator;
pub mod scalar;

/// Marks a relation's answer as one to use.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub const fn answer(holds: bool) -> bool {
    holds
}
