//! The report of a failed assertion. Everything that builds text is cold and out of line.

pub mod align;
#[cfg(feature = "alloc")]
pub mod changes;
mod debug;
mod details;
mod differences;
mod failure;
mod hints;
mod leaves;
#[cfg(feature = "alloc")]
mod lines;
#[cfg(feature = "alloc")]
mod nodes;
mod path;
mod scalars;
mod strings;
mod text;
#[cfg(feature = "alloc")]
mod tree;

use core::fmt::{Arguments, Display};
use core::panic::Location;

pub use details::{Case, Details};
pub use differences::{Differences, Measure};
pub use failure::Failure;
pub use path::{Path, Step};
pub use scalars::{float_distance, scalars};
#[cfg(feature = "std")]
pub use text::start;
pub use text::{Text, written};

use crate::scalar::Scalar;
use details::SIDES;
use failure::Contents;

const MESSAGE_BYTES: usize = 1000;

/// The answer, if any, that makes the assertion fail whatever follows.
#[derive(Clone, Copy)]
pub struct Fatal(Option<bool>);

pub const IF_FALSE: Fatal = Fatal(Some(false));
pub const IF_TRUE: Fatal = Fatal(Some(true));

impl Fatal {
    /// A throw, `None`, is always fatal.
    #[inline(always)]
    pub fn on(self, truth: Option<bool>) -> bool {
        truth.is_none() || truth == self.0
    }

    #[inline]
    #[must_use]
    pub fn __relspec_only(self, answer: bool) -> Self {
        self.__relspec_unless(self.0 != Some(answer))
    }

    #[inline]
    #[must_use]
    pub fn __relspec_unless(self, settled: bool) -> Self {
        Self(if settled { None } else { self.0 })
    }

    #[inline]
    #[must_use]
    pub fn __relspec_flipped_if(self, flip: bool) -> Self {
        Self(self.0.map(|answer| answer != flip))
    }
}

/// A clause that failed where a later one could still make up for it. It is copied, so that a pass builds nothing.
#[derive(Clone, Copy)]
pub struct Kept {
    pub(crate) clause: &'static str,
    pub(crate) truth: bool,
    pub(crate) operands: [Option<Scalar<'static>>; 2],
}

/// Holds the deciding clause until the rest of the operands have run.
pub struct Report(Option<Failure>);

/// Not an associated constant, which rustc is slower to find.
pub const NO_REPORT: Report = Report(None);

impl Report {
    /// The report goes to cold code by value, so that on the passing path it needs no memory.
    #[inline(always)]
    pub fn record(&mut self, clause: &'static str, truth: Option<bool>, details: Details) {
        self.0 = Some(first(self.0.take(), clause, truth, details));
    }

    /// Gives the assertion's answer.
    #[cold]
    pub fn __relspec_threw(&mut self, clause: &'static str, error: &dyn Display) -> bool {
        let (mut failure, mut details) = (
            first(self.0.take(), clause, None, Details::new()),
            Details::new(),
        );
        details.line(format_args!("{error}"));
        failure.contents().text.push(details.text.as_str());
        self.0 = Some(failure);
        false
    }

    #[cold]
    #[inline(never)]
    #[must_use]
    pub fn __relspec_with(self, message: Arguments<'_>) -> Self {
        let mut failure = self.into_failure();
        let contents = failure.contents();
        contents.message = Some(contents.text.len());
        contents.text.push("\n  message: ");
        contents
            .text
            .push(Text::clipped(MESSAGE_BYTES, message).as_str());
        Self(Some(failure))
    }

    /// Puts the clauses that failed on the way before the one that decided.
    #[inline(always)]
    #[must_use]
    pub fn __relspec_after<const N: usize>(self, earlier: [Option<Kept>; N]) -> Self {
        self.after_all(&earlier)
    }

    #[cold]
    #[inline(never)]
    fn after_all(self, earlier: &[Option<Kept>]) -> Self {
        let (mut failure, mut details) = (self.into_failure(), Details::new());
        for (
            index,
            Kept {
                clause,
                truth,
                operands,
            },
        ) in earlier.iter().flatten().enumerate()
        {
            let values = written(|formatter| {
                let mut known = SIDES
                    .iter()
                    .zip(operands)
                    .filter_map(|(side, value)| Some((side, (*value)?)));
                known.try_for_each(|(side, value)| write!(formatter, ", {side}: {value:?}"))
            });
            details.line(format_args!(
                "{} {clause} is {truth}{values}",
                if index == 0 { "because" } else { "and because" }
            ));
        }
        let contents = failure.contents();
        contents.own = details.text.len();
        details.text.push(contents.text.as_str());
        contents.text = details.text;
        Self(Some(failure))
    }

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
    pub fn __relspec_fail(self, relation: &'static str) -> Result<(), Failure> {
        Err(self.finish(relation))
    }

    /// # Panics
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn __relspec_panic(self, relation: &'static str) -> ! {
        panic!("{}", self.finish(relation).contents().shown(has_colour()))
    }

    #[track_caller]
    fn finish(self, relation: &'static str) -> Failure {
        let mut failure = self.into_failure();
        failure.contents().relation = relation;
        failure.contents().location = Location::caller();
        failure
    }

    fn into_failure(self) -> Failure {
        first(self.0, "the relation", Some(false), Details::new())
    }
}

#[cfg(feature = "std")]
fn has_colour() -> bool {
    let set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let is_forced = set("CLICOLOR_FORCE").is_some_and(|value| value != "0");
    set("NO_COLOR").is_none() && (is_forced || std::io::IsTerminal::is_terminal(&std::io::stderr()))
}

#[cfg(not(feature = "std"))]
fn has_colour() -> bool {
    false
}

#[cold]
#[inline(never)]
fn first(
    earlier: Option<Failure>,
    clause: &'static str,
    truth: Option<bool>,
    details: Details,
) -> Failure {
    earlier.unwrap_or_else(|| {
        Failure::new(Contents {
            relation: clause,
            clause,
            truth,
            text: details.text,
            own: 0,
            message: None,
            location: Location::caller(),
        })
    })
}

/// Records a clause that has no operands to show.
#[inline(always)]
pub fn note(answer: bool, report: &mut Report, fatal: Fatal, clause: &'static str) -> bool {
    if fatal.on(Some(answer)) {
        report.record(clause, Some(answer), Details::new());
    }
    answer
}
