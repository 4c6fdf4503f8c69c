//! The relations with `within`, which `base` and `rust` share.
//!
//! A way and a limit follow the operands. Method lookup picks the way: `Own` for whatever we can compare, else
//! `approx`'s. The operands then decide the type of the limit.

use super::near::EqualWithin;
use super::operand::{Operand, Order};
use crate::relation::Takes;
use crate::scalar::Operator;
use crate::tolerance::Tolerance;
use crate::tolerance::whole::{self, Margin, Whole, distance};
use relspec_report::{Case, Details};

/// The way of our own types: floats, integers, `Duration`s and whatever has `Relate`.
#[derive(Clone, Copy)]
pub struct Own;

/// `Self` and `R` compare by `=` and `<>` under `E`, which is a pair of a way and a limit. `K` is inferred, as for
/// `Decide`.
pub trait Nearly<R: ?Sized, K: ?Sized, E> {
    fn __holds(operator: Operator, left: &Self, right: &R, extra: E) -> bool;
    fn __explain(left: &Self, right: &R, case: Case<'_>, extra: E) -> Details;
}

#[diagnostic::do_not_recommend]
impl<L: EqualWithin<R, K> + ?Sized, R: ?Sized, K: ?Sized> Nearly<R, K, (Own, &Tolerance)> for L {
    #[inline(always)]
    fn __holds(operator: Operator, left: &L, right: &R, (_, tolerance): (Own, &Tolerance)) -> bool {
        <L as EqualWithin<R, K>>::__holds(operator, left, right, *tolerance)
    }

    #[inline(always)]
    fn __explain(
        left: &L,
        right: &R,
        case: Case<'_>,
        (_, tolerance): (Own, &Tolerance),
    ) -> Details {
        <L as EqualWithin<R, K>>::__explain(left, right, case, *tolerance)
    }
}

#[diagnostic::do_not_recommend]
impl<L: Whole<V>, R: Whole<V>, V: Whole<V>> Nearly<R, V, (Own, &Margin<V>)> for L {
    #[inline(always)]
    fn __holds(operator: Operator, left: &L, right: &R, (_, margin): (Own, &Margin<V>)) -> bool {
        operator.given_equal(distance(left.count(), right.count()) <= margin.0)
    }

    #[inline(always)]
    fn __explain(left: &L, right: &R, _: Case<'_>, (_, margin): (Own, &Margin<V>)) -> Details {
        whole::explain::<V>(left.count(), right.count(), margin.0)
    }
}

/// The exact order of an `L` and an `R` under `Self`, which is a way and a limit. `J` is inferred, as `K` is for
/// `Nearly`.
pub trait ExactOrder<L: ?Sized, R: ?Sized, J: ?Sized> {
    fn holds(operator: Operator, left: &L, right: &R) -> bool;
}

impl<L: Operand<V> + ?Sized, R: Operand<V> + ?Sized, V: Order + ?Sized> ExactOrder<L, R, V>
    for (Own, &Tolerance)
{
    #[inline(always)]
    fn holds(operator: Operator, left: &L, right: &R) -> bool {
        left.__value().holds(operator, right.__value())
    }
}

impl<L: Whole<V>, R: Whole<V>, V> ExactOrder<L, R, V> for (Own, &Margin<V>) {
    #[inline(always)]
    fn holds(operator: Operator, left: &L, right: &R) -> bool {
        operator.accepts(left.count().order(right.count()))
    }
}

/// As `Nearly`, for `<=` and `>=`.
pub trait NearlyOrdered<R: ?Sized, K: ?Sized, E> {
    fn __holds(operator: Operator, left: &Self, right: &R, extra: E) -> bool;
    fn __explain(left: &Self, right: &R, case: Case<'_>, extra: E) -> Details;
}

#[diagnostic::do_not_recommend]
impl<L: Nearly<R, K, E> + ?Sized, R: ?Sized, K: ?Sized, J: ?Sized, E: ExactOrder<L, R, J>>
    NearlyOrdered<R, fn(*const K, *const J), E> for L
{
    #[inline(always)]
    fn __holds(operator: Operator, left: &L, right: &R, extra: E) -> bool {
        E::holds(operator, left, right)
            || <L as Nearly<R, K, E>>::__holds(Operator::Equal, left, right, extra)
    }

    #[inline(always)]
    fn __explain(left: &L, right: &R, case: Case<'_>, extra: E) -> Details {
        <L as Nearly<R, K, E>>::__explain(left, right, case, extra)
    }
}

pub struct Nearness;
pub struct NearOrder;

impl<L: Nearly<R, K, E> + ?Sized, R: ?Sized, K: ?Sized, E> Takes<L, R, K, E> for Nearness {}
impl<L: NearlyOrdered<R, K, E> + ?Sized, R: ?Sized, K: ?Sized, E> Takes<L, R, K, E> for NearOrder {}

/// Declares the module `$name`, with the trait that an expansion calls for one spelling with `within`.
///
/// It is `spelling!` of `relation/define.rs` with one more argument, of type `E`: a way and a limit.
macro_rules! spelling_within {
    ($(#[$doc:meta])* $name:ident $message:literal, $family:ident: $bound:ident = $operator:ident, $label:tt) => {
        #[cfg_attr(not(doc), $($doc),*)]
        pub mod $name {
            use super::super::{Case, Details, Operator, $bound, $family};
            use crate::relation::clause::Clause;
            use crate::relation::constant::Check;

            #[cfg_attr(not(doc), $($doc),*)]
            #[relspec_macros::refusal(L $message $label)]
            pub trait Defined<L: ?Sized, R: ?Sized, E, K: ?Sized = L, Own: ?Sized = $family> {
                #[cfg_attr(not(doc), $($doc),*)]
                const CHECK: Check<$family, L, R, K, E> = Check::new(Operator::$operator);

                #[cfg_attr(not(doc), $($doc),*)]
                #[track_caller]
                fn clause<'a>(operands: (&'a L, &'a R), extra: E) -> Clause<'a, L, R, bool, E>;
            }

            /// Inlined, so that a number or a limit needs no address until the relation fails.
            #[inline(always)]
            fn explain<L, R, E, K>(left: &L, right: &R, case: Case<'_>, extra: E) -> Details
            where
                L: $bound<R, K, E> + ?Sized,
                R: ?Sized,
                K: ?Sized,
            {
                L::__explain(left, right, Case { operator: Operator::$operator, ..case }, extra)
            }

            #[diagnostic::do_not_recommend]
            impl<L: $bound<R, K, E> + ?Sized, R: ?Sized, E: Copy, K: ?Sized> Defined<L, R, E, K> for fn() {
                #[inline(always)]
                fn clause<'a>((left, right): (&'a L, &'a R), extra: E) -> Clause<'a, L, R, bool, E> {
                    let answer = L::__holds(Operator::$operator, left, right, extra);
                    Clause::new(left, right, answer, extra, explain::<L, R, E, K>)
                }
            }
        }
    };
}

/// Repeats `spelling_within!` for each spelling of a family, with the family's label.
macro_rules! family_within {
    ($family:ident: $bound:ident $label:tt $($(#[$doc:meta])* $name:ident = $operator:ident, $message:literal;)+) => {
        $(spelling_within!($(#[$doc])* $name $message, $family: $bound = $operator, $label);)+
    };
}

/// The refusals have no notes, since rustc adds two lines for types as long as a matrix's.
pub mod spelled {
    family_within! {
        Nearness: Nearly [
            "`within` takes two floats, integers, `Duration`s or collections of one type; any other type or part needs `#[derive(relspec::Relate)]`, or as a whole operand `approx` 0.5's traits, `Epsilon: Clone` and our feature `approx-05`; Booleans and strings are always exact"
        ]
        /// `left = right within tolerance`: equality, with the tolerance in place of ε.
        equal = Equal, "`=` with `within` is undefined for `{L}` and `{R}`";
        /// `left = right within tolerance`: equality, with the tolerance in place of ε.
        double_equal = Equal, "`==` with `within` is undefined for `{L}` and `{R}`";
        /// `left <> right within tolerance`: the negation of equality.
        not_equal = NotEqual, "`<>` with `within` is undefined for `{L}` and `{R}`";
        /// `left <> right within tolerance`: the negation of equality.
        bang_equal = NotEqual, "`!=` with `within` is undefined for `{L}` and `{R}`";
    }

    family_within! {
        NearOrder: NearlyOrdered [
            "`within` orders two floats, integers or `Duration`s of one type, and no collection; any other needs `#[derive(relspec::Relate)]` with `#[relate(transparent)]`, or `PartialOrd`, `approx` 0.5's traits, `Epsilon: Clone` and our feature `approx-05`"
        ]
        /// `left <= right within tolerance`: `left <= right`, or they are equal within the tolerance.
        less_or_equal = LessOrEqual, "`<=` with `within` is undefined for `{L}` and `{R}`";
        /// `left >= right within tolerance`: `left >= right`, or they are equal within the tolerance.
        greater_or_equal = GreaterOrEqual, "`>=` with `within` is undefined for `{L}` and `{R}`";
    }
}
