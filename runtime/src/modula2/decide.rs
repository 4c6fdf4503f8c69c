//! Which pairs of types each family takes, and which of the `answers` they reach.

use relspec_report::{Case, Details, scalars};

use super::pointer::{Nil, Pointer, address};
use super::relations::{Equality, Inclusion, Membership, Ranking};
use super::scalar::{Equatable, Ordered, Same, ScalarOperand, Scalars, holds};
use super::set::Element;
use super::set_expression::{Joins, Lazy, SetOperand, Sets};
use super::set_relation::includes;
use super::{answers, explain};
use crate::relation::constant::Check;
use crate::relation::{Decide, Takes};
use crate::scalar::Operator;

/// Each family takes the scalars that have this bound.
macro_rules! on_scalars {
    ($($family:ident: $needs:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: ScalarOperand<V, P>, V: $needs, R: ScalarOperand<V, Q>, P, Q> Decide<$family, L, Scalars<V, P, Q>> for R {
            #[inline(always)]
            fn decide(operator: Operator, left: &L, right: &R) -> bool {
                holds(operator, left.value(), right.value())
            }

            #[inline(always)]
            fn explain(left: &L, right: &R, _: Case<'_>) -> Details {
                scalars(left.value().__scalar(), right.value().__scalar())
            }
        }
    )*};
}
on_scalars!(Equality: Equatable, Ranking: Ordered, Inclusion: Ordered);

/// Each row reads `Kind [generics] Left: its address, Right: its address;`.
macro_rules! on_pointers {
    ($($kind:ident [$($generics:tt)*] $left:ty: $left_address:expr, $right:ty: $right_address:expr;)*) => {$(
        pub struct $kind;

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Decide<Equality, $left, $kind> for $right {
            #[inline]
            fn decide(operator: Operator, left: &$left, right: &Self) -> bool {
                answers::pointers(operator, $left_address(left), $right_address(right))
            }

            fn explain(left: &$left, right: &Self, _: Case<'_>) -> Details {
                explain::pointers($left_address(left), $right_address(right))
            }
        }
    )*};
}
on_pointers! {
    Pointers [L: Pointer<Bare: Same<R::Bare>>, R: Pointer] L: address, R: address;
    PointerAndNil [L: Pointer] L: address, Nil: |_| 0;
    NilAndPointer [R: Pointer] Nil: |_| 0, R: address;
    Nils [] Nil: |_| 0, Nil: |_| 0;
}

macro_rules! on_sets {
    ($($family:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<M: Element, G: Joins<I, H>, I, H, P, Q, L: SetOperand<M, G, P>, R: SetOperand<M, I, Q>> Decide<$family, L, Sets<M, G, I, H, P, Q>> for R {
            #[inline]
            fn decide(operator: Operator, left: &L, right: &R) -> bool {
                let left = left.set();
                let right = right.set();
                // Two stored sets of one type may have a faster way to the same answer.
                let native = left.built().zip(right.built()).and_then(|(left, right)| G::compare(operator, left, right));
                native.unwrap_or_else(|| answers::sets(operator, || includes(right, left), || includes(left, right)))
            }

            #[inline]
            fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
                explain::sets(case.operator, left.set(), right.set())
            }
        }
    )*};
}
on_sets!(Equality, Inclusion);

#[diagnostic::do_not_recommend]
impl<L: ScalarOperand<M, P>, M: Element, R: SetOperand<M, H, Q>, H, P, Q>
    Decide<Membership, L, (M, H, P, Q)> for R
{
    #[inline(always)]
    fn decide(operator: Operator, member: &L, set: &R) -> bool {
        answers::membership(operator, set.set().has(member.value()))
    }

    #[inline(always)]
    fn explain(member: &L, set: &R, _: Case<'_>) -> Details {
        explain::membership(member.value(), set.set())
    }
}

/// In `const`, `IN` compares its left operand, an `L`, with each member or end of a range, an `R`. `K` is inferred.
#[diagnostic::on_unimplemented(
    message = "`IN` is undefined for `{L}` and a set of `{R}`",
    label = "`modula2` defines it for a set and a value of its members' type",
    note = "members are integers, characters, Booleans or enumerations"
)]
pub trait ConstMember<L: ?Sized, R: ?Sized, K> {
    const EQUAL: Check<Members, L, R, K> = Check::new(Operator::Equal);
    const FROM: Check<Members, L, R, K> = Check::new(Operator::GreaterOrEqual);
    const UP_TO: Check<Members, L, R, K> = Check::new(Operator::LessOrEqual);
}

pub struct Members;

#[diagnostic::do_not_recommend]
impl<L: ?Sized, R: ?Sized, K> ConstMember<L, R, K> for fn() where Members: Takes<L, R, K> {}

impl<L: ScalarOperand<V, P> + ?Sized, V: Element, R: ScalarOperand<V, Q> + ?Sized, P, Q>
    Takes<L, R, (V, P, Q)> for Members
{
}
