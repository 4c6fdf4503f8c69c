//! Modula-2's whole operator table, with sets and pointers.
//!
//! | operator, loosest first | defined on |
//! |---|---|
//! | `:=` | a place and a value |
//! | `=` `<>` `#` | numbers, `char`, `bool`, enumerations, sets, pointers |
//! | `<` `>` `<=` `>=` (the same level) | numbers, `char`, enumerations; `<=` and `>=` also sets |
//! | `IN` (the same level) | a member and a set |
//! | `OR` | `bool` |
//! | `AND` `&` | `bool` |
//! | `@` | an array element and a count |
//! | `+` `-` | numbers, sets |
//! | `*` `/` `DIV` `MOD` | `*` numbers and sets, `/` floats and sets, the others integers |
//! | unary `-` | signed integers, floats |
//! | `NOT` `~` `^` `.` `[]` `()` | `bool`; pointers, records, arrays, functions |
//!
//! ```
//! use relspec::{modula2::expr, rel};
//! use std::collections::BTreeSet;
//!
//! let s = BTreeSet::from([1, 4]);
//! assert!(rel!(modula2: (11 MOD 7 IN s) AND (s <= {1, 3..5})));
//! assert_eq!(expr!(s / {4, 9}), BTreeSet::from([1, 9]));
//! ```

pub(crate) mod arithmetic;
pub(crate) mod follow;
mod functions;
pub(crate) mod place;
pub(crate) mod pointer;
pub(crate) mod relations;
mod scalar;
mod set;
pub(crate) mod set_expression;
mod set_relation;

pub use functions::{equal, greater, greater_or_equal, in_set, less, less_or_equal, not_equal};
pub use relations::{Equal, Greater, GreaterOrEqual, InSet, Less, LessOrEqual, NotEqual};
pub use scalar::{Equatable, Ordered, compare};
pub use set::{Member, Set};

/// The value of a Modula-2 expression.
///
/// A set expression gives a set of its operands' type. One of literals alone gives whichever set
/// type is asked for.
///
/// ```
/// use relspec::modula2::expr;
///
/// let mut m = [[0; 2]; 2];
/// assert_eq!(expr!(m[1, 0] := -7 DIV 2), -3);
/// assert_eq!(expr!(m[1, 0]@2), [-3, 0]);
/// ```
///
/// # Panics
///
/// On `NIL` dereferenced and `@` out of bounds, and wherever Rust's arithmetic and indexing do.
#[doc(inline)]
pub use crate::__relspec_expr as expr;
