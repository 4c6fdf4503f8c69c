//! Reads operands in `const`, where only inherent methods of concrete types can be called.

use core::marker::PhantomData;
use core::ops::Deref;

use super::literal::FloatLiteral;
use super::scalar::Scalar;

/// Two operands that a relation's bound has accepted.
pub struct Checked<'a, L: ?Sized, R: ?Sized, K: ?Sized>(&'a L, &'a R, PhantomData<&'a K>);

impl<'a, L: ?Sized, R: ?Sized, K: ?Sized> Checked<'a, L, R, K> {
    pub const fn new(left: &'a L, right: &'a R) -> Self {
        Self(left, right, PhantomData)
    }
}

/// A type whose `Side` has a `known` method.
pub trait Readable {}

/// Implemented on `K`, which a refused relation leaves unknown, so that it is not refused twice.
#[diagnostic::on_unimplemented(
    message = "a relation on `{L}` and `{R}` cannot run in `const`",
    label = "`const` takes numbers, `bool`, `char` and `&str`",
    note = "use `rel!` at run time; a `String` can be lent with `as_str()`"
)]
pub trait InConst<L: ?Sized, R: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<K: ?Sized, L: Readable + ?Sized, R: Readable + ?Sized> InConst<L, R> for K {}

#[inline]
#[must_use]
#[expect(clippy::needless_pass_by_value, reason = "a borrow would make the expansion longer")]
pub const fn sides<L: ?Sized, R: ?Sized, K: InConst<L, R> + ?Sized>(
    checked: Checked<'_, L, R, K>,
) -> (Side<'_, L>, Side<'_, R>) {
    (Side(checked.0), Side(checked.1))
}

pub struct Side<'a, T: ?Sized>(pub &'a T);

/// An operand out from behind its references.
pub struct Known<T>(T);

/// Where method lookup ends for a refused type, so that the refusal is the only error.
pub struct Refused;

impl<T: ?Sized> Deref for Side<'_, T> {
    type Target = Refused;

    fn deref(&self) -> &Refused {
        &Refused
    }
}

impl<T> Deref for Known<T> {
    type Target = Refused;

    fn deref(&self) -> &Refused {
        &Refused
    }
}

#[expect(clippy::unused_self, reason = "these only have to type-check")]
impl Refused {
    pub const fn known(&self) -> Known<Self> {
        Known(Self)
    }

    pub const fn scalar(&self) -> Scalar<'static> {
        Scalar::Name("")
    }

    pub const fn calculate<T>(&self, _: char, _: Scalar<'_>) -> T {
        unreachable!()
    }
}

/// Method lookup tries `self` before `&self`, which makes an untyped number an `i32` or an `f64`.
macro_rules! readable {
    ($receiver:ty, $variant:ident: $($type:ty),*) => {$(
        readable!(@forms $receiver, $type, $type, []);

        impl Known<$type> {
            #[inline]
            #[allow(clippy::cast_lossless, reason = "`From` is not `const`")]
            pub const fn scalar(self) -> Scalar<'static> {
                Scalar::$variant(self.0 as _)
            }
        }
    )*};
    (@forms $receiver:ty, $type:ty, $known:ty, $generics:tt) => {
        readable!(@form $receiver, $type, $known, $generics, *);
        readable!(@form $receiver, &$type, $known, $generics, * *);
        readable!(@form $receiver, &mut $type, $known, $generics, * *);
        readable!(@form $receiver, &&$type, $known, $generics, * * *);
    };
    (@form $receiver:ty, $type:ty, $known:ty, [$($generics:tt)*], $($stars:tt)*) => {
        impl<$($generics)*> Readable for $type {}

        impl<$($generics)*> Side<'_, $type> {
            #[inline]
            pub const fn known(self: $receiver) -> Known<$known> {
                Known($($stars)* self.0)
            }
        }
    };
}
readable!(Self, Integer: i32);
readable!(Self, F64: f64);
readable!(&Self, Integer: i8, i16, i64, i128, isize, u8, u16, u32, u64, usize);
readable!(&Self, Huge: u128);
readable!(&Self, F32: f32);
readable!(&Self, Boolean: bool);
readable!(&Self, Character: char);
readable!(@forms Self, FloatLiteral, FloatLiteral, []);

impl Known<FloatLiteral> {
    pub const fn scalar(self) -> Scalar<'static> {
        self.0.scalar()
    }
}

macro_rules! readable_string {
    ($known:ty, $generics:tt: $($type:ty),*) => {$(
        readable_string!(@form $known, $generics, $type);
    )*};
    (@form $known:ty, [$($generics:tt)*], $type:ty) => {
        impl<$($generics)*> Readable for $type {}

        impl<'a, $($generics)*> Side<'a, $type> {
            #[inline]
            pub const fn known(self) -> Known<&'a $known> {
                Known(self.0)
            }
        }
    };
}
readable_string!(str, []: str, &str, &mut str, &&str, &&&str);
readable_string!([u16], []: [u16], &[u16], &&[u16]);
readable_string!([u16], [const N: usize]: [u16; N]);

impl<const N: usize> Readable for &[u16; N] {}

impl<'a, const N: usize> Side<'a, &[u16; N]> {
    pub const fn known(self) -> Known<&'a [u16]> {
        Known(*self.0)
    }
}

impl<'a> Known<&'a str> {
    pub const fn scalar(self) -> Scalar<'a> {
        Scalar::Text(self.0)
    }
}

impl<'a> Known<&'a [u16]> {
    pub const fn scalar(self) -> Scalar<'a> {
        Scalar::Units(self.0)
    }
}

macro_rules! calculate {
    ($($type:ty),*) => {$(
        impl Known<$type> {
            /// `operator` is Rust's symbol, or `~` to negate. The bound has made `right` this type.
            #[inline]
            #[track_caller]
            #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_precision_loss, clippy::cast_sign_loss, clippy::cast_lossless, reason = "back to the type that it came from")]
            pub const fn calculate(self, operator: char, right: Scalar<'_>) -> $type {
                let right = match right {
                    Scalar::Integer(value) => value as $type,
                    Scalar::Huge(value) => value as $type,
                    Scalar::F32(value) => value as $type,
                    Scalar::F64(value) => value as $type,
                    _ => unreachable!(),
                };
                match operator {
                    '+' => self.0 + right,
                    '-' => self.0 - right,
                    '*' => self.0 * right,
                    '/' => self.0 / right,
                    '%' => self.0 % right,
                    // Unsigned types have no minus; for floats this is `-0.0 - x`, which keeps the sign of zero right.
                    _ => -0.0_f32 as $type - right,
                }
            }
        }
    )*};
}
integers!(calculate);
calculate!(f32, f64);

/// # Panics
///
/// Unless `holds`, which at compile time stops the build.
#[track_caller]
pub const fn const_assert(holds: bool, report: &str) {
    assert!(holds, "{}", report);
}
