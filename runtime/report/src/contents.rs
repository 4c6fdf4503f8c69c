//! All that a report holds, and the order in which it prints.

use core::fmt::{self, Display};
use core::panic::Location;

use super::colour::Colour;
use super::details::Details;
use super::limits::{REPORT_LINES, lifted};
use super::print::written;
use super::text::Text;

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

impl Contents {
    /// How many lines the limit leaves for earlier clauses.
    pub(crate) fn room_for_clauses(&self) -> usize {
        /// The relation, the deciding clause, how to lift the limit, and the location.
        const FRAME: usize = 4;
        lifted(REPORT_LINES)
            .saturating_sub(FRAME + self.details.page.height())
            .max(2)
    }

    /// Without the location, which a panic prints by itself.
    pub(crate) fn shown(&self, colour: Colour) -> impl Display {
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
    pub(crate) fn reasons(&self, colour: Colour) -> impl Display {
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

/// As a `Failure` prints.
impl Display for Contents {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{}\n  at {}",
            self.shown(Colour::Plain),
            self.location
        )
    }
}
