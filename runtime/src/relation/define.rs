//! Declares a dialect's relations.

/// Gives each relation a public function and its bound, and each of its spellings a trait for the macros to call.
///
/// A family's strings are the label and at most two notes of its refusals. Each must be true of any refused pair.
/// A relation names its function, bound, `Operator` and spelling, and then its other spellings.
macro_rules! relations {
    (
        dialect $dialect:ident -> $answer:ty, decided on $subject:ty;
        condition $condition:tt
        $(
            family $family:ident $notes:tt
            $(
                $(#[$doc:meta])*
                fn $function:ident: $bound:ident = $operator:ident, $spelling:literal $(, $name:ident $other:literal)*;
            )+
        )+
    ) => {
        use $crate::relation::{Decide, Takes};
        use relspec_report::{Case, Details};
        use $crate::scalar::Operator;

        /// Stands for the dialect in bounds.
        pub struct $dialect;
        type Answer = $answer;

        $(
            pub struct $family;

            const _: () = $crate::relation::assert_distinct(&[$(Operator::$operator),+]);

            impl<L: ?Sized, R: ?Sized, K: ?Sized> Takes<L, R, K> for $family
            where
                $subject: Decide<$family, L, K, Answer, R>,
            {}

            $(
                $(#[$doc])*
                #[inline]
                #[track_caller]
                #[must_use = "to require that it holds, use `assert_rel!`"]
                pub fn $function<L: $bound<R, K> + ?Sized, R: ?Sized, K: ?Sized>(left: &L, right: &R) -> $answer {
                    L::__holds(Operator::$operator, left, right)
                }

                #[doc = concat!("The pairs of types that [`", stringify!($function), "`] takes.")]
                ///
                /// `K` is inferred, and says how the pair compares. This trait is not for implementing.
                #[relspec_macros::refusal(Self $spelling $notes)]
                pub trait $bound<R: ?Sized, K: ?Sized> {
                    #[doc(hidden)]
                    #[track_caller]
                    fn __holds(operator: Operator, left: &Self, right: &R) -> Answer;
                    #[doc(hidden)]
                    fn __explain(left: &Self, right: &R, case: Case<'_>) -> Details;
                }

                #[doc(hidden)]
                #[diagnostic::do_not_recommend]
                impl<L: ?Sized, R: ?Sized, K: ?Sized> $bound<R, K> for L
                where
                    $subject: Decide<$family, L, K, Answer, R>,
                {
                    #[inline(always)]
                    fn __holds(operator: Operator, left: &L, right: &R) -> Answer {
                        <$subject>::decide(operator, left, right)
                    }

                    #[inline(always)]
                    fn __explain(left: &L, right: &R, case: Case<'_>) -> Details {
                        <$subject>::explain(left, right, case)
                    }
                }
            )+
        )+

        pub mod spelled {
            use $crate::relation::constant::Check;
            use $crate::relation::logic::{Condition, Conditions};

            $($(
                spellings! {
                    { family $family, bound $bound, operator $operator, notes $notes, docs [$(#[$doc])*] }
                    $function $spelling $(, $name $other)*
                }
            )+)+

            /// A value of type `L` that stands alone, where a relation could. `Own` is as for `Defined`.
            #[relspec_macros::refusal(L "`{L}` is not a Boolean, so it cannot stand as a relation" $condition)]
            pub trait Truth<L: ?Sized, Own = super::$dialect> {
                const CHECK: Check<Conditions<super::$dialect, super::Answer>, L, L, ()> = Check::new(super::Operator::Equal);
                #[allow(clippy::missing_errors_doc, reason = "hidden")]
                fn holds(operand: &L) -> super::Answer;
            }

            #[diagnostic::do_not_recommend]
            impl<L: Condition<super::$dialect, super::Answer> + ?Sized> Truth<L> for fn() {
                #[inline(always)]
                fn holds(operand: &L) -> super::Answer {
                    L::is_true(operand)
                }
            }
        }
    };
}

/// Repeats `spelling!` for each name and symbol of one relation, such as `not_equal "<>", bang_equal "!="`.
macro_rules! spellings {
    ($relation:tt $($name:ident $spelling:literal),+) => {
        $(spelling!($name $spelling $relation);)+
    };
}

/// Declares the module `$name`, with the trait that an expansion calls for one spelling.
///
/// Only a trait can word a type error, so each spelling has its own. An editor shows the documentation of
/// the item under the cursor, so each item has a copy.
macro_rules! spelling {
    (
        $name:ident $spelling:literal
        { family $family:ident, bound $bound:ident, operator $operator:ident, notes $notes:tt, docs [$(#[$doc:meta])*] }
    ) => {
        #[cfg_attr(not(doc), $($doc),*)]
        pub mod $name {
            #[allow(clippy::wildcard_imports, reason = "the names that the caller gave")]
            use super::super::*;
            use $crate::relation::clause::{Answer as _, Clause};
            use $crate::relation::constant::Check;

            pub type Family = $family;
            pub const OPERATOR: Operator = Operator::$operator;

            // `L` and `R` are the operands' types, and `K` is as for `Decide`. `Own` keeps rustc from
            // recommending another family's trait of this name.
            //
            // It is called as `<fn() as Defined<_, _, _>>::holds`. For a function's bound rustc would quote
            // our source, and with an operand as `Self` the user's. `docs/contributing.md` lists the five forms.
            #[cfg_attr(not(doc), $($doc),*)]
            #[relspec_macros::refusal(L $spelling $notes)]
            pub trait Defined<L: ?Sized, R: ?Sized, K: ?Sized = L, Own: ?Sized = Family> {
                #[cfg_attr(not(doc), $($doc),*)]
                const CHECK: Check<Family, L, R, K> = Check::new(Operator::$operator);

                #[cfg_attr(not(doc), $($doc),*)]
                #[track_caller]
                #[must_use = "to require that it holds, use `assert_rel!`"]
                fn holds(left: &L, right: &R) -> bool;

                #[cfg_attr(not(doc), $($doc),*)]
                #[inline(always)]
                #[track_caller]
                #[must_use = "to require that it holds, use `assert_rel!`"]
                fn literal(left: &L, right: R) -> bool where R: Sized {
                    Self::holds(left, &right)
                }

                #[cfg_attr(not(doc), $($doc),*)]
                #[inline(always)]
                #[must_use = "to require that it holds, use `assert_rel!`"]
                fn paired((left, right): (&L, &R)) -> bool {
                    Self::holds(left, right)
                }

                #[cfg_attr(not(doc), $($doc),*)]
                #[track_caller]
                fn clause<'a>(operands: (&'a L, &'a R)) -> Clause<'a, L, R, Answer, ()>;
            }

            /// Inlined, so that a number needs no address until the relation fails.
            #[inline(always)]
            fn explain<L, R, K>(left: &L, right: &R, case: Case<'_>, (): ()) -> Details
            where
                L: $bound<R, K> + ?Sized,
                R: ?Sized,
                K: ?Sized,
            {
                L::__explain(left, right, Case { operator: Operator::$operator, ..case })
            }

            #[diagnostic::do_not_recommend]
            impl<L: $bound<R, K> + ?Sized, R: ?Sized, K: ?Sized> Defined<L, R, K> for fn() {
                #[inline(always)]
                fn holds(left: &L, right: &R) -> bool {
                    L::__holds(Operator::$operator, left, right).or_panic()
                }

                #[inline(always)]
                fn clause<'a>((left, right): (&'a L, &'a R)) -> Clause<'a, L, R, Answer, ()> {
                    let answer = L::__holds(Operator::$operator, left, right);
                    Clause::new(left, right, answer, (), explain::<L, R, K>)
                }
            }
        }
    };
}
