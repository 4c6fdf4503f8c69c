//! Arithmetic on numbers and sets, each operator on the types that it is defined for.

use core::ops;

use super::answers::SetOperator;
use super::scalar::{Behind, Equatable, Itself, ScalarOperand};
use super::set_expression::{Joins, RightOperand, SetExpression, SetOperand, Sets};
use crate::relation::Takes;
use crate::relation::constant::Check;
use crate::scalar::Operator;

/// One of Rust's integers or floats.
pub trait Number:
    Equatable
    + Copy
    + ops::Add<Output = Self>
    + ops::Sub<Output = Self>
    + ops::Mul<Output = Self>
    + ops::Div<Output = Self>
    + ops::Rem<Output = Self>
{
}
/// What `DIV`, `MOD`, `CHR`, `FLOAT` and `ODD` take.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer")]
pub trait Integer: Number {}
/// What `/` and `TRUNC` take.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a float")]
pub trait Float: Number {}
/// What unary `-` takes.
pub trait Signed: Number {
    /// Unlike `Neg::neg`, this blames an overflow on the user's line.
    #[track_caller]
    fn negative(self) -> Self;
}

each!(integers => { impl Number for Each {} impl Integer for Each {} });
each!(floats => { impl Number for Each {} impl Float for Each {} });

each!([i8, i16, i32, i64, i128, isize, f32, f64] => {
    impl Signed for Each {
        #[inline(always)]
        fn negative(self) -> Self {
            -self
        }
    }
});

/// Operator `Self` on two numbers of type `V`, which gives an `O`. `C` is `()`, and only keeps the real impl apart
/// from the one for `NoNumber`.
pub trait Calculate<V, O, C> {
    #[track_caller]
    fn calculate(left: &V, right: &V) -> O;
}

/// Nothing implements this. It gives `Calculate` a second impl, so that rustc checks the first one's
/// bound before it settles the result's type, and a refused operand causes no error further on.
pub trait NoNumber {
    fn never(&self) -> !;
}

/// The `C` of the impl of `Calculate` that no type reaches.
pub enum Unreached {}

/// The semantics of operator `F` with an `L` on the left and `Self` on the right, which gives an `O`.
///
/// As for `Decide`, it is on the right operand, and `K` is inferred: it says whether they are numbers or sets, and
/// behind how many references.
pub trait Compute<'a, F, L, O, K> {
    #[track_caller]
    fn compute(left: &'a L, right: &'a Self) -> O;
}

#[diagnostic::do_not_recommend]
impl<V, O, P, Q, C, L: ScalarOperand<V, P>, R: ScalarOperand<V, Q>, F: Calculate<V, O, C>>
    Compute<'_, F, L, O, (V, P, Q, C)> for R
{
    #[inline(always)]
    fn compute(left: &L, right: &R) -> O {
        F::calculate(left.value(), right.value())
    }
}

#[diagnostic::do_not_recommend]
impl<F, V: NoNumber> Calculate<V, V, Unreached> for F {
    fn calculate(left: &V, _: &V) -> V {
        left.never()
    }
}

/// `Compute`, with the same parameters, where the right operand is a number literal and so no set.
pub trait Literal<F, L, O, K> {
    #[track_caller]
    fn compute(left: &L, right: &Self) -> O;
}

#[diagnostic::do_not_recommend]
impl<F: Calculate<V, V, ()>, V> Literal<F, V, V, Itself> for V {
    #[inline(always)]
    fn compute(left: &V, right: &V) -> V {
        F::calculate(left, right)
    }
}

each!(references => {
    #[diagnostic::do_not_recommend]
    impl<F, L, O, K, V: Literal<F, L, O, K>> Literal<F, Each<'_, L>, O, Behind<K>> for V {
        #[inline(always)]
        fn compute(left: &Each<'_, L>, right: &V) -> O {
            V::compute(left, right)
        }
    }
});

/// An arithmetic operator that has a meaning for sets too.
pub trait OnSets {
    const OPERATOR: SetOperator;
}

#[diagnostic::do_not_recommend]
impl<'a, F: OnSets, M, G: Joins<I, H>, I, H, P, Q, L: SetOperand<M, G, P>, R: RightOperand<M, I, Q>>
    Compute<'a, F, L, SetExpression<'a, M, H, L, R>, Sets<M, G, I, H, P, Q>> for R
{
    #[inline(always)]
    fn compute(left: &'a L, right: &'a R) -> SetExpression<'a, M, H, L, R> {
        SetExpression::new(F::OPERATOR, left, right)
    }
}

/// Each row gives an operator's name and spelling, the bound on its numbers, their function in `answers`, its
/// meaning for sets if it has one, and the label of its refusal.
macro_rules! operators {
    ($(#[$doc:meta] $name:ident $spelling:literal = $needs:ident by $answer:ident $(or $set:ident)?, $notes:tt;)*) => {
        pub mod spelled {$(
            #[$doc]
            pub mod $name {
                use super::super::{Calculate, Check, Compute, Operator, Takes};

                pub struct Family;

                // What an expansion calls. `L`, `R`, `O` and `K` are as for `Compute`, and `Own` as for `Defined`.
                #[$doc]
                #[relspec_macros::refusal(L $spelling $notes)]
                pub trait Operation<'a, L, R, O, K, Own = Family> {
                    #[$doc]
                    const CHECK: Check<Family, L, R, (O, K)> = Check::new(Operator::Equal);

                    #[$doc]
                    #[track_caller]
                    fn apply(left: &'a L, right: &'a R) -> O;
                }

                #[diagnostic::do_not_recommend]
                impl<'a, L, R: Compute<'a, Family, L, O, K>, O, K> Operation<'a, L, R, O, K> for fn() {
                    #[inline(always)]
                    fn apply(left: &'a L, right: &'a R) -> O {
                        R::compute(left, right)
                    }
                }

                impl<'a, L, R: Compute<'a, Self, L, O, K>, O, K> Takes<L, R, (O, K)> for Family {}

                #[diagnostic::do_not_recommend]
                impl<V: super::super::$needs> Calculate<V, V, ()> for Family {
                    #[inline(always)]
                    fn calculate(left: &V, right: &V) -> V {
                        crate::modula2::answers::$answer(*left, *right)
                    }
                }

                $(impl super::super::OnSets for Family {
                    const OPERATOR: super::super::SetOperator = super::super::SetOperator::$set;
                })?
            }
        )*}

        /// The same with a literal on the right, where rustc need not consider sets.
        pub mod on_number {$(
            #[relspec_macros::refusal(L $spelling $notes)]
            #[allow(non_camel_case_types, reason = "named as its operator is")]
            pub trait $name<L, R, O, K> {
                #[$doc]
                #[track_caller]
                fn apply(left: &L, right: R) -> O;
            }

            #[diagnostic::do_not_recommend]
            impl<L, R: super::Literal<super::spelled::$name::Family, L, O, K>, O, K> $name<L, R, O, K> for fn() {
                #[inline(always)]
                fn apply(left: &L, right: R) -> O {
                    R::compute(left, &right)
                }
            }
        )*}
    };
}

operators! {
    /// `left + right`: the sum of two numbers, or the union of two sets.
    add "+" = Number by sum or Union, [
        "`modula2` defines it for two integers, two floats or two sets, of one type; a lone member becomes a set in braces, as in `s + {{x}}`"
    ];
    /// `left - right`: the difference of two numbers or two sets.
    subtract "-" = Number by difference or Difference, [
        "`modula2` defines it for two integers, two floats or two sets, of one type; a lone member becomes a set in braces, as in `s - {{x}}`"
    ];
    /// `left * right`: the product of two numbers, or the intersection of two sets.
    multiply "*" = Number by product or Intersection, ["`modula2` defines it for two integers, two floats or two sets, of one type"];
    /// `left / right`: the quotient of two floats, or the symmetric difference of two sets.
    divide "/" = Float by quotient or SymmetricDifference, [
        "`modula2` defines it for two floats or two sets, of one type; integers divide with `DIV`"
    ];
    /// `left DIV right`: the quotient of two integers, truncated towards zero.
    quotient "DIV" = Integer by quotient, ["`modula2` defines it for two integers of one type; floats divide with `/`"];
    /// `left MOD right`: the remainder of `DIV`, which has the sign of `left`.
    remainder "MOD" = Integer by remainder, [
        "`modula2` defines it for two integers of one type; floats have Rust's `x.rem_euclid(y)`"
    ];
}

/// What an expansion calls for `-operand`. `T` is the operand's type: a number `V` behind the references that `P`
/// counts.
#[diagnostic::on_unimplemented(
    message = "unary `-` is undefined for `{T}`",
    label = "`modula2` defines it for signed integers and floats"
)]
pub trait Negate<T, V, P> {
    const CHECK: Check<Negation, T, T, (V, P)> = Check::new(Operator::Equal);

    /// `-operand`: the negative of a signed integer or a float.
    #[track_caller]
    fn apply(operand: &T) -> V;
}

pub struct Negation;

impl<V: Signed, P, T: ScalarOperand<V, P>> Takes<T, T, (V, P)> for Negation {}

#[diagnostic::do_not_recommend]
impl<V: Signed, P, T: ScalarOperand<V, P>> Negate<T, V, P> for fn() {
    #[inline(always)]
    fn apply(operand: &T) -> V {
        operand.value().negative()
    }
}
