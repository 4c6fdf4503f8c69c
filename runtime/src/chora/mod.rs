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

mod decide;
mod relations;
mod units;

pub use decide::{Equatable, Ordered, compare};
pub use relations::{
    Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, equal, greater, greater_or_equal, less, less_or_equal,
    not_equal,
};

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::decide::const_holds;
    pub use super::relations::{Chora, spelled::*};
    pub use crate::__relspec_chora_enumeration as enumeration;
    pub use crate::scalar::classed::{Classed, HasClass};
}
