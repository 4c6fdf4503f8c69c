//! The relations as functions, which is what the macros expand to.

use super::relations::{
    Equal, Greater, GreaterOrEqual, Identical, InClass, IsClass, Less, LessOrEqual, NotEqual, NotIdentical,
};

/// `left = right` or `left eq right`. Numbers of any two types compare exactly.
///
/// ```
/// assert!(relspec::simula::equal(&3_u8, &3.0));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn equal<L: Equal<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <> right` or `left ne right`.
///
/// ```
/// assert!(relspec::simula::not_equal("abc", "ABC"));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn not_equal<L: NotEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left < right` or `left lt right`.
///
/// ```
/// assert!(relspec::simula::less(&-1_i8, &0_u64));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less<L: Less<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left <= right` or `left le right`.
///
/// ```
/// assert!(relspec::simula::less_or_equal("", "a"));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn less_or_equal<L: LessOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left > right` or `left gt right`.
///
/// ```
/// assert!(relspec::simula::greater(&((1_i64 << 53) + 1), &2_f64.powi(53)));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater<L: Greater<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left >= right` or `left ge right`.
///
/// ```
/// assert!(relspec::simula::greater_or_equal(&'a', &'Z'));
/// ```
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub fn greater_or_equal<L: GreaterOrEqual<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left == right`: the same object, the same piece of text, or both empty references.
///
/// ```
/// let text = "abab";
/// assert!(relspec::simula::identical(&text[..2], &text[0..2]));
/// ```
///
/// # Panics
///
/// If identity cannot be known: for zero-sized objects outside an `Rc` or `Arc`, and for a
/// pointer inside a `RefCell` that is mutably borrowed.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
#[track_caller]
pub fn identical<L: Identical<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left =/= right` or `left != right`: the negation of [`identical`].
///
/// ```
/// let text = "abab";
/// assert!(relspec::simula::not_identical(&text[..2], &text[2..]));
/// ```
///
/// # Panics
///
/// As [`identical`] does.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
#[track_caller]
pub fn not_identical<L: NotIdentical<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left is C`: the object's class is exactly `C`. It is false for `none`.
///
/// ```
/// use relspec::simula::{Class, ClassId, is_class};
///
/// #[derive(Class)]
/// struct Shape(u32);
/// assert!(is_class(&Some(Shape(1)), &ClassId::of::<Shape>()));
/// ```
///
/// # Panics
///
/// If the object is inside a `RefCell` that is mutably borrowed.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
#[track_caller]
pub fn is_class<L: IsClass<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}

/// `left in C`: the object's class is `C` or inner to it, in constant time. It is false for `none`.
///
/// ```
/// use relspec::simula::{Class, ClassId, in_class};
///
/// #[derive(Class)]
/// struct Shape(u32);
/// #[derive(Class)]
/// struct Circle(#[class(prefix)] Shape);
/// assert!(in_class(&Circle(Shape(1)), &ClassId::of::<Shape>()));
/// ```
///
/// # Panics
///
/// As [`is_class`] does.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
#[track_caller]
pub fn in_class<L: InClass<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> bool {
    L::__holds(left, right)
}
