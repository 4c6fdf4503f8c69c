//! The types that compare with themselves, and their order.

use core::cmp::Ordering;

use crate::parts::Relate;
use crate::parts::operand::{Operand, Order};

/// A type that has `=`, `!=` and `<>` with itself. This trait is not for implementing.
///
/// ```
/// fn contains<T: relspec::base::Equatable>(items: &[T], wanted: &T) -> bool {
///     items.iter().any(|item| relspec::rel!(item = wanted))
/// }
/// assert!(contains(&[0.1 + 0.2], &0.3));
/// ```
#[diagnostic::on_unimplemented(
    message = "`=` is undefined for `{Self}`",
    label = "`base` defines it for integers, floats, `bool`, strings and types with `#[derive(Relate)]`"
)]
pub trait Equatable: Operand<<Self as Equatable>::__Value> + Relate {
    #[doc(hidden)]
    type __Value: Relate + ?Sized;
}

/// A type that has every relation with itself. This trait is not for implementing.
///
/// ```
/// fn is_sorted<T: relspec::base::Ordered>(items: &[T]) -> bool {
///     items.windows(2).all(|pair| relspec::rel!(pair[0] <= pair[1]))
/// }
/// assert!(is_sorted(&["a", "ab", "b"]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`<` is undefined for `{Self}`",
    label = "`base` defines it for integers, floats and strings"
)]
pub trait Ordered: Equatable<__Value: Order> {}

#[diagnostic::do_not_recommend]
impl<T: Equatable<__Value: Order> + ?Sized> Ordered for T {}

/// The order that `<` and `>` test, for sorting. It is exact, without ε, and `None` for NaN.
///
/// ```
/// let mut names = ["b", "B", "ab"];
/// names.sort_by(|a, b| relspec::base::compare(a, b).unwrap());
/// assert_eq!(names, ["B", "ab", "b"]);
/// ```
#[inline]
#[must_use]
pub fn compare<T: Ordered + ?Sized>(left: &T, right: &T) -> Option<Ordering> {
    Order::order(Operand::__value(left), Operand::__value(right))
}

each!(integers, floats, [bool] => { impl Equatable for Each { type __Value = Self; } });
each!(strings => { impl Equatable for Each<'_> { type __Value = str; } });
each!(references, owners => { impl<T: Equatable + ?Sized> Equatable for Each<'_, T> { type __Value = T::__Value; } });
