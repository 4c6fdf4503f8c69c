//! What can follow `within`. The operands decide which limit the amounts add up to, and so which types those take.

use core::marker::PhantomData;

use super::{Tolerance, either};
use crate::infer::if_debug::IfDebug;
use crate::infer::late::Late;
use crate::infer::then::Then;
use crate::relation::constant::Check;
use crate::scalar::{AsScalar, Operator, Scalar};

/// An unsuffixed integer, which is a float beside floats.
#[derive(Clone, Copy, Debug)]
pub struct IntegerLiteral(pub u128);
/// Stands for the absolute amount where none is written, and for that of `both nan`.
#[derive(Clone, Copy, Debug)]
pub struct Nothing;

/// The kind of an amount as a value, for `const`, where no trait can tell.
#[derive(Clone, Copy)]
pub enum Kind {
    Absolute,
    Relative,
    Ulps,
    Nan,
    Zero,
}

/// A limit that can take an amount of type `T` and kind `K`, such as `Relative`. `J` keeps the impls for references
/// apart.
pub trait Adds<K, T, J = ()>: Sized {
    #[track_caller]
    fn add(earlier: Option<Self>, amount: &T) -> Self;
}

/// What the amounts after one `within` add up to.
pub trait Limit {
    /// The type that a generic amount becomes.
    type Amount;

    /// Lets a report print the amounts with `K`, where it has no other way.
    #[inline(always)]
    fn print_with<K: IfDebug<Self::Amount>>(&mut self) {}
}

impl Limit for Tolerance {
    type Amount = f64;
}

#[inline(always)]
pub fn printable<M: Limit, K: IfDebug<M::Amount>>(mut limit: M, _: K) -> M {
    limit.print_with::<K>();
    limit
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

/// Declares each kind of amount, with the traits that an expansion calls and that word its refusal: `Of` for a value
/// of type `T`, and `OfLiteral` for an unsuffixed integer, which has no type that the user would know. `M` is the limit.
macro_rules! kinds {
    ($($(#[$doc:meta])* $module:ident $kind:ident, typed $typed:literal, literal $literal:literal, $label:literal;)*) => {$(
        /// Stands for this kind in bounds.
        pub struct $kind;

        $(#[$doc])*
        pub mod $module {
            use super::{Adds, Check, IntegerLiteral, Operator, $kind};

            pub const KIND: super::Kind = super::Kind::$kind;

            #[diagnostic::on_unimplemented(message = $typed, label = $label)]
            pub trait Of<T, M, J, Own = $kind> {
                $(#[$doc])*
                const CHECK: Check<$kind, T, T, J, M> = Check::new(Operator::Equal);

                $(#[$doc])*
                #[track_caller]
                fn of(earlier: Option<M>, amount: &T) -> M;
            }

            #[diagnostic::do_not_recommend]
            impl<T, M: Adds<$kind, T, J>, J> Of<T, M, J> for fn() {
                #[inline(always)]
                fn of(earlier: Option<M>, amount: &T) -> M {
                    M::add(earlier, amount)
                }
            }

            #[diagnostic::on_unimplemented(message = $literal, label = $label)]
            pub trait OfLiteral<M, J, Own = $kind> {
                $(#[$doc])*
                const CHECK: Check<$kind, IntegerLiteral, IntegerLiteral, J, M> = Check::new(Operator::Equal);

                $(#[$doc])*
                #[track_caller]
                fn of(earlier: Option<M>, amount: &IntegerLiteral) -> M;
            }

            #[diagnostic::do_not_recommend]
            impl<M: Adds<$kind, IntegerLiteral, J>, J> OfLiteral<M, J> for fn() {
                #[inline(always)]
                fn of(earlier: Option<M>, amount: &IntegerLiteral) -> M {
                    M::add(earlier, amount)
                }
            }

            impl<T, M: Adds<$kind, T, J>, J> crate::relation::Takes<T, T, J, M> for $kind {}
        }
    )*};
}

kinds! {
    /// `within amount`: two numbers are equal if their true difference is at most the amount, or if a `Tolerance` says so.
    absolute Absolute,
    typed "`{T}` is not a tolerance for these operands",
    literal "a bare number is not a tolerance for these operands",
    "floats take a float, an integer literal or a `Tolerance`; integers and `Duration`s their own type, as in `within Duration::from_millis(5)`; other types their `Epsilon`; a count is followed by `ulps`";

    /// `within share relative`: two floats are equal if their true difference is at most that share of the larger magnitude.
    relative Relative,
    typed "`{T}` is not a relative tolerance for these operands",
    literal "`relative` is undefined for these operands",
    "`relative` follows a float, an integer literal, or the `Epsilon` of a `RelativeEq` type; integers and `Duration`s take only an absolute amount, as in `within 2`";

    /// `within steps ulps`: two floats are equal if at most that many steps of their own type lie between them.
    ulps Ulps,
    typed "`{T}` is not a count of ulps for these operands",
    literal "`ulps` is undefined for these operands",
    "`ulps` follows an integer, and is for floats and `UlpsEq` types; integers and `Duration`s take only an absolute amount, as in `within 2`";

    /// `within both nan`: two NaNs are equal.
    nan Nan,
    typed "`both nan` is undefined for these operands",
    literal "`both nan` takes no amount",
    "it is for floats, also as parts; integers and `Duration`s have no NaN, and `approx`'s traits no way to allow it";

    /// The absolute amount where none is written.
    zero Zero,
    typed "these operands need an absolute amount too",
    literal "these operands need an absolute amount too",
    "their `Epsilon` has no `num_traits::Zero`; write one first, as in `within e or r relative`";
}

#[deprecated = "these integers divide to 0, so the tolerance is none; write floats, as in `within 1.0 / 1000.0`, or `within 0` if that is meant"]
pub const fn amount_divides_to_zero() {}

#[deprecated = "this `nan` is read as a variable; to make two NaNs equal write `within both nan`, or `within (nan)` if a variable is meant"]
pub const fn amount_named_nan() {}

/// What an amount of kind `K` means for floats.
pub trait ForFloats<K> {
    #[track_caller]
    fn tolerance(&self) -> Tolerance;
}

impl<K, T: ForFloats<K>> Adds<K, T> for Tolerance {
    #[inline(always)]
    fn add(earlier: Option<Self>, amount: &T) -> Self {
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
    Ulps: integers, [IntegerLiteral] => |steps| Tolerance::ulps(count(steps.__scalar()));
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
    match amount.rounded() {
        Some(float) => float,
        None => f64::NAN,
    }
}

#[inline(always)]
#[track_caller]
#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "only where it fits"
)]
pub(super) const fn count(steps: Scalar<'_>) -> u64 {
    match steps {
        Scalar::Integer(..0) => {
            panic!("a count of ulps cannot be negative; `within 0 ulps` is exact")
        }
        Scalar::Integer(steps) if steps >> 64 == 0 => steps as u64,
        Scalar::Huge(steps) if steps >> 64 == 0 => steps as u64,
        _ => u64::MAX,
    }
}
