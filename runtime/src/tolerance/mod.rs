//! How far apart two floats may be, judged on their true difference and not the rounded one.

pub mod amount;
#[cfg(feature = "approx-05")]
pub mod approx;
pub mod constant;
pub mod distance;
pub mod float;
pub mod printed;
pub mod whole;

use core::fmt::{self, Debug, Display};

/// What follows `within`, as a value. Two floats are equal if any of its kinds says so.
///
/// Under any tolerance an infinity equals only itself, and NaN nothing unless [`or_both_nan`](Self::or_both_nan) says so.
/// It prints as it is written after `within`.
///
/// ```
/// use relspec::{Tolerance, rel};
///
/// const LOOSE: Tolerance = Tolerance::absolute(1e-12).or_relative(1e-6).or_ulps(4);
/// assert!(rel!(1e9 = 1e9 + 1.0 within LOOSE));
/// assert_eq!(LOOSE.to_string(), "1e-12 or 1e-6 relative or 4 ulps");
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Tolerance {
    pub(crate) absolute: Option<f64>,
    pub(crate) relative: Option<f64>,
    pub(crate) ulps: Option<u64>,
    pub(crate) both_nan: bool,
}

#[inline]
#[track_caller]
const fn checked(amount: f64) -> f64 {
    assert!(
        amount >= 0.0,
        "a tolerance cannot be negative or NaN; `within 0` is exact"
    );
    amount.abs()
}

impl Tolerance {
    pub(crate) const NONE: Self = Self {
        absolute: None,
        relative: None,
        ulps: None,
        both_nan: false,
    };

    /// `within amount`: the true difference is at most `amount`.
    ///
    /// ```
    /// assert!(relspec::rel!(1.0 = 1.5 within relspec::Tolerance::absolute(0.5)));
    /// ```
    ///
    /// # Panics
    ///
    /// If `amount` is negative or NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn absolute(amount: f64) -> Self {
        Self {
            absolute: Some(checked(amount)),
            ..Self::NONE
        }
    }

    /// `within share relative`: the true difference is at most that share of the larger magnitude.
    ///
    /// ```
    /// assert!(relspec::rel!(99.0 = 100.0 within relspec::Tolerance::relative(0.01)));
    /// ```
    ///
    /// # Panics
    ///
    /// If `share` is negative or NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn relative(share: f64) -> Self {
        Self {
            relative: Some(checked(share)),
            ..Self::NONE
        }
    }

    /// `within steps ulps`: at most that many steps of their own type lie between them.
    ///
    /// ```
    /// assert!(relspec::rel!(0.1 + 0.2 = 0.3 within relspec::Tolerance::ulps(1)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn ulps(steps: u64) -> Self {
        Self {
            ulps: Some(steps),
            ..Self::NONE
        }
    }

    /// Also accepts what [`absolute`](Self::absolute) does, and panics as it does.
    ///
    /// ```
    /// assert!(relspec::rel!(0.0 = 1e-20 within relspec::Tolerance::ulps(4).or_absolute(1e-12)));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn or_absolute(self, amount: f64) -> Self {
        either(self, Self::absolute(amount))
    }

    /// Also accepts what [`relative`](Self::relative) does, and panics as it does.
    ///
    /// ```
    /// assert!(relspec::rel!(99.0 = 100.0 within relspec::Tolerance::absolute(0.0).or_relative(0.01)));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn or_relative(self, share: f64) -> Self {
        either(self, Self::relative(share))
    }

    /// Also accepts what [`ulps`](Self::ulps) does.
    ///
    /// ```
    /// assert!(relspec::rel!(0.1 + 0.2 = 0.3 within relspec::Tolerance::absolute(0.0).or_ulps(1)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn or_ulps(self, steps: u64) -> Self {
        either(self, Self::ulps(steps))
    }

    /// Also makes two NaNs equal, as `or both nan` does.
    ///
    /// ```
    /// assert!(relspec::rel!(f64::NAN = f64::NAN within relspec::Tolerance::ulps(4).or_both_nan()));
    /// ```
    #[inline]
    #[must_use]
    pub const fn or_both_nan(self) -> Self {
        Self {
            both_nan: true,
            ..self
        }
    }

    /// `steps` is their distance in their own type. An `f32` widens exactly.
    #[inline(always)]
    pub(crate) const fn accepts(&self, left: f64, right: f64, steps: u64) -> bool {
        #[expect(clippy::float_cmp, reason = "exact on purpose")]
        if left == right || self.both_nan && left.is_nan() && right.is_nan() {
            return true;
        }
        left.is_finite()
            && right.is_finite()
            && (matches!(self.absolute, Some(amount) if at_most(left, right, amount, 1.0))
                || matches!(self.relative, Some(share) if at_most(left, right, share, left.abs().max(right.abs())))
                || matches!(self.ulps, Some(limit) if steps <= limit))
    }
}

#[inline]
const fn either(left: Tolerance, right: Tolerance) -> Tolerance {
    Tolerance {
        absolute: wider_amount(left.absolute, right.absolute),
        relative: wider_amount(left.relative, right.relative),
        ulps: wider_steps(left.ulps, right.ulps),
        both_nan: left.both_nan || right.both_nan,
    }
}

#[inline(always)]
const fn wider_amount(left: Option<f64>, right: Option<f64>) -> Option<f64> {
    match (left, right) {
        (Some(one), Some(other)) if one < other => right,
        (None, _) => right,
        _ => left,
    }
}

/// The same for steps, since a `const fn` cannot be generic over `<`.
#[inline(always)]
const fn wider_steps(left: Option<u64>, right: Option<u64>) -> Option<u64> {
    match (left, right) {
        (Some(one), Some(other)) if one < other => right,
        (None, _) => right,
        _ => left,
    }
}

/// Whether `|left - right| <= factor * scale`. Rounding keeps order, so only a tie after it needs a closer look.
#[inline(always)]
const fn at_most(left: f64, right: f64, factor: f64, scale: f64) -> bool {
    let distance = (left - right).abs();
    let limit = factor * scale;
    distance < limit || distance <= limit && exactly_at_most(left, right, factor, scale)
}

/// The same in integers, for finite operands that differ.
#[cold]
const fn exactly_at_most(left: f64, right: f64, factor: f64, scale: f64) -> bool {
    /// Further below than this, the smaller operand can only break a tie.
    const GAP: i32 = 70;

    /// The magnitude, as an integer and a power of two.
    const fn parts(float: f64) -> (u128, i32) {
        let fraction = float.to_bits() & ((1 << 52) - 1);
        let exponent = (float.to_bits() >> 52 & 0x7FF) as i32;
        if exponent == 0 {
            (fraction as u128, -1074)
        } else {
            ((fraction | 1 << 52) as u128, exponent - 1075)
        }
    }

    /// With its highest bit at the top, so that the power orders first.
    #[expect(clippy::cast_possible_wrap, reason = "at most 127")]
    const fn normal(integer: u128, power: i32) -> (i32, u128) {
        (
            power - integer.leading_zeros() as i32,
            integer << integer.leading_zeros(),
        )
    }

    // A factor of 0 never gets here, since floats that differ are more than 0 apart even after rounding.
    if factor.is_infinite() {
        return true;
    }
    let ((high, high_power), (low, low_power)) = if left.abs() < right.abs() {
        (parts(right), parts(left))
    } else {
        (parts(left), parts(right))
    };
    let (low, gap) = if high_power - low_power > GAP {
        ((low != 0) as u128, GAP)
    } else {
        (low, high_power - low_power)
    };
    let distance = if left.is_sign_negative() == right.is_sign_negative() {
        (high << gap) - low
    } else {
        (high << gap) + low
    };
    let ((factor, factor_power), (scale, scale_power)) = (parts(factor), parts(scale));
    let distance = normal(distance, high_power - gap);
    let limit = normal(factor * scale, factor_power + scale_power);
    distance.0 < limit.0 || distance.0 == limit.0 && distance.1 <= limit.1
}

impl Display for Tolerance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut before = "";
        let mut or = || core::mem::replace(&mut before, " or ");
        self.absolute
            .map_or(Ok(()), |amount| write!(formatter, "{}{amount:?}", or()))?;
        self.relative.map_or(Ok(()), |share| {
            write!(formatter, "{}{share:?} relative", or())
        })?;
        self.ulps
            .map_or(Ok(()), |steps| write!(formatter, "{}{steps} ulps", or()))?;
        if self.both_nan {
            write!(formatter, "{}both nan", or())
        } else {
            Ok(())
        }
    }
}

impl Debug for Tolerance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}
