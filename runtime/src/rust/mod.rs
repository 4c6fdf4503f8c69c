//! Rust's own `==`, `!=`, `<`, `<=`, `>` and `>=`, with chains and reports.
//!
//! Each calls its own method of `PartialEq` or `PartialOrd`, which are also the bounds for generic code.
//! [`within`](crate::Tolerance) means what it does in `base`.
//!
//! ```
//! use relspec::rust::prelude::*;
//! use std::time::Duration;
//!
//! let parsed = "7".parse::<u8>();
//! assert_rel!(parsed == Ok(7) && Duration::ZERO < Duration::from_secs(1) <= Duration::MAX);
//! ```

mod answers;
mod decide;
mod explain;
mod relations;
mod route;

pub use relations::{
    Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, equal, greater, greater_or_equal,
    less, less_or_equal, not_equal,
};

/// The macros, with `rust` as their default dialect.
///
/// ```
/// use relspec::rust::prelude::*;
///
/// assert_rel!(vec![1] != vec![]);
/// ```
pub mod prelude {
    pub use crate::let_rel;

    relspec_macros::prelude!(rust);
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::relations::spelled::*;
    pub mod route {
        pub use super::super::route::{
            ByValue, alone, equal, greater, greater_or_equal, less, less_or_equal, not_equal,
        };
    }
    pub use super::answers::in_const as const_holds;
    #[expect(deprecated, reason = "they are warnings")]
    pub use crate::tolerance::amount::{amount_divides_to_zero, amount_named_nan};

    #[deprecated = "this is not the name that the `let` binds, since that ends at its parentheses; remove them, as in `let Some(n) = o && n == 1`, or rename one of the two"]
    pub const fn name_outside_its_let() {}
}
