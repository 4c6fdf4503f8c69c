//! Which types are operands, and what each compares as.

use core::cmp::Ordering;

use super::relate::Relate;
use crate::scalar::Operator;

/// Compares as a `V`. That is a parameter so that rustc can infer a literal's type from it.
pub trait Operand<V: ?Sized> {
    fn __value(&self) -> &V;
}

/// A value that has `<` and its kin.
pub trait Order: Relate {
    fn order(&self, other: &Self) -> Option<Ordering>;

    #[inline(always)]
    fn holds(&self, operator: Operator, other: &Self) -> bool {
        operator.accepts(self.order(other))
    }
}

/// A value that may hold floats, so that it takes a tolerance.
pub trait Inexact: Relate {}
impl Inexact for f32 {}
impl Inexact for f64 {}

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

/// Makes a type an operand that compares as itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_operand {
    ([$($parameters:tt)*] $name:ty [$($clause:tt)*]) => {
        #[automatically_derived]
        impl $($parameters)* $crate::base::__private::Operand<Self> for $name $($clause)* {
            #[inline(always)]
            fn __value(&self) -> &Self {
                self
            }
        }

        #[automatically_derived]
        impl $($parameters)* $crate::base::Equatable for $name $($clause)* {
            type __Value = Self;
        }
    };
}
each!(integers, floats, [bool] => { __relspec_operand!([] Each []); });

each!(integers, floats, [str] => {
    impl Order for Each {
        #[inline]
        fn order(&self, other: &Self) -> Option<Ordering> {
            self.partial_cmp(other)
        }

        #[inline(always)]
        fn holds(&self, operator: Operator, other: &Self) -> bool {
            operator.apply(self, other)
        }
    }
});

each!(strings => {
    impl Operand<str> for Each<'_> {
        #[inline(always)]
        fn __value(&self) -> &str {
            self
        }
    }

    impl Equatable for Each<'_> {
        type __Value = str;
    }
});

each!(references, owners => {
    impl<V: ?Sized, T: Operand<V> + ?Sized> Operand<V> for Each<'_, T> {
        #[inline(always)]
        fn __value(&self) -> &V {
            (**self).__value()
        }
    }

    impl<T: Equatable + ?Sized> Equatable for Each<'_, T> {
        type __Value = T::__Value;
    }
});
