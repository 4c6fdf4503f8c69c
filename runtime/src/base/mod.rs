//! The default dialect: `=`, `!=`, `<>`, `<`, `>`, `<=` and `>=` on two operands of one type.
//!
//! The page `docs/base.md` of the manual has the operators, and the types that each takes.
//!
//! ```
//! use relspec::{base, rel};
//!
//! fn clamp<T: base::Ordered>(x: T, low: T, high: T) -> T {
//!     if rel!(x < low) { low } else if rel!(x > high) { high } else { x }
//! }
//! assert_eq!(clamp("z", "a", "m"), "m");
//! ```

pub(crate) mod answers;
mod bounds;
mod decide;
mod explain;
mod relations;

pub use crate::parts::near::{EqualWithin, equal_within};
pub use bounds::{Equatable, Ordered, compare};
pub use relations::{
    Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual, equal, greater, greater_or_equal,
    less, less_or_equal, not_equal,
};

/// The macros, and what goes with them in `base`.
///
/// ```
/// use relspec::base::prelude::*;
///
/// assert_rel!(elementwise(&[1.0]) = elementwise(&[1.5]) within Tolerance::absolute(0.5));
/// ```
pub mod prelude {
    pub use crate::{
        Relate, Tolerance, assert_rel, check_rel, const_assert_rel, const_rel, debug_assert_rel,
        elementwise, is_defined, rel, try_rel,
    };
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::relations::spelled::*;
    pub use crate::parts::simple::holds as const_holds;
    #[expect(deprecated, reason = "they are warnings")]
    pub use crate::tolerance::amount::{amount_divides_to_zero, amount_named_nan};
}
