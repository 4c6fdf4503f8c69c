//! The receivers that can be kept while their method runs, and how each is printed.
//!
//! What is kept is a borrow that the call itself holds for as long, or a copy of a number or a character.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, collections, string::String, vec::Vec};
use core::fmt::Debug;

use relspec_report::Start;

/// The method is `contains`, `len` or another that only reads a string or a collection of std's.
pub struct OfCollection;
/// The method is `is_some` or `is_none`.
pub struct OfOption;
/// The method is `is_ok` or `is_err`.
pub struct OfResult;
/// The method is any other.
pub struct OfAny;
/// The same, and it is called through a shared reference.
pub struct OfAnyShared;

/// A kind of method.
pub trait Method {
    /// The kind that it is for what a shared reference points to.
    type Shared: Method;
}

impl Method for OfAny {
    type Shared = OfAnyShared;
}

each!([OfCollection, OfOption, OfResult, OfAnyShared] => {
    impl Method for Each {
        type Shared = Self;
    }
});

/// A kind of method that borrows a collection which is not `Copy`. Behind a shared reference, none can take it by value.
pub trait BorrowsCollection {}

impl BorrowsCollection for OfCollection {}
impl BorrowsCollection for OfAnyShared {}

/// A receiver that no method of kind `M` can move or change while it is borrowed for `'a`.
pub trait Undisturbed<'a, M> {
    type Value: Copy;

    fn value(&'a self) -> Self::Value;
    fn print(value: Self::Value, start: &mut Start);
}

each!(integers, floats, [char] => {
    impl<M> Undisturbed<'_, M> for Each {
        type Value = Self;

        #[inline(always)]
        fn value(&self) -> Self {
            *self
        }

        fn print(value: Self, start: &mut Start) {
            start.value(&value);
        }
    }
});

/// Each row reads `[generics] Type, KindOfMethod, |value, start| how to print it;`.
macro_rules! borrowed {
    ($([$($generics:tt)*] $type:ty, $method:ty, |$value:ident, $start:ident| $print:expr;)*) => {$(
        impl<'a, $($generics)*> Undisturbed<'a, $method> for $type where Self: 'a {
            type Value = &'a Self;

            #[inline(always)]
            fn value(&'a self) -> &'a Self {
                self
            }

            fn print($value: &Self, $start: &mut Start) {
                $print;
            }
        }
    )*};
}

const LIST: [char; 2] = ['[', ']'];
#[cfg(feature = "alloc")]
const SET: [char; 2] = ['{', '}'];

borrowed! {
    [T: Debug] Option<T>, OfOption, |maybe, start| start.value(maybe);
    [T: Debug, E: Debug] Result<T, E>, OfResult, |result, start| start.value(result);
    [T: Debug, const N: usize] [T; N], OfCollection, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection] str, M, |text, start| start.text(text);
    [M: BorrowsCollection, T: Debug] [T], M, |items, start| start.items(LIST, items.iter());
}
#[cfg(feature = "alloc")]
borrowed! {
    [M: BorrowsCollection] String, M, |text, start| start.text(text);
    [M: BorrowsCollection] Cow<'_, str>, M, |text, start| start.text(text);
    [M: BorrowsCollection, T: Clone + Debug] Cow<'_, [T]>, M, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection, T: Debug] Vec<T>, M, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection, T: Debug] collections::VecDeque<T>, M, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection, T: Debug] collections::LinkedList<T>, M, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection, T: Debug] collections::BinaryHeap<T>, M, |items, start| start.items(LIST, items.iter());
    [M: BorrowsCollection, T: Debug] collections::BTreeSet<T>, M, |set, start| start.items(SET, set.iter());
    [M: BorrowsCollection, K: Debug, T: Debug] collections::BTreeMap<K, T>, M, |map, start| start.entries(map.iter());
}
#[cfg(feature = "std")]
borrowed! {
    [M: BorrowsCollection, T: Debug, S] std::collections::HashSet<T, S>, M, |set, start| start.items(SET, set.iter());
    [M: BorrowsCollection, K: Debug, T: Debug, S] std::collections::HashMap<K, T, S>, M, |map, start| start.entries(map.iter());
    [M: BorrowsCollection] std::path::Path, M, |path, start| start.value(&path);
    [M: BorrowsCollection] std::path::PathBuf, M, |path, start| start.value(path);
}

/// The reference itself is not kept, since the method may only copy what it points to.
impl<'r, M: Method, T: Undisturbed<'r, M::Shared> + ?Sized> Undisturbed<'_, M> for &'r T {
    type Value = T::Value;

    #[inline(always)]
    fn value(&self) -> T::Value {
        T::value(*self)
    }

    fn print(value: T::Value, start: &mut Start) {
        T::print(value, start);
    }
}

each!([for ['a, T] &'a mut T], owners => {
    impl<'a, M, T: Undisturbed<'a, M> + ?Sized> Undisturbed<'a, M> for Each<'_, T> {
        type Value = T::Value;

        #[inline(always)]
        fn value(&'a self) -> T::Value {
            T::value(self)
        }

        fn print(value: T::Value, start: &mut Start) {
            T::print(value, start);
        }
    }
});
