//! The default dialect: `=`, `!=`, `<>`, `<`, `>`, `<=` and `>=` on two operands of one type.
//!
//! | type | `=` `!=` `<>` | `<` `>` `<=` `>=` |
//! |---|---|---|
//! | integers | value | value |
//! | `f32`, `f64` | within 2⁻²⁴ | exact |
//! | `bool` | value | compile error |
//! | strings | same characters | by code point, a prefix first |
//! | [`Relate`](macro@crate::Relate) types, [`elementwise`](fn@crate::elementwise) | part by part | compile error, unless `transparent` |
//!
//! ```
//! use relspec::{base, rel};
//!
//! fn clamp<T: base::Ordered>(x: T, low: T, high: T) -> T {
//!     if rel!(x < low) { low } else if rel!(x > high) { high } else { x }
//! }
//! assert_eq!(clamp("z", "a", "m"), "m");
//! ```

mod decide;
pub(crate) mod elementwise;
mod float;
mod operand;
mod parts;
pub(crate) mod relate;
mod relations;
mod trace;

pub use operand::{Equatable, Ordered, compare};
pub use relations::{
    Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, equal, greater, greater_or_equal, less, less_or_equal,
    not_equal,
};

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::float::const_holds;
    pub use super::operand::{Operand, Order};
    pub use super::relate::{Relate, Walk, field};
    pub use super::relations::spelled::*;
    pub use crate::__relspec_operand as operand;
}
