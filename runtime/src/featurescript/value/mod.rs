//! FeatureScript's one type of value.

mod collection;
mod convert;
mod data;
mod order;
mod print;
mod reference;
#[cfg(feature = "serde")]
mod serde;
mod summary;

use core::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Mutex, PoisonError};

use super::error::{Error, ErrorKind};
use super::operand::{Dynamic, Operand};
use super::tag::{Overload, TypeTag};
use super::types::StandardType;
use super::view::{self, View};
use crate::Enumerated;
use crate::relation::scalar::Scalar;
use data::Data;

pub use reference::Definition;

/// A value of any of the nine standard types, with at most one tag.
///
/// `Ord` is FeatureScript's internal order, by which maps sort their keys; Rust's `<` on two values
/// is that order, and `rel!(featurescript: a < b)` is FeatureScript's `<`. `Eq` and `Hash` agree with it.
///
/// A clone takes constant time. Arrays and maps behave as values, being copied when a shared one is
/// changed; boxes are shared. Nothing recurses on depth, so any value is safe on a small stack.
///
/// ```
/// use relspec::featurescript::{Value, value};
///
/// let mut keys = vec![value!("a"), value!([]), value!(2), value!(true), Value::UNDEFINED];
/// keys.sort();
/// assert_eq!(Value::from(keys).to_string(), r#"[undefined, true, 2, "a", []]"#);
/// ```
#[derive(Clone, Default)]
pub struct Value {
    /// An enumeration exactly when `data` is a `Member`.
    tag: Option<TypeTag>,
    data: Data,
}

// A panic cannot leave a value half changed: a box is replaced whole, and the rest is immutable while shared.
impl UnwindSafe for Value {}
impl RefUnwindSafe for Value {}

/// Counts up, to order things by creation. A lock, because 32 bits could run out and not every target has `AtomicU64`.
pub(super) fn next_serial() -> u64 {
    static LAST: Mutex<u64> = Mutex::new(0);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    *last += 1;
    *last
}

impl Value {
    /// `undefined`, which is also the default.
    pub const UNDEFINED: Self = Self::plain(Data::Undefined);

    const fn plain(data: Data) -> Self {
        Self { tag: None, data }
    }

    /// Converts any [`Operand`]. `From` does the same for the types that cannot fail.
    ///
    /// ```
    /// use relspec::featurescript::Value;
    ///
    /// assert_eq!(Value::new(&[1.5, 2.0])?.to_string(), "[1.5, 2]");
    /// assert!(Value::new(&u64::MAX).is_err());
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it holds NaN, or an integer that `f64` cannot hold exactly.
    #[inline]
    pub fn new<T: Operand + ?Sized>(operand: &T) -> Result<Self, Error> {
        Self::from_view(View::of(&operand))
    }

    #[inline]
    fn from_view(view: View<'_>) -> Result<Self, Error> {
        Ok(match view {
            View::Undefined => Self::UNDEFINED,
            View::Boolean(boolean) => boolean.into(),
            View::Number(number) => Self::plain(Data::Number(view::number(number)?)),
            View::String(string) => string.into(),
            View::Member(tag, ordinal) => Self { tag: Some(tag), data: Data::Member(ordinal) },
            View::Array(elements) => {
                return (0..elements.length()).map(|index| Self::from_view(elements.element(index))).collect();
            }
            View::Value(value) => value.clone(),
        })
    }

    /// Its standard type, whatever its tag.
    ///
    /// ```
    /// use relspec::featurescript::{StandardType, value};
    ///
    /// assert_eq!(value!({}).standard_type(), StandardType::Map);
    /// ```
    #[inline]
    #[must_use]
    pub fn standard_type(&self) -> StandardType {
        self.data.standard_type()
    }

    /// Its tag, which for a member is its enumeration.
    ///
    /// ```
    /// use relspec::featurescript::{TypeTag, value};
    ///
    /// let length = TypeTag::declare("Length");
    /// assert_eq!(value!(1 as (length)).tag(), Some(length));
    /// ```
    #[inline]
    #[must_use]
    pub fn tag(&self) -> Option<TypeTag> {
        self.tag
    }

    /// `self as tag`: the same value with its tag replaced.
    ///
    /// ```
    /// use relspec::featurescript::{TypeTag, value};
    ///
    /// let axis = TypeTag::declare_enumeration("Axis", ["X", "Y"])?;
    /// assert_eq!(value!("Y").with_tag(axis)?.to_string(), "Axis.Y");
    /// assert!(value!("W").with_tag(axis).is_err());
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the tag is an enumeration and this is not the name of one of its members.
    pub fn with_tag(&self, tag: TypeTag) -> Result<Self, Error> {
        let Some(members) = tag.members() else { return Ok(Self { tag: Some(tag), ..self.untagged() }) };
        let name = self.as_str();
        if let Some(ordinal) = members.iter().position(|member| Some(*member) == name) {
            return Ok(Self { tag: Some(tag), data: Data::Member(ordinal) });
        }
        let found = View::Value(self);
        Err(match name {
            Some(name) => Error::of(
                ErrorKind::NotAMember,
                format_args!(
                    "{:?} names no member of `{tag}`, whose members are {members:?}",
                    &name[..name.floor_char_boundary(80)]
                ),
            ),
            None => Error::of(
                ErrorKind::NotAMember,
                format_args!("`as {tag}` takes the name of a member, one of {members:?}, not {}", found.type_name()),
            ),
        })
    }

    /// The same value without a tag. A member becomes its name.
    ///
    /// ```
    /// use relspec::featurescript::{TypeTag, value};
    ///
    /// assert_eq!(value!(1 as (TypeTag::declare("Length"))).untagged(), value!(1));
    /// ```
    #[must_use]
    pub fn untagged(&self) -> Self {
        match self.data {
            Data::Member(_) => self.as_str().into(),
            _ => Self::plain(self.data.clone()),
        }
    }

    /// Whether this is `undefined`, with no tag.
    ///
    /// ```
    /// assert!(relspec::featurescript::value!({a: 1})["b"].is_undefined());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_undefined(&self) -> bool {
        matches!(self, Self { tag: None, data: Data::Undefined })
    }

    /// The Boolean, if this is one.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!(1 < 2).as_bool(), Some(true));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_bool(&self) -> Option<bool> {
        if let Data::Boolean(boolean) = self.data { Some(boolean) } else { None }
    }

    /// The number, if this is one. It is never NaN.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!(2).as_number(), Some(2.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_number(&self) -> Option<f64> {
        if let Data::Number(number) = self.data { Some(number) } else { None }
    }

    /// The string, if this is one, or a member's name.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!("a").as_str(), Some("a"));
    /// ```
    #[must_use]
    pub fn as_str(&self) -> Option<&str> {
        match &self.data {
            Data::Short(short) => Some(short.as_str()),
            Data::Long(_, long) => Some(long),
            Data::Member(ordinal) => Some(self.tag?.0.member(*ordinal)),
            _ => None,
        }
    }

    /// The member of `E`, if this is one.
    ///
    /// ```
    /// #[derive(Debug, PartialEq, relspec::Enumerated)]
    /// enum Axis { X, Y }
    /// assert_eq!(relspec::featurescript::value!("Y" as Axis).as_member(), Some(Axis::Y));
    /// ```
    #[must_use]
    pub fn as_member<E: Enumerated>(&self) -> Option<E> {
        match self.data {
            Data::Member(ordinal) if self.tag == Some(TypeTag::of::<E>()) => E::__member(ordinal),
            _ => None,
        }
    }

    /// This as the view of a plain Rust operand that equals it, if one can.
    #[inline]
    pub(super) fn plain_view(&self) -> View<'_> {
        match (self.tag, &self.data) {
            (Some(tag), Data::Member(ordinal)) => View::Member(tag, *ordinal),
            (None, Data::Undefined) => View::Undefined,
            (None, Data::Boolean(boolean)) => View::Boolean(*boolean),
            (None, Data::Number(number)) => View::Number(Scalar::F64(*number)),
            (None, Data::Short(short)) => View::String(short.as_str()),
            (None, Data::Long(_, long)) => View::String(long),
            (None, Data::Array(_, array)) => View::Array(&array.0),
            _ => View::Value(self),
        }
    }

    fn wrong_type(&self, operation: &str, wanted: StandardType) -> Error {
        View::Value(self).wrong_type(operation, wanted)
    }
}

#[diagnostic::do_not_recommend]
impl Operand for Value {
    type __Class = Dynamic;

    #[inline(always)]
    fn __view(&self) -> Option<View<'_>> {
        Some(View::Value(self))
    }
}

/// `left < right` where one may be a `Value`, or `None` if that is undefined.
#[inline]
pub(super) fn less(left: View<'_>, right: View<'_>) -> Result<Option<bool>, Error> {
    let overload = |side: View<'_>| side.tag()?.0.less;
    if let Some(overload) = overload(left).or_else(|| overload(right)) {
        let (left, right) = (Value::from_view(left)?, Value::from_view(right)?);
        return match overload {
            Overload::Derived(less) => less(&left, &right).map(Some),
            Overload::Declared(less) => less(&left, &right).map(Some),
        };
    }
    // A tagged number is still a number.
    let plain = |side| match side {
        View::Value(Value { data: Data::Number(number), .. }) => View::Number(Scalar::F64(*number)),
        _ => side.plain(),
    };
    Ok(plain(left).plain_less(plain(right)))
}
