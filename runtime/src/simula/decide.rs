//! Which pairs of types each family takes, and which of the `answers` they reach.

use core::marker::PhantomData;

use relspec_report::{Case, Details};

use super::class::{Class, ClassId};
use super::reference::Reference;
use super::relations::{Classes, References, Simula, Values};
use super::text::Text;
use super::{answers, explain};
use crate::relation::{Decide, Takes};
use crate::scalar::classed::{Classed, classed};
use crate::scalar::literal::FloatLiteral;
use crate::scalar::{Operator, Scalar};

pub struct Number;

each!(integers => { classed!(Simula, Number: Each); });
classed!(Simula, Number: f32, f64, FloatLiteral);
classed!(Simula, char: char);

/// A value relation. `const_rel!` calls this.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub const fn const_holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::Character(left), Scalar::Character(right)) => {
            answers::characters(operator, left, right)
        }
        (Scalar::Text(left), Scalar::Text(right)) => answers::texts(operator, left, right),
        _ => answers::numbers(operator, left, right),
    }
}

/// The same at run time, where std finds the order of two texts faster than a `const fn` can.
#[cfg_attr(not(debug_assertions), inline(always))]
fn holds(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> bool {
    match (left, right) {
        (Scalar::Text(left), Scalar::Text(right)) => operator.apply(left, right),
        _ => const_holds(operator, left, right),
    }
}

#[diagnostic::do_not_recommend]
impl<C: ?Sized, L: Classed<Simula, C> + ?Sized, R: Classed<Simula, C> + ?Sized> Decide<Values, L, C>
    for R
{
    #[inline(always)]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        holds(operator, left.__scalar(), right.__scalar())
    }

    #[inline(always)]
    fn explain(left: &L, right: &R, _: Case<'_>) -> Details {
        explain::values(left.__scalar(), right.__scalar())
    }
}

pub struct Objects<A, B>(PhantomData<(A, B)>);

#[diagnostic::do_not_recommend]
impl<A, B, L: Reference<A> + ?Sized, R: Reference<B> + ?Sized> Decide<References, L, Objects<A, B>>
    for R
{
    #[inline]
    #[track_caller]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        operator.given_equal(answers::identical_objects(left.place(), right.place()))
    }

    #[inline]
    fn explain(left: &L, right: &R, _: Case<'_>) -> Details {
        explain::objects(left.place(), right.place())
    }
}

#[diagnostic::do_not_recommend]
impl<L: Text + ?Sized, R: Text + ?Sized> Decide<References, L, str> for R {
    #[inline]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        let has_literal = L::IS_LITERAL || R::IS_LITERAL;
        operator.given_equal(answers::identical_texts(
            left.text(),
            right.text(),
            has_literal,
        ))
    }

    #[inline]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        explain::text_references(left.text(), right.text(), case)
    }
}

/// `is` is an equality of classes, and `in` says that the object's is at most as general as the other.
#[diagnostic::do_not_recommend]
impl<L: Reference<K> + ?Sized, K> Decide<Classes, L, K> for ClassId {
    #[inline]
    #[track_caller]
    fn decide(operator: Operator, object: &L, class: &Self) -> bool {
        let own = object.class();
        if operator == Operator::LessOrEqual {
            answers::in_class(own, *class)
        } else {
            operator.given_equal(answers::is_class(own, *class))
        }
    }

    #[inline]
    fn explain(object: &L, class: &Self, case: Case<'_>) -> Details {
        explain::class(object.class(), *class, case)
    }
}

/// `is` and `in` for `is_defined!`, which is given the class as a type and not as a `ClassId`.
pub struct ClassTest;

impl<L: Reference<K> + ?Sized, C: Class, K> Takes<L, C, K> for ClassTest {}
