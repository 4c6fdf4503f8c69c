//! Finds the fewest edits between two sequences, by Ukkonen's method, or without changes by Myers'.
//!
//! A diagonal holds the points whose right index exceeds the left by one amount. Round `d` finds how
//! far along each diagonal `d` edits reach. So the time grows with the square of the edits, and not
//! with the length.

use alloc::vec::Vec;

use crate::side::Both;

#[derive(Clone, Copy, PartialEq)]
pub enum Edits {
    /// Changing an item is one edit.
    WithChanges,
    /// Only insertions and removals count, so as many items as possible stay unchanged.
    WithoutChanges,
}

/// Items that are equal, one after the other.
#[derive(Clone, Copy)]
pub struct Run {
    pub start: Both<usize>,
    pub length: usize,
}

/// For each of the diagonals `-d..=d`, the furthest left index that `d` edits reach, plus one.
/// Zero stands for none.
type Round = Vec<usize>;

/// The equal runs of a shortest alignment, if that has fewer edits than one that is `known`, and
/// takes at most `budget` steps to find. Otherwise the error holds how many edits there are at least.
pub fn shortest(
    lengths: Both<usize>,
    equal: &dyn Fn(usize, usize) -> bool,
    edits: Edits,
    known: usize,
    budget: usize,
) -> Result<Vec<Run>, usize> {
    let mut rounds: Vec<Round> = Vec::new();
    let mut steps = 0;
    for count in 0..known {
        let mut round = alloc::vec![0; 2 * count + 1];
        // Each diagonal between this and the last one costs another edit.
        let last_diagonal = count + lengths.right;
        let spare = known - 1 - count;
        let slots = last_diagonal.saturating_sub(spare + lengths.left)
            ..(last_diagonal + spare + 1).saturating_sub(lengths.left);
        steps += round.len() / 16;
        for slot in slots.start..slots.end.min(round.len()) {
            let Some((_, mut left)) = start_of(rounds.last(), slot, lengths, edits) else {
                continue;
            };
            let mut right = left + slot - count;
            while left < lengths.left && right < lengths.right && equal(left, right) {
                left += 1;
                right += 1;
                steps += 1;
            }
            round[slot] = left + 1;
            if left == lengths.left && right == lengths.right {
                rounds.push(round);
                return Ok(trace_back(&rounds, slot, lengths, edits));
            }
            steps += 1;
            if steps > budget {
                return Err(count);
            }
        }
        rounds.push(round);
    }
    Err(known)
}

/// The best edit that leads from the `last` round to a slot of the next: the slot that it comes
/// from, and the left index after it.
fn start_of(
    last: Option<&Round>,
    slot: usize,
    lengths: Both<usize>,
    edits: Edits,
) -> Option<(usize, usize)> {
    let Some(last) = last else {
        return Some((0, 0));
    };
    let last = last.as_slice();
    let count = last.len() / 2 + 1;
    let mut best = None;
    // A round has one more diagonal at each end, so the same diagonal was at `slot - 1`.
    let mut consider = |back: usize, left_step: usize| {
        if slot < back || slot - back >= last.len() || last[slot - back] == 0 {
            return;
        }
        let left = last[slot - back] - 1 + left_step;
        let is_inside = left <= lengths.left && left + slot <= lengths.right + count;
        if is_inside && !matches!(best, Some((_, furthest)) if furthest >= left) {
            best = Some((slot - back, left));
        }
    };
    if matches!(edits, Edits::WithChanges) {
        consider(1, 1);
    }
    // A removal, and an insertion.
    consider(0, 1);
    consider(2, 0);
    best
}

fn trace_back(
    mut rounds: &[Round],
    mut slot: usize,
    lengths: Both<usize>,
    edits: Edits,
) -> Vec<Run> {
    let mut runs = Vec::new();
    while let [earlier @ .., round] = rounds {
        let Some((from, left)) = start_of(earlier.last(), slot, lengths, edits) else {
            break;
        };
        let start = Both::new(left, left + slot - earlier.len());
        runs.push(Run {
            start,
            length: round[slot] - 1 - left,
        });
        (rounds, slot) = (earlier, from);
    }
    runs.reverse();
    runs
}
