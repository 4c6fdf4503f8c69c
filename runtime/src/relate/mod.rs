//! Equality part by part, and the walk through two values side by side.
//!
//! A debug build gives every inlined local a slot of its own, so little is inlined there: values can be deep.

mod alike;
mod collections;
pub mod elementwise;
pub mod field;
pub mod operand;
mod parts;
pub mod trace;
pub mod within;

use core::fmt::{self, Debug};

use crate::report::unmistakable;
use crate::scalar::Scalar;
use crate::tolerance::Tolerance;

/// A type that can be a field of a [`Relate`](macro@crate::Relate) type, or inside [`elementwise`](crate::elementwise).
///
/// These are the types of [`base`](crate::base) and types with the derive; `char`, `()`, `Ordering`, `NonZero`, times
/// and paths; and sequences, `Option`, `Result`, tuples, ranges, maps, sets, references, `Box`, `Rc`, `Arc` and `Cow`
/// of them. Only the derive implements it for other types.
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
    note = "derive `Relate` for it, or mark the field `#[relate(exact)]`, `#[relate(by = path)]` or `#[relate(skip)]`"
)]
pub trait Relate<R: ?Sized = Self> {
    /// Whether the label is all there is to show.
    #[doc(hidden)]
    const __SIMPLE: bool = false;

    #[doc(hidden)]
    fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool;

    /// How a report shows this without `Debug`.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __label(&self) -> Scalar<'_> {
        Scalar::Name("..")
    }

    /// How a report shows this as a key or a member.
    #[doc(hidden)]
    fn __key(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        unmistakable(self.__label(), formatter)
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

#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// With its dot.
    Field(&'static str),
    Index(usize),
    Key(&'a dyn Debug),
}

#[derive(Clone, Copy)]
pub enum Difference<'a> {
    Values(Scalar<'a>, Scalar<'a>),
    Lengths(usize, usize),
    /// Values that are known only by `Debug`, if by that.
    Printed(Option<[&'a dyn Debug; 2]>),
    /// The side that has it, whether it is a key or a member, and itself.
    OnlyIn(&'static str, &'static str, &'a dyn Debug),
}

/// Each method gives whether the parts are equal, which for `differ` and `leaf` is `false`.
pub trait Walk: Sized {
    /// Whether it wants to know where a difference is.
    const TRACES: bool = false;

    /// `None` for ε.
    fn tolerance(&self) -> Option<&Tolerance>;

    #[inline(always)]
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, _: Step<'_>, left: &A, right: &B) -> bool {
        left.__relate(right, self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn differ(&self, _: Difference<'_>) -> bool {
        false
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leaf<T: Relate + ?Sized>(&self, left: &T, right: &T) -> bool {
        self.differ(Difference::Values(left.__label(), right.__label()))
    }
}

/// The walk within ε that only wants the answer.
pub struct Quiet;

impl Walk for Quiet {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        None
    }
}

impl Walk for Tolerance {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        Some(self)
    }
}
