//! Aligns sequences that can be hashed, with `similar`.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::hash::Hash;
use core::ops::Range;

use similar::algorithms::{DiffHook, myers};

use super::align::{Cost, Visit, by_position};

/// The search stops after so many runs of changes, since its time grows with them.
const MAX_CHANGES: usize = 1000;

/// The runs so far, and how far each side has been read.
struct Changes(Vec<[Range<usize>; 2]>, [usize; 2]);

impl Changes {
    fn extend(&mut self, side: usize, length: usize) -> Result<(), ()> {
        if self
            .0
            .last()
            .is_none_or(|[left, right]| [left.end, right.end] != self.1)
        {
            self.0.push(self.1.map(|at| at..at));
        }
        self.1[side] += length;
        self.0.last_mut().ok_or(())?[side].end += length;
        if self.0.len() < MAX_CHANGES {
            Ok(())
        } else {
            Err(())
        }
    }
}

impl DiffHook for Changes {
    type Error = ();

    fn equal(&mut self, _: usize, _: usize, length: usize) -> Result<(), ()> {
        self.1 = self.1.map(|at| at + length);
        Ok(())
    }

    fn delete(&mut self, _: usize, length: usize, _: usize) -> Result<(), ()> {
        self.extend(0, length)
    }

    fn insert(&mut self, _: usize, _: usize, length: usize) -> Result<(), ()> {
        self.extend(1, length)
    }
}

/// The runs in which the sides differ, and whether those are all.
pub fn changes<T: Eq + Hash>(left: &[T], right: &[T]) -> (Vec<[Range<usize>; 2]>, bool) {
    let start = left
        .iter()
        .zip(right)
        .take_while(|(one, other)| one == other)
        .count();
    let end = left[start..]
        .iter()
        .rev()
        .zip(right[start..].iter().rev())
        .take_while(|(one, other)| one == other)
        .count();
    let [one, other] = [left, right].map(|side| start..side.len() - end);
    if is_scrambled(&left[one.clone()], &right[other.clone()]) {
        return (alloc::vec![[one, other]], true);
    }
    let mut found = Changes(Vec::new(), [start; 2]);
    let is_all = myers::diff(&mut found, left, one, right, other).is_ok();
    (found.0, is_all)
}

/// Whether two long sides have hardly any neighbours in common, by a sample. Aligning them is slow, and shows nothing.
fn is_scrambled<T: Eq>(left: &[T], right: &[T]) -> bool {
    let (short, long) = if left.len() < right.len() {
        (left, right)
    } else {
        (right, left)
    };
    let is_common = |pair: &&[T]| {
        long.windows(2)
            .any(|other| other[0] == pair[0] && other[1] == pair[1])
    };
    short.len() > 500
        && short
            .windows(2)
            .step_by((short.len() / 20) | 1)
            .filter(is_common)
            .nth(1)
            .is_none()
}

/// Visits equal pairs too. Sides of one length go by position, unless aligning them finds fewer differences.
pub fn by_hash(left: &[u64], right: &[u64], cost: &Cost<'_>, visit: &mut Visit<'_>) -> bool {
    let pairs = || left.iter().zip(right).filter(|(one, other)| one != other);
    let (unequal, whole) = (
        (left.len() == right.len()).then(|| pairs().count()),
        [0..left.len(), 0..right.len()],
    );
    let nothing_moved = || {
        let gone: BTreeSet<_> = pairs().map(|(one, _)| one).collect();
        pairs().all(|(_, other)| !gone.contains(other))
    };
    if unequal.is_some_and(|unequal| unequal <= 2 || unequal < left.len() / 8 && nothing_moved()) {
        return by_position(whole, cost, visit);
    }
    let (runs, is_all) = changes(left, right);
    let aligned = if is_all {
        runs.iter()
            .map(|[one, other]| one.len().max(other.len()))
            .sum()
    } else {
        left.len() / 2
    };
    if unequal.is_some_and(|unequal| unequal <= aligned) {
        return by_position(whole, cost, visit);
    }
    let mut at = [0, 0];
    runs.into_iter().all(|[one, other]| {
        let [left, right] = core::mem::replace(&mut at, [one.end, other.end]);
        by_position([left..one.start, right..other.start], cost, visit)
            && by_position([one, other], cost, visit)
    }) && is_all
        && by_position([at[0]..left.len(), at[1]..right.len()], cost, visit)
}
