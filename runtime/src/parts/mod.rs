//! Equality part by part, for `elementwise`, `derive(Relate)` and `within`.
//!
//! A part is a value inside another: a field, an element, what an `Option` holds.
//!
//! A debug build gives every inlined local a slot of its own, so little is inlined there: values can be deep.

mod alike;
#[cfg(feature = "approx-05")]
pub mod approx;
mod collections;
pub mod elementwise;
pub mod field;
mod holder;
#[cfg(feature = "serde_json")]
mod json;
#[cfg(feature = "alloc")]
mod keyed;
pub mod near;
pub mod operand;
pub mod printer;
mod shown;
pub mod simple;
mod standard;
pub mod walk;
pub mod way;
pub mod within;

use core::fmt::{self, Debug};

use walk::{Flow, Walk};

use crate::scalar::Scalar;
use crate::tolerance::Tolerance;

/// A type that can be a field of a [`Relate`](macro@crate::Relate) type, or inside [`elementwise`](crate::elementwise).
///
/// These are the types of [`base`](crate::base) and types with the derive; `char`, `()`, `Ordering`, `NonZero`, times
/// and paths; and sequences, `Option`, `Result`, tuples, ranges, maps, sets, references, `Box`, `Rc`, `Arc` and `Cow`
/// of them; and with the feature `serde_json`, its `Value`. Only the derive implements it for other types.
///
/// ```
/// use relspec::{Relate, elementwise, rel};
///
/// fn same_rows<T: Relate>(a: &[T], b: &[T]) -> bool {
///     rel!(elementwise(a) = elementwise(b))
/// }
/// assert!(same_rows(&[(1, Some(0.1 + 0.2))], &[(1, Some(0.3))]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be related",
    label = "`base` has no `=` for this type",
    note = "derive `Relate` for it, or mark the field `#[relate(exact)]`, `#[relate(approx)]`, `#[relate(by = path)]` or `#[relate(skip)]`"
)]
pub trait Relate<R: ?Sized = Self> {
    /// Whether the label is all there is to show.
    #[doc(hidden)]
    const __SIMPLE: bool = false;

    /// Leads `walk` through each pair of parts.
    #[doc(hidden)]
    fn __relate<W: Walk>(&self, other: &R, walk: &W) -> Flow;

    /// The value, if it is simple.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __label(&self) -> Scalar<'_> {
        Scalar::Name("..")
    }

    /// How a report shows this without `Debug`.
    #[doc(hidden)]
    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.__label().fmt(formatter)
    }

    /// Whether two slices of one length are equal, if that can be found faster than one by one.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __at_once(_left: &[Self], _right: &[R], _tolerance: Option<&Tolerance>) -> Option<bool>
    where
        Self: Sized,
        R: Sized,
    {
        None
    }
}
