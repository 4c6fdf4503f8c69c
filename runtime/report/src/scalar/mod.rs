//! Any simple operand as one type, for comparing across types, in `const`, and in reports.

pub mod number;
mod operator;

use core::cmp::Ordering;
use core::fmt::{self, Debug, Write};

pub use operator::Operator;

#[derive(Clone, Copy)]
pub enum Scalar<'a> {
    Integer(i128),
    /// A `u128`, the one integer type that `i128` cannot hold.
    Huge(u128),
    F32(f32),
    F64(f64),
    /// A `FloatLiteral`, flattened: nested, it overlaps the integers and defeats their optimisation.
    Literal(f32, f64),
    Boolean(bool),
    Character(char),
    Text(&'a str),
    /// A string of 16-bit code units.
    Units(&'a [u16]),
    /// An enumeration's member, by ordinal and name.
    Member(usize, &'static str),
    /// Only for showing.
    Name(&'static str),
}

impl Scalar<'_> {
    /// Integers by value, other numbers as `against` converts them, and characters and strings by code point.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn order(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(left), Self::Integer(right)) => Some(number::signed(left, right)),
            (Self::Huge(left), Self::Huge(right)) => Some(number::unsigned(left, right)),
            (Self::Integer(left), Self::Huge(right)) => Some(number::signed_unsigned(left, right)),
            (Self::Huge(left), Self::Integer(right)) => {
                Some(number::signed_unsigned(right, left).reverse())
            }
            (Self::Boolean(left), Self::Boolean(right)) => {
                Some(number::signed(left as i128, right as i128))
            }
            (Self::Character(left), Self::Character(right)) => {
                Some(number::signed(left as i128, right as i128))
            }
            (Self::Member(left, _), Self::Member(right, _)) => {
                Some(number::signed(left as i128, right as i128))
            }
            (Self::Text(left), Self::Text(right)) => Some(bytes(left.as_bytes(), right.as_bytes())),
            (Self::Units(left), Self::Units(right)) => Some(units(left, right)),
            _ => match (self.float_against(other), other.float_against(self)) {
                (Some(left), Some(right)) => number::floats(left, right),
                _ => None,
            },
        }
    }

    /// A number as it is compared with a float: both take the type of the greater range, and a literal the other's.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    #[expect(clippy::cast_precision_loss, reason = "rounding is the rule")]
    pub const fn against(self, other: Self) -> Self {
        match (self, other) {
            (Self::Integer(value), Self::F32(_)) => Self::F32(value as f32),
            // The largest `u128`s would round to infinity, which no integer equals.
            (Self::Huge(value), Self::F32(_)) if (value as f32).is_finite() => {
                Self::F32(value as f32)
            }
            (Self::Integer(value), Self::F64(_) | Self::Literal(..)) => Self::F64(value as f64),
            (Self::Huge(value), Self::F32(_) | Self::F64(_) | Self::Literal(..)) => {
                Self::F64(value as f64)
            }
            (Self::F32(value), Self::F64(_)) => Self::F64(value as f64),
            (Self::Literal(value, _), Self::F32(_)) => Self::F32(value),
            (Self::Literal(_, value), _) => Self::F64(value),
            _ => self,
        }
    }

    /// The value of `against`, if that is a float.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn float_against(self, other: Self) -> Option<f64> {
        match self.against(other) {
            Self::F32(value) => Some(value as f64),
            Self::F64(value) => Some(value),
            _ => None,
        }
    }

    /// As `order`, but with Rust's own comparison where that is faster.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Text(left), Self::Text(right)) => Some(left.cmp(right)),
            _ => self.order(other),
        }
    }

    /// As `const_holds`, but with Rust's own operator where that is faster.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn holds(self, operator: Operator, other: Self) -> bool {
        match (
            self,
            other,
            self.float_against(other),
            other.float_against(self),
        ) {
            (Self::Text(left), Self::Text(right), ..) => operator.apply(left, right),
            (Self::Integer(left), Self::Integer(right), ..) => operator.apply(&left, &right),
            (.., Some(left), Some(right)) => operator.apply(&left, &right),
            _ => const_holds(operator, self, other),
        }
    }

    /// The same without its borrow, unless it is a string.
    #[inline(always)]
    #[must_use]
    pub const fn copied(self) -> Option<Scalar<'static>> {
        Some(match self {
            Self::Integer(value) => Scalar::Integer(value),
            Self::Huge(value) => Scalar::Huge(value),
            Self::F32(value) => Scalar::F32(value),
            Self::F64(value) | Self::Literal(_, value) => Scalar::F64(value),
            Self::Boolean(value) => Scalar::Boolean(value),
            Self::Character(value) => Scalar::Character(value),
            Self::Member(_, name) | Self::Name(name) => Scalar::Name(name),
            Self::Text(_) | Self::Units(_) => return None,
        })
    }

    #[must_use]
    pub const fn is_true(self) -> bool {
        matches!(self, Self::Boolean(true))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    operator.accepts(left.order(right))
}

/// The loop calls nothing, since rustc gives up on a constant after a count of calls.
macro_rules! sequence_order {
    ($($name:ident: $element:ty),*) => {$(
        const fn $name(mut left: &[$element], mut right: &[$element]) -> Ordering {
            while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
                if *first != *second {
                    return number::signed(*first as i128, *second as i128);
                }
                (left, right) = (left_rest, right_rest);
            }
            number::signed(left.len() as i128, right.len() as i128)
        }
    )*};
}
// UTF-8 bytes sort as their code points do.
sequence_order!(bytes: u8, units: u16);

impl Debug for Scalar<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(value) => value.fmt(formatter),
            Self::Huge(value) => value.fmt(formatter),
            Self::F32(value) => value.fmt(formatter),
            Self::F64(value) | Self::Literal(_, value) => value.fmt(formatter),
            Self::Boolean(value) => value.fmt(formatter),
            Self::Character(value) => value.fmt(formatter),
            Self::Text(value) => value.fmt(formatter),
            Self::Units(units) => {
                formatter.write_char('"')?;
                for decoded in char::decode_utf16(units.iter().copied()) {
                    match decoded {
                        Ok('\'') => formatter.write_char('\'')?,
                        Ok(character) => write!(formatter, "{}", character.escape_debug())?,
                        Err(lone) => write!(formatter, "\\u{{{:x}}}", lone.unpaired_surrogate())?,
                    }
                }
                formatter.write_char('"')
            }
            Self::Member(_, name) | Self::Name(name) => formatter.write_str(name),
        }
    }
}
