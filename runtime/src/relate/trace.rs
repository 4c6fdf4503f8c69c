//! Walks two values again for a report, with the path to their first difference.

use core::cell::RefCell;
use core::fmt::{self, Display};

use super::{Difference, Quiet, Relate, Step, Walk};
use crate::report::{Case, Details, float_distance, written};
use crate::scalar::Operator;
use crate::scalar::Scalar;
use crate::tolerance::Tolerance;
use crate::tolerance::float::{self, EPSILON, double, single};

/// How many of the last steps a path shows.
const PATH_STEPS: usize = 12;
/// Tracing takes more stack than comparing, so below this many steps it only compares.
const MAX_DEPTH: usize = 64;

/// The path is a list on the stack, so it needs no allocator.
struct Tracing<'a> {
    last: Option<(&'a Tracing<'a>, Step<'a>)>,
    depth: usize,
    operator: Operator,
    tolerance: Option<&'a Tolerance>,
    /// Whether the report already has the two whole values.
    shown: bool,
    details: &'a RefCell<Details>,
}

impl Walk for Tracing<'_> {
    const TRACES: bool = true;

    fn tolerance(&self) -> Option<&Tolerance> {
        self.tolerance
    }

    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, left: &A, right: &B) -> bool {
        if self.depth < MAX_DEPTH {
            let last = if matches!(step, Step::Field("")) { self.last } else { Some((self, step)) };
            return left.__relate(right, &Tracing { last, depth: self.depth + 1, ..*self });
        }
        let equal =
            self.tolerance.map_or_else(|| left.__relate(right, &Quiet), |tolerance| left.__relate(right, tolerance));
        if !equal {
            self.details
                .borrow_mut()
                .line(format_args!("the first difference is more than {MAX_DEPTH} steps deep, inside {self}"));
        }
        equal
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
                hint(details, self.operator, self.tolerance, left, right);
            }
            Difference::Printed(None) => {
                details.line(format_args!("they are unequal by `PartialEq`, and have no `Debug`"));
            }
            Difference::Printed(Some([left, right])) => {
                if self.last.is_some() || !self.shown {
                    details.value("left", left);
                    details.value("right", right);
                }
                details.difference(left, right, true);
            }
            Difference::Lengths(left, right) => {
                details.line(format_args!("the lengths differ: {left} against {right}"));
            }
            Difference::OnlyIn(side, noun, key) => details.line(format_args!("only the {side} has the {noun} {key:?}")),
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
pub fn explain<A: Relate<B> + ?Sized, B: Relate + ?Sized>(
    left: &A,
    right: &B,
    case: Case<'_>,
    tolerance: Option<Tolerance>,
) -> Details {
    let mut details = if A::__SIMPLE {
        simple(case.operator, tolerance.as_ref(), left.__label(), right.__label())
    } else {
        trace(left, right, case, tolerance.as_ref())
    };
    if let Some(tolerance) = tolerance {
        details.line(format_args!("the tolerance is {tolerance}"));
    }
    details
}

#[cold]
#[inline(never)]
fn simple(operator: Operator, tolerance: Option<&Tolerance>, left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let mut details = Details::of(&left, &right);
    hint(&mut details, operator, tolerance, left, right);
    details
}

#[cold]
#[inline(never)]
fn trace<A: Relate<B> + ?Sized, B: Relate + ?Sized>(
    left: &A,
    right: &B,
    case: Case<'_>,
    tolerance: Option<&Tolerance>,
) -> Details {
    let whole = match (case.debug, left.__label()) {
        (Some([left, right]), _) => Some(Details::of(left, right)),
        (None, Scalar::Name("..")) => None,
        (None, left) => Some(Details::of(&left, &right.__label())),
    };
    let (shown, details) = (whole.is_some(), RefCell::new(whole.unwrap_or_else(Details::new)));
    let equal = left.__relate(
        right,
        &Tracing { last: None, depth: 0, operator: case.operator, tolerance, shown, details: &details },
    );
    let mut details = details.into_inner();
    if equal && tolerance.is_some() {
        details.line(format_args!("no part differs by more than the tolerance"));
    } else if equal {
        let rule = if case.operator.is_equality() { "" } else { ", though order is exact" };
        details.line(format_args!("no part differs; floats within 2^-24 (6.0e-8) count as equal{rule}"));
    }
    details
}

fn hint(details: &mut Details, operator: Operator, tolerance: Option<&Tolerance>, left: Scalar<'_>, right: Scalar<'_>) {
    const RULE: &str = "at most 2^-24 (6.0e-8) counts as equal";
    details.hint(left, right);
    if let Some(tolerance) = tolerance {
        return distances(details, tolerance, left, right);
    }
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

/// The distance in each of the tolerance's own terms.
fn distances(details: &mut Details, tolerance: &Tolerance, left: Scalar<'_>, right: Scalar<'_>) {
    let (steps, left, right) = match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) => (single::steps(left, right), left.into(), right.into()),
        (Scalar::F64(left), Scalar::F64(right)) => (double::steps(left, right), left, right),
        _ => return,
    };
    if left.is_nan() || right.is_nan() {
        return;
    }
    if left.is_infinite() || right.is_infinite() {
        return details.line(format_args!("an infinity equals only itself"));
    }
    let (distance, larger) = ((left - right).abs(), left.abs().max(right.abs()).max(f64::from_bits(1)));
    let share = if distance.is_finite() { distance / larger } else { (left / larger - right / larger).abs() };
    let terms = written(|formatter| {
        let mut comma = "";
        for (limit, found, kind) in [(tolerance.absolute, distance, ""), (tolerance.relative, share, " relative")] {
            let Some(limit) = limit else { continue };
            formatter.write_str(core::mem::replace(&mut comma, ", "))?;
            // Near the limit, a rounded figure could seem to be on its other side.
            if (found - limit).abs() <= 0.05 * limit {
                write!(formatter, "{found:e}{kind}")
            } else {
                write!(formatter, "{found:.1e}{kind}")
            }?;
        }
        tolerance.ulps.map_or(Ok(()), |_| write!(formatter, "{comma}{steps} ulps"))
    });
    details.line(format_args!("they differ by {terms}"));
}
