//! `serde_json::Value` as a part.

use core::fmt::{self, Display};

use serde_json::{Map, Number, Value};

use super::Relate;
use super::collections::only;
use super::holder::holders;
use super::walk::{Flow, GO_ON, STOP, Walk};
use crate::report::{Side, Step};

holders!([] Value;);

#[diagnostic::do_not_recommend]
impl Relate for Value {
    fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
        match (self, other) {
            (Self::Null, Self::Null) => GO_ON,
            (Self::Bool(left), Self::Bool(right)) => left.__relate(right, walk),
            (Self::String(left), Self::String(right)) => left.__relate(right, walk),
            (Self::Array(left), Self::Array(right)) => left.__relate(right, walk),
            (Self::Object(left), Self::Object(right)) => objects(left, right, walk),
            (Self::Number(left), Self::Number(right)) => {
                numbers(left, right, walk).unwrap_or_else(|| walk.leaf(self, other))
            }
            _ => walk.leaf(self, other),
        }
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A formatter's `#` flag would ask for several lines.
        format_args!("{self}").fmt(formatter)
    }
}

/// `None` for two that differ and that no Rust number holds, which `serde_json`'s `arbitrary_precision` allows.
fn numbers<W: Walk>(left: &Number, right: &Number, walk: &W) -> Option<Flow> {
    let integer = |number: &Number| {
        number
            .as_i64()
            .map(i128::from)
            .or(number.as_u64().map(i128::from))
    };
    if let (Some(left), Some(right)) = (integer(left), integer(right)) {
        return Some(left.__relate(&right, walk));
    }
    if left == right {
        return Some(GO_ON);
    }
    if !left.is_f64() && !right.is_f64() {
        return None;
    }
    Some(left.as_f64()?.__relate(&right.as_f64()?, walk))
}

fn objects<W: Walk>(
    left: &Map<alloc::string::String, Value>,
    right: &Map<alloc::string::String, Value>,
    walk: &W,
) -> Flow {
    if !W::TRACES && left.len() != right.len() {
        return STOP;
    }
    for (key, own) in left {
        match right.get(key) {
            Some(other) => walk.enter(Step::Key(key), own, other)?,
            None => only(Step::Key(key), Side::Left, own, walk)?,
        }
    }
    if W::TRACES {
        for (key, extra) in right.iter().filter(|(key, _)| !left.contains_key(*key)) {
            only(Step::Key(key), Side::Right, extra, walk)?;
        }
    }
    GO_ON
}
