//! Modula-2's standard functions.

#![expect(
    non_snake_case,
    clippy::needless_pass_by_value,
    reason = "they are called as in Modula-2"
)]

use super::arithmetic::{Float, Integer};
use super::scalar::{Equatable, ScalarOperand};
use super::set::Member;
use crate::scalar::Scalar;

/// What `ABS` takes: an integer or a float.
#[diagnostic::on_unimplemented(
    message = "`ABS` is undefined for `{Self}`",
    label = "it takes an integer or a float"
)]
pub trait Absolute: Equatable + Copy {
    #[track_caller]
    fn absolute(self) -> Self;
}

macro_rules! absolute {
    (|$number:ident| $absolute:expr => $($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Absolute for $type {
            #[inline]
            fn absolute(self) -> Self {
                let $number = self;
                $absolute
            }
        }
    )*};
}
absolute!(|number| number.abs() => i8, i16, i32, i64, i128, isize, f32, f64);
absolute!(|number| number => u8, u16, u32, u64, u128, usize);

/// The absolute value of a number. It overflows as Rust's `abs` does.
///
/// It takes any integer or float, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::ABS(-2.5), 2.5);
/// ```
#[inline]
#[track_caller]
pub fn ABS<T: Absolute, P>(number: impl ScalarOperand<T, P>) -> T {
    number.value().absolute()
}

/// The capital of a letter from `a` to `z`, and any other character as it is.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::CAP('q'), 'Q');
/// ```
#[inline]
#[must_use]
pub const fn CAP(character: char) -> char {
    character.to_ascii_uppercase()
}

fn ordinal(value: Scalar<'_>) -> Option<u32> {
    match value {
        Scalar::Integer(integer) => integer.try_into().ok(),
        Scalar::Huge(integer) => integer.try_into().ok(),
        Scalar::Boolean(boolean) => Some(boolean.into()),
        Scalar::Character(character) => Some(character.into()),
        Scalar::Member(ordinal, _) => ordinal.try_into().ok(),
        _ => None,
    }
}

/// The character with this code.
///
/// It takes any integer, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::CHR(65), 'A');
/// ```
///
/// # Panics
///
/// If there is none.
#[inline]
#[track_caller]
pub fn CHR<T: Integer, P>(code: impl ScalarOperand<T, P>) -> char {
    let code = code.value().__scalar();
    let Some(character) = ordinal(code).and_then(char::from_u32) else {
        panic!("`CHR({code:?})`: no character has that code")
    };
    character
}

/// An integer as a real, rounded if it must be.
///
/// It takes any integer, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::FLOAT(7) / 2.0, 3.5);
/// ```
#[inline]
pub fn FLOAT<T: Integer, P>(integer: impl ScalarOperand<T, P>) -> f64 {
    integer.value().__scalar().rounded().unwrap_or(f64::NAN)
}

/// The index of an array's last element. Lend a `Vec` as `&v` and a `&mut [T]` as `&a`, or the call takes it.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::HIGH([7, 8, 9]), 2);
/// ```
///
/// # Panics
///
/// If the array is empty, which Modula-2's never is.
#[inline]
#[track_caller]
pub fn HIGH<T>(array: impl AsRef<[T]>) -> usize {
    array
        .as_ref()
        .len()
        .checked_sub(1)
        .expect("`HIGH` of an empty array; test `is_empty()` first")
}

/// Whether an integer is odd.
///
/// It takes any integer, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert!(relspec::modula2::prelude::ODD(-3));
/// ```
#[inline]
pub fn ODD<T: Integer, P>(integer: impl ScalarOperand<T, P>) -> bool {
    match integer.value().__scalar() {
        Scalar::Huge(integer) => integer & 1 == 1,
        other => matches!(other, Scalar::Integer(integer) if integer & 1 == 1),
    }
}

/// What `ORD` takes.
#[diagnostic::on_unimplemented(
    message = "`ORD` is undefined for `{Self}`",
    label = "it takes a `char` such as `'0'`, a `bool`, an enumeration or an integer"
)]
pub trait Ordinal: Equatable {}

#[diagnostic::do_not_recommend]
impl<M: Member> Ordinal for M {}
#[diagnostic::do_not_recommend]
impl Ordinal for bool {}

/// The place of a character, a Boolean or a member of an enumeration in its type, from 0. An integer is itself.
///
/// It takes a `char`, a `bool`, an integer or an [`Enumerated`](trait@crate::Enumerated) type, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::ORD('A'), 65);
/// ```
///
/// # Panics
///
/// On an integer that `u32` cannot hold.
#[inline]
#[track_caller]
pub fn ORD<T: Ordinal, P>(value: impl ScalarOperand<T, P>) -> u32 {
    let value = value.value().__scalar();
    let Some(ordinal) = ordinal(value) else {
        panic!("`ORD({value:?})` is out of the range of `u32`")
    };
    ordinal
}

/// The whole part of a real.
///
/// It takes an `f32` or an `f64`, by value or behind references.
/// `T` and `P` are inferred, and the traits in their bounds are private.
///
/// ```
/// assert_eq!(relspec::modula2::prelude::TRUNC(-2.7), -2);
/// ```
///
/// # Panics
///
/// If `i32` cannot hold it.
#[inline]
#[track_caller]
#[expect(clippy::cast_possible_truncation, reason = "checked")]
pub fn TRUNC<T: Float, P>(real: impl ScalarOperand<T, P>) -> i32 {
    let real = real.value().__scalar().rounded().unwrap_or(f64::NAN);
    assert!(
        real > -2_147_483_649.0 && real < 2_147_483_648.0,
        "`TRUNC({real:?})` is out of the range of `i32`"
    );
    real as i32
}
