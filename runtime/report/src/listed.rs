//! One difference that a report lists, as plain text.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::difference::{Finding, Kind};
use super::side::Both;

#[derive(Clone)]
pub struct ListedDifference {
    pub path: String,
    /// `None` for a side that has nothing there.
    pub values: Both<Option<String>>,
}

impl ListedDifference {
    pub(super) fn of(finding: &Finding) -> Self {
        let values: Both<Option<String>> = Both::from_fn(|side| match &finding.kind {
            Kind::Changed(values) => Some(values[side].to_string()),
            Kind::Only(owner, value) => (*owner == side).then(|| value.to_string()),
            Kind::Unshown => Some("..".into()),
            Kind::Lines(hunk) => {
                let lines = &hunk.changed[side];
                let rest = if lines.left_out > 0 { " .." } else { "" };
                (!lines.items.is_empty()).then(|| format!("{:?}{rest}", lines.items.join("\n")))
            }
            Kind::Reordered(moves) => {
                let entries = moves
                    .items
                    .iter()
                    .map(|moved| format!("{}: {}", moved.index[side], &*moved.value));
                let rest = (moves.left_out > 0).then(|| "..".into());
                Some(format!(
                    "{{{}}}",
                    entries.chain(rest).collect::<Vec<String>>().join(", ")
                ))
            }
        });
        Self {
            path: finding.path.to_string(),
            values,
        }
    }
}
