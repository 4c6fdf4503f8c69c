//! The public face of a report.

#[cfg(feature = "alloc")]
mod difference;

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::fmt::{self, Debug, Display};
use core::panic::Location;

use relspec_report::{Contents, Report};

#[cfg(feature = "alloc")]
pub use difference::Difference;

/// Why a [`check_rel!`](crate::check_rel) failed.
///
/// `Display` and `Debug` both print the report, whose wording may improve between releases.
///
/// ```
/// let (count, limit) = (12, 10);
/// let failure = relspec::check_rel!(count <= limit).unwrap_err();
/// assert!(failure.to_string().contains("left: 12"));
/// ```
#[derive(Clone)]
pub struct Failure(HeldParts);

#[cfg(feature = "alloc")]
type HeldParts = Box<Parts>;
#[cfg(not(feature = "alloc"))]
type HeldParts = Parts;

#[derive(Clone)]
struct Parts {
    contents: Contents,
    #[cfg(feature = "alloc")]
    differences: Vec<Difference>,
}

/// What the expansion of `check_rel!` calls once its relation has failed.
///
/// # Errors
///
/// Always.
#[cold]
#[inline(never)]
#[track_caller]
#[cfg_attr(
    not(feature = "alloc"),
    expect(clippy::result_large_err, reason = "there is no `Box` to put it in")
)]
pub fn fail(report: Report, relation: &'static str) -> Result<(), Failure> {
    let contents = report.finish(relation);
    Err(Failure(HeldParts::from(Parts {
        #[cfg(feature = "alloc")]
        differences: contents
            .details
            .listed()
            .iter()
            .map(Difference::of)
            .collect(),
        contents,
    })))
}

impl Failure {
    /// The whole relation as it was written, cut after 300 bytes.
    ///
    /// ```
    /// let failure = relspec::check_rel!(1 < 2 && 3 <> 3).unwrap_err();
    /// assert_eq!(failure.relation(), "1 < 2 && 3 <> 3");
    /// ```
    #[must_use]
    pub fn relation(&self) -> &'static str {
        self.0.contents.relation
    }

    /// The clause that decided the relation.
    ///
    /// ```
    /// let failure = relspec::check_rel!(1 < 2 && 3 <> 3).unwrap_err();
    /// assert_eq!(failure.clause(), "3 <> 3");
    /// ```
    #[must_use]
    pub fn clause(&self) -> &'static str {
        self.0.contents.clause
    }

    /// Where the macro was called.
    ///
    /// ```
    /// let failure = relspec::check_rel!(2 < 1).unwrap_err();
    /// assert_eq!(failure.location().line(), line!() - 1);
    /// ```
    #[must_use]
    pub fn location(&self) -> &'static Location<'static> {
        self.0.contents.location
    }
}

/// The parts of a failure, for a program that words its own message.
#[cfg(feature = "alloc")]
impl Failure {
    /// The two operands of the deciding clause, in their `{:?}` form.
    ///
    /// It is `None` for a clause that does not compare two values, and for operands that cannot be printed.
    ///
    /// ```
    /// let (quantity, name) = (1200, "Ada");
    /// let failure = relspec::check_rel!(name <> "" && 1 <= quantity < 1000).unwrap_err();
    /// assert_eq!(failure.operands(), Some(("1200", "1000")));
    /// ```
    #[must_use]
    pub fn operands(&self) -> Option<(&str, &str)> {
        self.0.contents.details.operands()
    }

    /// The message that followed the relation, with its arguments filled in.
    ///
    /// ```
    /// let failure = relspec::check_rel!(2 < 1, "row {}", 7).unwrap_err();
    /// assert_eq!(failure.message(), Some("row 7"));
    /// ```
    #[must_use]
    pub fn message(&self) -> Option<&str> {
        self.0.contents.message.as_deref()
    }

    /// The differences that the report lists, which may be fewer than it counts. Two small values that have no parts
    /// have none: they are the [`operands`](Self::operands).
    ///
    /// ```
    /// let failure = relspec::check_rel!(rust: [1, 2, 3] == [1, 5, 3]).unwrap_err();
    /// let paths: Vec<&str> = failure.differences().iter().map(|difference| difference.path()).collect();
    /// assert_eq!(paths, ["[1]"]);
    /// ```
    #[must_use]
    pub fn differences(&self) -> &[Difference] {
        &self.0.differences
    }
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0.contents, formatter)
    }
}

impl Debug for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

impl core::error::Error for Failure {}
