//! Turns the result of arithmetic into a value that borrows nothing.

use super::arithmetic::Number;
use super::set::{Element, copy};
use super::set_expression::{Lazy, Unbuilt, Visit};
use super::set_relation::{for_each_member, is_few};
use super::stored::{Stored, StoredOf};

/// A set expression whose home (see `Lazy`) is `Self` can give a set of type `S`.
///
/// `s + {1}` has the type of `s`. `{1} + {2}` has no stored operand, so the caller picks the type.
pub trait Builds<S> {}
impl<S: Stored> Builds<S> for S {}
impl<S> Builds<S> for Unbuilt {}

/// What an expansion calls to turn a result of type `T` into a value of type `O`. `K` is as for `Gives`.
#[diagnostic::on_unimplemented(
    message = "this expression cannot give a `{O}`",
    label = "a number keeps its operands' type, and so does a set",
    note = "a set is built through `relspec::modula2::Set`, `Default` and `Extend`, and its members are integers, characters, Booleans or enumerations"
)]
pub trait Finish<T, O, K> {
    fn of(result: &T) -> O;

    /// For `target := result`.
    fn change(result: &T, target: &O) -> Change<O>;
}

#[diagnostic::do_not_recommend]
impl<T: Gives<O, K>, O, K> Finish<T, O, K> for fn() {
    #[inline(always)]
    fn of(result: &T) -> O {
        result.give()
    }

    #[inline(always)]
    fn change(result: &T, target: &O) -> Change<O> {
        result.change(target)
    }
}

/// A number or a set expression that can become an `O`. `K` keeps the two impls apart: it is `()` for a number, and
/// for a set its members' type and its home.
pub trait Gives<O, K> {
    fn give(&self) -> O;

    #[inline(always)]
    fn change(&self, _target: &O) -> Change<O> {
        Change::Whole(self.give())
    }
}

#[diagnostic::do_not_recommend]
impl<V: Number> Gives<V, ()> for V {
    #[inline(always)]
    fn give(&self) -> V {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<M: Element, H: Builds<S>, E: Lazy<M, H>, S: StoredOf<M> + Default + Extend<M>> Gives<S, (M, H)>
    for E
{
    fn give(&self) -> S {
        let mut set = S::default();
        for_each_member(self, |member| set.extend([member]));
        set
    }

    fn change(&self, target: &S) -> Change<S> {
        let address = core::ptr::from_ref(target).addr();
        let size = self.size(address);
        if !size
            .changes
            .is_some_and(|changes| is_few(changes, size.ranges))
        {
            return Change::Whole(self.give());
        }
        let mut added = S::default();
        let mut removed = S::default();
        self.for_each(Visit::Changes(address), |member| {
            match (target.holds(member), self.has(member)) {
                (false, true) => added.extend([copy(member)]),
                (true, false) => removed.extend([copy(member)]),
                _ => {}
            }
        });
        // A user's type of set may have no way to remove a member.
        let can_patch = removed.all_members(|member| S::default().remove(member));
        if !can_patch {
            return Change::Whole(self.give());
        }
        Change::Patch(added, removed, |target, added, removed| {
            for_each_member(&added, |member| target.extend([member]));
            removed.all_members(|member| target.remove(member));
        })
    }
}

/// What an assignment will do to its target, worked out while the operands still borrow that.
pub enum Change<T> {
    Whole(T),
    /// The members to add, those to remove, and the function that does so.
    Patch(T, T, fn(&mut T, T, T)),
}

#[inline(always)]
pub fn patch<T>(target: &mut T, change: Change<T>) -> &T {
    match change {
        Change::Whole(value) => *target = value,
        Change::Patch(added, removed, apply) => apply(target, added, removed),
    }
    target
}
