//! What can follow `within`. The operands decide which limit the amounts add up to, and so which types those take.

use core::fmt::Debug;
use core::marker::PhantomData;

use super::{Tolerance, either};
use crate::relation::constant::Check;
use crate::relation::prefer::{Late, Then};
use crate::scalar::{AsScalar, Operator, Scalar};

/// An unsuffixed integer, which is a float beside floats.
#[derive(Clone, Copy, Debug)]
pub struct IntegerLiteral(pub u128);
/// Stands for the absolute amount where none is written, and for that of `both nan`.
#[derive(Clone, Copy, Debug)]
pub struct Nothing;

/// An amount, and the same for a report if it can be printed.
pub type Written<'a, T> = (&'a T, Option<&'a dyn Debug>);
/// Method lookup tries this first, and falls back to `Unprintable` for an amount without `Debug`.
pub struct Amount<'a, T>(pub Unprintable<'a, T>);
pub struct Unprintable<'a, T>(pub &'a T);

falls_through! {
    ['a, T] Amount<'a, T> => Unprintable<'a, T>, |this| &this.0;
}

impl<'a, T: Debug> Amount<'a, T> {
    #[inline(always)]
    #[must_use]
    pub fn __relspec_written(self) -> Written<'a, T> {
        (self.0.0, Some(self.0.0))
    }
}

impl<'a, T> Unprintable<'a, T> {
    #[inline(always)]
    #[must_use]
    pub fn __relspec_written(&self) -> Written<'a, T> {
        (self.0, None)
    }
}

/// A limit that can take a `T` of kind `K`. `J` keeps the impls for references apart.
pub trait Adds<'a, K, T, J = ()>: Sized {
    #[track_caller]
    fn add(earlier: Option<Self>, amount: Written<'a, T>) -> Self;
}

pub trait Limit {
    type Amount;
}

impl Limit for Tolerance {
    type Amount = f64;
}

/// Gives a generic amount, such as `convert(1e-9)`, the limit's own type if nothing else has given it one.
///
/// The pointers are invariant, so that rustc makes the preferred type one with `Amount` at once.
#[inline(always)]
pub fn settle<M: Limit, T, P, N>(_: &M, _: &T, _: fn(PhantomData<*mut M::Amount>) -> P, _: N)
where
    N: Late<Now: Then<(PhantomData<M::Amount>, [P; 1]), *mut T>>,
{
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $module:ident $kind:ident $message:literal $label:literal;)*) => {$(
        pub struct $kind;

        $(#[$doc])*
        pub mod $module {
            use super::{Adds, Check, Operator, Written, $kind};

            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Of<'a, T, M: 'a, J, Own = $kind> {
                $(#[$doc])*
                const CHECK: Check<$kind, T, T, J, M> = Check::new(Operator::Equal);

                $(#[$doc])*
                #[track_caller]
                fn of(earlier: Option<M>, amount: Written<'a, T>) -> M;
            }

            #[diagnostic::do_not_recommend]
            impl<'a, T, M: Adds<'a, $kind, T, J> + 'a, J> Of<'a, T, M, J> for fn() {
                #[inline(always)]
                fn of(earlier: Option<M>, amount: Written<'a, T>) -> M {
                    M::add(earlier, amount)
                }
            }

            impl<'a, T, M: Adds<'a, $kind, T, J>, J> crate::relation::Takes<T, T, J, M> for $kind {}
        }
    )*};
}

kinds! {
    /// `within amount`: two numbers are equal if their true difference is at most the amount, or if a `Tolerance` says so.
    absolute Absolute "`{T}` is not a tolerance for these operands"
    "floats take a float, an integer literal or a `Tolerance`, integers and `Duration`s their own type, and other types their `Epsilon`; a count is followed by `ulps`";

    /// `within share relative`: two floats are equal if their true difference is at most that share of the larger magnitude.
    relative Relative "`{T}` is not a relative tolerance for these operands"
    "`relative` follows a float, an integer literal, or the `Epsilon` of a `RelativeEq` type; integers and `Duration`s take only an absolute amount";

    /// `within steps ulps`: two floats are equal if at most that many steps of their own type lie between them.
    ulps Ulps "`{T}` is not a count of ulps for these operands"
    "`ulps` follows an integer, and is for floats and `UlpsEq` types; integers and `Duration`s take only an absolute amount";

    /// `within both nan`: two NaNs are equal.
    nan Nan "`both nan` is undefined for these operands"
    "it is for floats, also as parts; integers and `Duration`s have no NaN, and `approx`'s traits no way to allow it";

    /// The absolute amount where none is written.
    zero Zero "these operands need an absolute amount too"
    "their `Epsilon` has no `num_traits::Zero`; write one first, as in `within e or r relative`";
}

/// What an amount of kind `K` means for floats.
pub trait ForFloats<K> {
    #[track_caller]
    fn tolerance(&self) -> Tolerance;
}

impl<'a, K, T: ForFloats<K>> Adds<'a, K, T> for Tolerance {
    #[inline(always)]
    fn add(earlier: Option<Self>, (amount, _): Written<'a, T>) -> Self {
        either(earlier.unwrap_or(Self::NONE), amount.tolerance())
    }
}

macro_rules! for_floats {
    ($($kind:ident: $($list:tt),+ => |$amount:pat_param| $tolerance:expr;)*) => {$(
        each!($($list),+ => {
            impl ForFloats<$kind> for Each {
                #[inline(always)]
                fn tolerance(&self) -> Tolerance {
                    let $amount = self;
                    $tolerance
                }
            }
        });
    )*};
}
for_floats! {
    Absolute: floats, [IntegerLiteral] => |amount| Tolerance::absolute(float(amount.__scalar()));
    Absolute: [Tolerance] => |tolerance| *tolerance;
    Relative: floats, [IntegerLiteral] => |share| Tolerance::relative(float(share.__scalar()));
    Ulps: integers => |steps| Tolerance::ulps(count(steps.__scalar()));
    Nan: [Nothing] => |_| Tolerance::NONE.or_both_nan();
    Zero: [Nothing] => |_| Tolerance::NONE;
}

each!(references, owners => {
    impl<K, T: ForFloats<K>> ForFloats<K> for Each<'_, T> {
        #[inline(always)]
        fn tolerance(&self) -> Tolerance {
            T::tolerance(self)
        }
    }
});

impl AsScalar for IntegerLiteral {
    #[inline(always)]
    fn __scalar(&self) -> Scalar<'_> {
        Scalar::Huge(self.0)
    }
}

#[inline(always)]
pub(super) const fn float(amount: Scalar<'_>) -> f64 {
    match amount.float_against(Scalar::F64(0.0)) {
        Some(float) => float,
        None => f64::NAN,
    }
}

#[inline(always)]
#[track_caller]
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "only where it fits")]
pub(super) const fn count(steps: Scalar<'_>) -> u64 {
    match steps {
        Scalar::Integer(..0) => panic!("a count of ulps cannot be negative; `within 0 ulps` is exact"),
        Scalar::Integer(steps) if steps >> 64 == 0 => steps as u64,
        Scalar::Huge(steps) if steps >> 64 == 0 => steps as u64,
        _ => u64::MAX,
    }
}
