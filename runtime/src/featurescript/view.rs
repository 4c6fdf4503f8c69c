//! Any operand as FeatureScript sees it, borrowed and unconverted.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};

#[cfg(feature = "std")]
use super::Value;
use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use super::operand::Operand;
use super::tag::{StandardType, TypeTag};
use crate::Enumerated;
use crate::relation::operator::Operator;
use crate::relation::scalar::Scalar;

#[derive(Clone, Copy)]
pub enum View<'a> {
    Undefined,
    Boolean(bool),
    Number(Scalar<'static>),
    String(&'a str),
    Member(TypeTag, usize),
    Array(&'a dyn Elements),
    #[cfg(feature = "std")]
    Value(&'a Value),
}

pub trait Elements {
    fn length(&self) -> usize;
    fn element(&self, index: usize) -> View<'_>;
}

impl<T: Operand> Elements for T {
    fn length(&self) -> usize {
        self.__length()
    }

    fn element(&self, index: usize) -> View<'_> {
        self.__element(index)
    }
}

/// The `f64` that a number is, if FeatureScript has that number.
#[inline(always)]
#[expect(clippy::cast_precision_loss, reason = "the result is checked against the original")]
pub const fn exact(number: Scalar<'_>) -> Option<f64> {
    let float = match (number, number.float_against(Scalar::F64(0.0))) {
        (Scalar::Integer(integer), _) => integer as f64,
        (Scalar::Huge(integer), _) => integer as f64,
        (_, Some(float)) => float,
        (_, None) => return None,
    };
    if matches!(number.order(Scalar::F64(float)), Some(Ordering::Equal)) { Some(float) } else { None }
}

#[inline(always)]
pub fn number(number: Scalar<'_>) -> Result<f64, Error> {
    exact(number).ok_or_else(|| match number {
        Scalar::Integer(_) | Scalar::Huge(_) => Error::of(ErrorKind::Inexact, format_args!("{number:?}: {INEXACT}")),
        _ => Error::of(ErrorKind::NotANumber, format_args!("{NOT_A_NUMBER}")),
    })
}

impl<'a> View<'a> {
    #[inline(always)]
    pub(super) fn of<T: Operand>(operand: &'a T) -> Self {
        operand.__view().unwrap_or(Self::Array(operand))
    }

    /// As `of`, after refusing any number that FeatureScript does not have.
    #[inline(always)]
    pub(super) fn checked<T: Operand>(operand: &'a T) -> Result<Self, Error> {
        operand.__check()?;
        Ok(Self::of(operand))
    }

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

    pub(super) fn tag(self) -> Option<TypeTag> {
        match self {
            Self::Member(tag, _) => Some(tag),
            #[cfg(feature = "std")]
            Self::Value(value) => value.tag(),
            _ => None,
        }
    }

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

    /// `number`, or with a tag, `Length (number)`.
    pub(super) fn type_name(self) -> impl Display + use<'a> {
        fmt::from_fn(move |formatter| match self.tag() {
            Some(tag) => write!(formatter, "`{tag}` ({})", self.standard_type()),
            None => write!(formatter, "`{}`", self.standard_type()),
        })
    }

    #[inline(always)]
    pub(super) fn equals(self, other: Self) -> bool {
        #[cfg(feature = "std")]
        if let (Self::Value(left), Self::Value(right)) = (self, other) {
            return left == right;
        }
        match (self.plain(), other.plain()) {
            (Self::Undefined, Self::Undefined) => true,
            (Self::Boolean(left), Self::Boolean(right)) => left == right,
            (Self::Number(left), Self::Number(right)) => left.holds(Operator::Equal, right),
            (Self::String(left), Self::String(right)) => left == right,
            (Self::Member(left_tag, left), Self::Member(right_tag, right)) => left_tag == right_tag && left == right,
            (Self::Array(left), Self::Array(right)) => {
                left.length() == right.length() && first_difference(left, right).is_none()
            }
            _ => false,
        }
    }

    /// `self < other`.
    #[inline(always)]
    pub(super) fn less(self, other: Self) -> Result<Option<bool>, Error> {
        #[cfg(feature = "std")]
        if matches!(self, Self::Value(_)) || matches!(other, Self::Value(_)) {
            return super::value::less(self, other);
        }
        Ok(self.plain_less(other))
    }

    /// `None` where `<` is undefined.
    #[inline(always)]
    pub(super) fn plain_less(self, other: Self) -> Option<bool> {
        match (self, other) {
            (Self::Number(left), Self::Number(right)) => Some(left.holds(Operator::Less, right)),
            (Self::Member(left_tag, left), Self::Member(right_tag, right)) if left_tag == right_tag => {
                Some(left < right)
            }
            _ => None,
        }
    }

    #[cfg(feature = "std")]
    #[cold]
    pub(super) fn wrong_type(self, operation: impl Display, wanted: StandardType) -> Error {
        Error::of(
            ErrorKind::WrongType,
            format_args!("{operation} takes `{wanted}`, not {}; test with `is {wanted}` first", self.type_name()),
        )
    }
}

pub fn first_difference(left: &dyn Elements, right: &dyn Elements) -> Option<usize> {
    (0..left.length().min(right.length())).find(|&index| !left.element(index).equals(right.element(index)))
}

impl Debug for View<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Undefined => formatter.write_str("undefined"),
            Self::Boolean(boolean) => write!(formatter, "{boolean}"),
            Self::Number(number) => match number.float_against(number) {
                Some(float) if float % 1.0 == 0.0 && float.abs() < 1e16 => write!(formatter, "{float}"),
                _ => write!(formatter, "{number:?}"),
            },
            Self::String(string) => write!(formatter, "{string:?}"),
            Self::Member(tag, ordinal) => write!(formatter, "{tag}.{}", tag.0.member(ordinal)),
            Self::Array(elements) => {
                formatter.debug_list().entries((0..elements.length()).map(|index| elements.element(index))).finish()
            }
            #[cfg(feature = "std")]
            Self::Value(value) => Display::fmt(value, formatter),
        }
    }
}
