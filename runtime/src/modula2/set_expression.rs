//! Sets, literals and the four set operators as one lazy kind of thing, which allocates nothing.

use core::marker::PhantomData;

use super::scalar::{Behind, Equatable, Itself, Same, ScalarOperand};
use super::set::{Member, Set};
use crate::relation::operator::Operator;

/// A set of `M`. Its home `H` is `Built<S>` if an operand is an `S`, and `Unbuilt` for literals alone.
///
/// Both are parameters, because a mismatch of associated types would not take our wording.
pub trait Lazy<M, H> {
    fn has(&self, member: &M) -> bool;

    /// Whether `test` accepts the ends of every range in every operand. A lone member is both ends.
    fn all_ranges(&self, test: &mut impl FnMut(&M, &M) -> bool) -> bool;
}

pub struct Built<S>(PhantomData<S>);
pub struct Unbuilt;

/// Two operands have one type of set, which a literal takes from the other side.
pub trait Joins<Other, Home> {}
impl<S> Joins<Built<S>, Built<S>> for Built<S> {}
impl<S> Joins<Unbuilt, Built<S>> for Built<S> {}
impl<H> Joins<H, H> for Unbuilt {}

#[diagnostic::do_not_recommend]
impl<M, S: Set> Lazy<M, Built<S>> for S
where
    S::Member: Same<M>,
{
    #[inline(always)]
    fn has(&self, member: &M) -> bool {
        self.contains(Same::from_same(member))
    }

    #[inline]
    fn all_ranges(&self, test: &mut impl FnMut(&M, &M) -> bool) -> bool {
        self.members().all(|member| test(member.as_same(), member.as_same()))
    }
}

pub struct SetLiteral<'a, M, const N: usize>(pub [(&'a M, &'a M); N]);

#[inline(always)]
pub fn member<M, P, T: ScalarOperand<M, P>>(member: &T) -> (&M, &M) {
    (member.value(), member.value())
}

#[inline(always)]
pub fn range<'a, M, P, Q, T: ScalarOperand<M, P>, U: ScalarOperand<M, Q>>(low: &'a T, high: &'a U) -> (&'a M, &'a M) {
    (low.value(), high.value())
}

/// Settles the type of the members in `{} = {}`.
pub fn of_any_member<S: Lazy<i32, Unbuilt>>(set: &S) -> &S {
    set
}

#[diagnostic::do_not_recommend]
impl<M: Member, const N: usize> Lazy<M, Unbuilt> for SetLiteral<'_, M, N> {
    #[inline(always)]
    fn has(&self, member: &M) -> bool {
        let within = |(low, high): &(&M, &M)| {
            Equatable::__holds(Operator::LessOrEqual, *low, member)
                & Equatable::__holds(Operator::LessOrEqual, member, *high)
        };
        self.0.iter().fold(false, |found, range| found | within(range))
    }

    #[inline]
    fn all_ranges(&self, test: &mut impl FnMut(&M, &M) -> bool) -> bool {
        self.0.iter().all(|(low, high)| test(low, high))
    }
}

#[derive(Clone, Copy)]
pub enum SetOperator {
    Union,
    Difference,
    Intersection,
    SymmetricDifference,
}

/// `K` holds the homes and the references of the two operands.
pub struct SetExpression<'a, M, H, A, B, K> {
    operator: SetOperator,
    left: &'a A,
    right: &'a B,
    types: PhantomData<fn(M, H, K)>,
}

impl<'a, M, H, A, B, K> SetExpression<'a, M, H, A, B, K> {
    #[inline(always)]
    pub fn new(operator: SetOperator, left: &'a A, right: &'a B) -> Self {
        Self { operator, left, right, types: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<M, H, G, I, P, Q, A: SetOperand<M, G, P>, B: SetOperand<M, I, Q>> Lazy<M, H>
    for SetExpression<'_, M, H, A, B, (G, I, P, Q)>
{
    #[inline]
    fn has(&self, member: &M) -> bool {
        match (self.operator, self.left.set().has(member)) {
            (SetOperator::Union, true) => true,
            (SetOperator::Difference | SetOperator::Intersection, false) => false,
            (SetOperator::Difference | SetOperator::SymmetricDifference, true) => !self.right.set().has(member),
            _ => self.right.set().has(member),
        }
    }

    fn all_ranges(&self, test: &mut impl FnMut(&M, &M) -> bool) -> bool {
        self.left.set().all_ranges(test) && self.right.set().all_ranges(test)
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

macro_rules! behind {
    ($($reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<M, H, P, T: SetOperand<M, H, P>> SetOperand<M, H, Behind<P>> for $reference {
            type Set = T::Set;

            #[inline(always)]
            fn set(&self) -> &T::Set {
                T::set(self)
            }
        }
    )*};
}
behind!(&T, &mut T);
