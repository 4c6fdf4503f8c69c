//! Equality within a tolerance.

use super::decide::Elements;
use super::elementwise::Elementwise;
use super::operand::{Inexact, Operand};
use super::relate::Relate;
use super::tolerance::Tolerance;
use super::trace;
use crate::relation::Takes;
use crate::report::{Case, Details};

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
    L::__within(left, right, &tolerance)
}

/// The pairs of types that [`equal_within`] takes.
///
/// `K` is inferred, and says how the pair compares. This trait is not for implementing.
///
/// ```
/// fn near<T: relspec::base::EqualWithin<T, K>, K>(a: T, b: T) -> bool {
///     relspec::rel!(a = b within 1e-3)
/// }
/// assert!(near(1.0_f32, 1.0001));
/// ```
#[diagnostic::on_unimplemented(
    message = "`within` is undefined for `{Self}` and `{R}`",
    label = "`base` gives a tolerance to two floats, `Relate` types or `elementwise` collections, of one type"
)]
pub trait EqualWithin<R: ?Sized, K: ?Sized> {
    #[doc(hidden)]
    fn __within(left: &Self, right: &R, tolerance: &Tolerance) -> bool;
    #[doc(hidden)]
    fn __explain(left: &Self, right: &R, case: Case<'_>, tolerance: Tolerance) -> Details;
}

/// The two values to relate. It is on the right operand, as `Decide` is.
pub trait Near<L: ?Sized, K: ?Sized> {
    type Left: Relate<Self::Right> + ?Sized;
    type Right: Relate + ?Sized;
    fn values<'a>(left: &'a L, right: &'a Self) -> (&'a Self::Left, &'a Self::Right);
}

#[diagnostic::do_not_recommend]
impl<L: Operand<V> + ?Sized, V: Inexact + ?Sized, R: Operand<V> + ?Sized> Near<L, V> for R {
    type Left = V;
    type Right = V;

    #[inline(always)]
    fn values<'a>(left: &'a L, right: &'a R) -> (&'a V, &'a V) {
        (left.__value(), right.__value())
    }
}

#[diagnostic::do_not_recommend]
impl<A: Relate<B> + ?Sized, B: Relate + ?Sized> Near<Elementwise<'_, A>, Elements> for Elementwise<'_, B> {
    type Left = A;
    type Right = B;

    #[inline(always)]
    fn values<'a>(left: &'a Elementwise<'_, A>, right: &'a Self) -> (&'a A, &'a B) {
        (left.0, right.0)
    }
}

#[diagnostic::do_not_recommend]
impl<L: ?Sized, R: Near<L, K> + ?Sized, K: ?Sized> EqualWithin<R, K> for L {
    #[inline(always)]
    fn __within(left: &L, right: &R, tolerance: &Tolerance) -> bool {
        let (left, right) = R::values(left, right);
        left.__relate(right, tolerance)
    }

    #[inline(always)]
    fn __explain(left: &L, right: &R, case: Case<'_>, tolerance: Tolerance) -> Details {
        let (left, right) = R::values(left, right);
        trace::explain(left, right, case, Some(tolerance))
    }
}

pub struct Nearness;

impl<L: EqualWithin<R, K> + ?Sized, R: ?Sized, K: ?Sized> Takes<L, R, K> for Nearness {}

/// As `spellings!`, with the tolerance after the operands.
macro_rules! tolerant {
    ($($name:ident $operator:ident $message:literal;)*) => {
        pub mod spelled {$(
            /// Equality, or its negation, with a tolerance in place of ε.
            pub mod $name {
                use super::super::{EqualWithin, Nearness, Tolerance};
                use crate::relation::clause::Clause;
                use crate::relation::constant::Check;
                use crate::scalar::Operator;

                /// Equality, or its negation, with a tolerance in place of ε.
                #[diagnostic::on_unimplemented(
                    message = $message,
                    label = "`base` gives a tolerance to two floats, `Relate` types or `elementwise` collections, of one type",
                    note = "integers, Booleans and strings are always exact, so they take no `within`"
                )]
                pub trait Relation<L: ?Sized, R: ?Sized, K: ?Sized, Own = Nearness> {
                    /// Equality, or its negation, with a tolerance in place of ε.
                    const CHECK: Check<Nearness, L, R, K> = Check::new(Operator::$operator);

                    /// Equality, or its negation, with a tolerance in place of ε.
                    fn clause<'a>(operands: (&'a L, &'a R), tolerance: Tolerance) -> Clause<'a, L, R, bool, Tolerance>;
                }

                #[diagnostic::do_not_recommend]
                impl<L: EqualWithin<R, K> + ?Sized, R: ?Sized, K: ?Sized> Relation<L, R, K> for fn() {
                    #[inline(always)]
                    fn clause<'a>((left, right): (&'a L, &'a R), tolerance: Tolerance) -> Clause<'a, L, R, bool, Tolerance> {
                        let answer = Operator::$operator.given_equal(L::__within(left, right, &tolerance));
                        Clause::new(left, right, answer, tolerance, L::__explain)
                    }
                }
            }
        )*}
    };
}
tolerant! {
    equal Equal "`=` with `within` is undefined for `{L}` and `{R}`";
    not_equal NotEqual "`<>` with `within` is undefined for `{L}` and `{R}`";
    bang_equal NotEqual "`!=` with `within` is undefined for `{L}` and `{R}`";
}
