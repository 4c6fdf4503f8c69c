//! `serde_json::Value` as a part.

use alloc::collections::BTreeSet;
use alloc::string::String;
use core::fmt::{self, Display};

use serde_json::{Map, Number, Value};

use super::Relate;
use super::collections::only;
use super::holder::holders;
use super::walk::{Flow, GO_ON, STOP, Walk};
use relspec_report::{Side, Step};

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

/// A number as `serde_json` reads it by default, whichever features are on: an integer of 64 bits, or else an `f64`.
///
/// `None` for two that differ and that no `f64` holds, which its `arbitrary_precision` allows.
fn numbers<W: Walk>(left: &Number, right: &Number, walk: &W) -> Option<Flow> {
    if let (Some(left), Some(right)) = (integer(left), integer(right)) {
        return Some(left.__relate(&right, walk));
    }
    match (left.as_f64(), right.as_f64()) {
        (Some(left), Some(right)) => Some(left.__relate(&right, walk)),
        _ => (left == right).then_some(GO_ON),
    }
}

fn integer(number: &Number) -> Option<i128> {
    let negative = number.as_i64().filter(|signed| *signed < 0);
    // That leaves out `-0`, which is a float.
    negative.map(i128::from).or(number.as_u64().map(i128::from))
}

fn objects<W: Walk>(left: &Map<String, Value>, right: &Map<String, Value>, walk: &W) -> Flow {
    if !W::TRACES {
        if left.len() != right.len() {
            return STOP;
        }
        return left
            .keys()
            .try_for_each(|key| entry(key, left, right, walk));
    }
    // Under `preserve_order` the keys are not sorted, and the report would change.
    let keys: BTreeSet<&String> = left.keys().chain(right.keys()).collect();
    keys.into_iter()
        .try_for_each(|key| entry(key, left, right, walk))
}

fn entry<W: Walk>(
    key: &String,
    left: &Map<String, Value>,
    right: &Map<String, Value>,
    walk: &W,
) -> Flow {
    match (left.get(key), right.get(key)) {
        (Some(left), Some(right)) => walk.enter(Step::Key(key), left, right),
        (Some(own), None) => only(Step::Key(key), Side::Left, own, walk),
        (None, Some(own)) => only(Step::Key(key), Side::Right, own, walk),
        (None, None) => GO_ON,
    }
}
