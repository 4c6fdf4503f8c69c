//! The relations as functions, which is what the macros expand to.

use super::Error;
use super::relations::{Equal, Greater, GreaterOrEqual, IsType, Less, LessOrEqual, NotEqual};

/// `left == right`: the same standard type, tag and contents.
///
/// ```
/// assert_eq!(relspec::featurescript::equal(&1, "a"), Ok(false));
/// ```
///
/// # Errors
///
/// If an operand holds NaN, or an integer that `f64` cannot hold exactly.
#[inline]
pub fn equal<L: Equal<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left != right`: the opposite of [`equal`].
///
/// ```
/// assert_eq!(relspec::featurescript::not_equal(&[0.0], &[-0.0]), Ok(false));
/// ```
///
/// # Errors
///
/// As for [`equal`].
#[inline]
pub fn not_equal<L: NotEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left < right`, by the left tag's overload, else the right tag's, else as numbers or members.
///
/// ```
/// assert_eq!(relspec::featurescript::less(&1_u8, &1.5), Ok(true));
/// ```
///
/// # Errors
///
/// As for [`equal`]; if a `Value` has no order with the other operand; or from an overload.
#[inline]
pub fn less<L: Less<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left <= right`, which is `!(right < left)`.
///
/// ```
/// assert_eq!(relspec::featurescript::less_or_equal(&0.0, &-0.0), Ok(true));
/// ```
///
/// # Errors
///
/// As for [`less`].
#[inline]
pub fn less_or_equal<L: LessOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left > right`, which is `right < left`.
///
/// ```
/// assert_eq!(relspec::featurescript::greater(&f64::INFINITY, &1), Ok(true));
/// ```
///
/// # Errors
///
/// As for [`less`].
#[inline]
pub fn greater<L: Greater<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left >= right`, which is `!(left < right)`.
///
/// ```
/// use relspec::featurescript::{greater_or_equal, value};
///
/// assert!(greater_or_equal(&value!("b"), &value!("a")).is_err());
/// ```
///
/// # Errors
///
/// As for [`less`].
#[inline]
pub fn greater_or_equal<L: GreaterOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(
    left: &L,
    right: &R,
) -> Result<bool, Error> {
    L::__holds(left, right)
}

/// `left is right`, for a [`TypeTag`](super::TypeTag) or a [`StandardType`](super::StandardType).
///
/// A tagged value is still of its standard type.
///
/// ```
/// use relspec::featurescript::{StandardType, is_type};
///
/// assert_eq!(is_type(&[1, 2], &StandardType::Array), Ok(true));
/// ```
///
/// # Errors
///
/// As for [`equal`].
#[inline]
pub fn is_type<L: IsType<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> Result<bool, Error> {
    L::__holds(left, right)
}
