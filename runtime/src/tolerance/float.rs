//! Float equality within a tolerance, and the shortcut for slices.

use core::ops::Sub;

use super::Tolerance;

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

/// An `f32` or an `f64`.
pub trait Float: Copy + Into<f64> + PartialOrd + Sub<Output = Self> {
    /// The step from 1 to the next float.
    const ULP_OF_ONE: f64;

    fn is_within(self, other: Self, tolerance: &Tolerance) -> bool;
    fn magnitude(self) -> Self;
    /// An `amount` that this type holds exactly.
    fn narrowed(amount: f64) -> Self;
}

/// Whether two slices of one length are equal within a tolerance.
#[inline]
pub fn all_within_tolerance<T: Float>(left: &[T], right: &[T], tolerance: &Tolerance) -> bool {
    let exact = |left: T, right: T| left.is_within(right, tolerance);
    all_within(left, right, tolerance, T::ULP_OF_ONE, exact)
}

/// Whether they are `equal` pair by pair, where that takes any pair that is closer than `amount`.
#[inline(always)]
pub fn all_equal<T: Float>(
    left: &[T],
    right: &[T],
    amount: f64,
    equal: impl Fn(T, T) -> bool,
) -> bool {
    all_blocks(
        left,
        right,
        |left, right| (left - right).magnitude() < T::narrowed(amount),
        equal,
    )
}

/// How many steps lead from zero to a float with this sign, and these bits without it. Both zeros have rank 0.
#[inline(always)]
#[expect(clippy::cast_possible_wrap, reason = "the sign bit is clear")]
const fn rank(is_negative: bool, magnitude: u64) -> i64 {
    let steps = magnitude as i64;
    if is_negative { -steps } else { steps }
}

macro_rules! floats {
    ($($module:ident: $float:ty;)*) => {$(
        pub mod $module {
            use super::{Float, Tolerance};

            #[inline(always)]
            pub const fn is_within(left: $float, right: $float, tolerance: &Tolerance) -> bool {
                tolerance.accepts(left as f64, right as f64, steps(left, right))
            }

            #[inline(always)]
            pub const fn steps(left: $float, right: $float) -> u64 {
                const fn rank(float: $float) -> i64 {
                    super::rank(float.is_sign_negative(), float.abs().to_bits() as u64)
                }
                rank(left).abs_diff(rank(right))
            }

            impl Float for $float {
                const ULP_OF_ONE: f64 = <$float>::EPSILON as f64;

                #[inline(always)]
                fn is_within(self, other: Self, tolerance: &Tolerance) -> bool {
                    is_within(self, other, tolerance)
                }

                #[inline(always)]
                fn magnitude(self) -> Self {
                    self.abs()
                }

                #[inline(always)]
                #[allow(clippy::cast_possible_truncation, reason = "it is exact")]
                fn narrowed(amount: f64) -> Self {
                    amount as $float
                }
            }
        }
    )*};
}
floats! {
    single: f32;
    double: f64;
}

#[cfg(test)]
mod tests {
    use super::{BLOCK, Tolerance, all_equal, all_within, all_within_tolerance, double, single};
    use crate::base::answers::{EPSILON, floats_equal};

    #[test]
    fn steps_count_the_floats_between_two() {
        for start in [-1.0, -2.0 * f64::from_bits(1), 0.0, 1.0 - f64::EPSILON] {
            let mut end: f64 = start;
            for count in 0..8 {
                assert_eq!(double::steps(start, end), count, "from {start:e}");
                assert_eq!(double::steps(end, start), count, "to {start:e}");
                end = next_up(end);
            }
        }
    }

    fn next_up(float: f64) -> f64 {
        if float < 0.0 {
            f64::from_bits(float.to_bits() - 1)
        } else {
            f64::from_bits(float.abs().to_bits() + 1)
        }
    }

    #[test]
    fn the_two_zeros_are_one_and_the_widest_span_fits() {
        assert_eq!(single::steps(-0.0, 0.0), 0);
        assert_eq!(single::steps(f32::MAX, f32::INFINITY), 1);
        let span = double::steps(f64::NEG_INFINITY, f64::INFINITY);
        assert_eq!(span, 2 * f64::INFINITY.to_bits());
    }

    #[test]
    fn the_true_difference_decides_and_not_the_rounded_one() {
        let tolerance = &Tolerance::absolute(EPSILON);
        assert!(double::is_within(0.0, EPSILON, tolerance));
        assert!(!double::is_within(0.0, next_up(EPSILON), tolerance));
        // Subtracting these rounds to ε.
        assert!(!double::is_within(-1e-300, EPSILON, tolerance));
        assert!(!double::is_within(EPSILON, -1e-300, tolerance));
    }

    /// Otherwise every block would pay for the exact test too, and no answer would show it.
    #[test]
    fn the_quick_test_is_enough_for_pairs_that_are_clearly_equal() {
        for (tolerance, other) in [
            (Tolerance::absolute(0.5), 1.25),
            (Tolerance::relative(0.5), 1.25),
            (Tolerance::ulps(2), next_up(next_up(1.0))),
        ] {
            let (left, right) = ([1.0; BLOCK], [other; BLOCK]);
            let is_equal = all_within(&left, &right, &tolerance, f64::EPSILON, |_, _| false);
            assert!(is_equal, "{tolerance}");
        }
    }

    /// One equal pair in a block would hide a quick test that accepts only the wrong ones.
    #[test]
    fn a_block_of_unequal_pairs_is_unequal() {
        // The first pair is a little more than ε apart, and its difference rounds to ε.
        for (one, other) in [(-1e-300, EPSILON), (1.0, 2.0)] {
            let (left, right) = ([one; BLOCK], [other; BLOCK]);
            let is_equal = all_equal(&left, &right, EPSILON, floats_equal);
            assert!(!is_equal, "{one} and {other}");
        }
    }

    #[test]
    fn slices_agree_with_pairs_wherever_the_pair_stands() {
        const LENGTH: usize = 2 * BLOCK + 1;
        let floats = [
            0.0,
            -1e-300,
            EPSILON,
            1.0,
            next_up(1.0),
            1.5,
            f64::INFINITY,
            f64::NAN,
        ];
        let tolerances = [
            Tolerance::absolute(0.5),
            Tolerance::relative(0.25),
            Tolerance::ulps(1),
        ];
        for tolerance in tolerances.iter().map(Some).chain([None]) {
            for (one, other) in floats
                .iter()
                .flat_map(|one| floats.map(|other| (*one, other)))
            {
                for index in [0, BLOCK, LENGTH - 1] {
                    let mut left = [1.0; LENGTH];
                    let mut right = left;
                    left[index] = one;
                    right[index] = other;
                    let (at_once, alone) = match tolerance {
                        Some(tolerance) => (
                            all_within_tolerance(&left, &right, tolerance),
                            double::is_within(one, other, tolerance),
                        ),
                        None => (
                            all_equal(&left, &right, EPSILON, floats_equal),
                            floats_equal(one, other),
                        ),
                    };
                    assert_eq!(at_once, alone, "{one} and {other} at {index}");
                }
            }
        }
    }
}
