//! Chora's relations, where characters and strings order by 16-bit code unit.
//!
//! | type | `==` `!=` | `<` `<=` `>` `>=` |
//! |---|---|---|
//! | integers of any two types | value | value |
//! | floats of one type | exact | exact |
//! | `char` | value | by code unit |
//! | strings, `[u16]`, `Vec<u16>` | same code units | by code unit, a prefix first |
//! | `bool`, one [`Enumerated`](macro@crate::Enumerated) type | value | compile error |
//!
//! ```
//! use relspec::rel;
//!
//! assert!(rel!(chora: -1_i32 <= 1_u32));
//! assert!(rel!(chora: "\u{10000}" < "\u{E000}"));
//! ```

mod functions;
pub(crate) mod relations;
mod units;

pub use functions::{equal, greater, greater_or_equal, less, less_or_equal, not_equal};
pub use relations::{Equal, Equatable, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, Ordered, compare};
