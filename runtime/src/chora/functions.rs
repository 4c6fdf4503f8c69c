//! The relations as functions, which is what the macros expand to.

use super::relations::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

/// `left == right`. Floats compare exactly.
///
/// ```
/// assert!(relspec::chora::equal("hi", &[104_u16, 105]));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn equal<L: Equal<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left != right`.
///
/// ```
/// assert!(relspec::chora::not_equal(&-1_i32, &u32::MAX));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn not_equal<L: NotEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left < right`. Characters and strings order by 16-bit code unit.
///
/// ```
/// assert!(relspec::chora::less("\u{10000}", "\u{E000}"));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less<L: Less<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <= right`.
///
/// ```
/// assert!(relspec::chora::less_or_equal("Cool", "cold"));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less_or_equal<L: LessOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left > right`.
///
/// ```
/// assert!(relspec::chora::greater(&1_u32, &-1_i64));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater<L: Greater<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left >= right`.
///
/// ```
/// assert!(relspec::chora::greater_or_equal(&'y', &'Y'));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater_or_equal<L: GreaterOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}
