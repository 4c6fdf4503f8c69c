//! The pairs of types that a `Tolerance` applies to.

use super::Relate;
use super::elementwise::{Elements, Elementwise};
use super::holder::Holder;
use super::operand::{Inexact, Operand};
use super::walk;
use crate::scalar::Operator;
use crate::tolerance::Tolerance;
use crate::tolerance::distance::Allowance;
use relspec_report::{Case, Details};

/// `left = right within tolerance`. The tolerance reaches every float, and leaves other parts exact.
///
/// ```
/// use relspec::{Tolerance, base::equal_within, elementwise};
///
/// assert!(equal_within(&1.0, &1.25, Tolerance::absolute(0.25)));
/// assert!(!equal_within(&elementwise(&(1, 1.0)), &elementwise(&(2, 1.0)), Tolerance::absolute(5.0)));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn equal_within<L: EqualWithin<R, K> + ?Sized, R: ?Sized, K: ?Sized>(
    left: &L,
    right: &R,
    tolerance: Tolerance,
) -> bool {
    L::__holds(Operator::Equal, left, right, tolerance)
}

/// The pairs of types that [`equal_within`] takes.
///
/// They are two floats of one type, two values of a type that derives [`Relate`](macro@crate::Relate), or two
/// collections. `K` is inferred, and says how the pair compares. This trait is not for implementing.
///
/// ```
/// fn near<T: relspec::base::EqualWithin<T, K>, K>(a: T, b: T) -> bool {
///     relspec::rel!(a = b within 1e-3)
/// }
/// assert!(near(1.0_f32, 1.0001));
/// ```
#[diagnostic::on_unimplemented(
    message = "`within` is undefined for `{Self}` and `{R}`",
    label = "a `Tolerance` is for two floats, `Relate` types or collections, of one type"
)]
pub trait EqualWithin<R: ?Sized, K: ?Sized>: Related {
    #[doc(hidden)]
    fn __holds(operator: Operator, left: &Self, right: &R, tolerance: Tolerance) -> bool;
    #[doc(hidden)]
    fn __explain(left: &Self, right: &R, case: Case<'_>, tolerance: Tolerance) -> Details;
}

/// A left operand that compares our way, and never by `approx`'s traits.
pub trait Related {}
impl<T: Relate + ?Sized> Related for T {}
impl<T: ?Sized> Related for Elementwise<'_, T> {}

/// Gives the two values to relate, for an `L` on the left and `Self` on the right. `K` is inferred: the type that
/// both compare as, or `Elements` for two collections.
pub trait Near<L: ?Sized, K: ?Sized> {
    type Left: Relate<Self::Right> + ?Sized;
    type Right: Relate + ?Sized;
    fn values<'a>(left: &'a L, right: &'a Self) -> (&'a Self::Left, &'a Self::Right);
}

#[diagnostic::do_not_recommend]
impl<L: Operand<V> + ?Sized, V: Inexact + Relate + ?Sized, R: Operand<V> + ?Sized> Near<L, V>
    for R
{
    type Left = V;
    type Right = V;

    #[inline(always)]
    fn values<'a>(left: &'a L, right: &'a R) -> (&'a V, &'a V) {
        (left.__value(), right.__value())
    }
}

#[diagnostic::do_not_recommend]
impl<L: Holder<Parts: Relate<R::Parts>> + ?Sized, R: Holder<Parts: Relate> + ?Sized>
    Near<L, Elements> for R
{
    type Left = L::Parts;
    type Right = R::Parts;

    #[inline(always)]
    fn values<'a>(left: &'a L, right: &'a R) -> (&'a L::Parts, &'a R::Parts) {
        (left.parts(), right.parts())
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<L: Inexact + Related + ?Sized, R: Near<L, K> + ?Sized, K: ?Sized> EqualWithin<R, K> for L {
    #[inline(always)]
    fn __holds(operator: Operator, left: &L, right: &R, tolerance: Tolerance) -> bool {
        let (left, right) = R::values(left, right);
        operator.given_equal(left.__relate(right, &tolerance).is_continue())
    }

    #[inline(always)]
    fn __explain(left: &L, right: &R, case: Case<'_>, tolerance: Tolerance) -> Details {
        let (left, right) = R::values(left, right);
        let allowance = Allowance(tolerance);
        if <R::Left as Relate<R::Right>>::__SIMPLE {
            // By value, so that a passing assertion can keep them in registers.
            allowance.explain(left.__label(), right.__label())
        } else {
            allowance.stated(walk::trace(
                left,
                right,
                case,
                &allowance,
                Some(&allowance.0),
            ))
        }
    }
}
