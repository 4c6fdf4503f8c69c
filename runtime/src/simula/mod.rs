//! Simula's relations: on values, on references, and on an object's class.
//!
//! The page `docs/simula.md` of the manual has the operators, and the types that each takes.
//!
//! ```
//! use relspec::rel;
//! use relspec::simula::{Class, Object};
//! use std::rc::Rc;
//!
//! #[derive(Class)]
//! struct Shape {
//!     id: u32,
//! }
//! #[derive(Class)]
//! struct Circle {
//!     #[class(prefix)]
//!     shape: Shape,
//! }
//!
//! let x: Option<Rc<dyn Object>> = Some(Rc::new(Circle { shape: Shape { id: 1 } }));
//! assert!(rel!(simula: x =/= none and x in Shape and not x is Shape));
//! ```

mod answers;
mod bounds;
mod class;
mod decide;
mod explain;
mod qualify;
mod reference;
mod relations;
mod text;
mod warnings;

pub use bounds::{Equatable, Ordered, compare};
pub use class::{Class, ClassId, Object, Qualifier};
pub use qualify::qua;
pub use relations::{
    Equal, Greater, GreaterOrEqual, Identical, InClass, IsClass, Less, LessOrEqual, NotEqual,
    NotIdentical, equal, greater, greater_or_equal, identical, in_class, is_class, less,
    less_or_equal, not_equal, not_identical,
};

/// Makes a struct a class. The field marked `#[class(prefix)]` holds its prefix class.
///
/// ```
/// use relspec::{rel, simula::Class};
///
/// #[derive(Class)]
/// struct Link(u32);
/// #[derive(Class)]
/// struct Process(#[class(prefix)] Link);
///
/// assert!(rel!(simula: Process(Link(7)) in Link));
/// ```
///
pub use relspec_macros::Class;

/// The macros, with `simula` as their default dialect.
///
/// ```
/// use relspec::simula::prelude::*;
///
/// assert_rel!(1 lt 1.5 and "a" =/= notext);
/// ```
pub mod prelude {
    pub use super::{Class, Object, qua};

    relspec_macros::prelude!(simula);
}

/// What expansions call.
#[doc(hidden)]
pub mod __private {
    pub use super::class::{ClassInfo, GENERIC_DEPTH, Lineage, Prefix, TypeOperand};
    pub use super::decide::{ClassTest, const_holds};
    pub use super::qualify::Qua;
    pub use super::reference::NONE;
    pub use super::relations::spelled::*;
    pub use super::text::{NOTEXT, TextLiteral};
    pub use super::warnings::*;
    #[expect(deprecated, reason = "it is a warning")]
    pub use crate::relation::logic::jump;
}
