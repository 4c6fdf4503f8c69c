//! The report of a failed assertion. Everything that builds text is cold and out of line.

mod details;
mod failure;
mod hints;
mod pretty;
mod strings;
mod text;

use core::fmt::{Arguments, Display};
use core::panic::Location;

pub use details::{Case, Details};
pub use failure::Failure;
pub use hints::{float_distance, scalars};
pub use strings::unmistakable;
#[cfg(feature = "std")]
pub use text::start;
pub use text::written;

use failure::Contents;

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

/// Holds the deciding clause until the rest of the operands have run.
pub struct Report(Option<Failure>);

impl Report {
    pub const EMPTY: Self = Self(None);

    /// The report goes to cold code by value, so that on the passing path it needs no memory.
    #[inline(always)]
    pub fn record(&mut self, clause: &'static str, truth: Option<bool>, details: Details) {
        self.0 = Some(first(self.0.take(), clause, truth, details));
    }

    /// Gives the assertion's answer.
    #[cold]
    pub fn threw(&mut self, clause: &'static str, error: &dyn Display) -> bool {
        let mut failure = first(self.0.take(), clause, None, Details::new());
        failure.contents().details.line(format_args!("{error}"));
        self.0 = Some(failure);
        false
    }

    #[cold]
    #[inline(never)]
    #[must_use]
    pub fn with(self, message: Arguments<'_>) -> Self {
        let mut failure = self.into_failure();
        failure.contents().details.message(message);
        Self(Some(failure))
    }

    /// # Errors
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    #[cfg_attr(not(feature = "alloc"), expect(clippy::result_large_err, reason = "there is no `Box` to put it in"))]
    pub fn fail(self, relation: &'static str) -> Result<(), Failure> {
        Err(self.finish(relation))
    }

    /// # Panics
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn panic(self, relation: &'static str) -> ! {
        panic!("{}", self.finish(relation).contents())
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

#[cold]
#[inline(never)]
fn first(earlier: Option<Failure>, clause: &'static str, truth: Option<bool>, details: Details) -> Failure {
    earlier.unwrap_or_else(|| {
        Failure::new(Contents { relation: clause, clause, truth, details, location: Location::caller() })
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
