//! Walks two values again for a report, with the path to their first difference.

use core::cell::RefCell;
use core::fmt::{self, Display};

use super::float::{self, EPSILON};
use super::relate::{Difference, Relate, Step, Walk};
use crate::report::{Case, Details, float_distance};
use crate::scalar::Operator;
use crate::scalar::Scalar;

/// How many of the last steps a path shows.
const PATH_STEPS: usize = 12;

/// The path is a list on the stack, so it needs no allocator.
struct Tracing<'a> {
    last: Option<(&'a Tracing<'a>, Step<'a>)>,
    operator: Operator,
    /// Whether the report already has the two whole values.
    shown: bool,
    details: &'a RefCell<Details>,
}

impl Walk for Tracing<'_> {
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, left: &A, right: &B) -> bool {
        if matches!(step, Step::Field("")) {
            return left.__relate(right, self);
        }
        left.__relate(right, &Tracing { last: Some((self, step)), ..*self })
    }

    fn differ(&self, difference: Difference<'_>) -> bool {
        let details = &mut *self.details.borrow_mut();
        if self.last.is_some() {
            details.line(format_args!("the first difference is at {self}"));
        }
        match difference {
            Difference::Values(left, right) => {
                if self.last.is_some() || !self.shown {
                    details.value("left", &left);
                    details.value("right", &right);
                }
                hint(details, self.operator, left, right);
            }
            Difference::Lengths(left, right) => {
                details.line(format_args!("the lengths differ: {left} against {right}"));
            }
            Difference::OnlyIn(side, key) => details.line(format_args!("only the {side} has the key {key:?}")),
        }
        false
    }
}

impl Tracing<'_> {
    fn write(&self, steps: usize, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((parent, step)) = self.last else { return Ok(()) };
        if steps == 0 {
            return formatter.write_str("..");
        }
        parent.write(steps - 1, formatter)?;
        match step {
            Step::Field(name)
                if parent.last.is_none() && !name[1..].starts_with(|first: char| first.is_ascii_digit()) =>
            {
                formatter.write_str(&name[1..])
            }
            Step::Field(name) => formatter.write_str(name),
            Step::Index(index) => write!(formatter, "[{index}]"),
            Step::Key(key) => write!(formatter, "[{key:?}]"),
        }
    }
}

impl Display for Tracing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(PATH_STEPS, formatter)
    }
}

/// Simple values go to the cold path by value, so that a passing assertion can keep them in registers.
#[inline(always)]
pub fn explain<A: Relate<B> + ?Sized, B: Relate + ?Sized>(left: &A, right: &B, case: Case<'_>) -> Details {
    if A::__SIMPLE { simple(case.operator, left.__label(), right.__label()) } else { trace(left, right, case) }
}

#[cold]
#[inline(never)]
fn simple(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let mut details = Details::of(&left, &right);
    hint(&mut details, operator, left, right);
    details
}

#[cold]
#[inline(never)]
fn trace<A: Relate<B> + ?Sized, B: Relate + ?Sized>(left: &A, right: &B, case: Case<'_>) -> Details {
    let whole = match (case.debug, left.__label()) {
        (Some([left, right]), _) => Some(Details::of(left, right)),
        (None, Scalar::Name("..")) => None,
        (None, left) => Some(Details::of(&left, &right.__label())),
    };
    let (shown, details) = (whole.is_some(), RefCell::new(whole.unwrap_or_else(Details::new)));
    let equal = left.__relate(right, &Tracing { last: None, operator: case.operator, shown, details: &details });
    let mut details = details.into_inner();
    if equal {
        let rule = if case.operator.is_equality() { "" } else { ", though order is exact" };
        details.line(format_args!("no part differs; floats within 2^-24 (6.0e-8) count as equal{rule}"));
    }
    details
}

fn hint(details: &mut Details, operator: Operator, left: Scalar<'_>, right: Scalar<'_>) {
    const RULE: &str = "at most 2^-24 (6.0e-8) counts as equal";
    details.hint(left, right);
    let Some(distance) = float_distance(left, right).filter(|distance| *distance > 0.0) else { return };
    let equal = float::const_holds(Operator::Equal, left, right);
    if !operator.is_equality() {
        if equal {
            details
                .line(format_args!("they differ by {distance:.1e}; only `=` and `<>` allow 2^-24, and order is exact"));
        }
    } else if !equal && distance < 1.02 * f64::from(EPSILON) {
        details.line(format_args!("they differ by just over the limit; {RULE}"));
    } else {
        details.line(format_args!("they differ by {distance:.1e}; {RULE}"));
    }
}
