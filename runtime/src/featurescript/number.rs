//! The numbers that FeatureScript has.

use core::fmt::{self, Formatter};

use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use crate::scalar::Scalar;

/// The `f64` that a number is, if FeatureScript has that number.
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(clippy::cast_precision_loss, reason = "only where it is exact")]
pub const fn exact(number: Scalar<'_>) -> Option<f64> {
    /// An `f64` has room for 53 bits, from the highest one to the lowest.
    #[inline(always)]
    const fn fits(magnitude: u128) -> bool {
        magnitude >> f64::MANTISSA_DIGITS == 0
            || magnitude >> magnitude.trailing_zeros() >> f64::MANTISSA_DIGITS == 0
    }
    match number {
        Scalar::Integer(integer) if fits(integer.unsigned_abs()) => Some(integer as f64),
        Scalar::Huge(integer) if fits(integer) => Some(integer as f64),
        Scalar::F32(float) if !float.is_nan() => Some(float as f64),
        Scalar::F64(float) | Scalar::Literal(_, float) if !float.is_nan() => Some(float),
        _ => None,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn number(number: Scalar<'_>) -> Result<f64, Error> {
    #[cold]
    fn inexact(sign: &str, magnitude: u128) -> Error {
        Error::of(
            ErrorKind::Inexact,
            format_args!("{sign}{magnitude}: {INEXACT}"),
        )
    }
    match (exact(number), number) {
        (Some(float), _) => Ok(float),
        (_, Scalar::Integer(integer)) => Err(inexact(
            if integer < 0 { "-" } else { "" },
            integer.unsigned_abs(),
        )),
        (_, Scalar::Huge(integer)) => Err(inexact("", integer)),
        _ => Err(Error::of(
            ErrorKind::NotANumber,
            format_args!("{NOT_A_NUMBER}"),
        )),
    }
}

/// Every number is an `f64`, but beside an `f32` a literal is first an `f32`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn against<'a>(number: Scalar<'a>, other: Scalar<'a>) -> Scalar<'a> {
    match (number, other) {
        (Scalar::F32(narrow), _) | (Scalar::Literal(narrow, _), Scalar::F32(_)) => {
            Scalar::F64(narrow as f64)
        }
        _ => number,
    }
}

/// A whole number prints without a point.
pub fn write_number(number: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match (number.float(), number) {
        (Some(float), _) if float % 1.0 == 0.0 && float.abs() < 1e16 => {
            write!(formatter, "{float}")
        }
        (Some(float), _) => write!(formatter, "{float:?}"),
        (None, Scalar::Huge(integer)) => write!(formatter, "{integer}"),
        (None, Scalar::Integer(integer)) => write!(formatter, "{integer}"),
        (None, _) => Err(fmt::Error),
    }
}
