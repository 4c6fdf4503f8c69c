//! The public face of a report.

use core::fmt::{self, Debug, Display};
use core::panic::Location;

use super::colour::Colour;
use super::details::Details;
use super::limits::{HOW_TO_LIFT, REPORT_LINES, lifted};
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
                self.relation, &*self.earlier
            )?;
            if self.clause != self.relation || self.truth != Some(false) {
                let and = if self.earlier.is_empty() { "" } else { "and " };
                let outcome = match self.truth {
                    Some(true) => "is true",
                    Some(false) => "is false",
                    None => "throws",
                };
                write!(formatter, "\n  {and}because {} {outcome}", self.clause)?;
            }
            let Details { page, is_large } = &self.details;
            page.write(if *is_large { colour } else { Colour::Plain }, formatter)?;
            if page.is_cut() {
                write!(formatter, "\n  {HOW_TO_LIFT}")?;
            }
            match &self.message {
                Some(message) => write!(formatter, "\n  message: {}", &**message),
                None => Ok(()),
            }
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
