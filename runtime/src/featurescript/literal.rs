//! What FeatureScript's literals and postfixes expand to.

use super::error::Error;
use super::operand::{Operand, Unordered, view};
#[cfg(feature = "std")]
use super::types::{AsType, StandardType, Type};
#[cfg(feature = "std")]
use super::value::Value;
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

/// One element of a literal, of type `T`. It holds functions and no bound, so that a wrong type is refused only
/// once.
pub struct Element<'a, T: ?Sized> {
    value: &'a T,
    view: for<'b> fn(&'b &'a T) -> View<'b>,
    check: fn(&T) -> Result<(), Error>,
}

/// What an expansion calls on an operand of type `T` that has to be a value: an element of a literal, or a box
/// before `[]`.
#[diagnostic::on_unimplemented(
    message = "`{T}` is not a FeatureScript value",
    label = "`featurescript` takes `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
    note = "an enumeration has `#[derive(relspec::Enumerated)]`, and `Value::from` converts more types"
)]
#[allow(clippy::missing_errors_doc, reason = "hidden")]
pub trait Part<T: ?Sized> {
    fn element(operand: &T) -> Element<'_, T>;

    #[cfg(feature = "std")]
    fn value(operand: &T) -> Result<Value, Error>;

    /// `b[]`: what a box holds.
    #[cfg(feature = "std")]
    fn unbox(operand: &T) -> Result<Value, Error>;
}

#[diagnostic::do_not_recommend]
impl<T: Operand + ?Sized> Part<T> for fn() {
    #[inline]
    fn element(value: &T) -> Element<'_, T> {
        Element {
            value,
            view: |value| view(value),
            check: T::__check,
        }
    }

    #[cfg(feature = "std")]
    #[inline]
    fn value(operand: &T) -> Result<Value, Error> {
        Value::new(operand)
    }

    #[cfg(feature = "std")]
    fn unbox(operand: &T) -> Result<Value, Error> {
        match view(&operand) {
            View::Value(value) => value.unbox(),
            other => Err(other.type_name().refused_by("`[]`", StandardType::Box)),
        }
    }
}

/// The elements of an array literal, as nested pairs. The macro balances them, so that a long literal has no deep
/// type.
pub trait Tree {
    const LENGTH: usize;
    fn get(&self, index: usize) -> View<'_>;
    fn check(&self) -> Result<(), Error>;
}

impl Tree for () {
    const LENGTH: usize = 0;

    #[inline]
    fn get(&self, _: usize) -> View<'_> {
        View::Undefined
    }

    #[inline]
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
        if index < A::LENGTH {
            self.0.get(index)
        } else {
            self.1.get(index - A::LENGTH)
        }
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

    #[inline]
    fn __view(&self) -> Option<View<'_>> {
        self.0.__view()
    }
}

/// What an expansion calls for `value as (target)`, where `T` is the type of `target`.
#[cfg(feature = "std")]
#[diagnostic::on_unimplemented(
    message = "`{T}` is not a type tag",
    label = "in `featurescript`, parentheses after `as` hold a `TypeTag` or a `StandardType`"
)]
#[allow(clippy::missing_errors_doc, reason = "hidden")]
pub trait Retag<T> {
    /// `value as T`: the value with that tag, or without any if `T` is its standard type.
    fn apply(value: &Value, target: &T) -> Result<Value, Error>;
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T: AsType> Retag<T> for fn() {
    fn apply(value: &Value, target: &T) -> Result<Value, Error> {
        match target.as_type() {
            Type::Tag(tag) => value.with_tag(tag),
            Type::Standard(standard) if standard == value.standard_type() => Ok(value.untagged()),
            Type::Standard(standard) => Err(value.wrong_type(
                format_args!("`as {standard}` converts nothing, so it"),
                standard,
            )),
        }
    }
}
