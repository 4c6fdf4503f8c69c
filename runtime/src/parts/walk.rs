//! The walks through two values side by side: for the answer alone, and for a report.

use core::cell::RefCell;
use core::fmt::Debug;
use core::ops::ControlFlow;

use super::Relate;
use super::shown::shown;
use crate::scalar::Scalar;
use crate::tolerance::Tolerance;
use relspec_report::{Author, Both, Case, Details, Differences, Hint, Measure, Path, Step};

/// Whether a walk goes on to the next pair of parts.
///
/// A walk for the answer stops at the first difference, so one that never stops means "equal". A walk for a
/// report stops when the report is full.
pub type Flow = ControlFlow<()>;
pub const GO_ON: Flow = ControlFlow::Continue(());
pub const STOP: Flow = ControlFlow::Break(());

#[inline(always)]
pub const fn go_on_if(condition: bool) -> Flow {
    if condition { GO_ON } else { STOP }
}

/// What to do at each pair of parts that `Relate::__relate` comes to. The defaults only want the answer.
pub trait Walk: Sized {
    /// Whether it wants every difference.
    const TRACES: bool = false;

    /// `None` for ε.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        None
    }

    /// Goes one step down, to a field, an index or a key.
    #[inline(always)]
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, _: Step<'_>, left: &A, right: &B) -> Flow {
        left.__relate(right, self)
    }

    /// There is a difference here, which `record` adds to a report.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn differ(&self, _record: impl FnOnce(&mut Differences<'_>, &Path<'_>)) -> Flow {
        STOP
    }

    /// The two differ, and are not entered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leaf<A: Relate<B> + ?Sized, B: Relate + ?Sized>(&self, left: &A, right: &B) -> Flow {
        self.differ(|list, path| {
            let labels = Both::new(left.__label(), right.__label());
            if matches!(labels.left, Scalar::Name(_)) {
                return list.changed(path, Both::new(&shown(left), &shown(right)), &Hint::default);
            }
            list.scalars(path, labels);
            if matches!(labels.left, Scalar::Integer(_) | Scalar::Huge(_)) {
                self.remark_exact(list);
            }
        })
    }

    /// Follows a difference in a number that a tolerance leaves alone.
    fn remark_exact(&self, list: &mut Differences<'_>) {
        if self.tolerance().is_some() {
            list.remark(format_args!(
                "this part is exact: a tolerance reaches only floats"
            ));
        }
    }

    /// Whether they are equal, with nothing recorded.
    fn quietly<A: Relate<B> + ?Sized, B: ?Sized>(&self, left: &A, right: &B) -> bool {
        let flow = match self.tolerance() {
            Some(tolerance) => left.__relate(right, tolerance),
            None => left.__relate(right, &WithinEpsilon),
        };
        flow.is_continue()
    }
}

/// The walk within ε that only wants the answer.
pub struct WithinEpsilon;

impl Walk for WithinEpsilon {}

/// The same within a tolerance.
impl Walk for Tolerance {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tolerance(&self) -> Option<&Tolerance> {
        Some(self)
    }
}

/// The walk that lists each difference with its path.
struct Tracing<'a, 'list> {
    path: Path<'a>,
    tolerance: Option<&'a Tolerance>,
    list: &'a RefCell<Differences<'list>>,
}

impl Walk for Tracing<'_, '_> {
    const TRACES: bool = true;

    fn tolerance(&self) -> Option<&Tolerance> {
        self.tolerance
    }

    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, left: &A, right: &B) -> Flow {
        if !self.list.borrow().is_deep() {
            return left.__relate(
                right,
                &Tracing {
                    path: self.path.then(step),
                    ..*self
                },
            );
        }
        if self.quietly(left, right) {
            return GO_ON;
        }
        self.differ(|list, path| list.too_deep(&path.then(step)))
    }

    fn differ(&self, record: impl FnOnce(&mut Differences<'_>, &Path<'_>)) -> Flow {
        let mut list = self.list.borrow_mut();
        record(&mut list, &self.path);
        go_on_if(!list.is_full())
    }
}

/// Lists the differences between two values that have parts. Without a `tolerance`, floats are equal within ε.
#[cold]
#[inline(never)]
pub fn trace<A: Relate<B> + ?Sized, B: Relate + ?Sized>(
    left: &A,
    right: &B,
    case: Case<'_>,
    measure: &dyn Measure,
    tolerance: Option<&Tolerance>,
) -> Details {
    let list = RefCell::new(Differences::new(Some(measure)));
    let walk = Tracing {
        path: Path::ROOT,
        tolerance,
        list: &list,
    };
    // The list knows whether it filled up.
    let _ = left.__relate(right, &walk);
    let list = list.into_inner();
    let is_equal = list.is_empty();
    let mut details = match case.debug {
        Some(values) if list.are_all_too_deep() => by_debug(values),
        Some(values) => list.finish(values, Author::User),
        None => list.finish(Both::new(&shown(left), &shown(right)), Author::Us),
    };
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
    details
}

/// For values that differ only where the walk has no stack left. Reading `Debug` needs none.
fn by_debug(values: Both<&dyn Debug>) -> Details {
    let mut list = Differences::new(None);
    list.unequal_by_debug(&Path::ROOT, values, None);
    let mut details = list.finish(values, Author::User);
    details.line(format_args!("they are too deep to walk, so this is from `Debug`, and may list what is skipped or near enough"));
    details
}
