//! The relations as functions, which is what the macros expand to.

use super::relations::{Equal, Greater, GreaterOrEqual, InSet, Less, LessOrEqual, NotEqual};

/// `left = right`. Floats compare exactly, and pointers by address.
///
/// ```
/// assert!(relspec::modula2::equal(&'a', &'a'));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn equal<L: Equal<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <> right` or `left # right`.
///
/// ```
/// assert!(relspec::modula2::not_equal(&Box::new(1), &Box::new(1)));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn not_equal<L: NotEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left < right`. Enumerations rank in declaration order.
///
/// ```
/// assert!(relspec::modula2::less(&'A', &'a'));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less<L: Less<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left > right`.
///
/// ```
/// assert!(relspec::modula2::greater(&(0.1 + 0.2), &0.3));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater<L: Greater<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <= right`. On sets it is inclusion, which is a partial order.
///
/// ```
/// use std::collections::BTreeSet;
///
/// assert!(relspec::modula2::less_or_equal(&BTreeSet::from([2]), &BTreeSet::from([1, 2])));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less_or_equal<L: LessOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left >= right`. On sets, `left` includes `right`.
///
/// ```
/// assert!(relspec::modula2::greater_or_equal(&2_u8, &2));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater_or_equal<L: GreaterOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left IN right`.
///
/// ```
/// assert!(relspec::modula2::in_set(&'b', &std::collections::HashSet::from(['a', 'b'])));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn in_set<L: InSet<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}
