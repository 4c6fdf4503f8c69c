//! What a set and a member are.

use super::scalar::{Equatable, Ordered, holds};
use crate::Enumerated;
use crate::scalar::{Operator, Scalar};

/// An integer, a `char` or an enumeration: what a set can hold. This trait is not for implementing.
///
/// ```
/// fn is_between<M: relspec::modula2::Member>(x: M, low: M, high: M) -> bool {
///     relspec::rel!(modula2: x IN {low..high})
/// }
/// assert!(is_between('c', 'a', 'c'));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a member of a set",
    label = "in `modula2`, members are integers, characters or enumerations"
)]
pub trait Member: Ordered {
    /// The member that is `by` after this one, for `by` from -1 to 1.
    #[doc(hidden)]
    fn __step(member: &Self, by: i8) -> Option<Self>;
}

/// `Member::__step` for an integer, given its type's checked subtraction and addition.
#[inline(always)]
fn step_integer<I: From<bool>>(
    integer: I,
    by: i8,
    subtract: impl FnOnce(I, I) -> Option<I>,
    add: impl FnOnce(I, I) -> Option<I>,
) -> Option<I> {
    if by < 0 {
        subtract(integer, I::from(true))
    } else {
        add(integer, I::from(by > 0))
    }
}

each!(integers => {
    #[diagnostic::do_not_recommend]
    impl Member for Each {
        #[inline]
        fn __step(member: &Self, by: i8) -> Option<Self> {
            step_integer(*member, by, Self::checked_sub, Self::checked_add)
        }
    }
});

#[diagnostic::do_not_recommend]
impl Member for char {
    #[inline]
    fn __step(member: &Self, by: i8) -> Option<Self> {
        // Ranges of `char` step over the surrogates.
        if by < 0 {
            ('\0'..*member).next_back()
        } else {
            (*member..=char::MAX).nth(usize::from(by > 0))
        }
    }
}

#[diagnostic::do_not_recommend]
impl<E: Enumerated> Member for E {
    #[inline]
    fn __step(member: &Self, by: i8) -> Option<Self> {
        E::__member(E::__ordinal(member).checked_add_signed(by.into())?)
    }
}

/// A set, for `IN`, the relations and the set operators.
///
/// `BTreeSet`, `HashSet` and, with the `enumset` feature, `EnumSet` implement it. For
/// [`expr!`](super::expr) to build one, and `:=` to copy one, also implement `Default`, `Extend` and `Clone`.
///
/// ```
/// use relspec::{modula2::Set, rel};
///
/// struct Bits(u32);
///
/// impl Set for Bits {
///     type Member = u32;
///
///     fn contains(&self, member: &u32) -> bool {
///         *member < 32 && self.0 >> member & 1 == 1
///     }
///
///     fn members(&self) -> impl Iterator<Item = u32> {
///         (0..32).filter(|member| self.contains(member))
///     }
/// }
/// assert!(rel!(modula2: (Bits(0b110) = {1..2}) AND NOT (99 IN Bits(7))));
/// ```
pub trait Set {
    /// The type of its members.
    type Member: Member;

    /// Whether it holds `member`. This is false, not a panic, for a value that it cannot hold.
    fn contains(&self, member: &Self::Member) -> bool;

    /// Its members, in any order.
    ///
    /// The iterator's `size_hint` tells an operation which of two sets is the smaller one to walk.
    fn members(&self) -> impl Iterator<Item = Self::Member>;

    /// Whether `left` is a subset of `right`, or with `Equal` the same set, if the type has a fast way to tell.
    #[doc(hidden)]
    fn __compare(_: Operator, _left: &Self, _right: &Self) -> Option<bool> {
        None
    }

    /// Gives whether the type can remove a member.
    #[doc(hidden)]
    fn __remove(_set: &mut Self, _: &Self::Member) -> bool {
        false
    }
}

/// A `Member` or a Boolean: what a set can hold. A Boolean is no `Member`, since that promises generic code a `<`.
pub trait Element: Equatable {
    /// The element that is `by` after this one, for `by` from -1 to 1.
    fn step(&self, by: i8) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<M: Member> Element for M {
    #[inline]
    fn step(&self, by: i8) -> Option<Self> {
        M::__step(self, by)
    }
}

#[diagnostic::do_not_recommend]
impl Element for bool {
    fn step(&self, by: i8) -> Option<Self> {
        match i8::from(*self) + by {
            0 => Some(false),
            1 => Some(true),
            _ => None,
        }
    }
}

pub fn less<M: Element>(left: &M, right: &M) -> bool {
    holds(Operator::Less, left, right)
}

/// `first` and every member after it.
pub fn from<M: Element>(first: &M) -> impl Iterator<Item = M> + use<M> {
    core::iter::successors(Some(copy(first)), |member| member.step(1))
}

/// How many members a range has, as far as a `usize` counts.
pub fn width<M: Element>(low: &M, high: &M) -> usize {
    let steps = match (low.__scalar(), high.__scalar()) {
        _ if less(high, low) => return 0,
        (Scalar::Integer(low), Scalar::Integer(high)) => low.abs_diff(high),
        (Scalar::Huge(low), Scalar::Huge(high)) => high - low,
        (Scalar::Character(low), Scalar::Character(high)) => u128::from(high) - u128::from(low),
        (Scalar::Member(low, _), Scalar::Member(high, _)) => (high - low) as u128,
        (Scalar::Boolean(low), Scalar::Boolean(high)) => u128::from(high) - u128::from(low),
        _ => 0,
    };
    usize::try_from(steps)
        .unwrap_or(usize::MAX)
        .saturating_add(1)
}

/// A member need not be `Clone`.
pub fn copy<M: Element>(member: &M) -> M {
    member.step(0).expect("a member is zero steps from itself")
}

/// `Set::__compare` for one of std's sets.
#[cfg(feature = "alloc")]
#[inline(always)]
fn is_same_or_subset<S: PartialEq>(
    operator: Operator,
    left: &S,
    right: &S,
    is_subset: impl FnOnce(&S, &S) -> bool,
) -> bool {
    if operator == Operator::Equal {
        left == right
    } else {
        is_subset(left, right)
    }
}

#[cfg(feature = "alloc")]
macro_rules! standard {
    ([$($generics:tt)*] $set:ty) => {
        impl<$($generics)*> Set for $set {
            type Member = M;

            #[inline]
            fn contains(&self, member: &M) -> bool {
                self.contains(member)
            }

            fn members(&self) -> impl Iterator<Item = M> {
                self.iter().map(copy)
            }

            #[inline]
            fn __compare(operator: Operator, left: &Self, right: &Self) -> Option<bool> {
                Some(is_same_or_subset(operator, left, right, Self::is_subset))
            }

            fn __remove(set: &mut Self, member: &M) -> bool {
                set.remove(member);
                true
            }
        }
    };
}
#[cfg(feature = "alloc")]
standard!([M: Member + Ord] alloc::collections::BTreeSet<M>);
#[cfg(feature = "std")]
standard!([M: Member + Eq + core::hash::Hash, S: core::hash::BuildHasher] std::collections::HashSet<M, S>);

#[cfg(feature = "enumset")]
impl<E: Enumerated + enumset::EnumSetType> Set for enumset::EnumSet<E> {
    type Member = E;

    #[inline]
    fn contains(&self, member: &E) -> bool {
        self.contains(*member)
    }

    fn members(&self) -> impl Iterator<Item = E> {
        self.iter()
    }
}

#[cfg(test)]
mod tests {
    use super::width;

    #[derive(crate::Enumerated)]
    #[enumerated(crate = crate)]
    enum Day {
        Mon,
        Tue,
        Wed,
    }

    #[test]
    fn a_ranges_width_counts_both_ends() {
        assert_eq!([width(&-1, &1), width(&1, &1), width(&2, &1)], [3, 1, 0]);
        assert_eq!([width(&2_u128, &4), width(&0, &u128::MAX)], [3, usize::MAX]);
        assert_eq!(width(&'b', &'d'), 3);
        assert_eq!(
            [width(&Day::Mon, &Day::Wed), width(&Day::Tue, &Day::Wed)],
            [3, 2]
        );
        assert_eq!([width(&false, &true), width(&true, &true)], [2, 1]);
    }
}
