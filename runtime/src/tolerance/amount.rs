//! What can follow `within`: the types that each kind of amount takes.

use super::Tolerance;
use crate::relation::Takes;
use crate::relation::constant::{Check, Known, Readable, Refused, Side, known};
use crate::scalar::{AsScalar, Operator, Scalar};

/// Can be an amount of kind `K`.
pub trait Amount<K> {
    #[track_caller]
    fn tolerance(&self) -> Tolerance;
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $module:ident $message:literal $label:literal |$amount:ident| $tolerance:block)*) => {$(
        $(#[$doc])*
        pub mod $module {
            use super::{Amount, Check, Operator, Scalar, Takes, Tolerance};

            pub struct Kind;

            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Of<T: ?Sized, Own = Kind> {
                $(#[$doc])*
                const CHECK: Check<Kind, T, T, ()> = Check::new(Operator::Equal);

                $(#[$doc])*
                #[track_caller]
                fn of(amount: &T) -> Tolerance;
            }

            #[diagnostic::do_not_recommend]
            impl<T: Amount<Kind> + ?Sized> Of<T> for fn() {
                #[inline(always)]
                fn of(amount: &T) -> Tolerance {
                    amount.tolerance()
                }
            }

            impl<T: Amount<Self> + ?Sized> Takes<T, T, ()> for Kind {}

            /// # Panics
            ///
            /// If the amount is negative or NaN.
            #[inline(always)]
            #[must_use]
            #[track_caller]
            pub const fn of_scalar($amount: Scalar<'_>) -> Tolerance $tolerance
        }
    )*};
}

kinds! {
    /// `within amount`: two floats are equal if their true difference is at most the amount, or if a `Tolerance` says so.
    absolute "`{T}` is not a tolerance" "`within` takes an `f64`, an `f32`, an integer literal or a `Tolerance`; a count is followed by `ulps`"
    |amount| { Tolerance::absolute(super::float(amount)) }

    /// `within share relative`: two floats are equal if their true difference is at most that share of the larger magnitude.
    relative "`{T}` is not a relative tolerance" "`relative` follows an `f64`, an `f32` or an integer literal"
    |share| { Tolerance::relative(super::float(share)) }

    /// `within steps ulps`: two floats are equal if at most that many steps of their own type lie between them.
    ulps "`{T}` is not a count of ulps" "`ulps` follows an integer"
    |steps| { Tolerance::ulps(super::count(steps)) }
}

#[inline(always)]
const fn float(amount: Scalar<'_>) -> f64 {
    match amount.float_against(amount) {
        Some(float) => float,
        None => f64::NAN,
    }
}

#[inline(always)]
#[track_caller]
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "only where it fits")]
const fn count(steps: Scalar<'_>) -> u64 {
    match steps {
        Scalar::Integer(..0) => panic!("a count of ulps cannot be negative; `within 0 ulps` is exact"),
        Scalar::Integer(steps) if steps >> 64 == 0 => steps as u64,
        Scalar::Huge(steps) if steps >> 64 == 0 => steps as u64,
        _ => u64::MAX,
    }
}

macro_rules! numbers {
    ($kind:ident: $($type:ty),*) => {$(
        impl Amount<$kind::Kind> for $type {
            #[inline(always)]
            fn tolerance(&self) -> Tolerance {
                $kind::of_scalar(self.__scalar())
            }
        }
    )*};
}
numbers!(absolute: f32, f64);
numbers!(relative: f32, f64);
each!(integers => { numbers!(ulps: Each); });

impl Amount<absolute::Kind> for Tolerance {
    #[inline(always)]
    fn tolerance(&self) -> Tolerance {
        *self
    }
}

each!(references, owners => {
    impl<K, T: Amount<K> + ?Sized> Amount<K> for Each<'_, T> {
        #[inline(always)]
        fn tolerance(&self) -> Tolerance {
            T::tolerance(self)
        }
    }
});

known!(&Self, Tolerance; Tolerance => *);
known!(&Self, Tolerance; &Tolerance => * *);

/// In `const`, what stands alone after `within` is read by a method, since a `Tolerance` is no `Scalar`.
macro_rules! in_const {
    ($($type:ty: |$known:ident| $tolerance:expr;)*) => {$(
        impl $type {
            #[track_caller]
            pub const fn __relspec_absolute(&self) -> Tolerance {
                let $known = self;
                $tolerance
            }
        }
    )*};
}
in_const! {
    Known<f32>: |known| Tolerance::absolute(known.0 as f64);
    Known<f64>: |known| Tolerance::absolute(known.0);
    Known<Tolerance>: |known| known.0;
    Refused: |_known| Tolerance::ulps(0);
}
