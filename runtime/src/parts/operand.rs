//! What a bare operand compares as.

use core::cmp::Ordering;

use super::Relate;
use crate::scalar::Operator;

/// An operand that compares as a `V`, as `&String` does as `str`. `V` is a parameter so that rustc can infer a
/// literal's type from it.
pub trait Operand<V: ?Sized> {
    fn __value(&self) -> &V;
}

/// An operand that may hold floats, so that it takes a `Tolerance`. rustc can rule this out with nothing to infer.
pub trait Inexact {}
each!(floats => { impl Inexact for Each {} });
each!(references, owners => { impl<T: Inexact + ?Sized> Inexact for Each<'_, T> {} });

each!(integers, floats, [bool] => {
    impl Operand<Self> for Each {
        #[inline(always)]
        fn __value(&self) -> &Self {
            self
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
});

each!(references, owners => {
    impl<V: ?Sized, T: Operand<V> + ?Sized> Operand<V> for Each<'_, T> {
        #[inline(always)]
        fn __value(&self) -> &V {
            T::__value(self)
        }
    }
});

/// A value that has `<` and its kin.
pub trait Order: Relate {
    fn order(&self, other: &Self) -> Option<Ordering>;

    #[inline(always)]
    fn holds(&self, operator: Operator, other: &Self) -> bool {
        operator.accepts(self.order(other))
    }
}
