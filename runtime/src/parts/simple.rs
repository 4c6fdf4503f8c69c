//! Leads numbers, Booleans and strings to the answers of `base`, alone or as parts.

use core::cmp::Ordering;

use super::Relate;
use super::operand::Order;
use super::walk::{Flow, GO_ON, Walk};
use crate::base::answers;
use crate::scalar::{AsScalar, Operator, Scalar, order_by};
use crate::tolerance::Tolerance;
use crate::tolerance::float::{self, Float};

/// A relation of `base` on two simple values of one type. `const_rel!` calls this too.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub const fn holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    if let Some((left, right)) = left.integers(right) {
        return answers::integers(operator, left, right);
    }
    if let (Some(left), Some(right)) = (left.float(), right.float()) {
        return answers::floats(operator, left, right);
    }
    match (left, right) {
        (Scalar::Boolean(left), Scalar::Boolean(right)) => answers::booleans(operator, left, right),
        (Scalar::Text(left), Scalar::Text(right)) => answers::strings(operator, left, right),
        // A character is no operand of `base`, but it can be a part.
        _ => operator.accepts(left.order(right)),
    }
}

/// `$equal` compares two values, and `$all_equal` two slices of one length, each under a tolerance or none.
macro_rules! simple {
    ($type:ty, $equal:ident, $all_equal:ident) => {
        #[diagnostic::do_not_recommend]
        impl Relate for $type {
            const __SIMPLE: bool = true;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
                if $equal(*self, *other, walk.tolerance()) {
                    return GO_ON;
                }
                walk.leaf(self, other)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __label(&self) -> Scalar<'_> {
                self.__scalar()
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __at_once(
                left: &[Self],
                right: &[Self],
                tolerance: Option<&Tolerance>,
            ) -> Option<bool> {
                Some($all_equal(left, right, tolerance))
            }
        }
    };
}
each!(integers, [bool, char] => { simple!(Each, exactly_equal, all_exactly_equal); });
each!(floats => { simple!(Each, floats_equal, all_floats_equal); });

/// A tolerance reaches only floats.
#[cfg_attr(not(debug_assertions), inline(always))]
fn exactly_equal<T: AsScalar + Copy>(left: T, right: T, _: Option<&Tolerance>) -> bool {
    holds(Operator::Equal, left.__scalar(), right.__scalar())
}

/// std compares these slices with `memcmp`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn all_exactly_equal<T: PartialEq>(left: &[T], right: &[T], _: Option<&Tolerance>) -> bool {
    left == right
}

#[inline(always)]
fn floats_equal<T: Float>(left: T, right: T, tolerance: Option<&Tolerance>) -> bool {
    match tolerance {
        Some(tolerance) => left.is_within(right, tolerance),
        None => answers::floats(Operator::Equal, left.into(), right.into()),
    }
}

#[inline]
fn all_floats_equal<T: Float>(left: &[T], right: &[T], tolerance: Option<&Tolerance>) -> bool {
    match tolerance {
        Some(tolerance) => float::all_within_tolerance(left, right, tolerance),
        None => float::all_equal(left, right, answers::EPSILON, |left, right| {
            floats_equal(left, right, None)
        }),
    }
}

each!(integers, floats => {
    impl Order for Each {
        #[inline]
        fn order(&self, other: &Self) -> Option<Ordering> {
            order_by(|operator| self.holds(operator, other))
        }

        #[inline(always)]
        fn holds(&self, operator: Operator, other: &Self) -> bool {
            holds(operator, self.__scalar(), other.__scalar())
        }
    }
});

/// std finds the order of `answers::strings` faster than a `const fn` can.
impl Order for str {
    #[inline]
    fn order(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline(always)]
    fn holds(&self, operator: Operator, other: &Self) -> bool {
        operator.apply(self, other)
    }
}
