//! What can stand alone as a relation, and the Boolean operators that Rust spells otherwise or lacks.

use crate::infer::dead_code::Never;
use core::marker::PhantomData;

use super::Takes;
use super::clause::Answer;

/// Can stand alone in dialect `D`, whose relations give an `A`.
pub trait Condition<D, A> {
    fn is_true(operand: &Self) -> A;
}

/// A dialect in which `Box`, `Rc` and `Arc` stand for their contents.
#[cfg_attr(
    not(feature = "alloc"),
    allow(dead_code, reason = "there are no boxes")
)]
pub trait Unboxes {}

/// The family of one operand that stands alone.
pub struct Conditions<D, A>(PhantomData<(D, A)>);

impl<D, A, T: Condition<D, A> + ?Sized> Takes<T, T, ()> for Conditions<D, A> {}

#[diagnostic::do_not_recommend]
impl<D, A: Answer> Condition<D, A> for bool {
    #[inline(always)]
    fn is_true(operand: &bool) -> A {
        A::of(*operand)
    }
}

/// A call that never returns can stand as a condition, as Rust would coerce it.
#[diagnostic::do_not_recommend]
impl<D, A> Condition<D, A> for Never {
    fn is_true(operand: &Self) -> A {
        *operand
    }
}

macro_rules! behind {
    ($list:ident $($needs:ident)?) => { each!($list => {
        #[diagnostic::do_not_recommend]
        impl<D: $($needs)?, A, T: Condition<D, A> + ?Sized> Condition<D, A> for Each<'_, T> {
            #[inline(always)]
            fn is_true(operand: &Self) -> A {
                T::is_true(operand)
            }
        }
    }); };
}
behind!(references);
behind!(owners Unboxes);

/// Marks a relation's answer as one to use.
#[inline]
#[must_use = "to require that it holds, use `assert_rel!`"]
pub const fn answer(holds: bool) -> bool {
    holds
}

/// Negation: true if its operand is false.
#[inline(always)]
#[must_use]
pub const fn not(operand: bool) -> bool {
    !operand
}

/// Conjunction: true if both sides are. The right side is evaluated only if the left is true.
#[inline(always)]
#[must_use]
pub const fn and_then() -> bool {
    true
}

/// Disjunction: true if either side is. The right side is evaluated only if the left is false.
#[inline(always)]
#[must_use]
pub const fn or_else() -> bool {
    false
}

/// Conjunction: true if both sides are. Both are always evaluated.
#[inline(always)]
#[must_use]
pub const fn and(left: bool, right: bool) -> bool {
    left & right
}

/// Disjunction: true if either side is. Both are always evaluated.
#[inline(always)]
#[must_use]
pub const fn or(left: bool, right: bool) -> bool {
    left | right
}

/// Implication: false only if the left side is true and the right false. Both are always evaluated.
#[inline(always)]
#[must_use]
pub const fn implies(left: bool, right: bool) -> bool {
    !left | right
}

/// Equivalence: true if both sides are true or both false. Both are always evaluated.
#[inline(always)]
#[must_use]
pub const fn equivalent(left: bool, right: bool) -> bool {
    left == right
}

#[deprecated = "in the source language this word is a name, but here it is Rust's jump; write `r#continue`, `r#break` or `r#return`, or if Rust's is meant `continue 'label`, `break 'label` or `return ()`"]
pub fn jump() {}
