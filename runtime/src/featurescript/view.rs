//! Any operand as FeatureScript sees it, borrowed and unconverted.

use core::fmt::{self, Debug};

use super::number::write_number;
use super::tag::TypeTag;
use super::types::{StandardType, TypeName};
#[cfg(feature = "std")]
use super::value::{Array, Data, Value};
use crate::Enumerated;
use crate::scalar::Scalar;

#[derive(Clone, Copy)]
pub enum View<'a> {
    Undefined,
    Boolean(bool),
    Number(Scalar<'a>),
    String(&'a str),
    Member(TypeTag, usize),
    Array(&'a dyn ElementList),
    #[cfg(feature = "std")]
    Value(&'a Value),
}

/// Any Rust sequence or array literal, read as a FeatureScript array without converting it.
pub trait ElementList {
    fn length(&self) -> usize;
    fn element(&self, index: usize) -> View<'_>;
}

impl View<'_> {
    #[inline]
    pub fn member<E: Enumerated>(member: &E) -> Option<Self> {
        Some(Self::Member(TypeTag::of::<E>(), E::__ordinal(member)))
    }

    /// A `Value` as the plain view that it equals, if there is one.
    #[inline(always)]
    pub(super) fn plain(self) -> Self {
        match self {
            #[cfg(feature = "std")]
            Self::Value(value) => value.plain_view(),
            plain => plain,
        }
    }

    #[inline(always)]
    pub(super) fn tag(self) -> Option<TypeTag> {
        match self {
            Self::Member(tag, _) => Some(tag),
            #[cfg(feature = "std")]
            Self::Value(value) => value.tag(),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn standard_type(self) -> StandardType {
        match self {
            Self::Undefined => StandardType::Undefined,
            Self::Boolean(_) => StandardType::Boolean,
            Self::Number(_) => StandardType::Number,
            Self::String(_) | Self::Member(..) => StandardType::String,
            Self::Array(_) => StandardType::Array,
            #[cfg(feature = "std")]
            Self::Value(value) => value.standard_type(),
        }
    }

    #[inline(always)]
    pub(super) fn type_name(self) -> TypeName {
        TypeName(self.tag(), self.standard_type())
    }
}

impl Debug for View<'_> {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Undefined => formatter.write_str("undefined"),
            Self::Boolean(boolean) => write!(formatter, "{boolean}"),
            Self::Number(number) => write_number(number, formatter),
            Self::String(string) => write!(formatter, "{string:?}"),
            Self::Member(tag, ordinal) => write!(formatter, "{tag}.{}", tag.0.member(ordinal)),
            Self::Array(elements) => formatter
                .debug_list()
                .entries((0..elements.length()).map(|index| elements.element(index)))
                .finish(),
            #[cfg(feature = "std")]
            Self::Value(value) => fmt::Display::fmt(value, formatter),
        }
    }
}

#[cfg(feature = "std")]
impl Value {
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
            (None, Data::Array(_, array)) => View::Array(&**array),
            _ => View::Value(self),
        }
    }
}

#[cfg(feature = "std")]
impl ElementList for Array {
    #[inline]
    fn length(&self) -> usize {
        self.0.len()
    }

    #[inline]
    fn element(&self, index: usize) -> View<'_> {
        View::Value(&self.0[index])
    }
}
