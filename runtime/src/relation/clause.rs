//! One evaluated relation with its operands, which describes itself if it fails an assertion.

use core::fmt::{Debug, Display};

use crate::report::{Case, Details, Fatal, Report};
use crate::scalar::Operator;

pub trait Answer: Clone {
    fn of(truth: bool) -> Self;
    /// `None` for a throw.
    fn truth(&self) -> Option<bool>;
    #[track_caller]
    fn or_panic(self) -> bool;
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

    #[inline(always)]
    fn or_panic(self) -> bool {
        self
    }
}

impl<E: Clone + Display> Answer for Result<bool, E> {
    #[inline(always)]
    fn of(truth: bool) -> Self {
        Ok(truth)
    }

    #[inline(always)]
    fn truth(&self) -> Option<bool> {
        self.as_ref().ok().copied()
    }

    #[inline(always)]
    fn or_panic(self) -> bool {
        or_panic(self)
    }
}

/// # Panics
///
/// With the error.
#[inline(always)]
#[track_caller]
pub fn or_panic<T, E: Display>(result: Result<T, E>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// Method lookup tries this first, and falls back to `Opaque` for operands without `Debug`.
///
/// `E` is whatever else the explanation needs.
pub struct Clause<'a, L: ?Sized, R: ?Sized, A, E>(pub(super) Opaque<'a, L, R, A, E>);

pub struct Opaque<'a, L: ?Sized, R: ?Sized, A, E> {
    pub(super) left: &'a L,
    pub(super) right: &'a R,
    pub(super) answer: A,
    extra: E,
    /// A pointer and not a bound, so that a refused pair of types is refused only once.
    explain: fn(&L, &R, Case<'_>, E) -> Details,
}

impl<'a, L: ?Sized, R: ?Sized, A, E> Clause<'a, L, R, A, E> {
    #[inline(always)]
    pub(crate) fn new(
        left: &'a L,
        right: &'a R,
        answer: A,
        extra: E,
        explain: fn(&L, &R, Case<'_>, E) -> Details,
    ) -> Self {
        Self(Opaque { left, right, answer, extra, explain })
    }

    #[inline(always)]
    #[must_use = "to require that it holds, use `assert_rel!`"]
    pub fn __relspec_answer(self) -> A {
        self.0.answer
    }
}

impl<L: Debug + ?Sized, R: Debug + ?Sized, A: Answer, E: Copy> Clause<'_, L, R, A, E> {
    #[inline(always)]
    pub fn __relspec_judge(self, report: &mut Report, fatal: Fatal, text: &'static str) -> A {
        if fatal.on(self.answer.truth()) {
            let (left, right) = (self.left, self.right);
            self.describe(report, text, Some([&left, &right]));
        }
        self.0.answer
    }
}

impl<'a, L: ?Sized, R: ?Sized, A: Answer, E: Copy> Opaque<'a, L, R, A, E> {
    #[inline(always)]
    pub(crate) fn again(&self) -> Clause<'a, L, R, A, E> {
        Clause(Self { answer: self.answer.clone(), ..*self })
    }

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
        let details =
            (self.explain)(self.left, self.right, Case { operator: Operator::Equal, truth, debug }, self.extra);
        report.record(text, truth, details);
    }
}

falls_through! {
    ['a, L: ?Sized, R: ?Sized, A, E] Clause<'a, L, R, A, E> => Opaque<'a, L, R, A, E>, |this| &this.0;
}

/// The clause `let PATTERN = value`, where the value does not match.
#[inline(always)]
pub fn unmatched<T: ?Sized>(value: &T) -> Clause<'_, T, T, bool, ()> {
    Clause::new(value, value, false, (), |_, _, case, ()| {
        let mut details = Details::new();
        case.debug.into_iter().for_each(|[value, _]| details.value("value", value));
        details
    })
}
