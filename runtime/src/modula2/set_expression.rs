//! Sets, literals and the four set operators as one lazy kind of thing, which allocates nothing.

use core::marker::PhantomData;

use super::scalar::{Behind, Equatable, Itself, Same, ScalarOperand};
use super::set::{Member, Set};
use crate::scalar::Operator;

pub type RangeTest<'a, M> = dyn FnMut(&M, &M) -> bool + 'a;

/// A set of `M`. Its home `H` is `Built<S>` if an operand is an `S`, and `Unbuilt` for literals alone.
///
/// Both are parameters, because a mismatch of associated types would not take our wording.
pub trait Lazy<M, H> {
    fn has(&self, member: &M) -> bool;

    /// Whether `test` accepts the ends of every range in every operand. A lone member is both ends.
    fn all_ranges(&self, test: &mut RangeTest<'_, M>) -> bool;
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
    fn all_ranges(&self, test: &mut RangeTest<'_, M>) -> bool {
        self.members().all(|member| test(member.as_same(), member.as_same()))
    }
}

pub struct SetLiteral<'a, M, const N: usize>(pub [(&'a M, &'a M); N]);

/// Its impl on a type that is still unknown makes rustc wait for that type.
pub trait Awaited<T, M, P> {
    fn read(member: &T) -> &M;
}

#[diagnostic::do_not_recommend]
impl<W, T: ScalarOperand<M, P>, M, P> Awaited<T, M, P> for W {
    #[inline(always)]
    fn read(member: &T) -> &M {
        member.value()
    }
}

macro_rules! members {
    ($($name:ident awaits $awaited:ty),*) => {$(
        #[diagnostic::on_unimplemented(
            message = "`{T}` cannot be a member of this set",
            label = "in `modula2`, a set's members are integers, characters or enumerations, all of one type",
            note = "an enumeration has `#[derive(relspec::Enumerated)]`"
        )]
        pub trait $name<T, M, P> {
            fn of(member: &T) -> &M;
        }

        #[diagnostic::do_not_recommend]
        impl<T, M, P> $name<T, M, P> for &() where $awaited: Awaited<T, M, P> {
            #[inline(always)]
            fn of(member: &T) -> &M {
                <$awaited>::read(member)
            }
        }
    )*};
}
// The first member settles the type, so that a later one of another type is refused in our words.
members!(FirstMember awaits (), LaterMember awaits M);

/// A lone member as a range.
#[inline(always)]
pub fn member<M>(member: &M) -> (&M, &M) {
    (member, member)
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
    fn all_ranges(&self, test: &mut RangeTest<'_, M>) -> bool {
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

pub struct SetExpression<'a, M, H, A, B> {
    operator: SetOperator,
    left: Side<'a, M, A>,
    right: Side<'a, M, B>,
    home: PhantomData<fn(H)>,
}

/// It keeps the functions that it needs, so that rustc checks an operand once, however long the expression.
struct Side<'a, M, T> {
    set: &'a T,
    has: fn(&T, &M) -> bool,
    all_ranges: fn(&T, &mut RangeTest<'_, M>) -> bool,
}

impl<'a, M, T> Side<'a, M, T> {
    #[inline(always)]
    fn new<H, P>(set: &'a T) -> Self
    where
        T: SetOperand<M, H, P>,
    {
        Self { set, has: |set, member| set.set().has(member), all_ranges: |set, test| set.set().all_ranges(test) }
    }
}

impl<'a, M, H, A, B> SetExpression<'a, M, H, A, B> {
    #[inline(always)]
    pub fn new<G, I, P, Q>(operator: SetOperator, left: &'a A, right: &'a B) -> Self
    where
        A: SetOperand<M, G, P>,
        B: SetOperand<M, I, Q>,
    {
        Self { operator, left: Side::new(left), right: Side::new(right), home: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<M, H, A, B> Lazy<M, H> for SetExpression<'_, M, H, A, B> {
    #[inline]
    fn has(&self, member: &M) -> bool {
        let in_right = || (self.right.has)(self.right.set, member);
        match (self.operator, (self.left.has)(self.left.set, member)) {
            (SetOperator::Union, true) => true,
            (SetOperator::Difference | SetOperator::Intersection, false) => false,
            (SetOperator::Difference | SetOperator::SymmetricDifference, true) => !in_right(),
            _ => in_right(),
        }
    }

    fn all_ranges(&self, test: &mut RangeTest<'_, M>) -> bool {
        (self.left.all_ranges)(self.left.set, test) && (self.right.all_ranges)(self.right.set, test)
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

/// `SetOperand`, which rustc reaches one step later. So when two sides' members differ, the result
/// takes the left's and there is no second error.
pub trait RightOperand<M, H, P>: SetOperand<M, H, P> {}

#[diagnostic::do_not_recommend]
impl<M, H, P, T: SetOperand<M, H, P>> RightOperand<M, H, P> for T {}
