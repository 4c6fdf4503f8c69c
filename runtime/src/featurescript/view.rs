//! Any operand as FeatureScript sees it, borrowed and unconverted.

use core::fmt::{self, Debug, Display};

#[cfg(feature = "std")]
use super::Value;
use super::error::{Error, ErrorKind, INEXACT, NOT_A_NUMBER};
use super::operand::Operand;
use super::tag::TypeTag;
use super::types::StandardType;
use crate::Enumerated;
use crate::relation::operator::Operator;
use crate::relation::scalar::Scalar;

#[derive(Clone, Copy)]
pub enum View<'a> {
    Undefined,
    Boolean(bool),
    Number(Scalar<'a>),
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
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(clippy::cast_precision_loss, reason = "only where it is exact")]
pub const fn exact(number: Scalar<'_>) -> Option<f64> {
    /// An `f64` has room for 53 bits, from the highest one to the lowest.
    #[inline(always)]
    const fn fits(magnitude: u128) -> bool {
        magnitude >> f64::MANTISSA_DIGITS == 0 || magnitude >> magnitude.trailing_zeros() >> f64::MANTISSA_DIGITS == 0
    }
    match number {
        Scalar::Integer(integer) if fits(integer.unsigned_abs()) => Some(integer as f64),
        Scalar::Huge(integer) if fits(integer) => Some(integer as f64),
        Scalar::F32(float) if !float.is_nan() => Some(float as f64),
        Scalar::F64(float) | Scalar::Literal(_, float) if !float.is_nan() => Some(float),
        _ => None,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn number(number: Scalar<'_>) -> Result<f64, Error> {
    #[cold]
    fn inexact(sign: &str, magnitude: u128) -> Error {
        Error::of(ErrorKind::Inexact, format_args!("{sign}{magnitude}: {INEXACT}"))
    }
    match (exact(number), number) {
        (Some(float), _) => Ok(float),
        (_, Scalar::Integer(integer)) => Err(inexact(if integer < 0 { "-" } else { "" }, integer.unsigned_abs())),
        (_, Scalar::Huge(integer)) => Err(inexact("", integer)),
        _ => Err(Error::of(ErrorKind::NotANumber, format_args!("{NOT_A_NUMBER}"))),
    }
}

impl<'a> View<'a> {
    #[inline(always)]
    pub(super) fn of<T: Operand>(operand: &'a T) -> Self {
        match operand.__view() {
            Some(view) => view,
            None => Self::Array(operand),
        }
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

    #[cfg_attr(not(debug_assertions), inline(always))]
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

    /// `None` where `<` is undefined.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

/// Prints as `number`, or with a tag as `Length` (number).
#[derive(Clone, Copy)]
pub struct TypeName(Option<TypeTag>, StandardType);

impl Display for TypeName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(tag) => write!(formatter, "`{tag}` ({})", self.1),
            None => write!(formatter, "`{}`", self.1),
        }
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
