//! The public face of a report.

use core::fmt::{self, Debug, Display};
use core::panic::Location;

use super::colour::Colour;
use super::details::Details;
use super::limits::{REPORT_LINES, lifted};
#[cfg(feature = "alloc")]
use super::listed::Difference;
use super::print::written;
use super::text::Text;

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
pub struct Failure(HeldContents);

#[cfg(feature = "alloc")]
type HeldContents = alloc::boxed::Box<Contents>;
#[cfg(not(feature = "alloc"))]
type HeldContents = Contents;

#[derive(Clone)]
pub struct Contents {
    pub relation: &'static str,
    /// A line for each clause that failed before the deciding one.
    pub earlier: Text,
    pub clause: &'static str,
    /// `None` if the clause threw.
    pub truth: Option<bool>,
    pub details: Details,
    pub message: Option<Text<400>>,
    pub location: &'static Location<'static>,
}

impl Failure {
    pub(super) fn new(contents: Contents) -> Self {
        Self(HeldContents::from(contents))
    }

    pub(super) fn contents(&mut self) -> &mut Contents {
        &mut self.0
    }

    /// The whole relation as it was written, cut after 300 bytes.
    ///
    /// ```
    /// let failure = relspec::check_rel!(1 < 2 && 3 <> 3).unwrap_err();
    /// assert_eq!(failure.relation(), "1 < 2 && 3 <> 3");
    /// ```
    #[must_use]
    pub fn relation(&self) -> &'static str {
        self.0.relation
    }

    /// The clause that decided the relation.
    ///
    /// ```
    /// let failure = relspec::check_rel!(1 < 2 && 3 <> 3).unwrap_err();
    /// assert_eq!(failure.clause(), "3 <> 3");
    /// ```
    #[must_use]
    pub fn clause(&self) -> &'static str {
        self.0.clause
    }

    /// Where the macro was called.
    ///
    /// ```
    /// let failure = relspec::check_rel!(2 < 1).unwrap_err();
    /// assert_eq!(failure.location().line(), line!() - 1);
    /// ```
    #[must_use]
    pub fn location(&self) -> &'static Location<'static> {
        self.0.location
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
        let operands = &self.0.details.operands;
        operands.left.as_deref().zip(operands.right.as_deref())
    }

    /// The message that followed the relation, with its arguments filled in.
    ///
    /// ```
    /// let failure = relspec::check_rel!(2 < 1, "row {}", 7).unwrap_err();
    /// assert_eq!(failure.message(), Some("row 7"));
    /// ```
    #[must_use]
    pub fn message(&self) -> Option<&str> {
        self.0.message.as_deref()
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
        &self.0.details.differences
    }
}

impl Contents {
    /// How many lines the limit leaves for earlier clauses.
    pub fn room_for_clauses(&self) -> usize {
        /// The relation, the deciding clause, how to lift the limit, and the location.
        const FRAME: usize = 4;
        lifted(REPORT_LINES)
            .saturating_sub(FRAME + self.details.page.height())
            .max(2)
    }

    /// Without the location, which a panic prints by itself.
    pub fn shown(&self, colour: Colour) -> impl Display {
        written(move |formatter| {
            write!(
                formatter,
                "assertion failed: {}{}",
                self.relation,
                self.reasons(colour)
            )?;
            match &self.message {
                Some(message) => write!(formatter, "\n  message: {}", &**message),
                None => Ok(()),
            }
        })
    }

    /// The lines between the first and the message, each after a line break.
    pub fn reasons(&self, colour: Colour) -> impl Display {
        written(move |formatter| {
            formatter.write_str(&self.earlier)?;
            if self.clause != self.relation || self.truth != Some(false) {
                let and = if self.earlier.is_empty() { "" } else { "and " };
                let outcome = match self.truth {
                    Some(true) => "is true",
                    Some(false) => "is false",
                    None => "throws",
                };
                write!(formatter, "\n  {and}because {} {outcome}", self.clause)?;
            }
            self.details.shown(colour).fmt(formatter)
        })
    }
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{}\n  at {}",
            self.0.shown(Colour::Plain),
            self.0.location
        )
    }
}

impl Debug for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

impl core::error::Error for Failure {}
