//! One evaluated relation with its operands, which describes itself if it fails an assertion.

use core::fmt::Display;

use crate::infer::if_debug::IfDebug;
use crate::scalar::Operator;
use relspec_report::{Author, Both, Case, Details, Fatal, Report};

/// What a dialect's relations give: a `bool`, or a `Result` if they can throw.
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

/// The operands of types `L` and `R`, and their answer `A`. `E` is whatever else the explanation needs.
pub struct Clause<'a, L: ?Sized, R: ?Sized, A, E> {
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
        Self {
            left,
            right,
            answer,
            extra,
            explain,
        }
    }

    #[inline(always)]
    #[must_use = "to require that it holds, use `assert_rel!`"]
    pub fn __relspec_answer(self) -> A {
        self.answer
    }
}

impl<L: ?Sized, R: ?Sized, A: Answer, E: Copy> Clause<'_, L, R, A, E> {
    #[inline(always)]
    pub fn __relspec_judge<K: IfDebug<L> + IfDebug<R>>(
        self,
        report: &mut Report,
        fatal: Fatal,
        text: &'static str,
        _: K,
    ) -> A {
        let truth = self.answer.truth();
        if fatal.on(truth) {
            let Self {
                left,
                right,
                extra,
                explain,
                ..
            } = self;
            let debug = Both::new(K::debug(&left), K::debug(&right)).transpose();
            report.record(
                text,
                truth,
                explain(
                    left,
                    right,
                    Case {
                        operator: Operator::Equal,
                        truth,
                        debug,
                    },
                    extra,
                ),
            );
        }
        self.answer
    }

    #[inline(always)]
    pub(crate) fn again(&self) -> Self {
        Self {
            answer: self.answer.clone(),
            ..*self
        }
    }
}

/// The clause `let PATTERN = value`, where the value does not match.
#[inline(always)]
pub fn unmatched<T: ?Sized>(value: &T) -> Clause<'_, T, T, bool, ()> {
    Clause::new(value, value, false, (), |_, _, case, ()| {
        let mut details = Details::new();
        if let Some(values) = case.debug {
            details.value("value", values.left, Author::User);
        }
        details
    })
}
