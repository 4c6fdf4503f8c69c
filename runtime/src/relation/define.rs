//! Declares a dialect's relations.
//!
//! Each spelling of each operator has a trait, because only a trait can word a type error. All the
//! operators that take the same types form a family, and the dialect implements just the family.
//!
//! The order of an impl's bounds matters. When several fail, rustc gives a later one its own error if
//! it is about the left operand's type. So write the left operand's, then its class's, then the right's.

macro_rules! relations {
    (
        answer: $answer:ty;
        $(
            family $family:ident $notes:tt
            $(
                fn $function:ident: $bound:ident = $operator:ident, $message:literal
                $(, also $twin_bound:ident, $twin_message:literal)*;
            )+
        )+
    ) => {
        $(
            /// Implemented on the right operand, so that rustc knows both types before it judges either.
            pub trait $family<L: ?Sized, K: ?Sized> {
                fn decide(operator: Operator, left: &L, right: &Self) -> $answer;
                fn explain(left: &L, right: &Self, case: Case<'_>) -> Details;
            }

            $(
                worded! { $message $notes
                    #[doc = concat!("The pairs of types that [`", stringify!($function), "`](super::", stringify!($function), "()) takes.")]
                    ///
                    /// `K` is inferred, and says how the pair compares. This trait is not for implementing.
                    pub trait $bound<R: ?Sized, K: ?Sized> {
                        #[doc(hidden)]
                        fn __holds(left: &Self, right: &R) -> $answer;
                        #[doc(hidden)]
                        fn __explain(left: &Self, right: &R, case: Case<'_>) -> Details;
                    }
                }

                #[diagnostic::do_not_recommend]
                impl<L: ?Sized, R: $family<L, K> + ?Sized, K: ?Sized> $bound<R, K> for L {
                    #[inline(always)]
                    #[track_caller]
                    fn __holds(left: &L, right: &R) -> $answer {
                        R::decide(Operator::$operator, left, right)
                    }

                    #[inline(always)]
                    fn __explain(left: &L, right: &R, case: Case<'_>) -> Details {
                        R::explain(left, right, Case { operator: Operator::$operator, ..case })
                    }
                }
            )+
        )+

        $($($(
            worded! { $twin_message $notes pub trait $twin_bound<R: ?Sized, K: ?Sized>: $bound<R, K> {} }
            #[diagnostic::do_not_recommend]
            impl<L: $bound<R, K> + ?Sized, R: ?Sized, K: ?Sized> $twin_bound<R, K> for L {}
        )*)+)+

        type Answer = $answer;
    };
}

/// The hidden functions of one spelling. Keep each call on one line, since rustc quotes it in errors.
macro_rules! spelling {
    ($name:ident: $bound:ident) => {
        pub mod $name {
            use super::super::{Answer, $bound};
            use $crate::relation::clause::Clause;
            use $crate::relation::constant::Checked;

            /// Evaluates the relation into something that an assertion can describe.
            #[inline(always)]
            #[track_caller]
            pub fn clause<'a, L: $bound<R, K> + ?Sized, R: ?Sized, K: ?Sized>(
                left: &'a L,
                right: &'a R,
            ) -> Clause<'a, L, R, Answer> {
                Clause::new(left, right, L::__holds(left, right), L::__explain)
            }

            /// As the public function, with a literal on its right. Borrowing one makes a constant, which is slow to check.
            #[inline]
            #[must_use = "to require that it holds, use `assert_rel!`"]
            #[allow(clippy::missing_errors_doc, clippy::double_must_use, reason = "a `Result` in one dialect only")]
            pub fn literal<L: $bound<R, K> + ?Sized, R, K: ?Sized>(left: &L, right: R) -> Answer {
                L::__holds(left, &right)
            }

            /// The bound alone, for `const`.
            #[inline]
            pub const fn constant<'a, L: $bound<R, K> + ?Sized, R: ?Sized, K: ?Sized>(
                left: &'a L,
                right: &'a R,
            ) -> Checked<'a, L, R, K> {
                Checked::new(left, right)
            }
        }
    };
}

macro_rules! worded {
    ($message:literal [$label:literal $(, $note:literal)*] $item:item) => {
        #[diagnostic::on_unimplemented(message = $message, label = $label $(, note = $note)*)]
        $item
    };
}

/// Declares which types can stand alone as a relation, starting with `bool`.
macro_rules! booleans {
    ($notes:tt) => {
        booleans!(bool, core::convert::identity, $notes);
    };
    ($answer:ty, $wrap:expr, $notes:tt) => {
        type Truth = $answer;

        worded! { "`{Self}` is not a Boolean, so it cannot stand as a relation" $notes
            /// `K` stays unknown for a refused type, which spares it a second error in `const`.
            pub trait Boolean<K = ()> {
                fn is_true(&self) -> Truth;
            }
        }

        #[diagnostic::do_not_recommend]
        impl Boolean for bool {
            #[inline]
            fn is_true(&self) -> Truth {
                $wrap(*self)
            }
        }
    };
}

/// Apart from `booleans!`, since rustc quotes the call in errors.
macro_rules! truth {
    () => {
        #[inline]
        #[allow(clippy::missing_errors_doc, reason = "hidden, and a `Result` in one dialect only")]
        pub fn truth<T: Boolean + ?Sized>(operand: &T) -> Truth {
            operand.is_true()
        }

        pub const fn const_truth<T: Boolean<K> + ?Sized, K>(
            operand: &T,
        ) -> $crate::relation::constant::Checked<'_, T, T, K> {
            $crate::relation::constant::Checked::new(operand, operand)
        }
    };
}

macro_rules! boolean_behind {
    ($wrapper:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Boolean + ?Sized> Boolean for $wrapper {
            #[inline]
            fn is_true(&self) -> Truth {
                (**self).is_true()
            }
        }
    };
}
