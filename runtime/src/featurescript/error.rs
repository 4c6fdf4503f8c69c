//! What FeatureScript throws.

use core::fmt::{self, Arguments, Display};

/// What FeatureScript throws: the error of [`try_rel!`](crate::try_rel) and of this module.
///
/// ```
/// use relspec::featurescript::{ErrorKind, value};
///
/// let error = relspec::try_rel!(featurescript: value!("a") < 1).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Unordered);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    #[cfg(feature = "alloc")]
    message: alloc::boxed::Box<str>,
}

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// NaN, which FeatureScript does not have.
    NotANumber,
    /// An integer that `f64` cannot hold exactly, or a number that the integer type asked for cannot.
    Inexact,
    /// `<` on two values that have no order.
    Unordered,
    /// A value that names no member of the enumeration.
    NotAMember,
    /// An enumeration declared with one name twice.
    DuplicateMember,
    /// A value of another type than the operation takes.
    WrongType,
    /// An index that is not one of the array's.
    OutOfBounds,
    /// An error from [`Error::new`].
    Custom,
}

impl Error {
    /// An error for an overload or a function to throw.
    ///
    /// ```
    /// let error = relspec::featurescript::Error::new("a length is not an angle");
    /// assert_eq!(error.to_string(), "a length is not an angle");
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn new(message: impl Display) -> Self {
        Self::of(ErrorKind::Custom, format_args!("{message}"))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn of(kind: ErrorKind, message: Arguments<'_>) -> Self {
        #[cfg(not(feature = "alloc"))]
        let _ = message;
        Self {
            kind,
            #[cfg(feature = "alloc")]
            message: alloc::fmt::format(message).into(),
        }
    }

    /// The cause, for matching on.
    ///
    /// ```
    /// use relspec::featurescript::{ErrorKind, Value};
    ///
    /// assert_eq!(Value::try_from(f64::NAN).unwrap_err().kind(), ErrorKind::NotANumber);
    /// ```
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

pub(super) const NOT_A_NUMBER: &str = "FeatureScript has no NaN; test with `is_nan` first";
pub(super) const INEXACT: &str = "FeatureScript's numbers are `f64`, which cannot hold this integer exactly; round it with `as f64`";

impl Display for Error {
    #[cfg(feature = "alloc")]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }

    /// Without `Value`, only a number can throw.
    #[cfg(not(feature = "alloc"))]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if self.kind == ErrorKind::NotANumber {
            NOT_A_NUMBER
        } else {
            INEXACT
        })
    }
}

impl core::error::Error for Error {}

impl From<core::convert::Infallible> for Error {
    fn from(never: core::convert::Infallible) -> Self {
        match never {}
    }
}

/// # Errors
///
/// Never. It gives `try_rel!` one type in every dialect.
#[inline]
pub const fn answered(answer: bool) -> Result<bool, Error> {
    Ok(answer)
}
