//! The relations as functions, which is what the macros expand to.

use super::relations::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

/// `left = right`. Floats are equal within 2⁻²⁴.
///
/// ```
/// assert!(relspec::base::equal(&(0.1 + 0.2), &0.3));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn equal<L: Equal<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <> right` or `left != right`: always the negation of [`equal`].
///
/// ```
/// assert!(relspec::base::not_equal(&f64::NAN, &f64::NAN));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn not_equal<L: NotEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left < right`. Floats compare exactly, and strings by code point.
///
/// ```
/// assert!(relspec::base::less("Zebra", &String::from("apple")));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less<L: Less<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <= right`, without ε.
///
/// ```
/// assert!(!relspec::base::less_or_equal(&(0.1 + 0.2), &0.3));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less_or_equal<L: LessOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left > right`.
///
/// ```
/// assert!(relspec::base::greater(&200_u8, &5));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater<L: Greater<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left >= right`, without ε.
///
/// ```
/// assert!(relspec::base::greater_or_equal("ab", "a"));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater_or_equal<L: GreaterOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}
