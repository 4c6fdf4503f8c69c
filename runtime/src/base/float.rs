//! Float equality within ε, by the true difference and not the rounded one.

use crate::scalar::{self, Operator, Scalar};

pub const EPSILON: f32 = 1.0 / 16_777_216.0;

macro_rules! within_epsilon {
    ($($name:ident: $float:ty),*) => {$(
        /// A rounded sum can only err towards "equal", and of each test and its twin one is exact.
        /// An infinity absorbs ε and so equals itself; NaN fails every test.
        #[inline(always)]
        pub const fn $name(left: $float, right: $float) -> bool {
            let epsilon = EPSILON as $float;
            // Written so that a NaN on either side reaches `high` or `low`.
            let high = if left > right { left } else { right };
            let low = if right < left { right } else { left };
            (high - epsilon <= low) & (high <= low + epsilon)
        }
    )*};
}
within_epsilon!(f32_equal: f32, f64_equal: f64);

#[inline]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) if operator.is_equality() => {
            operator.given_equal(f32_equal(left, right))
        }
        (Scalar::F64(left), Scalar::F64(right)) if operator.is_equality() => {
            operator.given_equal(f64_equal(left, right))
        }
        _ => scalar::const_holds(operator, left, right),
    }
}
