//! The walks through two values side by side: for the answer alone, and for a report.

use core::cell::RefCell;

use super::Relate;
use super::show::shown;
use crate::report::{Case, Details, Differences, Path, Step};
use crate::scalar::Scalar;
use crate::tolerance::Tolerance;
use crate::tolerance::distance::Allowance;

/// Each method gives whether to go on, which unless it traces is whether the parts are equal.
pub trait Walk: Sized {
    /// Whether it wants every difference.
    const TRACES: bool = false;

    /// `None` for ε.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        None
    }

    #[inline(always)]
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, _: Step<'_>, left: &A, right: &B) -> bool {
        left.__relate(right, self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn differ(&self, _record: impl FnOnce(&mut Differences<'_>, &Path<'_>) -> bool) -> bool {
        false
    }

    /// The two differ, and are not entered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leaf<A: Relate<B> + ?Sized, B: Relate + ?Sized>(&self, left: &A, right: &B) -> bool {
        self.differ(|list, path| match left.__label() {
            Scalar::Name(_) => list.unequal(path, [&shown(left), &shown(right)], &|_| {}),
            label @ (Scalar::Integer(_) | Scalar::Huge(_)) => {
                let goes_on = list.scalars(path, label, right.__label());
                self.exact(list, goes_on)
            }
            label => list.scalars(path, label, right.__label()),
        })
    }

    /// Follows a difference in a number that a tolerance leaves alone.
    fn exact(&self, list: &mut Differences<'_>, goes_on: bool) -> bool {
        self.tolerance().inspect(|_| list.mark_exact());
        goes_on
    }

    /// Whether they are equal, with nothing recorded.
    fn quietly<A: Relate<B> + ?Sized, B: ?Sized>(&self, left: &A, right: &B) -> bool {
        self.tolerance().map_or_else(
            || left.__relate(right, &Quiet),
            |tolerance| left.__relate(right, tolerance),
        )
    }
}

/// The walk within ε that only wants the answer.
pub struct Quiet;

impl Walk for Quiet {}

impl Walk for Tolerance {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        Some(self)
    }
}

struct Tracing<'a, 'b, 'c> {
    path: Path<'a>,
    tolerance: Option<&'a Tolerance>,
    list: &'a RefCell<&'b mut Differences<'c>>,
}

impl Walk for Tracing<'_, '_, '_> {
    const TRACES: bool = true;

    fn tolerance(&self) -> Option<&Tolerance> {
        self.tolerance
    }

    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, left: &A, right: &B) -> bool {
        if !self.path.is_deep() {
            return left.__relate(
                right,
                &Tracing {
                    path: self.path.then(step),
                    ..*self
                },
            );
        }
        self.quietly(left, right) || self.differ(|list, path| list.too_deep(&path.then(step)))
    }

    fn differ(&self, record: impl FnOnce(&mut Differences<'_>, &Path<'_>) -> bool) -> bool {
        record(&mut self.list.borrow_mut(), &self.path)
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
    let allowance = Allowance {
        operator: case.operator,
        tolerance,
    };
    if A::__SIMPLE {
        allowance.explain(left.__label(), right.__label())
    } else {
        trace(left, right, case, &allowance)
    }
}

#[cold]
#[inline(never)]
fn trace<A: Relate<B> + ?Sized, B: Relate + ?Sized>(
    left: &A,
    right: &B,
    case: Case<'_>,
    allowance: &Allowance,
) -> Details {
    let (own, tolerance, mut is_equal) = (
        (shown(left), shown(right)),
        allowance.tolerance.as_ref(),
        false,
    );
    let mut details = Differences::list(
        case.debug.unwrap_or([&own.0, &own.1]),
        Some(allowance),
        |list| {
            let is_all = left.__relate(
                right,
                &Tracing {
                    path: Path::default(),
                    tolerance,
                    list: &RefCell::new(list),
                },
            );
            is_equal = list.count == 0;
            is_all
        },
    );
    if is_equal && tolerance.is_some() {
        details.line(format_args!("no part differs by more than the tolerance"));
    } else if is_equal {
        let rule = if case.operator.is_equality() {
            ""
        } else {
            ", though order is exact"
        };
        details.line(format_args!(
            "no part differs; floats within 2^-24 (6.0e-8) count as equal{rule}"
        ));
    }
    allowance.stated(details)
}
