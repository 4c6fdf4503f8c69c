//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! The clause `log.contains(wanted)` becomes, in short:
//!
//! ```text
//! match (keep_receiver(&log, OfCollection, "log", prefers, 0), NotKept) {
//!     mut kept => note_call(log.contains(kept.1.pass({ wanted }, "wanted", prefers, 0)), .., kept)
//! }
//! ```
//!
//! The call may move or change either value, and then nothing of it may be kept. So every type has an impl for `No`,
//! which keeps a `()` and so ends the borrow at once. The types that can be kept also have one for `Yes`, which
//! `prefers` and `0` suggest at the end of inference, as `infer/late.rs` explains. Here the traits of the `0` stand in
//! for `Late`, so that one bound waits and not four: rustc looks at every waiting bound after each expression.
//!
//! `pass` returns the type that it takes. rustc therefore expects of `wanted` what the method expects, and coerces it
//! before `pass` sees it: a `&mut` is reborrowed and not moved, and a closure around the assertion captures just what
//! it would without us.

use core::fmt::Debug;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

use super::undisturbed::Undisturbed;
use crate::infer::then::Then;
use crate::infer::{No, Yes};
use relspec_report::{Fatal, Report, Start, note};

/// A receiver or an argument, if it can be shown.
#[derive(Clone, Copy)]
pub enum Watched<V> {
    NotKept,
    Value {
        label: &'static str,
        /// Only a `Copy` value gets here. `ManuallyDrop` tells that to the borrow checker, whatever `V` is.
        value: ManuallyDrop<V>,
        print: fn(V, &mut Start),
    },
}

/// A receiver of a method of kind `M`. `K` says whether it is kept.
pub trait Receiver<'a, M, K: ?Sized> {
    type Value;

    #[inline(always)]
    fn keep(&'a self, _label: &'static str) -> Watched<Self::Value> {
        Watched::NotKept
    }
}

impl<T: ?Sized, M> Receiver<'_, M, No> for T {
    type Value = ();
}

impl<'a, T: Undisturbed<'a, M> + ?Sized, M> Receiver<'a, M, Yes> for T {
    type Value = T::Value;

    #[inline(always)]
    fn keep(&'a self, label: &'static str) -> Watched<T::Value> {
        Watched::Value {
            label,
            value: ManuallyDrop::new(self.value()),
            print: T::print,
        }
    }
}

/// Implemented on the type of a literal `0`. `P` is the result of `prefers`.
pub trait KeepsReceiver<'a, T: ?Sized, M, P, K: ?Sized> {
    type Value;

    fn keep(receiver: &'a T, label: &'static str) -> Watched<Self::Value>;
}

each!([i32, u8] => {
    impl<'a, T, M, P, K: ?Sized> KeepsReceiver<'a, T, M, P, K> for Each
    where
        T: Receiver<'a, M, K> + Then<[P; 1], K> + ?Sized,
    {
        type Value = T::Value;

        #[inline(always)]
        fn keep(receiver: &'a T, label: &'static str) -> Watched<T::Value> {
            receiver.keep(label)
        }
    }
});

#[inline(always)]
pub fn keep_receiver<'a, T: ?Sized, M, P, K: ?Sized, N: KeepsReceiver<'a, T, M, P, K>>(
    receiver: &'a T,
    _: M,
    label: &'static str,
    _: fn(PhantomData<Yes>) -> P,
    _: N,
) -> Watched<N::Value> {
    N::keep(receiver, label)
}

/// An argument, as the method receives it. `K` says whether it is kept.
pub trait Argument<K: ?Sized>: Sized {
    #[inline(always)]
    fn keep(&self, _label: &'static str) -> Watched<Self> {
        Watched::NotKept
    }
}

impl<T> Argument<No> for T {}

/// Not for every `Copy` type: rustc learns too late whether a closure is one.
macro_rules! kept_argument {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Argument<Yes> for $type {
            #[inline(always)]
            fn keep(&self, label: &'static str) -> Watched<Self> {
                Watched::Value { label, value: ManuallyDrop::new(*self), print: |value, start| start.value(&value) }
            }
        }
    };
}
each!(integers, floats, [char] => { kept_argument!([] Each); });
kept_argument!([T: Debug + ?Sized] &T);

/// As `KeepsReceiver`.
pub trait KeepsArgument<T, P, K: ?Sized> {
    fn keep(argument: &T, label: &'static str) -> Watched<T>;
}

each!([i32, u8] => {
    impl<T: Argument<K> + Then<[P; 1], K>, P, K: ?Sized> KeepsArgument<T, P, K> for Each {
        #[inline(always)]
        fn keep(argument: &T, label: &'static str) -> Watched<T> {
            argument.keep(label)
        }
    }
});

impl<T> Watched<T> {
    /// Keeps what it can of an argument on its way to the method.
    #[inline(always)]
    pub fn __relspec_pass<P, K: ?Sized, N: KeepsArgument<T, P, K>>(
        &mut self,
        argument: T,
        label: &'static str,
        _: fn(PhantomData<Yes>) -> P,
        _: N,
    ) -> T {
        *self = N::keep(&argument, label);
        argument
    }
}

/// The values of one call: a `Watched`, or a pair of the first and the rest.
pub trait WatchedList {
    /// By value, so that an assertion that passes needs no address for them.
    fn add_to(self, report: Report) -> Report;
}

impl<T> WatchedList for Watched<T> {
    #[cold]
    #[inline(never)]
    fn add_to(self, report: Report) -> Report {
        match self {
            Self::NotKept => report,
            Self::Value {
                label,
                value,
                print,
            } => {
                let mut start = Start::new();
                print(ManuallyDrop::into_inner(value), &mut start);
                report.with_value(label, start)
            }
        }
    }
}

impl<T, Rest: WatchedList> WatchedList for (Watched<T>, Rest) {
    #[inline(always)]
    fn add_to(self, report: Report) -> Report {
        let (first, rest) = self;
        rest.add_to(first.add_to(report))
    }
}

/// Adds the kept values to the report, if their clause has just failed the assertion.
#[inline(always)]
pub fn show(answer: bool, report: &mut Report, fatal: Fatal, kept: impl WatchedList) -> bool {
    if fatal.on(Some(answer)) {
        report.update(|report| kept.add_to(report));
    }
    answer
}

/// Records a clause that is a method call. It is one function since each call in an expansion slows a check.
#[inline(always)]
pub fn note_call(
    answer: bool,
    report: &mut Report,
    fatal: Fatal,
    clause: &'static str,
    kept: impl WatchedList,
) -> bool {
    note(answer, report, fatal, clause);
    show(answer, report, fatal, kept)
}
