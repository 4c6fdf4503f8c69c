//! Modula-2's whole operator table, with sets and pointers.
//!
//! The page `docs/modula2.md` of the manual has the operators, and the types that each takes.
//!
//! ```
//! use relspec::{modula2::expr, rel};
//! use std::collections::BTreeSet;
//!
//! let s = BTreeSet::from([1, 4]);
//! assert!(rel!(modula2: (11 MOD 7 IN s) AND (s <= {1, 3..5})));
//! assert_eq!(expr!(s / {4, 9}), BTreeSet::from([1, 9]));
//! ```

mod answers;
mod arithmetic;
mod decide;
mod explain;
mod finish;
mod follow;
mod place;
mod pointer;
mod relations;
mod scalar;
mod set;
mod set_expression;
mod set_literal;
mod set_relation;
mod standard;
mod stored;

pub use relations::{
    Equal, Greater, GreaterOrEqual, InSet, Less, LessOrEqual, NotEqual, equal, greater,
    greater_or_equal, in_set, less, less_or_equal, not_equal,
};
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

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_expr {
    ($($expression:tt)*) => { $crate::__private::expand! { $crate expr modula2 ($($expression)*) } };
}

/// The macros, with `modula2` as their default dialect, and Modula-2's standard functions.
///
/// ```
/// use relspec::modula2::prelude::*;
///
/// let (ch, n) = ('q', 7);
/// assert_rel!((CAP(ch) IN {"A".."Z"}) AND ODD(n) AND (ORD(15C) = 0DH));
/// ```
pub mod prelude {
    pub use super::expr;
    pub use super::standard::{ABS, CAP, CHR, FLOAT, HIGH, ODD, ORD, TRUNC};

    relspec_macros::prelude!(modula2);
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::answers::{is_in_result, membership, scalars as const_holds};
    pub use super::arithmetic::{Negate, OnSets, on_number, spelled::*};
    pub use super::decide::ConstMember;
    pub use super::finish::{Finish, patch};
    pub use super::follow::{Follow, FollowMut, OwningHandle, RawHandle};
    pub use super::place::{assign, slice};
    pub use super::pointer::{NIL, Null};
    pub use super::relations::spelled::*;
    pub use super::set_literal::{FirstMember, LaterMember, SetLiteral, member, of_any_member};
    pub use crate::infer::dead_code::Target;
    pub use crate::infer::position::{InExpression, InStatement};
    #[expect(deprecated, reason = "it is a warning")]
    pub use crate::relation::logic::jump;
}
