//! Float equality within ε or a tolerance, for one pair and for slices.

use super::Tolerance;
use crate::scalar::{self, Operator, Scalar};

pub const EPSILON: f32 = 1.0 / 16_777_216.0;
/// How many pairs one vectorised test takes.
const BLOCK: usize = 32;

#[inline(always)]
fn block<T: Copy>((left, right): (&[T], &[T]), test: &impl Fn(T, T) -> bool) -> bool {
    (0..BLOCK).fold(true, |all, index| all & test(left[index], right[index]))
}

/// `quick` may say no to a pair that is equal. Only a block with such a pair gets the `exact` test.
#[inline(always)]
fn all_blocks<T: Copy>(
    left: &[T],
    right: &[T],
    quick: impl Fn(T, T) -> bool,
    exact: impl Fn(T, T) -> bool,
) -> bool {
    /// Out of line, it leaves the loop over blocks its registers.
    #[cold]
    #[inline(never)]
    fn closely<T: Copy>(pair: (&[T], &[T]), exact: &impl Fn(T, T) -> bool) -> bool {
        block(pair, exact)
    }

    let left = left.chunks_exact(BLOCK);
    let right = right.chunks_exact(BLOCK);
    left.remainder()
        .iter()
        .zip(right.remainder())
        .all(|(left, right)| exact(*left, *right))
        && left
            .zip(right)
            .all(|pair| block(pair, &quick) || closely(pair, &exact))
}

/// A rounded `<` implies the true one, because rounding keeps order. It fails for an infinity and for NaN.
#[inline(always)]
fn all_within<T: Copy + Into<f64>>(
    left: &[T],
    right: &[T],
    tolerance: &Tolerance,
    ulp_of_one: f64,
    exact: impl Fn(T, T) -> bool,
) -> bool {
    let larger = |one: f64, other: f64| if one > other { one } else { other };
    // Only equal floats are closer than the least one.
    let amount = larger(tolerance.absolute.unwrap_or(0.0), f64::from_bits(1));
    let share = tolerance.relative.unwrap_or(0.0);
    let distance = |left: T, right: T| (left.into() - right.into()).abs();
    let near = |left, right| distance(left, right) < amount;
    if tolerance.relative.is_none() && tolerance.ulps.is_none() {
        return all_blocks(left, right, near, exact);
    }
    // The cheapest test goes first, for as long as it is enough.
    let passed = left
        .chunks_exact(BLOCK)
        .zip(right.chunks_exact(BLOCK))
        .take_while(|pair| block(*pair, &near))
        .count();
    let left = &left[passed * BLOCK..];
    let right = &right[passed * BLOCK..];
    let limit = |left: T| larger(share * left.into().abs(), amount);
    let Some(steps) = tolerance.ulps else {
        return all_blocks(
            left,
            right,
            |left, right| distance(left, right) < limit(left),
            exact,
        );
    };
    // No step between two floats of one sign is shorter than the smaller one's, and so few cannot span zero.
    let steps = ulp_of_one * (f64::from(u16::try_from(steps).unwrap_or(u16::MAX)) + 1.0);
    let power = |float: T| f64::from_bits(float.into().to_bits() & f64::INFINITY.to_bits());
    let smaller = |one: f64, other: f64| if one < other { one } else { other };
    all_blocks(
        left,
        right,
        |left, right| {
            distance(left, right) < larger(steps * smaller(power(left), power(right)), limit(left))
        },
        exact,
    )
}

macro_rules! floats {
    ($($module:ident: $float:ty, $signed:ty;)*) => {$(
        pub mod $module {
            use super::{EPSILON, Tolerance, all_blocks, all_within};

            /// Without a tolerance: a rounded sum can only err towards "equal", and of each test and its twin
            /// one is exact. An infinity absorbs ε and so equals itself; NaN fails every test.
            #[inline(always)]
            pub const fn equal(left: $float, right: $float, tolerance: Option<&Tolerance>) -> bool {
                if let Some(tolerance) = tolerance {
                    return tolerance.accepts(left as f64, right as f64, steps(left, right));
                }
                let epsilon = EPSILON as $float;
                // Written so that a NaN on either side reaches `high` or `low`.
                let high = if left > right { left } else { right };
                let low = if right < left { right } else { left };
                (high - epsilon <= low) & (high <= low + epsilon)
            }

            /// Counting through zero, with both zeros as one.
            #[inline(always)]
            #[expect(clippy::cast_possible_wrap, reason = "the sign bit is clear")]
            pub const fn steps(left: $float, right: $float) -> u64 {
                const fn rank(float: $float) -> $signed {
                    let magnitude = float.abs().to_bits() as $signed;
                    if float.is_sign_negative() { -magnitude } else { magnitude }
                }
                rank(left).abs_diff(rank(right)) as u64
            }

            /// The slices have one length.
            #[inline]
            pub fn all_equal(left: &[$float], right: &[$float], tolerance: Option<&Tolerance>) -> bool {
                let exact = |left, right| equal(left, right, tolerance);
                match tolerance {
                    None => all_blocks(left, right, |left, right| (left - right).abs() < EPSILON.into(), exact),
                    Some(tolerance) => all_within(left, right, tolerance, <$float>::EPSILON.into(), exact),
                }
            }
        }
    )*};
}
floats! {
    single: f32, i32;
    double: f64, i64;
}

#[inline]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) if operator.is_equality() => {
            operator.given_equal(single::equal(left, right, None))
        }
        (Scalar::F64(left), Scalar::F64(right)) if operator.is_equality() => {
            operator.given_equal(double::equal(left, right, None))
        }
        _ => scalar::const_holds(operator, left, right),
    }
}
