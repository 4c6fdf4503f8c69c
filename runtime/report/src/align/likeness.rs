//! Pairs the records in a gap by how alike they look.
//!
//! If one record is put first and the next four are edited, none is equal to another. Pairing them
//! in order would give a difference for nearly every field.

use alloc::vec;
use alloc::vec::Vec;

use super::{Edit, Gap, Items, by_position};
use crate::hash::of_text;
use crate::side::{Both, Side};

/// A larger gap goes by position.
const MAX_ITEMS: usize = 20_000;
/// The most pairs of items that one gap may compare.
const MAX_PAIRS: usize = 1 << 16;
/// How far an item may stray from its position, beyond what the lengths demand.
const MAX_STRAY: usize = 8;
/// The cost of an item that only one side has. A change costs from one to two times this.
const LONE: usize = 1 << 16;

/// The edits for a gap, in order.
pub fn by_likeness(items: &dyn Items, gap: Gap) -> Vec<Edit> {
    let lengths = gap.as_ref().map(ExactSizeIterator::len);
    let total = lengths.left + lengths.right;
    let affordable_width = MAX_PAIRS / lengths.left.max(1);
    let stray = affordable_width.checked_sub(lengths.left.abs_diff(lengths.right) + 1);
    let Some(stray) =
        stray.filter(|_| lengths.all(|length| *length > 0) && (3..=MAX_ITEMS).contains(&total))
    else {
        return by_position(gap).collect();
    };
    let sketches: Both<Vec<Sketch>> = Both::from_fn(|side| {
        gap[side]
            .clone()
            .map(|index| Sketch::of(&items.sample(side, index)))
            .collect()
    });
    if sketches.all(|sketches| sketches.iter().all(|sketch| sketch.0.len() <= 1)) {
        return by_position(gap).collect();
    }
    let start = gap.as_ref().map(|range| range.start);
    let is_equal = |left: usize, right: usize| items.equal(start.left + left, start.right + right);
    let cost =
        |left: usize, right: usize| match sketches.left[left].unlikeness(&sketches.right[right]) {
            0 if is_equal(left, right) => 0,
            percent => LONE + 1 + LONE * 9 / 1000 * percent,
        };
    let mut edits = cheapest(lengths, (stray / 2).min(MAX_STRAY), &cost);
    edits.retain(|edit| !matches!(edit, Edit::Change(index) if is_equal(index.left, index.right)));
    let placed = |edit| match edit {
        Edit::Change(index) => Edit::Change(Both::from_fn(|side| start[side] + index[side])),
        Edit::Only(side, index) => Edit::Only(side, start[side] + index),
    };
    edits.into_iter().map(placed).collect()
}

/// The hashes of an item's fields, sorted. Of many it keeps the least, which are a fair sample.
struct Sketch(Vec<u64>);

impl Sketch {
    fn of(text: &str) -> Self {
        const KEPT: usize = 32;
        let fields = text.split([',', '\n']).map(str::trim).filter(|field| {
            field.contains(char::is_alphanumeric) && !field.ends_with(['(', '[', '{'])
        });
        let mut hashes: Vec<u64> = fields.map(of_text).collect();
        hashes.sort_unstable();
        hashes.truncate(KEPT);
        Self(hashes)
    }

    /// The percentage of fields that the two do not share.
    fn unlikeness(&self, other: &Self) -> usize {
        let mut shared = 0;
        let mut own = self.0.as_slice();
        let mut others = other.0.as_slice();
        while let ([one, own_rest @ ..], [another, others_rest @ ..]) = (own, others) {
            if *one == *another {
                shared += 1;
            }
            if *one <= *another {
                own = own_rest;
            }
            if *another <= *one {
                others = others_rest;
            }
        }
        let all = self.0.len().max(other.0.len());
        (100 * (all - shared)).checked_div(all).unwrap_or(0)
    }
}

/// The cheapest edits, from a table that is filled only near its diagonal. Equal pairs are changes too.
fn cheapest(
    lengths: Both<usize>,
    stray: usize,
    change: &dyn Fn(usize, usize) -> usize,
) -> Vec<Edit> {
    let behind = lengths.left.saturating_sub(lengths.right) + stray;
    let ahead = lengths.right.saturating_sub(lengths.left) + stray;
    let width = behind + ahead + 1;
    let cell = |left: usize, right: usize| {
        let column = (right + behind)
            .checked_sub(left)
            .filter(|column| *column < width)?;
        (left <= lengths.left && right <= lengths.right).then_some(left * width + column)
    };
    // From each cell to the end: the least cost, and the first edit.
    let mut table: Vec<Option<(usize, Option<Edit>)>> = vec![None; (lengths.left + 1) * width];
    for left in (0..=lengths.left).rev() {
        for right in (left.saturating_sub(behind)..=lengths.right.min(left + ahead)).rev() {
            let rest = |left, right| Some(table[cell(left, right)?]?.0);
            let options = [
                rest(left + 1, right + 1).map(|rest| {
                    (
                        rest + change(left, right),
                        Edit::Change(Both::new(left, right)),
                    )
                }),
                rest(left + 1, right).map(|rest| (rest + LONE, Edit::Only(Side::Left, left))),
                rest(left, right + 1).map(|rest| (rest + LONE, Edit::Only(Side::Right, right))),
            ];
            let best = options.into_iter().flatten().min_by_key(|(cost, _)| *cost);
            table[left * width + right + behind - left] =
                Some(best.map_or((0, None), |(cost, edit)| (cost, Some(edit))));
        }
    }
    let mut edits = Vec::new();
    let mut at = Both::new(0, 0);
    while let Some((_, Some(edit))) = cell(at.left, at.right).and_then(|cell| table[cell]) {
        edits.push(edit);
        match edit {
            Edit::Change(_) => at = at.map(|index| index + 1),
            Edit::Only(side, _) => at[side] += 1,
        }
    }
    edits
}
