//! Lets `drop_in::assert!` take a variable that std's would coerce or move.
//!
//! A report needs references to the operands. But in `pointer == exclusive` Rust coerces the right side, and std's
//! `assert!(flag)` moves `flag` into a `!`. So the expansion has both routes, and the types choose one:
//!
//! ```text
//! match (&pointer, route::equal(0)) {
//!     (left, route) => if route.is_by_reference() {
//!         route.clause(left, &exclusive).judge(..)
//!     } else {
//!         note(*route.as_written(left) == exclusive, ..)
//!     },
//! }
//! ```
//!
//! The `0` becomes an `i32` if references will do, and otherwise a `u8`, as in `infer/if_debug.rs`. In the first case
//! the other route must not move or lend anything. So `as_written` then gives a type that coerces nothing, chosen as
//! in `infer/tiers.rs`. A lone operand comes after `stop_if_by_reference`, which gives `!`, as in `infer/dead_code.rs`.

mod alone;
mod comparison;

use core::marker::PhantomData;

use crate::infer::dead_code::{Never, Stops};

pub use alone::{ByValue, alone};
pub use comparison::{equal, greater, greater_or_equal, less, less_or_equal, not_equal};

/// The route that `N`, the type of the `0`, chooses for a `Comparison` or an `Alone`.
pub struct Route<Test, N>(Test, PhantomData<N>);

/// What the type of the `0` says of the route.
pub trait Choice {
    type Stop: Stops;
    const IS_BY_REFERENCE: bool;
}

impl Choice for i32 {
    type Stop = Never;
    const IS_BY_REFERENCE: bool = true;
}

impl Choice for u8 {
    type Stop = ();
    const IS_BY_REFERENCE: bool = false;
}

impl<Test, N: Choice> Route<Test, N> {
    #[inline(always)]
    pub fn __relspec_is_by_reference(&self) -> bool {
        N::IS_BY_REFERENCE
    }

    #[inline(always)]
    pub fn __relspec_stop_if_by_reference(&self) -> N::Stop {
        N::Stop::stop()
    }
}
