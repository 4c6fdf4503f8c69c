//! What we know of other crates' `Debug` forms. Each rule applies only to a whole form of its kind.

use alloc::string::String;

use super::node::{Block, Node, STEP};
use crate::side::Both;
use crate::syntax::spread;

/// An array of `ndarray`: `[[1, 2],\n [3, 4]], shape=[2, 2], strides=[2, 1], layout=Cc (0x5), const ndim=2`.
///
/// Equal arrays may differ in their strides and layout, so those are left out.
pub struct Array<'a> {
    /// What stands between the brackets of `shape=[..]`.
    pub shape: &'a str,
    pub cells: Node<'a>,
}

impl<'a> Array<'a> {
    pub fn read(node: Node<'a>) -> Option<Self> {
        let rest = node
            .text
            .trim_end_matches(|character: char| character.is_ascii_digit());
        let rest = rest
            .strip_suffix(", const ndim=")
            .or(rest.strip_suffix(", dynamic ndim="))?;
        let (rest, _layout) = rest.rsplit_once("], layout=")?;
        let (rest, _strides) = rest.rsplit_once("], strides=[")?;
        let (cells, shape) = rest.rsplit_once(", shape=[")?;
        Some(Self {
            shape,
            cells: Node {
                text: cells,
                ..node
            },
        })
    }

    /// Its cells as `{:#?}` prints nested lists, unless they print commas that would move them.
    pub fn as_lists(&self) -> Option<String> {
        let cells = self.cells.dedented();
        if self.shape.is_empty() {
            return Some(cells);
        }
        let lengths = self
            .shape
            .split(", ")
            .map(|length| length.parse::<usize>().ok());
        let count: usize = lengths.product::<Option<usize>>()?;
        let rank = self.shape.split(", ").count();
        let has_blocks = cells.contains("{\n") || cells.contains("(\n");
        let lists = spread(
            &cells,
            "    ",
            if has_blocks {
                isize::MAX
            } else {
                rank.try_into().ok()?
            },
        );
        let ends_cell = |line: &&str| {
            line.len() - line.trim_start().len() == STEP * rank && line.ends_with(',')
        };
        (lists.lines().filter(ends_cell).count() == count).then_some(lists)
    }
}

/// The contents of two scalars of `serde_json`, such as `Number(1)` and `Number(2)`.
///
/// A derived `Debug` gives a field a line of its own, so a user's `Token::Number` keeps its name.
pub fn json_scalars(leaves: Both<&str>) -> Option<Both<&str>> {
    ["Number(", "String(", "Bool("]
        .into_iter()
        .find_map(|wrapper| {
            leaves
                .map(|leaf| leaf.strip_prefix(wrapper)?.strip_suffix(')'))
                .transpose()
        })
}

pub const VIEW_HAS_NO_VALUES: &str =
    "a view of `nalgebra` prints only an address, and no values; compare `.clone_owned()` of each";

/// Whether this is the storage of one of `nalgebra`'s views.
pub fn is_view(block: &Block<'_>) -> bool {
    let fields = ["ptr: 0x", "shape: ", "strides: ", "_phantoms: "];
    matches!(block.head, "ViewStorage " | "ViewStorageMut ")
        && block.len() == fields.len()
        && block
            .items()
            .zip(fields)
            .all(|(item, field)| item.text.starts_with(field))
}
