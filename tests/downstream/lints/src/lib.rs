//! Expansions are silent under every lint that a user's own code here passes.

#![forbid(
    unsafe_code,
    future_incompatible,
    let_underscore_drop,
    rust_2018_idioms,
    rust_2024_compatibility
)]
#![deny(
    missing_debug_implementations,
    missing_docs,
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts
)]
#![deny(
    unreachable_pub,
    unused,
    unused_lifetimes,
    unused_qualifications,
    variant_size_differences
)]
#![deny(clippy::all, clippy::nursery, clippy::pedantic)]
#![deny(
    clippy::as_conversions,
    clippy::expect_used,
    clippy::panic,
    clippy::unreachable,
    clippy::unwrap_used
)]
#![allow(clippy::redundant_pub_crate, reason = "contradicts `unreachable_pub`")]

pub mod forbidden;

use relspec as facade;

include!("../../everything.rs");

/// What needs `std`.
#[must_use]
pub fn allocating(mut pointer: Box<u8>) -> facade::featurescript::Value {
    facade::modula2::expr!(pointer^ := pointer^ + 1);
    let keys = ::std::collections::BTreeSet::from([
        facade::featurescript::value!({a: new box(pointer)[] as Length}),
    ]);
    ::core::iter::FromIterator::from_iter(keys)
}
