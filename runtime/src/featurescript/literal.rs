//! What FeatureScript's literals and postfixes expand to.

use super::Error;
#[cfg(feature = "std")]
use super::Value;
use super::operand::{Operand, Unordered};
#[cfg(feature = "std")]
use super::types::{AsType, StandardType, Type};
use super::view::View;

pub const INF: f64 = f64::INFINITY;
pub const UNDEFINED: Undefined = Undefined;

pub struct Undefined;

#[diagnostic::do_not_recommend]
impl Operand for Undefined {
    type __Class = Unordered;

    #[inline]
    fn __view(&self) -> Option<View<'_>> {
        Some(View::Undefined)
    }
}

/// Elements in a balanced tree of pairs.
pub struct ArrayLiteral<T>(pub T);

/// It keeps the functions that it needs, so that an element of a wrong type is refused only once.
pub struct Element<'a, T: ?Sized> {
    value: &'a T,
    view: for<'b> fn(&'b &'a T) -> View<'b>,
    check: fn(&T) -> Result<(), Error>,
}

#[inline]
pub fn element<T: Operand + ?Sized>(value: &T) -> Element<'_, T> {
    Element { value, view: |value| View::of(value), check: T::__check }
}

pub trait Tree {
    const LENGTH: usize;
    fn get(&self, index: usize) -> View<'_>;
    fn check(&self) -> Result<(), Error>;
}

impl Tree for () {
    const LENGTH: usize = 0;

    fn get(&self, _: usize) -> View<'_> {
        View::Undefined
    }

    fn check(&self) -> Result<(), Error> {
        Ok(())
    }
}

impl<T: ?Sized> Tree for Element<'_, T> {
    const LENGTH: usize = 1;

    #[inline]
    fn get(&self, _: usize) -> View<'_> {
        (self.view)(&self.value)
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        (self.check)(self.value)
    }
}

impl<A: Tree, B: Tree> Tree for (A, B) {
    const LENGTH: usize = A::LENGTH + B::LENGTH;

    #[inline]
    fn get(&self, index: usize) -> View<'_> {
        if index < A::LENGTH { self.0.get(index) } else { self.1.get(index - A::LENGTH) }
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        self.0.check()?;
        self.1.check()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Tree> Operand for ArrayLiteral<T> {
    type __Class = Unordered;

    fn __length(&self) -> usize {
        T::LENGTH
    }

    fn __element(&self, index: usize) -> View<'_> {
        self.0.get(index)
    }

    #[inline]
    fn __check(&self) -> Result<(), Error> {
        self.0.check()
    }
}

/// A map whose type shows that it has no tag, and so no `<`.
#[cfg(feature = "std")]
pub struct MapLiteral(Value);

#[cfg(feature = "std")]
#[must_use]
pub fn map<const N: usize>(entries: [(Value, Value); N]) -> MapLiteral {
    MapLiteral(entries.into_iter().collect())
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Operand for MapLiteral {
    type __Class = Unordered;

    fn __view(&self) -> Option<View<'_>> {
        self.0.__view()
    }
}

/// # Errors
///
/// If the value is not of that standard type, or names no member of that enumeration.
#[cfg(feature = "std")]
pub fn retag<T: AsType>(value: &Value, target: &T) -> Result<Value, Error> {
    match target.as_type() {
        Type::Tag(tag) => value.with_tag(tag),
        Type::Standard(standard) if standard == value.standard_type() => Ok(value.untagged()),
        Type::Standard(standard) => {
            Err(View::Value(value).wrong_type(format_args!("`as {standard}` converts nothing, so it"), standard))
        }
    }
}

/// # Errors
///
/// If the operand is no box.
#[cfg(feature = "std")]
pub fn unbox<T: Operand>(operand: &T) -> Result<Value, Error> {
    match View::of(operand) {
        View::Value(value) => value.unbox(),
        other => Err(other.wrong_type("`[]`", StandardType::Box)),
    }
}
