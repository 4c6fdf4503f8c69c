//! Pairs the items of two sequences, so that an insertion is one difference.

use core::ops::Range;

pub enum Pair {
    Both(usize, usize),
    /// The side, and the index there.
    Only(usize, usize),
}

/// Gives whether to go on.
pub type Visit<'a> = dyn FnMut(Pair) -> bool + 'a;
/// How unlike two items are. It is zero for equal ones.
pub type Cost<'a> = dyn Fn(usize, usize) -> usize + 'a;

/// Pairs in order, with all that the longer side has over in one run, wherever that leaves the least cost.
pub fn by_position(
    [left, right]: [Range<usize>; 2],
    cost: &Cost<'_>,
    visit: &mut Visit<'_>,
) -> bool {
    let shared = left.len().min(right.len());
    let (front, back) = (
        |at| (left.start + at, right.start + at),
        |at| (left.end - shared + at, right.end - shared + at),
    );
    let (mut split, mut lead) = (shared, 0);
    // `lead` is what pairing from the front has cost since the best split, more than pairing from the back.
    if left.len() != right.len() {
        split = 0;
        for at in 0..shared {
            lead += cost(front(at).0, front(at).1) as i128 - cost(back(at).0, back(at).1) as i128;
            if lead <= 0 {
                (split, lead) = (at + 1, 0);
            }
        }
    }
    (0..split)
        .map(front)
        .all(|(one, other)| visit(Pair::Both(one, other)))
        && (front(split).0..back(split).0).all(|index| visit(Pair::Only(0, index)))
        && (front(split).1..back(split).1).all(|index| visit(Pair::Only(1, index)))
        && (split..shared)
            .map(back)
            .all(|(one, other)| visit(Pair::Both(one, other)))
}
