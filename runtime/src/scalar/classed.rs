//! Sorts operand types into classes, for dialects where different types compare with each other.

use super::AsScalar;

/// In dialect `D`, this type compares with the others of class `C`.
///
/// `C` is a parameter so that rustc can infer a literal's type from it.
pub trait Classed<D, C: ?Sized>: AsScalar {}

/// Names a type's class in dialect `D`, for bounds on one type.
pub trait HasClass<D>: Classed<D, <Self as HasClass<D>>::__Class> {
    type __Class: ?Sized;
}

macro_rules! classed {
    ($dialect:ty, $class:ty: $($type:ty),*) => {$(
        impl $crate::scalar::classed::Classed<$dialect, $class> for $type {}
        impl $crate::scalar::classed::HasClass<$dialect> for $type {
            type __Class = $class;
        }
    )*};
}
pub(crate) use classed;

each!(strings => {
    impl<D> Classed<D, str> for Each<'_> {}
    impl<D> HasClass<D> for Each<'_> {
        type __Class = str;
    }
});

each!(references, owners => {
    impl<D, C: ?Sized, T: Classed<D, C> + ?Sized> Classed<D, C> for Each<'_, T> {}
    impl<D, T: HasClass<D> + ?Sized> HasClass<D> for Each<'_, T> {
        type __Class = T::__Class;
    }
});
