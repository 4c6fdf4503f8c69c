//! What an assertion's expansion calls to record the clause that decides it.

use core::fmt::{Arguments, Display};
use core::panic::Location;

use super::colour;
use super::contents::Contents;
use super::details::Details;
use super::print::written;
use super::side::{Both, Side};
use super::start::Start;
use super::text::Text;
use crate::scalar::Printable;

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

    /// For an operand that settles its parent only by giving `answer`.
    #[inline]
    #[must_use]
    pub fn __relspec_only(self, answer: bool) -> Self {
        self.__relspec_unless(self.0 != Some(answer))
    }

    /// For an operand whose parent earlier ones may have `settled`.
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

/// A clause that counts against the assertion, where a later one could still make up for it.
/// It is copied, so that a pass builds nothing.
#[derive(Clone, Copy)]
pub struct Kept {
    pub clause: &'static str,
    pub truth: bool,
    pub operands: Both<Option<Printable<'static>>>,
}

/// Holds the deciding clause until the rest of the operands have run.
pub struct Report(Option<Held>);

/// In a box, a report that is never made takes little room.
#[cfg(feature = "alloc")]
type Held = alloc::boxed::Box<Contents>;
#[cfg(not(feature = "alloc"))]
type Held = Contents;

/// Not an associated constant, which rustc is slower to find.
pub const NO_REPORT: Report = Report(None);

impl Report {
    /// The report goes to cold code by value, so that on the passing path it needs no memory.
    #[inline(always)]
    pub fn record(&mut self, clause: &'static str, truth: Option<bool>, details: Details) {
        self.0 = Some(unless_recorded(self.0.take(), clause, truth, details));
    }

    #[inline(always)]
    pub fn update(&mut self, change: impl FnOnce(Self) -> Self) {
        *self = change(Self(self.0.take()));
    }

    /// Adds one of the user's values under the deciding clause.
    pub fn with_value(self, label: &str, value: Start) -> Self {
        let mut contents = self.into_held();
        contents.details.watched(label, value);
        Self(Some(contents))
    }

    /// Gives the assertion's answer.
    #[cold]
    pub fn __relspec_threw(&mut self, clause: &'static str, error: &dyn Display) -> bool {
        let mut contents = unless_recorded(self.0.take(), clause, None, Details::new());
        contents.details.line(format_args!("{error}"));
        self.0 = Some(contents);
        false
    }

    #[cold]
    #[inline(never)]
    #[must_use]
    pub fn __relspec_with(self, message: Arguments<'_>) -> Self {
        let mut contents = self.into_held();
        contents.message = Some(Text::of(message));
        Self(Some(contents))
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
        let mut contents = self.into_held();
        let count = earlier.iter().flatten().count();
        let room = contents.room_for_clauses();
        let shown = if count > room { room - 1 } else { count };
        for (
            index,
            Kept {
                clause,
                truth,
                operands,
            },
        ) in earlier.iter().flatten().take(shown).enumerate()
        {
            let values = written(|formatter| {
                for side in Side::BOTH {
                    if let Some(value) = operands[side] {
                        write!(formatter, ", {}: {value:?}", side.name())?;
                    }
                }
                Ok(())
            });
            let and = if index == 0 { "" } else { "and " };
            contents
                .earlier
                .add(format_args!("\n  {and}because {clause} is {truth}{values}"));
        }
        if shown < count {
            contents.earlier.add(format_args!(
                "\n  and because of {} more clauses",
                count - shown
            ));
            contents.details.page.mark_cut();
        }
        Self(Some(contents))
    }

    /// # Panics
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn __relspec_panic(self, relation: &'static str) -> ! {
        panic!("{}", self.finish(relation).shown(colour::of_panic()))
    }

    /// The same, for `drop_in::assert!`, whose first line is std's.
    ///
    /// # Panics
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn __relspec_panic_after(self, first_line: Arguments<'_>, relation: &'static str) -> ! {
        let contents = self.finish(relation);
        let has_values = contents.details.page.height() > 0 || !contents.earlier.is_empty();
        // That `!ready` failed because `ready` is true goes without saying.
        let is_whole = contents.clause.trim_start_matches('!') == relation.trim_start_matches('!');
        let says_more = has_values || !is_whole;
        assert!(says_more, "{first_line}");
        panic!("{first_line}{}", contents.reasons(colour::of_panic()))
    }

    /// The whole report, at the caller's location.
    #[track_caller]
    pub fn finish(self, relation: &'static str) -> Contents {
        let held = self.into_held();
        #[cfg(feature = "alloc")]
        let held = *held;
        Contents {
            relation,
            location: Location::caller(),
            ..held
        }
    }

    fn into_held(self) -> Held {
        unless_recorded(self.0, "the relation", Some(false), Details::new())
    }
}

/// The first clause that is fatal stays the deciding one.
#[cold]
#[inline(never)]
fn unless_recorded(
    recorded: Option<Held>,
    clause: &'static str,
    truth: Option<bool>,
    details: Details,
) -> Held {
    recorded.unwrap_or_else(|| {
        Held::from(Contents {
            relation: clause,
            earlier: Text::default(),
            clause,
            truth,
            details,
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
