//! FeatureScript's one type of value.
//!
//! Nearly every function here is `#[inline]`, so that only a program that uses a `Value` pays to compile it.

mod collection;
mod convert;
mod data;
mod definition;
mod hash;
mod order;
mod parts;
mod print;
mod reference;
#[cfg(feature = "serde")]
mod serde;
mod summarise;
mod summary;

use core::fmt::Display;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::error::{Error, ErrorKind};
use super::tag::TypeTag;
use super::types::{StandardType, TypeName};
use crate::Enumerated;

pub use data::{Array, Data};
pub use definition::Definition;

/// A value of any of the nine standard types, with at most one tag.
///
/// `Ord` is FeatureScript's internal order, by which maps sort their keys; Rust's `<` on two values
/// is that order, and `rel!(featurescript: a < b)` is FeatureScript's `<`. `Eq` and `Hash` agree with it.
///
/// A clone takes constant time. Arrays and maps behave as values, being copied when a shared one is
/// changed; boxes are shared. Arrays, maps and boxes of any depth are safe on a small stack. Only what a builtin holds,
/// or a definition's closure captures, is dropped with recursion.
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
    pub(super) tag: Option<TypeTag>,
    pub(super) data: Data,
}

// A panic cannot leave a value half changed: a box is replaced whole, and the rest is immutable while shared.
impl UnwindSafe for Value {}
impl RefUnwindSafe for Value {}

impl Value {
    /// `undefined`, which is also the default.
    pub const UNDEFINED: Self = Self::plain(Data::Undefined);

    const fn plain(data: Data) -> Self {
        Self { tag: None, data }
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
    #[inline]
    pub fn with_tag(&self, tag: TypeTag) -> Result<Self, Error> {
        let Some(members) = tag.members() else {
            return Ok(Self {
                tag: Some(tag),
                ..self.untagged()
            });
        };
        let name = self.as_str();
        if let Some(ordinal) = members.iter().position(|member| Some(*member) == name) {
            return Ok(Self {
                tag: Some(tag),
                data: Data::Member(ordinal),
            });
        }
        Err(match name {
            Some(name) => Error::of(
                ErrorKind::NotAMember,
                format_args!(
                    "{:?} names no member of `{tag}`, whose members are {members:?}",
                    relspec_report::start(name, 80)
                ),
            ),
            None => Error::of(
                ErrorKind::NotAMember,
                format_args!(
                    "`as {tag}` takes the name of a member, one of {members:?}, not {}",
                    self.type_name()
                ),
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
    #[inline]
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
        matches!(
            self,
            Self {
                tag: None,
                data: Data::Undefined
            }
        )
    }

    /// The Boolean, if this is one.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!(1 < 2).as_bool(), Some(true));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_bool(&self) -> Option<bool> {
        if let Data::Boolean(boolean) = self.data {
            Some(boolean)
        } else {
            None
        }
    }

    /// The number, if this is one. It is never NaN.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!(2).as_number(), Some(2.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_number(&self) -> Option<f64> {
        if let Data::Number(number) = self.data {
            Some(number)
        } else {
            None
        }
    }

    /// The string, if this is one, or a member's name.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!("a").as_str(), Some("a"));
    /// ```
    #[inline]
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

    #[inline]
    pub(super) fn type_name(&self) -> TypeName {
        TypeName(self.tag, self.standard_type())
    }

    pub(super) fn wrong_type(&self, operation: impl Display, wanted: StandardType) -> Error {
        self.type_name().refused_by(operation, wanted)
    }
}
