//! Equality part by part, and the walk through two values side by side.

use crate::scalar::Scalar;

/// A type that can be a field of a [`Relate`](macro@crate::Relate) type, or inside [`elementwise`](crate::elementwise).
///
/// These are the types of [`base`](crate::base), types with the derive, and `Vec`, `VecDeque`, arrays, slices,
/// `Option`, tuples, `BTreeMap`, `HashMap`, references, `Box`, `Rc` and `Arc` of them.
/// Only the derive implements it for other types.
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
    note = "a field can be an integer, a float, a `bool`, a string, a type with `#[derive(Relate)]`, or a `Vec`, array, slice, `Option`, tuple, `Box` or map of them",
    note = "to leave a field out, mark it `#[relate(skip)]`"
)]
pub trait Relate<R: ?Sized = Self> {
    /// Whether the label is all there is to show.
    #[doc(hidden)]
    const __SIMPLE: bool = false;

    #[doc(hidden)]
    fn __relate<W: Walk>(&self, other: &R, walk: &W) -> bool;

    /// How a report shows this without `Debug`.
    #[doc(hidden)]
    #[inline(always)]
    fn __label(&self) -> Scalar<'_> {
        Scalar::Name("..")
    }
}

#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// With its dot.
    Field(&'static str),
    Index(usize),
    Key(Scalar<'a>),
}

#[derive(Clone, Copy)]
pub enum Difference<'a> {
    Values(Scalar<'a>, Scalar<'a>),
    Lengths(usize, usize),
    /// The side that has the key.
    OnlyIn(&'static str, Scalar<'a>),
}

/// Each method gives whether the parts are equal, which for `differ` and `leaf` is `false`.
pub trait Walk: Sized {
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, left: &A, right: &B) -> bool;

    fn differ(&self, difference: Difference<'_>) -> bool;

    #[inline(always)]
    fn leaf<T: Relate + ?Sized>(&self, left: &T, right: &T) -> bool {
        self.differ(Difference::Values(left.__label(), right.__label()))
    }
}

#[inline(always)]
pub fn field<T: Relate + ?Sized, W: Walk>(walk: &W, name: &'static str, left: &T, right: &T) -> bool {
    walk.enter(Step::Field(name), left, right)
}

pub struct Quiet;

impl Walk for Quiet {
    #[inline(always)]
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, _: Step<'_>, left: &A, right: &B) -> bool {
        left.__relate(right, self)
    }

    #[inline(always)]
    fn differ(&self, _: Difference<'_>) -> bool {
        false
    }
}
