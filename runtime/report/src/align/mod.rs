//! Pairs the items of two sequences, so that an insertion is one difference.
//!
//! The true count is the fewest edits that turn one sequence into the other. Finding it can take
//! quadratic time, so `search.rs` has a budget, and says how good its answer is.

#[cfg(feature = "alloc")]
mod anchors;
#[cfg(feature = "alloc")]
mod likeness;
#[cfg(feature = "alloc")]
pub mod numbering;
#[cfg(feature = "alloc")]
mod search;
#[cfg(feature = "alloc")]
mod shortest;
#[cfg(all(test, feature = "alloc"))]
mod tests;

use core::fmt::{self, Formatter};
use core::ops::Range;

#[cfg(feature = "alloc")]
pub use likeness::by_likeness;
#[cfg(feature = "alloc")]
pub use search::{Accuracy, items, pieces};

use super::hash::of_text;
use super::print::{Author, print, written};
use super::side::{Both, Side};
use super::text::Text;

/// Two sequences, whose items are named by their indexes.
pub trait Items {
    fn lengths(&self) -> Both<usize>;
    fn equal(&self, left: usize, right: usize) -> bool;
    /// Prints an item on one line.
    fn show(&self, side: Side, index: usize, formatter: &mut Formatter<'_>) -> fmt::Result;

    /// The start of an item's text, from which to guess how alike two items are.
    fn sample(&self, side: Side, index: usize) -> Text {
        let item = written(|formatter| self.show(side, index, formatter));
        print(format_args!("{item}"), Author::Us, SAMPLE_BYTES).text
    }

    /// A hash of an item. `keys` says what it shows.
    fn key(&self, side: Side, index: usize) -> u64 {
        of_text(&self.sample(side, index))
    }

    fn keys(&self) -> Keys {
        Keys::Suggest
    }

    /// The item, if it is a number that could be a byte.
    fn byte(&self, _: Side, _index: usize) -> Option<u8> {
        None
    }

    /// The items that may differ. Before them the sides are known to be equal, and after them too.
    fn unknown(&self) -> Gap {
        self.lengths().map(|length| 0..length)
    }
}

pub const SAMPLE_BYTES: usize = 2048;

/// What the keys of two items show.
#[derive(Clone, Copy, PartialEq)]
pub enum Keys {
    /// The items are equal exactly if their keys are.
    Decide,
    /// Items with different keys differ.
    Separate,
    /// Items with one key are often equal. So may others be, as floats within a tolerance are.
    Suggest,
}

/// The items of each side between two that are paired as equal. One range may be empty.
pub type Gap = Both<Range<usize>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    /// The items at these indexes stand for each other, and differ.
    Change(Both<usize>),
    Only(Side, usize),
}

/// What is left between the equal items at the start and those at the end.
pub fn unequal_middle(items: &dyn Items) -> Gap {
    trimmed(items.unknown(), &|left, right| items.equal(left, right))
}

fn trimmed(
    Both {
        mut left,
        mut right,
    }: Gap,
    equal: &dyn Fn(usize, usize) -> bool,
) -> Gap {
    while left.start < left.end && right.start < right.end && equal(left.start, right.start) {
        left.start += 1;
        right.start += 1;
    }
    while left.start < left.end && right.start < right.end && equal(left.end - 1, right.end - 1) {
        left.end -= 1;
        right.end -= 1;
    }
    Both::new(left, right)
}

/// Pairs the items of a gap in order. What the longer side has over comes last.
pub fn by_position(Both { left, right }: Gap) -> impl Iterator<Item = Edit> {
    let paired = left.len().min(right.len());
    let changes = left
        .clone()
        .zip(right.clone())
        .map(|(left, right)| Edit::Change(Both::new(left, right)));
    changes
        .chain(left.skip(paired).map(|index| Edit::Only(Side::Left, index)))
        .chain(
            right
                .skip(paired)
                .map(|index| Edit::Only(Side::Right, index)),
        )
}
