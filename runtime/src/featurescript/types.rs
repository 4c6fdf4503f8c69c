//! The standard types, and what can follow `is` and `as`.

use core::fmt::{self, Display};

#[cfg(feature = "std")]
use super::error::{Error, ErrorKind};
use super::tag::TypeTag;

/// The nine standard types, in the order that they sort.
///
/// ```
/// use relspec::featurescript::{StandardType, value};
///
/// assert_eq!(value!([]).standard_type(), StandardType::Array);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum StandardType {
    /// `undefined`
    Undefined,
    /// `boolean`
    Boolean,
    /// `number`
    Number,
    /// `string`, which is also what a member of an enumeration is.
    String,
    /// `array`
    Array,
    /// `map`
    Map,
    /// `box`
    Box,
    /// `builtin`
    Builtin,
    /// `function`
    Function,
}

impl Display for StandardType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(
            [
                "undefined",
                "boolean",
                "number",
                "string",
                "array",
                "map",
                "box",
                "builtin",
                "function",
            ][*self as usize],
        )
    }
}

/// The right side of `is` and `as`.
#[derive(Clone, Copy)]
pub enum Type {
    Standard(StandardType),
    Tag(TypeTag),
}

/// A value that names a type: a `StandardType` or a `TypeTag`.
pub trait AsType {
    fn as_type(&self) -> Type;
}

impl AsType for StandardType {
    #[inline]
    fn as_type(&self) -> Type {
        Type::Standard(*self)
    }
}

impl AsType for TypeTag {
    #[inline]
    fn as_type(&self) -> Type {
        Type::Tag(*self)
    }
}

impl<T: AsType> AsType for &T {
    #[inline]
    fn as_type(&self) -> Type {
        T::as_type(self)
    }
}

/// Prints as `number`, or with a tag as `Length` (number).
#[derive(Clone, Copy)]
pub struct TypeName(pub Option<TypeTag>, pub StandardType);

impl Display for TypeName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(tag) => write!(formatter, "`{tag}` ({})", self.1),
            None => write!(formatter, "`{}`", self.1),
        }
    }
}

#[cfg(feature = "std")]
impl TypeName {
    #[cold]
    pub fn refused_by(self, operation: impl Display, wanted: StandardType) -> Error {
        Error::of(
            ErrorKind::WrongType,
            format_args!("{operation} takes `{wanted}`, not {self}; test with `is {wanted}` first"),
        )
    }
}
