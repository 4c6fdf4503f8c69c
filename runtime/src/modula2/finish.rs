//! Turns the result of arithmetic into a value that borrows nothing.

use super::arithmetic::Number;
use super::set::{Member, Set};
use super::set_expression::{Built, Lazy, Unbuilt};
use super::set_relation::for_each_member;

/// A home builds its own type of set, and no home whichever is asked for.
pub trait Builds<S> {}
impl<S> Builds<S> for Built<S> {}
impl<S> Builds<S> for Unbuilt {}

#[diagnostic::on_unimplemented(
    message = "this expression cannot give a `{O}`",
    label = "a number keeps its operands' type, and so does a set",
    note = "a set is built through `relspec::modula2::Set`, `Default` and `Extend`, and its members are integers, characters or enumerations"
)]
pub trait Finish<T, O, K> {
    fn of(result: &T) -> O;
}

#[diagnostic::do_not_recommend]
impl<T: Gives<O, K>, O, K> Finish<T, O, K> for &() {
    #[inline(always)]
    fn of(result: &T) -> O {
        result.give()
    }
}

pub trait Gives<O, K> {
    fn give(&self) -> O;
}

#[diagnostic::do_not_recommend]
impl<V: Number> Gives<V, ()> for V {
    #[inline(always)]
    fn give(&self) -> V {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<M: Member, H: Builds<S>, E: Lazy<M, H>, S: Set + Lazy<M, Built<S>> + Default + Extend<M>> Gives<S, (M, H)> for E {
    fn give(&self) -> S {
        let mut set = S::default();
        for_each_member(self, |member| set.extend([member]));
        set
    }
}
