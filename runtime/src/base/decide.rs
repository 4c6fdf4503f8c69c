//! Which pairs of types each family takes.
//!
//! Both operands have to compare as one type `V`. Its `Relate` or its `Order` then leads each number, Boolean or string
//! to `answers.rs`, through `parts/simple.rs`.

use super::explain::explain;
use super::relations::{Equality, Ranking};
use crate::parts::Relate;
use crate::parts::elementwise::{Elements, Elementwise};
use crate::parts::operand::{Operand, Order};
use crate::parts::walk::WithinEpsilon;
use crate::relation::Decide;
use crate::scalar::Operator;
use relspec_report::{Case, Details};

#[diagnostic::do_not_recommend]
impl<V: Relate + ?Sized, L: Operand<V> + ?Sized, R: Operand<V> + ?Sized> Decide<Equality, L, V>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        operator.given_equal(
            left.__value()
                .__relate(right.__value(), &WithinEpsilon)
                .is_continue(),
        )
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(left.__value(), right.__value(), case)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Relate<B> + ?Sized, B: Relate + ?Sized> Decide<Equality, Elementwise<'_, A>, Elements>
    for Elementwise<'_, B>
{
    #[inline]
    fn decide(operator: Operator, left: &Elementwise<'_, A>, right: &Self) -> bool {
        operator.given_equal(left.0.__relate(right.0, &WithinEpsilon).is_continue())
    }

    fn explain(left: &Elementwise<'_, A>, right: &Self, case: Case<'_>) -> Details {
        explain(left.0, right.0, case)
    }
}

#[diagnostic::do_not_recommend]
impl<L: Operand<V> + ?Sized, V: Order + ?Sized, R: Operand<V> + ?Sized> Decide<Ranking, L, V>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        left.__value().holds(operator, right.__value())
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain(left.__value(), right.__value(), case)
    }
}
