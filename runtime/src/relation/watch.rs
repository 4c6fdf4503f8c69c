//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! The clause `log.contains(wanted)` becomes, in short:
//!
//! ```text
//! match (keep_receiver(&log, OfCollection, "log", 0), NotKept) {
//!     mut kept => note_call(log.contains(kept.1.pass({ wanted }, "wanted", 0)), .., kept)
//! }
//! ```
//!
//! The call may move or change either value, and then nothing of it may be kept. So each `0` picks an impl at the end
//! of inference, as in `infer/if_debug.rs`: `i32` keeps a copy or a borrow that the call cannot disturb, and `u8` keeps
//! nothing. A receiver then has a `Watched<()>`, which has no lifetime and so ends the borrow at once.
//!
//! `pass` returns the type that it takes. rustc therefore expects of `wanted` what the method expects, and coerces it
//! before `pass` sees it: a `&mut` is reborrowed and not moved, and a closure around the assertion captures just what
//! it would without us.

use core::fmt::Debug;
use core::mem::ManuallyDrop;

use crate::report::{Fatal, Report, note};

/// The method is `contains`, `len` or another that only reads a string or a collection of std's.
pub struct OfCollection;
/// The method is `is_some` or `is_none`.
pub struct OfOption;
/// The method is `is_ok` or `is_err`.
pub struct OfResult;
/// The method is any other.
pub struct OfAny;

/// A receiver that no method of kind `M` can move or change while it is borrowed for `'a`.
pub trait Undisturbed<'a, M> {
    type Value: Copy + Debug;

    fn value(&'a self) -> Self::Value;
}

macro_rules! copied {
    ([$($generics:tt)*] $type:ty) => {
        impl<M, $($generics)*> Undisturbed<'_, M> for $type {
            type Value = Self;

            #[inline(always)]
            fn value(&self) -> Self {
                *self
            }
        }
    };
}
each!(integers, floats, [char] => { copied!([] Each); });
copied!([T: Debug + ?Sized] &T);

macro_rules! borrowed {
    ($($(#[$only:meta])? $method:ident [$($generics:tt)*] $type:ty;)*) => {$(
        $(#[$only])?
        impl<'a, $($generics)*> Undisturbed<'a, $method> for $type where Self: Debug + 'a {
            type Value = &'a Self;

            #[inline(always)]
            fn value(&'a self) -> &'a Self {
                self
            }
        }
    )*};
}
borrowed! {
    OfOption [T] Option<T>;
    OfResult [T, E] Result<T, E>;
    OfCollection [] str;
    OfCollection [T] [T];
    OfCollection [T, const N: usize] [T; N];
    #[cfg(feature = "alloc")] OfCollection [] alloc::string::String;
    #[cfg(feature = "alloc")] OfCollection [] alloc::borrow::Cow<'_, str>;
    #[cfg(feature = "alloc")] OfCollection [T: Clone] alloc::borrow::Cow<'_, [T]>;
    #[cfg(feature = "alloc")] OfCollection [T] alloc::vec::Vec<T>;
    #[cfg(feature = "alloc")] OfCollection [T] alloc::collections::VecDeque<T>;
    #[cfg(feature = "alloc")] OfCollection [T] alloc::collections::LinkedList<T>;
    #[cfg(feature = "alloc")] OfCollection [T] alloc::collections::BinaryHeap<T>;
    #[cfg(feature = "alloc")] OfCollection [T] alloc::collections::BTreeSet<T>;
    #[cfg(feature = "alloc")] OfCollection [K, T] alloc::collections::BTreeMap<K, T>;
    #[cfg(feature = "std")] OfCollection [T, S] std::collections::HashSet<T, S>;
    #[cfg(feature = "std")] OfCollection [K, T, S] std::collections::HashMap<K, T, S>;
    #[cfg(feature = "std")] OfCollection [] std::path::PathBuf;
}

each!([for ['a, T] &'a mut T], owners => {
    impl<'a, M, T: Undisturbed<'a, M> + ?Sized> Undisturbed<'a, M> for Each<'_, T> {
        type Value = T::Value;

        #[inline(always)]
        fn value(&'a self) -> T::Value {
            T::value(self)
        }
    }
});

/// A receiver or an argument, if it can be shown.
#[derive(Clone, Copy)]
pub enum Watched<T> {
    NotKept,
    /// Only a `Copy` value gets here. `ManuallyDrop` tells that to the borrow checker, whatever `T` is.
    Value {
        label: &'static str,
        value: ManuallyDrop<T>,
        debug: fn(&T) -> &dyn Debug,
    },
}

impl<T> Watched<T> {
    #[inline(always)]
    fn of(label: &'static str, value: T) -> Self
    where
        T: Copy + Debug,
    {
        Self::Value {
            label,
            value: ManuallyDrop::new(value),
            debug: |value| value,
        }
    }

    /// Keeps what it can of an argument on its way to the method.
    #[inline(always)]
    pub fn __relspec_pass<K: KeepsArgument<T>>(
        &mut self,
        argument: T,
        label: &'static str,
        _: K,
    ) -> T {
        *self = K::keep(label, &argument);
        argument
    }
}

/// Implemented on the type of a literal `0`. Keeps what it can of a `T` on which a method of kind `M` is called.
pub trait KeepsReceiver<'a, T: ?Sized, M> {
    type Value;

    fn keep(label: &'static str, receiver: &'a T) -> Watched<Self::Value>;
}

impl<'a, T: Undisturbed<'a, M> + ?Sized, M> KeepsReceiver<'a, T, M> for i32 {
    type Value = T::Value;

    #[inline(always)]
    fn keep(label: &'static str, receiver: &'a T) -> Watched<T::Value> {
        Watched::of(label, receiver.value())
    }
}

impl<T: ?Sized, M> KeepsReceiver<'_, T, M> for u8 {
    type Value = ();

    #[inline(always)]
    fn keep(_: &'static str, _: &T) -> Watched<()> {
        Watched::NotKept
    }
}

/// Implemented on the type of a literal `0`. Keeps a `T` that is passed to a method, if it can be copied.
pub trait KeepsArgument<T> {
    fn keep(label: &'static str, argument: &T) -> Watched<T>;
}

impl<T: Copy + Debug> KeepsArgument<T> for i32 {
    #[inline(always)]
    fn keep(label: &'static str, argument: &T) -> Watched<T> {
        Watched::of(label, *argument)
    }
}

impl<T> KeepsArgument<T> for u8 {
    #[inline(always)]
    fn keep(_: &'static str, _: &T) -> Watched<T> {
        Watched::NotKept
    }
}

#[inline(always)]
pub fn keep_receiver<'a, T: ?Sized, M, K: KeepsReceiver<'a, T, M>>(
    receiver: &'a T,
    _: M,
    label: &'static str,
    _: K,
) -> Watched<K::Value> {
    K::keep(label, receiver)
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
                debug,
            } => report.with_value(label, debug(&value)),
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
