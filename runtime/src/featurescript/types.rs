//! The standard types, and what can follow `is` and `as`.

use core::fmt::{self, Display};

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
            ["undefined", "boolean", "number", "string", "array", "map", "box", "builtin", "function"][*self as usize],
        )
    }
}

/// The right side of `is` and `as`.
#[derive(Clone, Copy)]
pub enum Type {
    Standard(StandardType),
    Tag(TypeTag),
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type tag",
    label = "in `featurescript`, parentheses after `as` hold a `TypeTag` or a `StandardType`"
)]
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
