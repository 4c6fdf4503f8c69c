//! The public face of a report.

use core::fmt::{self, Debug, Display};
use core::panic::Location;

use super::details::MARKS;
use super::text::{Text, written};

/// With the headline, the clause and the location, that makes 70.
const MAX_LINES: [usize; 2] = [57, 9];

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
pub struct Failure(Stored);

#[cfg(feature = "alloc")]
type Stored = alloc::boxed::Box<Contents>;
#[cfg(not(feature = "alloc"))]
type Stored = Contents;

#[derive(Clone)]
pub struct Contents {
    pub relation: &'static str,
    pub clause: &'static str,
    /// `None` if the clause threw.
    pub truth: Option<bool>,
    /// The earlier clauses up to `own`, this one's details up to `message`, and the message.
    pub text: Text,
    pub own: usize,
    pub message: Option<usize>,
    pub location: &'static Location<'static>,
}

impl Failure {
    pub(super) fn new(contents: Contents) -> Self {
        Self(Stored::from(contents))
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
    /// Without the location, which a panic prints by itself.
    pub fn shown(&self, has_colour: bool) -> impl Display {
        written(move |formatter| {
            let (details, message) = self
                .text
                .as_str()
                .split_at(self.message.unwrap_or(self.text.len()));
            let (earlier, own) = details.split_at(self.own);
            let room = MAX_LINES[0] - earlier.matches('\n').count().min(MAX_LINES[0] - 12);
            write!(formatter, "assertion failed: {}", self.relation)?;
            write_lines(earlier, MAX_LINES[0] - 12, Some(has_colour), formatter)?;
            if self.clause != self.relation || self.truth != Some(false) {
                let outcome = self
                    .truth
                    .map_or("throws", |truth| if truth { "is true" } else { "is false" });
                write!(
                    formatter,
                    "\n  {} {} {outcome}",
                    if earlier.is_empty() {
                        "because"
                    } else {
                        "and because"
                    },
                    self.clause
                )?;
            }
            write_lines(own, room, Some(has_colour), formatter)?;
            write_lines(message, MAX_LINES[1], None, formatter)
        })
    }
}

/// The first and the last of the lines, each of which follows a break. Only ours have marks, and so a `colour`.
fn write_lines(
    text: &str,
    most: usize,
    colour: Option<bool>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let left_out = text
        .matches('\n')
        .count()
        .checked_sub(most + 1)
        .map_or(0, |over| over + 2);
    for (index, line) in text.split('\n').skip(1).enumerate() {
        let marked = (0..2).find_map(|side| Some((side, line.split_once(MARKS[side])?)));
        match (
            index.checked_sub(most / 2).filter(|past| *past < left_out),
            marked.zip(colour),
        ) {
            (Some(0), _) => write!(formatter, "\n  ... {left_out} more lines"),
            (Some(_), _) => Ok(()),
            (_, Some(((side, (plain, rest)), true))) => {
                write!(formatter, "\n{plain}\x1b[{}m{rest}\x1b[0m", 31 + side)
            }
            (_, Some(((_, (plain, rest)), false))) => write!(formatter, "\n{plain}{rest}"),
            (_, None) => write!(formatter, "\n{line}"),
        }?;
    }
    Ok(())
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{}\n  at {}",
            self.0.shown(false),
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
