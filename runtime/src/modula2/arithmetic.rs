//! Arithmetic on numbers and sets, each operator on the types that it is defined for.

use core::ops;

use super::scalar::{Equatable, ScalarOperand, Scalars};
use super::set::{Member, Set};
use super::set_expression::{Built, Joins, Lazy, RightOperand, SetExpression, SetOperand, SetOperator, Unbuilt};
use super::set_relation::{Sets, for_each_member};
use crate::relation::constant::Checked;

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
pub trait Integer: Number {}
pub trait Float: Number {}
pub trait Signed: Number {
    /// Unlike `Neg::neg`, this blames an overflow on the user's line.
    #[track_caller]
    fn negative(self) -> Self;
}

macro_rules! mark {
    ($marker:ident: $($type:ty),*) => { $(impl $marker for $type {})* };
}
integers!(mark, Number:);
integers!(mark, Integer:);
mark!(Number: f32, f64);
mark!(Float: f32, f64);

macro_rules! signed {
    ($($type:ty),*) => {$(
        impl Signed for $type {
            #[inline(always)]
            fn negative(self) -> Self {
                -self
            }
        }
    )*};
}
signed!(i8, i16, i32, i64, i128, isize, f32, f64);

pub trait Calculate<V, O, C> {
    #[track_caller]
    fn calculate(left: &V, right: &V) -> O;
}

/// Nothing implements this. It gives `Calculate` a second impl, so that rustc checks the first one's
/// bound before it settles the result's type, and a refused operand causes no error further on.
pub trait NoNumber {
    fn never(&self) -> !;
}

macro_rules! operators {
    ($(
        $bound:ident, $on_numbers:ident, $needs:ident $symbol:tt $(or $set:ident)?, $message:literal $notes:tt;
    )*) => {$(
        worded! { $message $notes
            /// Implemented on the right operand, so that rustc knows both types before it judges either.
            pub trait $bound<'a, L, O, K> {
                #[track_caller]
                fn apply(left: &'a L, right: &'a Self) -> O;
            }
        }

        pub struct $on_numbers;

        #[diagnostic::do_not_recommend]
        impl<V: $needs> Calculate<V, V, ()> for $on_numbers {
            #[inline(always)]
            fn calculate(left: &V, right: &V) -> V {
                *left $symbol *right
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: NoNumber> Calculate<V, V, bool> for $on_numbers {
            fn calculate(left: &V, _: &V) -> V {
                left.never()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V, O, P, Q, C, L: ScalarOperand<V, P>, R: ScalarOperand<V, Q>> $bound<'_, L, O, (Scalars<V, P, Q>, C)> for R
        where
            $on_numbers: Calculate<V, O, C>,
        {
            #[inline(always)]
            fn apply(left: &L, right: &R) -> O {
                $on_numbers::calculate(left.value(), right.value())
            }
        }

        $(
            #[diagnostic::do_not_recommend]
            impl<'a, M, G: Joins<I, H>, I, H, P, Q, L: SetOperand<M, G, P>, R: RightOperand<M, I, Q>>
                $bound<'a, L, SetExpression<'a, M, H, L, R>, Sets<M, G, I, H, P, Q>> for R
            {
                #[inline(always)]
                fn apply(left: &'a L, right: &'a R) -> SetExpression<'a, M, H, L, R> {
                    SetExpression::new(SetOperator::$set, left, right)
                }
            }
        )?
    )*};
}

operators! {
    Add, AddNumbers, Number + or Union, "`+` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two integers, two floats or two sets",
        "both operands have one type; convert one, as in `f64::from(n)`, and add a member to a set as `s + {{x}}`"
    ];
    Subtract, SubtractNumbers, Number - or Difference, "`-` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two integers, two floats or two sets",
        "both operands have one type; convert one, as in `f64::from(n)`, and take a member from a set as `s - {{x}}`"
    ];
    Multiply, MultiplyNumbers, Number * or Intersection, "`*` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two integers, two floats or two sets",
        "both operands have one type; convert one, as in `f64::from(n)`"
    ];
    Divide, DivideNumbers, Float / or SymmetricDifference, "`/` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two floats or two sets",
        "integers divide with `DIV`",
        "both operands have one type; convert one, as in `f64::from(n)`"
    ];
    Quotient, QuotientNumbers, Integer /, "`DIV` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two integers of one type",
        "floats divide with `/`"
    ];
    Remainder, RemainderNumbers, Integer %, "`MOD` is undefined for `{L}` and `{Self}`" [
        "`modula2` defines it for two integers of one type",
        "for floats, call a Rust function such as `x.rem_euclid(y)`"
    ];
}

/// Keep each call on one line, since rustc quotes it in errors.
macro_rules! functions {
    ($function:ident, $constant:ident: $bound:ident) => {
        #[inline]
        #[track_caller]
        pub fn $function<'a, L, R: $bound<'a, L, O, K>, O, K>(left: &'a L, right: &'a R) -> O {
            R::apply(left, right)
        }

        pub const fn $constant<'a, L, R: $bound<'a, L, O, K>, O, K>(left: &'a L, right: &'a R) -> Checked<'a, L, R, K> {
            Checked::new(left, right)
        }
    };
}
functions!(add, const_add: Add);
functions!(subtract, const_subtract: Subtract);
functions!(multiply, const_multiply: Multiply);
functions!(divide, const_divide: Divide);
functions!(quotient, const_quotient: Quotient);
functions!(remainder, const_remainder: Remainder);

#[diagnostic::on_unimplemented(
    message = "unary `-` is undefined for `{Self}`",
    label = "`modula2` defines it for signed integers and floats",
    note = "convert an unsigned integer first, as in `-i64::from(n)`"
)]
pub trait Negate<V, P> {
    #[track_caller]
    fn negated(&self) -> V;
}

#[diagnostic::do_not_recommend]
impl<V: Signed, P, T: ScalarOperand<V, P>> Negate<V, P> for T {
    #[inline(always)]
    fn negated(&self) -> V {
        self.value().negative()
    }
}

#[inline]
#[track_caller]
pub fn negate<T: Negate<V, P>, V, P>(operand: &T) -> V {
    operand.negated()
}

pub const fn const_negate<T: Negate<V, P>, V, P>(operand: &T) -> Checked<'_, T, T, V> {
    Checked::new(operand, operand)
}

/// A home builds its own type of set, and no home whichever is asked for.
pub trait Builds<S> {}
impl<S> Builds<S> for Built<S> {}
impl<S> Builds<S> for Unbuilt {}

/// Turns the result of arithmetic into a value that borrows nothing.
#[diagnostic::on_unimplemented(
    message = "this expression cannot give a `{O}`",
    label = "a number keeps its operands' type, and so does a set",
    note = "a set is built through `relspec::modula2::Set`, `Default` and `Extend`, and its members are integers, characters or enumerations"
)]
pub trait Finish<O, K> {
    fn finish(&self) -> O;
}

#[diagnostic::do_not_recommend]
impl<V: Number> Finish<V, ()> for V {
    #[inline(always)]
    fn finish(&self) -> V {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<M: Member, H: Builds<S>, E: Lazy<M, H>, S: Set + Lazy<M, Built<S>> + Default + Extend<M>> Finish<S, (M, H)> for E {
    fn finish(&self) -> S {
        let mut set = S::default();
        for_each_member(self, |member| set.extend([member]));
        set
    }
}

#[inline]
pub fn finish<T: Finish<O, K>, O, K>(result: &T) -> O {
    result.finish()
}
