//! Chora's relations, where characters and strings order by 16-bit code unit.
//!
//! The page `docs/chora.md` of the manual has the operators, and the types that each takes.
//!
//! ```
//! use relspec::rel;
//!
//! assert!(rel!(chora: -1_i32 <= 1_u32));
//! assert!(rel!(chora: "\u{10000}" < "\u{E000}"));
//! ```

mod answers;
mod bounds;
mod decide;
mod explain;
mod null;
mod relations;
mod units;
mod warnings;

pub use bounds::{Equatable, Ordered, compare};
pub use relations::{
    Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, equal, greater, greater_or_equal,
    less, less_or_equal, not_equal,
};

/// The macros, with `chora` as their default dialect, and `null`.
///
/// ```
/// use relspec::chora::prelude::*;
///
/// assert_rel!(-1 < 1_u32 && Some(1) != null);
/// ```
pub mod prelude {
    pub use super::null::null;

    relspec_macros::prelude!(chora);
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::decide::const_holds;
    pub use super::relations::{Chora, spelled::*};
    pub use super::warnings::*;
    pub use crate::__relspec_chora_enumeration as enumeration;
    pub use crate::scalar::classed::{Classed, HasClass};
}
