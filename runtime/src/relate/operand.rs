//! What a bare operand compares as.

use super::Relate;

/// Compares as a `V`. That is a parameter so that rustc can infer a literal's type from it.
pub trait Operand<V: ?Sized> {
    fn __value(&self) -> &V;
}

/// A value that may hold floats, so that it takes a tolerance.
pub trait Inexact: Relate {}
impl Inexact for f32 {}
impl Inexact for f64 {}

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
