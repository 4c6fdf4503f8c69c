//! Sets, literals and the four set operators as one lazy kind of thing, which allocates nothing.

use core::marker::PhantomData;

use super::answers::{SetOperator, is_in_result};
use super::scalar::{Behind, Itself};
use super::stored::{Stored, StoredOf};
use crate::scalar::Operator;

/// Takes the two ends of a range. A lone member is both.
pub type RangeTest<'a, M> = dyn FnMut(&M, &M) -> bool + 'a;

/// Which ranges `Lazy::all` tests.
#[derive(Clone, Copy)]
pub enum Visit {
    /// Every range of every operand.
    Ranges,
    /// Each member, at least once.
    Members,
    /// Whatever may be in this but not in the set at that address, or the reverse.
    Changes(usize),
}

/// About how many steps each kind of `Visit` takes.
#[derive(Clone, Copy)]
pub struct Cost {
    pub ranges: usize,
    pub members: usize,
    /// `None` unless this is the set at the address, with members added or taken away.
    pub changes: Option<usize>,
}

/// A set of `M` that can be asked about without being built.
///
/// `H` is its home: the type of its stored operands, such as `BTreeSet<u8>` for `s + {1}`, or `Unbuilt` for
/// literals alone. Both are parameters, because a mismatch of associated types would not take our wording.
pub trait Lazy<M, H> {
    fn has(&self, member: &M) -> bool;
    /// `address` is that of an assignment's target, or 0.
    fn size(&self, address: usize) -> Cost;
    /// Whether every range passes the test. As `Iterator::all` does, it stops at the first that fails.
    fn all(&self, which: Visit, test: &mut RangeTest<'_, M>) -> bool;

    /// For the visits that give lone members.
    #[inline]
    fn for_each(&self, which: Visit, mut visit: impl FnMut(&M)) {
        self.all(which, &mut |member, _| {
            visit(member);
            true
        });
    }

    /// The stored set, if this is one and no expression.
    #[inline(always)]
    fn built(&self) -> Option<&H> {
        None
    }
}

/// The home of a set that is made of literals alone.
pub struct Unbuilt;

/// Sets whose homes are `Self` and `Other` can meet, and their result has the home `Home`.
///
/// Two stored sets must have one type. A literal takes the home of the other side.
pub trait Joins<Other, Home> {
    /// The answer of `=`, `<=` or `>=`, if the type has a fast way to tell.
    #[inline(always)]
    fn compare(_: Operator, _: &Self, _: &Other) -> Option<bool> {
        None
    }
}

impl<S: Stored> Joins<Unbuilt, S> for S {}
impl<H> Joins<H, H> for Unbuilt {}

impl<S: Stored> Joins<S, S> for S {
    #[inline(always)]
    fn compare(operator: Operator, left: &S, right: &S) -> Option<bool> {
        match operator {
            Operator::LessOrEqual => <S as Stored>::compare(operator, left, right),
            Operator::GreaterOrEqual => <S as Stored>::compare(operator, right, left),
            _ => <S as Stored>::compare(Operator::Equal, left, right)
                .map(|equal| operator.given_equal(equal)),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<M, S: StoredOf<M>> Lazy<M, S> for S {
    #[inline(always)]
    fn has(&self, member: &M) -> bool {
        self.holds(member)
    }

    fn size(&self, address: usize) -> Cost {
        /// A set that does not say is taken for larger than a short range and smaller than a long one.
        const UNKNOWN: usize = 1024;
        let (least, most) = self.size_hint();
        let members = most.unwrap_or(least.max(UNKNOWN));
        Cost {
            ranges: members,
            members,
            changes: (core::ptr::from_ref(self).addr() == address).then_some(0),
        }
    }

    #[inline]
    fn all(&self, which: Visit, test: &mut RangeTest<'_, M>) -> bool {
        matches!(which, Visit::Changes(_)) || self.all_members(|member| test(member, member))
    }

    #[inline(always)]
    fn built(&self) -> Option<&S> {
        Some(self)
    }
}

/// How two sets compare or combine: the members, the homes of each side and of both, and each side's references.
pub struct Sets<M, G, I, H, P, Q>(PhantomData<(M, G, I, H, P, Q)>);

/// Two sets of types `A` and `B` under an operator. `M` and `H` are as for `Lazy`.
pub struct SetExpression<'a, M, H, A, B> {
    operator: SetOperator,
    left: Branch<'a, M, A>,
    right: Branch<'a, M, B>,
    home: PhantomData<fn(H)>,
}

/// One operand of a set operator. It holds functions and no bound, so that rustc checks an operand once, however long the expression.
struct Branch<'a, M, T> {
    set: &'a T,
    has: fn(&T, &M) -> bool,
    size: fn(&T, usize) -> Cost,
    all: fn(&T, Visit, &mut RangeTest<'_, M>) -> bool,
}

impl<'a, M, T> Branch<'a, M, T> {
    #[inline(always)]
    fn new<H, P>(set: &'a T) -> Self
    where
        T: SetOperand<M, H, P>,
    {
        Self {
            set,
            has: |set, member| set.set().has(member),
            size: |set, address| set.set().size(address),
            all: |set, which, test| set.set().all(which, test),
        }
    }

    fn all(&self, which: Visit, test: &mut RangeTest<'_, M>) -> bool {
        (self.all)(self.set, which, test)
    }

    /// Tests its members that `other` has, or those that it lacks.
    fn all_where<U>(
        &self,
        other: &Branch<'_, M, U>,
        has: bool,
        test: &mut RangeTest<'_, M>,
    ) -> bool {
        self.all(Visit::Members, &mut |member, _| {
            (other.has)(other.set, member) != has || test(member, member)
        })
    }
}

impl<'a, M, H, A, B> SetExpression<'a, M, H, A, B> {
    #[inline(always)]
    pub fn new<G, I, P, Q>(operator: SetOperator, left: &'a A, right: &'a B) -> Self
    where
        A: SetOperand<M, G, P>,
        B: SetOperand<M, I, Q>,
    {
        Self {
            operator,
            left: Branch::new(left),
            right: Branch::new(right),
            home: PhantomData,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<M, H, A, B> Lazy<M, H> for SetExpression<'_, M, H, A, B> {
    #[inline]
    fn has(&self, member: &M) -> bool {
        let in_left = (self.left.has)(self.left.set, member);
        let given = |in_right| is_in_result(self.operator, in_left, in_right);
        // The right side is asked only if it matters.
        given(given(true) != given(false) && (self.right.has)(self.right.set, member))
    }

    fn size(&self, address: usize) -> Cost {
        let left = (self.left.size)(self.left.set, address);
        let right = (self.right.size)(self.right.set, address);
        let beside = |kept: Cost, other: Cost| Some(kept.changes?.saturating_add(other.members));
        let (members, changes) = match self.operator {
            SetOperator::Intersection => (left.members.min(right.members), None),
            SetOperator::Difference => (left.members, beside(left, right)),
            _ => (
                left.members.saturating_add(right.members),
                beside(left, right).or(beside(right, left)),
            ),
        };
        Cost {
            ranges: left.ranges.saturating_add(right.ranges),
            members,
            changes,
        }
    }

    fn all(&self, which: Visit, test: &mut RangeTest<'_, M>) -> bool {
        let left = &self.left;
        let right = &self.right;
        match (which, self.operator) {
            (Visit::Changes(address), _) if (left.size)(left.set, address).changes.is_some() => {
                left.all(which, test) && right.all(Visit::Members, test)
            }
            (Visit::Changes(_), _) => left.all(Visit::Members, test) && right.all(which, test),
            (Visit::Ranges, _) | (_, SetOperator::Union) => {
                left.all(which, test) && right.all(which, test)
            }
            (_, SetOperator::Difference) => left.all_where(right, false, test),
            (_, SetOperator::SymmetricDifference) => {
                left.all_where(right, false, test) && right.all_where(left, false, test)
            }
            _ if (left.size)(left.set, 0).members <= (right.size)(right.set, 0).members => {
                left.all_where(right, true, test)
            }
            _ => right.all_where(left, true, test),
        }
    }
}

/// A lazy set of `M`, at home in `H`, behind the references that `P` counts.
pub trait SetOperand<M, H, P> {
    type Set: Lazy<M, H>;
    fn set(&self) -> &Self::Set;
}

#[diagnostic::do_not_recommend]
impl<M, H, S: Lazy<M, H>> SetOperand<M, H, Itself> for S {
    type Set = S;

    #[inline(always)]
    fn set(&self) -> &S {
        self
    }
}

each!(references => {
    #[diagnostic::do_not_recommend]
    impl<M, H, P, T: SetOperand<M, H, P>> SetOperand<M, H, Behind<P>> for Each<'_, T> {
        type Set = T::Set;

        #[inline(always)]
        fn set(&self) -> &T::Set {
            T::set(self)
        }
    }
});

/// `SetOperand`, which rustc reaches two steps later, as many as a stored set needs to name its members' type. So
/// when two sides' members differ, the result takes the left's and there is no second error.
pub trait RightOperand<M, H, P>: SetOperand<M, H, P> {}
/// The first of those two steps.
pub trait OneStepLater<M, H, P>: SetOperand<M, H, P> {}

#[diagnostic::do_not_recommend]
impl<M, H, P, T: OneStepLater<M, H, P>> RightOperand<M, H, P> for T {}

#[diagnostic::do_not_recommend]
impl<M, H, P, T: SetOperand<M, H, P>> OneStepLater<M, H, P> for T {}
