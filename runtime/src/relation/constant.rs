//! Reads operands in `const`, where only inherent methods of concrete types can be called.
//!
//! Naming a trait's constant applies its bound without calling any method. So `const_rel!(a < b)` is, in short:
//!
//! ```text
//! match checked(<fn() as less::Defined<_, _, _>>::CHECK, (&a, &b)).operands(<fn() as InConst<_, _>>::CHECK) {
//!     (operator, mut left, mut right) => const_holds(operator, left.bare().scalar(), right.bare().scalar()),
//! }
//! ```
//!
//! Whatever is refused falls through `Deref` to methods that only have to type-check, so it is refused once.

use core::marker::PhantomData;

use super::Takes;
use crate::scalar::literal::FloatLiteral;
use crate::scalar::{Operator, Scalar};

/// Stands for the bound of family `F` on an `L` and an `R`. `K` and `E` are as for `Takes`.
pub struct Check<F, L: ?Sized, R: ?Sized, K: ?Sized, E = ()>(
    Operator,
    PhantomData<fn(F, &L, &R, &K)>,
    PhantomData<E>,
);

impl<F, L: ?Sized, R: ?Sized, K: ?Sized, E> Check<F, L, R, K, E> {
    pub(crate) const fn new(operator: Operator) -> Self {
        Self(operator, PhantomData, PhantomData)
    }

    /// Makes `E` one type with that of another check.
    #[must_use]
    pub const fn __relspec_under(self, _: PhantomData<E>) -> Self {
        self
    }
}

/// Refuses operands of types `L` and `R` unless `const` can read both.
#[diagnostic::on_unimplemented(
    message = "a relation on `{L}` and `{R}` cannot run in `const`",
    label = "`const` takes numbers, `bool`, `char` and `&str`",
    note = "use `rel!` at run time; a `String` can be lent with `as_str()`"
)]
pub trait InConst<L: ?Sized, R: ?Sized> {
    const CHECK: Pair<L, R> = PhantomData;
}

#[diagnostic::do_not_recommend]
impl<L: Readable + ?Sized, R: Readable + ?Sized> InConst<L, R> for fn() {}

type Pair<L, R> = PhantomData<fn(&L, &R)>;
type Operands<'a, L, R> = (Operator, Borrowed<'a, L>, Borrowed<'a, R>);

pub struct Checked<'a, F, L: ?Sized, R: ?Sized, K: ?Sized, E>(&'a L, &'a R, Check<F, L, R, K, E>);

pub const fn checked<'a, F, L: ?Sized, R: ?Sized, K: ?Sized, E>(
    check: Check<F, L, R, K, E>,
    (left, right): (&'a L, &'a R),
) -> Checked<'a, F, L, R, K, E> {
    Checked(left, right, check)
}

impl<'a, F, L: Readable + ?Sized, R: Readable + ?Sized, K: ?Sized, E> Checked<'a, F, L, R, K, E> {
    pub const fn __relspec_operands(self, _: Pair<L, R>) -> Operands<'a, L, R> {
        (self.2.0, Borrowed(self.0), Borrowed(self.1))
    }
}

/// A pair that only `const` refuses, for which `InConst` gives the error.
impl<F: Takes<L, R, K, E>, L: ?Sized, R: ?Sized, K: ?Sized, E> Check<F, L, R, K, E> {
    pub const fn __relspec_operands(&self, _: Pair<L, R>) -> Operands<'static, Refused, Refused> {
        Refused.__relspec_operands(PhantomData)
    }
}

/// A reference to one operand. Each readable type has an inherent `__relspec_bare` on it.
pub struct Borrowed<'a, T: ?Sized>(pub &'a T);

/// An operand out from behind its references.
pub struct Bare<T>(pub T);

/// The last tier. Its methods only have to type-check, since an error has been given.
pub struct Refused;

falls_through! {
    [F, L: ?Sized, R: ?Sized, K: ?Sized, E] Checked<'_, F, L, R, K, E> => Check<F, L, R, K, E>, |this| &this.2;
    [F, L: ?Sized, R: ?Sized, K: ?Sized, E] Check<F, L, R, K, E> => Refused, |_this| &Refused;
    [T: ?Sized] Borrowed<'_, T> => Refused, |_this| &Refused;
    [T] Bare<T> => Refused, |_this| &Refused;
}

impl Refused {
    pub const fn __relspec_operands(&self, _: Pair<i32, i32>) -> Operands<'static, Self, Self> {
        (Operator::Equal, Borrowed(&Self), Borrowed(&Self))
    }

    pub const fn __relspec_bare(&self) -> Self {
        Self
    }

    pub const fn __relspec_scalar(&self) -> Scalar<'static> {
        Scalar::Name("")
    }

    pub const fn __relspec_calculate<T>(&self, _: char, _: Scalar<'_>) -> T {
        unreachable!()
    }
}

/// Nothing implements this, so only a type that an earlier error has left unknown may.
pub trait LeftByError {}

impl<T: LeftByError + ?Sized> Borrowed<'_, T> {
    pub const fn __relspec_bare(self) -> Refused {
        Refused
    }
}

/// A type whose `Borrowed` can be read.
pub trait Readable {}

/// Makes `$type` readable as a `$bare`, after so many `*`s.
///
/// Method lookup tries `&self` before `&mut self`, which makes an untyped number an `i32` or an `f64`.
macro_rules! bare {
    ($receiver:ty, $bare:ty $(, $length:ident)?; $type:ty => $($stars:tt)*) => {
        impl$(<const $length: usize>)? Readable for $type {}

        impl<'a $(, const $length: usize)?> Borrowed<'a, $type> {
            #[inline]
            pub const fn __relspec_bare(self: $receiver) -> Bare<$bare> {
                Bare($($stars)* self.0)
            }
        }
    };
}

pub(crate) use bare;

/// Makes each type readable, also behind references, as this variant of `Scalar`.
macro_rules! readable {
    (string $string:ty, $variant:ident: $($type:ty),*) => {
        $(bare!(&Self, &'a $string; $type =>);)*

        impl<'a> Bare<&'a $string> {
            pub const fn __relspec_scalar(self) -> Scalar<'a> {
                Scalar::$variant(self.0)
            }
        }
    };
    ($receiver:ty, $variant:ident: $($type:ty),*) => {$(
        bare!($receiver, $type; $type => *);
        bare!($receiver, $type; &$type => * *);
        bare!($receiver, $type; &mut $type => * *);
        bare!($receiver, $type; &&$type => * * *);

        impl Bare<$type> {
            #[inline]
            #[allow(clippy::cast_lossless, reason = "`From` is not `const`")]
            pub const fn __relspec_scalar(self) -> Scalar<'static> {
                Scalar::$variant(self.0 as _)
            }
        }
    )*};
}
readable!(&Self, Integer: i32);
readable!(&Self, F64: f64);
readable!(&mut Self, Integer: i8, i16, i64, i128, isize, u8, u16, u32, u64, usize);
readable!(&mut Self, Huge: u128);
readable!(&mut Self, F32: f32);
readable!(&Self, Boolean: bool);
readable!(&Self, Character: char);
readable!(string str, Text: str, &str, &mut str, &&str, &&&str);
readable!(string [u16], Units: [u16], &[u16], &&[u16]);
bare!(&Self, &'a [u16], N; [u16; N] =>);
bare!(&Self, &'a [u16], N; &[u16; N] => *);
bare!(&Self, FloatLiteral; FloatLiteral => *);

impl Bare<FloatLiteral> {
    pub const fn __relspec_scalar(self) -> Scalar<'static> {
        self.0.scalar()
    }
}

each!(integers, floats => {
    impl Bare<Each> {
        /// `operator` is Rust's symbol, or `~` to negate. The bound has made `right` this type.
        #[inline]
        #[track_caller]
        #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_precision_loss, clippy::cast_sign_loss, clippy::cast_lossless, reason = "back to the type that it came from")]
        pub const fn __relspec_calculate(self, operator: char, right: Scalar<'_>) -> Each {
            let right = match right {
                Scalar::Integer(value) => value as Each,
                Scalar::Huge(value) => value as Each,
                Scalar::F32(value) => value as Each,
                Scalar::F64(value) => value as Each,
                _ => unreachable!(),
            };
            match operator {
                '+' => self.0 + right,
                '-' => self.0 - right,
                '*' => self.0 * right,
                '/' => self.0 / right,
                '%' => self.0 % right,
                // Unsigned types have no minus; for floats this is `-0.0 - x`, which keeps the sign of zero right.
                _ => -0.0_f32 as Each - right,
            }
        }
    }
});

/// # Panics
///
/// Unless `holds`, which at compile time stops the build.
#[track_caller]
pub const fn const_assert(holds: bool, report: &str) {
    assert!(holds, "{}", report);
}
