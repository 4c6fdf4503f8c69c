//! One evaluated relation with its operands, which describes itself if it fails an assertion.

use core::fmt::Debug;
use core::ops::Deref;

use crate::report::{Case, Details, Fatal, Report};
use crate::scalar::Operator;

pub trait Answer: Clone {
    fn of(truth: bool) -> Self;
    /// `None` for a throw.
    fn truth(&self) -> Option<bool>;
}

impl Answer for bool {
    #[inline(always)]
    fn of(truth: bool) -> Self {
        truth
    }

    #[inline(always)]
    fn truth(&self) -> Option<bool> {
        Some(*self)
    }
}

impl<E: Clone> Answer for Result<bool, E> {
    #[inline(always)]
    fn of(truth: bool) -> Self {
        Ok(truth)
    }

    #[inline(always)]
    fn truth(&self) -> Option<bool> {
        self.as_ref().ok().copied()
    }
}

/// Method lookup tries this first, and falls back to `Opaque` for operands without `Debug`.
pub struct Clause<'a, L: ?Sized, R: ?Sized, A>(Opaque<'a, L, R, A>);

pub struct Opaque<'a, L: ?Sized, R: ?Sized, A> {
    left: &'a L,
    right: &'a R,
    answer: A,
    /// A pointer and not a bound, so that a refused pair of types is refused only once.
    explain: fn(&L, &R, Case<'_>) -> Details,
}

impl<'a, L: ?Sized, R: ?Sized, A> Clause<'a, L, R, A> {
    #[inline(always)]
    pub(crate) fn new(left: &'a L, right: &'a R, answer: A, explain: fn(&L, &R, Case<'_>) -> Details) -> Self {
        Self(Opaque { left, right, answer, explain })
    }
}

impl<L: Debug + ?Sized, R: Debug + ?Sized, A: Answer> Clause<'_, L, R, A> {
    #[inline(always)]
    pub fn __relspec_judge(self, report: &mut Report, fatal: Fatal, text: &'static str) -> A {
        if fatal.on(self.answer.truth()) {
            let (left, right) = (self.left, self.right);
            self.describe(report, text, Some([&left, &right]));
        }
        self.0.answer
    }
}

impl<L: ?Sized, R: ?Sized, A: Answer> Opaque<'_, L, R, A> {
    #[inline(always)]
    pub fn __relspec_judge(&self, report: &mut Report, fatal: Fatal, text: &'static str) -> A {
        if fatal.on(self.answer.truth()) {
            self.describe(report, text, None);
        }
        self.answer.clone()
    }

    #[inline(always)]
    fn describe(&self, report: &mut Report, text: &'static str, debug: Option<[&dyn Debug; 2]>) {
        let truth = self.answer.truth();
        let details = (self.explain)(self.left, self.right, Case { operator: Operator::Equal, truth, debug });
        report.record(text, truth, details);
    }
}

impl<'a, L: ?Sized, R: ?Sized, A> Deref for Clause<'a, L, R, A> {
    type Target = Opaque<'a, L, R, A>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
