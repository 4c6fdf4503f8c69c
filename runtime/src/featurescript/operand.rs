//! Which Rust types are operands, and between which of them `<` can be defined.

use core::marker::PhantomData;

use super::error::Error;
use super::number::number;
use super::view::{ElementList, View};
use crate::scalar::AsScalar;
use crate::scalar::literal::FloatLiteral;

/// A Rust type that is a FeatureScript value as it stands. This trait is not for implementing.
///
/// These are `Value`, numbers, `bool`, strings, [`Enumerated`](macro@crate::Enumerated) types, and
/// arrays, slices, `Vec`s, references, `Box`, `Rc` and `Arc` of them.
///
/// ```
/// use relspec::featurescript::Operand;
///
/// fn is_empty_array(x: impl Operand) -> bool {
///     relspec::rel!(featurescript: x == [])
/// }
/// assert!(is_empty_array(Vec::<f64>::new()) && !is_empty_array(""));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a FeatureScript value",
    label = "`featurescript` takes `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
    note = "an enum opts in with `#[derive(relspec::Enumerated)]`; a map or an `Option` converts with `Value::from`"
)]
pub trait Operand {
    /// What the type shows about `<`.
    #[doc(hidden)]
    type __Class;

    /// `None` for an array, since a slice cannot become a `dyn` by itself.
    #[doc(hidden)]
    #[inline(always)]
    fn __view(&self) -> Option<View<'_>> {
        None
    }

    #[doc(hidden)]
    fn __length(&self) -> usize {
        0
    }

    #[doc(hidden)]
    fn __element(&self, _index: usize) -> View<'_> {
        View::Undefined
    }

    /// Finds a number that FeatureScript does not have, however deep.
    #[doc(hidden)]
    #[inline(always)]
    fn __check(&self) -> Result<(), Error> {
        Ok(())
    }
}

impl<T: Operand> ElementList for T {
    fn length(&self) -> usize {
        self.__length()
    }

    fn element(&self, index: usize) -> View<'_> {
        self.__element(index)
    }
}

#[inline(always)]
pub fn view<T: Operand>(operand: &T) -> View<'_> {
    match operand.__view() {
        Some(view) => view,
        None => View::Array(operand),
    }
}

/// As `view`, after refusing any number that FeatureScript does not have.
#[inline(always)]
pub fn checked<T: Operand>(operand: &T) -> Result<View<'_>, Error> {
    operand.__check()?;
    Ok(view(operand))
}

/// A type that has `==` and `!=`, which here is every [`Operand`]. This trait is not for implementing.
///
/// ```
/// fn differ<T: relspec::featurescript::Equatable>(a: T, b: T) -> bool {
///     relspec::rel!(featurescript: a != b)
/// }
/// assert!(differ([1, 2], [2, 1]));
/// ```
pub trait Equatable: Operand {}
impl<T: Operand + ?Sized> Equatable for T {}

/// A number, an enumeration or `Value`, on which `<` compiles. This trait is not for implementing.
///
/// ```
/// fn smaller<T: relspec::featurescript::Ordered>(a: T, b: T) -> T {
///     if relspec::rel!(featurescript: b < a) { b } else { a }
/// }
/// assert_eq!(smaller(2, 1), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`<` is undefined for `{Self}`",
    label = "`featurescript` defines it for numbers, enumerations and `Value`"
)]
pub trait Ordered: Equatable + Operand<__Class: MayOrder<<Self as Operand>::__Class>> {}

#[diagnostic::do_not_recommend]
impl<T: Operand<__Class: MayOrder<T::__Class>> + ?Sized> Ordered for T {}

pub struct Number;
pub struct Enumeration<E>(PhantomData<E>);
pub struct Unordered;
/// A `Value`, whose order only its contents can decide.
pub struct Dynamic;

/// `<` between an operand of class `Self` and one of `Class` compiles, since it is not sure to throw. The classes
/// are the four types above.
pub trait MayOrder<Class> {}
impl MayOrder<Number> for Number {}
impl<E> MayOrder<Enumeration<E>> for Enumeration<E> {}
impl<Class> MayOrder<Class> for Dynamic {}
impl MayOrder<Dynamic> for Number {}
impl<E> MayOrder<Dynamic> for Enumeration<E> {}
impl MayOrder<Dynamic> for Unordered {}

each!(integers, floats, [FloatLiteral] => {
    #[diagnostic::do_not_recommend]
    impl Operand for Each {
        type __Class = Number;

        #[inline(always)]
        fn __view(&self) -> Option<View<'_>> {
            Some(View::Number(self.__scalar()))
        }

        #[inline]
        fn __check(&self) -> Result<(), Error> {
            number(self.__scalar()).map(drop)
        }
    }
});

#[diagnostic::do_not_recommend]
impl Operand for bool {
    type __Class = Unordered;

    #[inline(always)]
    fn __view(&self) -> Option<View<'_>> {
        Some(View::Boolean(*self))
    }
}

each!(strings => {
    #[diagnostic::do_not_recommend]
    impl Operand for Each<'_> {
        type __Class = Unordered;

        #[inline(always)]
        fn __view(&self) -> Option<View<'_>> {
            Some(View::String(self))
        }
    }
});

macro_rules! array {
    ([$($generics:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Operand for $type {
            type __Class = Unordered;

            fn __length(&self) -> usize {
                self.len()
            }

            fn __element(&self, index: usize) -> View<'_> {
                view(&self[index])
            }

            #[inline]
            fn __check(&self) -> Result<(), Error> {
                self.iter().try_for_each(T::__check)
            }
        }
    };
}
array!([T: Operand] [T]);
array!([T: Operand, const N: usize] [T; N]);
#[cfg(feature = "alloc")]
array!([T: Operand] alloc::vec::Vec<T>);

each!(references, owners => {
    #[diagnostic::do_not_recommend]
    impl<T: Operand + ?Sized> Operand for Each<'_, T> {
        type __Class = T::__Class;

        #[inline(always)]
        fn __view(&self) -> Option<View<'_>> {
            T::__view(self)
        }

        fn __length(&self) -> usize {
            T::__length(self)
        }

        fn __element(&self, index: usize) -> View<'_> {
            T::__element(self, index)
        }

        #[inline(always)]
        fn __check(&self) -> Result<(), Error> {
            T::__check(self)
        }
    }
});

/// Makes an enumeration an operand. A blanket impl would collide with those for references.
#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_featurescript_enumeration {
    ([$($parameters:tt)*] $name:ty [$($clause:tt)*]) => {
        #[automatically_derived]
        impl $($parameters)* $crate::featurescript::Operand for $name $($clause)* {
            type __Class = $crate::featurescript::__private::Enumeration<Self>;

            #[inline]
            fn __view(&self) -> $crate::__private::Option<$crate::featurescript::__private::View<'_>> {
                $crate::featurescript::__private::View::member(self)
            }
        }
    };
}
