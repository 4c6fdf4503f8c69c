//! Reads and writes plain data: undefined, Booleans, numbers, strings, arrays and maps. An infinity is only read.

use core::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Error as _, Serialize, Serializer};

use super::Value;
use super::data::Data;

/// Serde recurses, so depth needs a limit. This is the deepest that `serde_json` reads back.
const MAX_DEPTH: usize = 127;

fn too_deep() -> impl fmt::Display {
    relspec_report::written(|formatter| {
        write!(
            formatter,
            "a value nested deeper than {MAX_DEPTH} levels is past the depth limit for serde"
        )
    })
}

/// Undefined is written as a unit, which is JSON's `null`, and a whole number as an integer.
///
/// It is an error to write a tagged value, a box, a builtin, a function, an infinity or a value
/// deeper than 127 levels, or in a human-readable format a map whose keys are not all strings.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Writing(self, 0).serialize(serializer)
    }
}

struct Writing<'a>(&'a Value, usize);

impl Serialize for Writing<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(value, depth) = *self;
        let found = value.type_name();
        if value.tag.is_some() {
            return Err(S::Error::custom(format_args!(
                "{found} cannot be written without losing its tag; write `untagged()` instead"
            )));
        }
        match &value.data {
            Data::Undefined => serializer.serialize_unit(),
            Data::Boolean(boolean) => serializer.serialize_bool(*boolean),
            Data::Number(number) if number.is_infinite() => Err(S::Error::custom(
                "an infinite number cannot be written as plain data",
            )),
            Data::Number(number) => match (i64::try_from(value), u64::try_from(value)) {
                (Ok(0), _) if number.is_sign_negative() => serializer.serialize_f64(*number),
                (_, Ok(whole)) => serializer.serialize_u64(whole),
                (Ok(whole), _) => serializer.serialize_i64(whole),
                _ => serializer.serialize_f64(*number),
            },
            Data::Short(short) => serializer.serialize_str(short.as_str()),
            Data::Long(_, long) => serializer.serialize_str(long),
            Data::Array(..) | Data::Map(..) if depth == MAX_DEPTH => {
                Err(S::Error::custom(too_deep()))
            }
            Data::Array(_, array) => {
                serializer.collect_seq(array.0.iter().map(|element| Writing(element, depth + 1)))
            }
            Data::Map(_, map) => {
                // JSON would write the key 1 as "1", which reads back as another key.
                if let Some(key) = map
                    .0
                    .keys()
                    .find(|key| serializer.is_human_readable() && key.as_str().is_none())
                {
                    let found = key.type_name();
                    return Err(S::Error::custom(format_args!(
                        "a map key must be a string in this format, not {found}"
                    )));
                }
                serializer.collect_map(
                    map.0
                        .iter()
                        .map(|(key, value)| (Writing(key, depth + 1), Writing(value, depth + 1))),
                )
            }
            _ => Err(S::Error::custom(format_args!(
                "{found} cannot be written, because it is not plain data"
            ))),
        }
    }
}

/// A unit or `None` is undefined, so a `null` in a map leaves its key out.
///
/// It is an error to read NaN, an integer that `f64` cannot hold exactly, or a value deeper than 127 levels.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Reading(0).deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct Reading(usize);

impl Reading {
    fn deeper<E: de::Error>(self) -> Result<Self, E> {
        if self.0 >= MAX_DEPTH {
            Err(E::custom(too_deep()))
        } else {
            Ok(Self(self.0 + 1))
        }
    }
}

impl<'de> DeserializeSeed<'de> for Reading {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! operands {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E: de::Error>(self, operand: $type) -> Result<Value, E> {
            Value::new(&operand).map_err(E::custom)
        }
    )*};
}

impl<'de> Visitor<'de> for Reading {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("null, a Boolean, a number, a string, an array or a map")
    }

    operands!(visit_bool: bool, visit_i64: i64, visit_i128: i128, visit_u64: u64, visit_u128: u128, visit_f64: f64, visit_str: &str, visit_bytes: &[u8]);

    fn visit_unit<E: de::Error>(self) -> Result<Value, E> {
        Ok(Value::UNDEFINED)
    }

    fn visit_none<E: de::Error>(self) -> Result<Value, E> {
        Ok(Value::UNDEFINED)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        self.deeper()?.deserialize(deserializer)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> Result<Value, D::Error> {
        self.deeper()?.deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let inner = self.deeper()?;
        let elements = core::iter::from_fn(|| access.next_element_seed(inner).transpose());
        elements.collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        // A number that poses as a map takes no level.
        if self.0 > MAX_DEPTH {
            return Err(de::Error::custom(too_deep()));
        }
        let first = access.next_key_seed(Self(self.0 + 1))?;
        if first
            .as_ref()
            .is_some_and(|key| key.as_str() == Some(JSON_NUMBER))
        {
            return json_number(&access.next_value::<alloc::string::String>()?);
        }
        let inner = self.deeper()?;
        let Some(first) = first else {
            return Ok(core::iter::empty::<(Value, Value)>().collect());
        };
        let first = (first, access.next_value_seed(inner)?);
        let rest = core::iter::from_fn(|| access.next_entry_seed(inner, inner).transpose());
        core::iter::once(Ok(first)).chain(rest).collect()
    }
}

/// With its `arbitrary_precision` feature, which any crate can turn on, `serde_json` sends a number's text under this key.
const JSON_NUMBER: &str = "$serde_json::private::Number";

fn json_number<E: de::Error>(text: &str) -> Result<Value, E> {
    let number = match (
        text.parse::<i128>(),
        text.parse::<u128>(),
        text.parse::<f64>(),
    ) {
        (Ok(integer), ..) if integer != 0 => Value::new(&integer),
        (Err(_), Ok(integer), _) => Value::new(&integer),
        (.., Ok(float)) if float.is_finite() => Value::new(&float),
        _ => return Err(E::custom("number out of range")),
    };
    number.map_err(E::custom)
}
