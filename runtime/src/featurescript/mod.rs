//! FeatureScript's equality and order, on its own `Value` and on plain Rust operands.
//!
//! The page `docs/featurescript.md` of the manual has the operators, and the types that each takes.
//!
//! FeatureScript throws on some operands, so the functions here return `Result`. `Value` and what
//! builds one need the `std` feature.
//!
//! ```
//! use relspec::featurescript::value;
//! use relspec::{rel, try_rel};
//!
//! let key = value!([1, "a"]);
//! assert!(rel!(featurescript: key == [1, "a"] && key is array));
//! assert!(try_rel!(featurescript: key < 2).is_err());
//! ```

mod answers;
mod decide;
mod error;
mod explain;
mod literal;
mod number;
mod operand;
#[cfg(feature = "std")]
mod overload;
mod relations;
mod tag;
mod types;
#[cfg(feature = "std")]
mod value;
mod view;
mod warnings;

pub use crate::declaration::Tag;
pub use decide::compare;
pub use error::{Error, ErrorKind};
pub use operand::{Equatable, Operand, Ordered};
pub use relations::{
    Equal, Greater, GreaterOrEqual, IsType, Less, LessOrEqual, NotEqual, equal, greater,
    greater_or_equal, is_type, less, less_or_equal, not_equal,
};
pub use tag::TypeTag;
pub use types::StandardType;
#[cfg(feature = "std")]
pub use value::{Definition, Value};

/// Declares a type tag. Tags of one module sort in declaration order.
///
/// An overload of `<` is a `fn(&Value, &Value) -> Result<bool, Error>`. It runs when either operand
/// has the tag, and leaves the internal order alone.
///
/// ```
/// use relspec::featurescript::{Error, Tag, Value};
///
/// #[derive(Tag)]
/// #[tag(less = shorter)]
/// struct Word;
///
/// fn shorter(a: &Value, b: &Value) -> Result<bool, Error> {
///     Ok(String::try_from(a)?.len() < String::try_from(b)?.len())
/// }
/// assert!(relspec::rel!(featurescript: "z" as Word < "aa" as Word));
/// ```
///
pub use relspec_macros::Tag;

/// Builds a [`Value`] from FeatureScript literals and Rust expressions, which it only borrows.
///
/// ```
/// use relspec::featurescript::value;
///
/// let name = "width";
/// let part = value!({id: 7, (name): [1.5, inf], cache: new box(undefined)});
/// assert_eq!(part["width"][0], value!(1.5));
/// ```
///
/// # Panics
///
/// Where FeatureScript throws: on NaN, an integer that `f64` cannot hold, or an `as` that does not
/// apply. [`Value::new`] and [`Value::with_tag`] return those as errors.
#[cfg(feature = "std")]
#[doc(inline)]
pub use crate::__relspec_value as value;

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_value {
    ($($expression:tt)*) => { $crate::__private::expand! { $crate value featurescript ($($expression)*) } };
}

/// The macros, with `featurescript` as their default dialect.
///
/// ```
/// use relspec::featurescript::prelude::*;
///
/// assert_rel!([1, "a"] is array);
/// ```
pub mod prelude {
    #[cfg(feature = "std")]
    pub use crate::__relspec_value as value;

    relspec_macros::prelude!(featurescript);
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::decide::const_holds;
    pub use super::error::answered;
    pub use super::literal::{ArrayLiteral, INF, Part, UNDEFINED};
    #[cfg(feature = "std")]
    pub use super::literal::{Retag, map};
    pub use super::operand::Enumeration;
    #[cfg(feature = "std")]
    pub use super::overload::{LessFunction, Overload};
    pub use super::relations::spelled::*;
    pub use super::tag::TypeOperand;
    pub use super::view::View;
    pub use super::warnings::*;
    pub use crate::__relspec_featurescript_enumeration as enumeration;
    pub use crate::relation::clause::or_panic;
}
