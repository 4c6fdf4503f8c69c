//! Keeps the clauses of an `||` that fail before its last, for a report.
//!
//! Their operands are gone by then, so only scalars are shown.

use core::marker::PhantomData;

use super::clause::{Answer, Clause};
use crate::infer::late::Late;
use crate::infer::then::Then;
use crate::infer::{No, Yes};
use crate::scalar::{AsScalar, Printable};
use relspec_report::{Both, Fatal, Kept};

/// Copies an operand for a later report, if it is a scalar. `K` says whether it is: every type has the
/// impl for `No`, and `Yes` is suggested at the end of inference, as `infer/late.rs` explains.
pub trait Copies<K> {
    #[inline(always)]
    fn copied(&self) -> Option<Printable<'static>> {
        None
    }
}

impl<T: ?Sized> Copies<No> for T {}

impl<T: AsScalar + ?Sized> Copies<Yes> for T {
    #[inline(always)]
    fn copied(&self) -> Option<Printable<'static>> {
        Some(self.__scalar().copied()?.printable())
    }
}

impl<L: ?Sized, R: ?Sized, A: Answer, E> Clause<'_, L, R, A, E> {
    #[inline(always)]
    pub fn __relspec_keep<P, N, J, K>(
        self,
        (slot, bad, clause): Keeping<'_>,
        _: fn(PhantomData<Yes>) -> P,
        _: N,
    ) -> A
    where
        L: Copies<J>,
        R: Copies<K>,
        N: Late<Now: Then<(PhantomData<L>, [P; 1]), J> + Then<(PhantomData<R>, [P; 1]), K>>,
    {
        let operands = Both::new(self.left.copied(), self.right.copied());
        let truth = self
            .answer
            .truth()
            .filter(|truth| bad.is_none_or(|bad| *truth == bad));
        *slot = truth.map(|truth| Kept {
            clause,
            truth,
            operands,
        });
        self.answer
    }
}

/// Where to keep a clause, the answer that counts against the assertion, and the clause's text.
/// Beside `eqv` either answer may count, which is `None`.
type Keeping<'a> = (&'a mut Option<Kept>, Option<bool>, &'static str);

/// For a clause that has no operands to show.
#[inline(always)]
pub fn keep(answer: bool, (slot, bad, clause): Keeping<'_>) -> bool {
    let kept = Kept {
        clause,
        truth: answer,
        operands: Both::new(None, None),
    };
    *slot = bad.is_none_or(|bad| answer == bad).then_some(kept);
    answer
}

/// Drops the clauses of a part that came out well after all.
#[inline(always)]
pub fn forget(answer: bool, bad: Fatal, slots: &mut [Option<Kept>]) -> bool {
    if !bad.on(Some(answer)) {
        slots.fill(None);
    }
    answer
}
