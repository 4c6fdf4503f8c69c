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

pub(crate) mod elementwise;
mod float;
mod functions;
pub(crate) mod operand;
pub(crate) mod relate;
pub(crate) mod relations;
pub(crate) mod walk;

pub use functions::{equal, greater, greater_or_equal, less, less_or_equal, not_equal};
pub use operand::{Equatable, Ordered, compare};
pub use relations::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
