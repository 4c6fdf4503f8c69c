//! Conversions to and from Rust's types. None rounds.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use std::collections::HashMap;

use super::Value;
use super::data::Data;
use crate::Enumerated;
use crate::featurescript::operand::{Dynamic, Operand, view};
use crate::featurescript::relations::FeatureScript;
use crate::featurescript::view::View;
use crate::featurescript::{Error, ErrorKind, StandardType, TypeTag, number};
use crate::relation::logic::Condition;
use crate::scalar::AsScalar;

impl Value {
    /// Converts any [`Operand`]. `From` does the same for the types that cannot fail.
    ///
    /// ```
    /// use relspec::featurescript::Value;
    ///
    /// assert_eq!(Value::new(&[1.5, 2.0])?.to_string(), "[1.5, 2]");
    /// assert!(Value::new(&u64::MAX).is_err());
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it holds NaN, or an integer that `f64` cannot hold exactly.
    #[inline]
    pub fn new<T: Operand + ?Sized>(operand: &T) -> Result<Self, Error> {
        Self::from_view(view(&operand))
    }

    #[inline]
    pub(crate) fn from_view(view: View<'_>) -> Result<Self, Error> {
        Ok(match view {
            View::Undefined => Self::UNDEFINED,
            View::Boolean(boolean) => boolean.into(),
            View::Number(number) => Self::plain(Data::Number(number::number(number)?)),
            View::String(string) => string.into(),
            View::Member(tag, ordinal) => Self {
                tag: Some(tag),
                data: Data::Member(ordinal),
            },
            View::Array(elements) => {
                return (0..elements.length())
                    .map(|index| Self::from_view(elements.element(index)))
                    .collect();
            }
            View::Value(value) => value.clone(),
        })
    }
}

#[diagnostic::do_not_recommend]
impl Operand for Value {
    type __Class = Dynamic;

    #[inline(always)]
    fn __view(&self) -> Option<View<'_>> {
        Some(View::Value(self))
    }
}

#[diagnostic::do_not_recommend]
impl Condition<FeatureScript, Result<bool, Error>> for Value {
    #[inline]
    fn is_true(operand: &Self) -> Result<bool, Error> {
        operand
            .as_bool()
            .ok_or_else(|| operand.wrong_type("a condition", StandardType::Boolean))
    }
}

macro_rules! from {
    ($([$($generics:tt)*] $($type:ty),+ => $source:ident $value:expr;)*) => {$(
        from!(@each [$($generics)*] $($type),+ => $source $value);
    )*};
    (@each $generics:tt $($type:ty),+ => $source:ident $value:expr) => {$(
        from!(@one $generics $type => $source $value);
    )+};
    (@one [$($generics:tt)*] $type:ty => $source:ident $value:expr) => {
        impl<$($generics)*> From<$type> for Value {
            #[inline]
            fn from($source: $type) -> Self {
                $value
            }
        }
    };
}
from! {
    [] bool => boolean Self::plain(Data::Boolean(boolean));
    [] i8, i16, i32, u8, u16, u32 => integer Self::plain(Data::Number(integer.into()));
    [] &str, &String => text Self::plain(Data::string(text));
    [] String, Cow<'_, str> => text Self::plain(Data::string(&text));
    [] &Value => value value.clone();
    [E: Enumerated] E => member Self { tag: Some(TypeTag::of::<E>()), data: Data::Member(E::__ordinal(&member)) };
    [T: Into<Value>] Option<T> => option option.map_or(Self::UNDEFINED, Into::into);
    [T: Into<Value>] Vec<T> => elements elements.into_iter().collect();
    [T: Into<Value>, const N: usize] [T; N] => elements elements.into_iter().collect();
    [T: Into<Value> + Clone] &[T] => elements elements.iter().cloned().collect();
    [K: Into<Value>, V: Into<Value>] BTreeMap<K, V> => entries entries.into_iter().collect();
    [K: Into<Value>, V: Into<Value>, S] HashMap<K, V, S> => entries entries.into_iter().collect();
}

each!([i64, i128, isize, u64, u128, usize], floats => {
    impl TryFrom<Each> for Value {
        type Error = Error;

        #[inline]
        fn try_from(number: Each) -> Result<Self, Error> {
            Self::new(&number)
        }
    }
});

/// `$read` gives `None` for a value of another standard type. An error calls the Rust type `$name`.
macro_rules! try_into {
    ($type:ty, named $name:expr, $standard:ident, $read:expr) => {
        impl TryFrom<&Value> for $type {
            type Error = Error;

            #[inline]
            fn try_from(value: &Value) -> Result<Self, Error> {
                let read: fn(&Value) -> Option<Result<Self, Error>> = $read;
                read(value).unwrap_or_else(|| {
                    Err(value.wrong_type(
                        format_args!("conversion to `{}`", $name),
                        StandardType::$standard,
                    ))
                })
            }
        }

        impl TryFrom<Value> for $type {
            type Error = Error;

            #[inline]
            fn try_from(value: Value) -> Result<Self, Error> {
                Self::try_from(&value)
            }
        }
    };
}
try_into!(bool, named "bool", Boolean, |value| value.as_bool().map(Ok));
try_into!(f64, named "f64", Number, |value| value.as_number().map(Ok));
try_into!(String, named "String", String, |value| Some(Ok(value.as_str()?.into())));
try_into!(Vec<Value>, named "Vec<Value>", Array, |value| Some(Ok(value
    .as_array()?
    .into())));

fn unchanged<T: AsScalar>(converted: T, number: f64) -> Result<T, Error> {
    if number::exact(converted.__scalar()) == Some(number) {
        return Ok(converted);
    }
    Err(Error::of(
        ErrorKind::Inexact,
        format_args!(
            "`{}` cannot hold {number:?} exactly; convert to `f64` and round it",
            type_name::<T>()
        ),
    ))
}

each!(integers, [f32] => {
    try_into!(Each, named type_name::<Each>(), Number, |value| {
        #[allow(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "`unchanged` checks the result")]
        value.as_number().map(|number| unchanged(number as Each, number))
    });
});
