//! Any simple operand as one type, for comparing across types, in `const`, and in reports.

pub mod number;
mod operator;
mod printable;

use core::cmp::Ordering;

pub use operator::Operator;
pub use printable::Printable;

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
    /// Two `i128`s that are in the order of these two, if both are integers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn integers(self, other: Self) -> Option<(i128, i128)> {
        let order = match (self, other) {
            (Self::Integer(left), Self::Integer(right)) => return Some((left, right)),
            (Self::Huge(left), Self::Huge(right)) => number::unsigned(left, right),
            (Self::Integer(left), Self::Huge(right)) => number::signed_unsigned(left, right),
            (Self::Huge(left), Self::Integer(right)) => {
                number::signed_unsigned(right, left).reverse()
            }
            _ => return None,
        };
        Some((order as i128, 0))
    }

    /// The value of a float. An `f32` widens exactly.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn float(self) -> Option<f64> {
        match self {
            Self::F32(value) => Some(value as f64),
            Self::F64(value) | Self::Literal(_, value) => Some(value),
            _ => None,
        }
    }

    /// The `f64` that is nearest to any number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::cast_precision_loss, reason = "that is what it is for")]
    pub const fn rounded(self) -> Option<f64> {
        match self {
            Self::Integer(value) => Some(value as f64),
            Self::Huge(value) => Some(value as f64),
            _ => self.float(),
        }
    }

    /// The plain order of two values of one kind: numbers by value, and characters and strings by code point.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn order(self, other: Self) -> Option<Ordering> {
        if let Some((left, right)) = self.integers(other) {
            return Some(number::signed(left, right));
        }
        Some(match (self, other) {
            (Self::Boolean(left), Self::Boolean(right)) => {
                number::signed(left as i128, right as i128)
            }
            (Self::Character(left), Self::Character(right)) => {
                number::signed(left as i128, right as i128)
            }
            (Self::Member(left, _), Self::Member(right, _)) => {
                number::signed(left as i128, right as i128)
            }
            (Self::Text(left), Self::Text(right)) => number::by_code_point(left, right),
            (Self::Units(left), Self::Units(right)) => number::by_code_unit(left, right),
            _ => match (self.rounded(), other.rounded()) {
                (Some(left), Some(right)) => return number::floats(left, right),
                _ => return None,
            },
        })
    }

    /// The same without its borrow, unless it is a string.
    #[inline(always)]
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

    pub const fn is_true(self) -> bool {
        matches!(self, Self::Boolean(true))
    }
}
