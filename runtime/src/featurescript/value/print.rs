//! Prints a value of any depth, and a box that contains itself.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};

use super::Value;
use super::data::Data;
use crate::featurescript::TypeTag;

/// Something still to print. It owns its value, since a box cannot lend its contents.
enum Pending {
    Value(Value),
    Text(&'static str),
    Tag(TypeTag),
    /// The end of the box with this serial.
    Leave(u64),
}

/// Schedules the values with a separator before each but the first, then `close`.
fn schedule<'a>(
    pending: &mut Vec<Pending>,
    parts: impl Iterator<Item = (&'static str, &'a Value)>,
    close: &'static str,
) {
    pending.push(Pending::Text(close));
    let start = pending.len();
    pending.extend(
        parts
            .flat_map(|(separator, value)| {
                [Pending::Text(separator), Pending::Value(value.clone())]
            })
            .skip(1),
    );
    pending[start..].reverse();
}

fn print(
    value: &Value,
    pending: &mut Vec<Pending>,
    open: &mut BTreeSet<u64>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    if let Some(tag) = value.tag.filter(|tag| tag.members().is_none()) {
        pending.extend([Pending::Tag(tag), Pending::Value(value.untagged())]);
        return Ok(());
    }
    match &value.data {
        Data::Array(_, array) => {
            schedule(pending, array.0.iter().map(|element| (", ", element)), "]");
            formatter.write_str("[")
        }
        Data::Map(_, map) => {
            schedule(
                pending,
                map.0
                    .iter()
                    .flat_map(|(key, value)| [(", ", key), (": ", value)]),
                "}",
            );
            formatter.write_str("{")
        }
        Data::Box(cell) if !open.insert(cell.serial) => formatter.write_str("box(...)"),
        Data::Box(cell) => {
            pending.extend([
                Pending::Leave(cell.serial),
                Pending::Text(")"),
                Pending::Value(cell.contents.get()),
            ]);
            formatter.write_str("box(")
        }
        Data::Builtin(_) => formatter.write_str("builtin"),
        Data::Function(function) => {
            schedule(
                pending,
                function.bound.0.iter().map(|bound| (", ", bound)),
                "]",
            );
            write!(formatter, "{:?}[", function.definition)
        }
        _ => write!(formatter, "{:?}", value.plain_view()),
    }
}

impl Display for Value {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut pending = vec![Pending::Value(self.clone())];
        let mut open = BTreeSet::new();
        while let Some(next) = pending.pop() {
            match next {
                Pending::Value(value) => print(&value, &mut pending, &mut open, formatter)?,
                Pending::Text(text) => formatter.write_str(text)?,
                Pending::Tag(tag) => write!(formatter, " as {tag}")?,
                Pending::Leave(serial) => drop(open.remove(&serial)),
            }
        }
        Ok(())
    }
}

impl Debug for Value {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}
