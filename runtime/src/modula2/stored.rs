//! The sets that hold their members in memory: every `Set`, and std's sets of Booleans.
//!
//! Those are no `Set`, since generic code may use `<` on the members of one, and `TRUE < FALSE` is refused.

use super::scalar::Same;
use super::set::Set;
use crate::scalar::Operator;

/// A stored set, whatever its members.
pub trait Stored {
    /// Whether `left` is a subset of `right`, or with `Equal` the same set, if the type has a fast way to tell.
    fn compare(operator: Operator, left: &Self, right: &Self) -> Option<bool>;
}

/// A stored set of `M`. That is a parameter, so that rustc infers the `_` of `BTreeSet<_>` from it.
pub trait StoredOf<M>: Stored {
    fn holds(&self, member: &M) -> bool;
    fn size_hint(&self) -> (usize, Option<usize>);
    fn all_members(&self, test: impl FnMut(&M) -> bool) -> bool;
    /// Gives whether the type can remove a member.
    fn remove(&mut self, member: &M) -> bool;
}

#[diagnostic::do_not_recommend]
impl<S: Set> Stored for S {
    #[inline(always)]
    fn compare(operator: Operator, left: &S, right: &S) -> Option<bool> {
        S::__compare(operator, left, right)
    }
}

#[diagnostic::do_not_recommend]
impl<M, S: Set<Member: Same<M>>> StoredOf<M> for S {
    #[inline(always)]
    fn holds(&self, member: &M) -> bool {
        self.contains(Same::from_same(member))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.members().size_hint()
    }

    #[inline]
    fn all_members(&self, mut test: impl FnMut(&M) -> bool) -> bool {
        self.members().all(|member| test(member.as_same()))
    }

    fn remove(&mut self, member: &M) -> bool {
        S::__remove(self, Same::from_same(member))
    }
}

#[cfg(feature = "alloc")]
macro_rules! of_booleans {
    ([$($generics:tt)*] $set:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Stored for $set {
            fn compare(_: Operator, _: &Self, _: &Self) -> Option<bool> {
                None
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> StoredOf<bool> for $set {
            fn holds(&self, member: &bool) -> bool {
                self.contains(member)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.iter().size_hint()
            }

            fn all_members(&self, test: impl FnMut(&bool) -> bool) -> bool {
                self.iter().all(test)
            }

            fn remove(&mut self, member: &bool) -> bool {
                self.remove(member);
                true
            }
        }
    };
}
#[cfg(feature = "alloc")]
of_booleans!([] alloc::collections::BTreeSet<bool>);
#[cfg(feature = "std")]
of_booleans!([S: core::hash::BuildHasher] std::collections::HashSet<bool, S>);
