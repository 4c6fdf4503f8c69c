//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! The clause `log.contains(wanted)` becomes, in short:
//!
//! ```text
//! match keep_receiver(&log, OfCollection, 0) { a => match keep_argument(&wanted, 0) { (b, its_type) => {
//!     let answer = log.contains(if true { wanted } else { its_type.never() });
//!     show(show(answer, .., "log", a), .., "wanted", b)
//! } } }
//! ```
//!
//! The call may move or change either value, and then nothing of it may be kept. So each `0` picks an impl at the end
//! of inference, as in `infer/if_debug.rs`: `i32` keeps a copy or a borrow that the call cannot disturb, and `u8` keeps
//! a `NotKept`, which has no lifetime and so ends the borrow at once.
//!
//! `wanted` may also be a generic function, whose parameters rustc infers anew wherever it is named. The `if` gives
//! its two mentions one type.

use core::fmt::Debug;
use core::marker::PhantomData;

use crate::report::{Fatal, Report};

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
    type Kept: Copy + Debug;

    fn kept(&'a self) -> Self::Kept;
}

macro_rules! copied {
    ([$($generics:tt)*] $type:ty) => {
        impl<M, $($generics)*> Undisturbed<'_, M> for $type {
            type Kept = Self;

            #[inline(always)]
            fn kept(&self) -> Self {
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
            type Kept = &'a Self;

            #[inline(always)]
            fn kept(&'a self) -> &'a Self {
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
        type Kept = T::Kept;

        #[inline(always)]
        fn kept(&'a self) -> T::Kept {
            T::kept(self)
        }
    }
});

/// Stands in place of a kind of method, for a value that is passed to one.
pub struct AsArgument;
/// The receiver of a method of kind `M`.
pub struct AsReceiver<M>(M);

/// Implemented on the type of a literal `0`. Keeps what it can of a `T`, which has the `Role` of an argument or a receiver.
pub trait Keeps<'a, T: ?Sized, Role> {
    type Kept: MaybeKept;

    fn keep(value: &'a T) -> Self::Kept;
}

impl<'a, T: Undisturbed<'a, M> + ?Sized, M> Keeps<'a, T, AsReceiver<M>> for i32 {
    type Kept = WasKept<T::Kept>;

    #[inline(always)]
    fn keep(value: &'a T) -> Self::Kept {
        WasKept(value.kept())
    }
}

impl<T: Copy + Debug> Keeps<'_, T, AsArgument> for i32 {
    type Kept = WasKept<T>;

    #[inline(always)]
    fn keep(value: &T) -> WasKept<T> {
        WasKept(*value)
    }
}

impl<T: ?Sized, Role> Keeps<'_, T, Role> for u8 {
    type Kept = NotKept;

    #[inline(always)]
    fn keep(_: &T) -> NotKept {
        NotKept
    }
}

#[derive(Clone, Copy)]
pub struct WasKept<T>(T);
#[derive(Clone, Copy)]
pub struct NotKept;

/// What `Keeps` gives.
pub trait MaybeKept: Copy {
    /// By value, so that an assertion that passes needs no address for it.
    #[inline(always)]
    fn add_to(self, report: Report, _label: &str) -> Report {
        report
    }
}

impl MaybeKept for NotKept {}

impl<T: Copy + Debug> MaybeKept for WasKept<T> {
    #[cold]
    #[inline(never)]
    fn add_to(self, report: Report, label: &str) -> Report {
        report.with_value(label, &self.0)
    }
}

#[inline(always)]
pub fn keep_receiver<'a, T: ?Sized, M, K: Keeps<'a, T, AsReceiver<M>>>(
    receiver: &'a T,
    _: M,
    _: K,
) -> K::Kept {
    K::keep(receiver)
}

#[inline(always)]
pub fn keep_argument<'a, T, K: Keeps<'a, T, AsArgument>>(
    argument: &'a T,
    _: K,
) -> (K::Kept, TypeOf<T>) {
    (K::keep(argument), TypeOf(PhantomData))
}

pub struct TypeOf<T>(PhantomData<fn() -> T>);

impl<T> TypeOf<T> {
    #[must_use]
    pub fn __relspec_never(self) -> T {
        unreachable!()
    }
}

/// Adds a kept value to the report, if its clause has just failed the assertion.
#[inline(always)]
pub fn show(
    answer: bool,
    report: &mut Report,
    fatal: Fatal,
    label: &str,
    kept: impl MaybeKept,
) -> bool {
    if fatal.on(Some(answer)) {
        report.update(|report| kept.add_to(report, label));
    }
    answer
}
