//! Looks for the best alignment that a budget allows, and says how good it is.
//!
//! Cheap alignments come first. One that needs no more edits than a lower bound is the shortest.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};

use super::anchors::anchors;
use super::numbering::numbered;
use super::shortest::{Edits, Run, shortest};
use super::{Gap, Items, Keys, trimmed, unequal_middle};
use crate::hash::of_text;
use crate::side::{Both, Side};

/// The steps that a search may take: so many in any case, and so many more for each item.
const BASE_STEPS: usize = 1 << 18;
const STEPS_PER_ITEM: usize = 16;

pub struct Alignment {
    pub gaps: Vec<Gap>,
    pub accuracy: Accuracy,
    /// If the gaps hold the same items on both sides, each with its two indexes.
    pub moves: Option<Vec<Both<usize>>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Accuracy {
    Shortest,
    /// The shortest has at most this many edits fewer.
    Within(usize),
    /// After their equal start, items are paired by their indexes, and so are those of their equal end.
    ByPosition,
}

/// Aligns the items of two sequences.
pub fn items(items: &dyn Items) -> Alignment {
    align(items, Edits::WithChanges)
}

/// Aligns lines or words, of which as many as possible stay unchanged.
pub fn pieces(pieces: Both<&[&str]>) -> Alignment {
    align(&pieces, Edits::WithoutChanges)
}

impl Items for Both<&[&str]> {
    fn lengths(&self) -> Both<usize> {
        self.map(<[_]>::len)
    }

    fn equal(&self, left: usize, right: usize) -> bool {
        self.left[left] == self.right[right]
    }

    fn show(&self, side: Side, index: usize, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(self[side][index])
    }

    fn key(&self, side: Side, index: usize) -> u64 {
        of_text(self[side][index])
    }

    fn keys(&self) -> Keys {
        Keys::Separate
    }
}

fn align(items: &dyn Items, edits: Edits) -> Alignment {
    let middle = unequal_middle(items);
    if middle.any(core::ops::Range::is_empty) || middle.all(|range| range.len() == 1) {
        let gaps = if middle.all(core::ops::Range::is_empty) {
            Vec::new()
        } else {
            vec![middle]
        };
        return Alignment {
            gaps,
            accuracy: Accuracy::Shortest,
            moves: None,
        };
    }
    if let Some(gaps) = changed_in_place(items, &middle) {
        return Alignment {
            gaps,
            accuracy: Accuracy::Shortest,
            moves: None,
        };
    }
    let search = Search::new(items, &middle, edits);
    let (gaps, accuracy) = search.best();
    let moves = if edits == Edits::WithChanges {
        search.moves(&gaps)
    } else {
        None
    };
    let offset = search.offset;
    Alignment {
        gaps: gaps
            .iter()
            .map(|gap| {
                Both::from_fn(|side| gap[side].start + offset[side]..gap[side].end + offset[side])
            })
            .collect(),
        accuracy,
        moves: moves.map(|moves| {
            moves
                .iter()
                .map(|index| Both::from_fn(|side| index[side] + offset[side]))
                .collect()
        }),
    }
}

/// The gaps by position, if a few items were replaced by ones that the other side has not lost.
///
/// No alignment can then be shorter. It is the commonest case, and needs no keys for the equal items.
fn changed_in_place(items: &dyn Items, middle: &Gap) -> Option<Vec<Gap>> {
    if middle.left.len() != middle.right.len() || items.keys() == Keys::Suggest {
        return None;
    }
    let pairs = middle.left.clone().zip(middle.right.clone());
    let unequal = pairs.filter(|(left, right)| !items.equal(*left, *right));
    let few = middle.left.len() / 16;
    let changed: Vec<Both<usize>> = unequal
        .map(|(left, right)| Both::new(left, right))
        .take(few + 1)
        .collect();
    if changed.len() > few {
        return None;
    }
    let keys: Both<Vec<u64>> = Both::from_fn(|side| {
        changed
            .iter()
            .map(|index| items.key(side, index[side]))
            .collect()
    });
    let (numbers, _) = numbered(keys.as_ref().map(Vec::as_slice));
    // The left side's keys are numbered first, so one that only the right has is above them all.
    if numbers.right.iter().min() <= numbers.left.iter().max() {
        return None;
    }
    let runs = changed.chunk_by(|earlier, later| earlier.left + 1 == later.left);
    Some(
        runs.map(|run| run[0].map(|start| start..start + run.len()))
            .collect(),
    )
}

/// The unequal middle of two sequences. Indexes here count from its start.
struct Search<'a> {
    items: &'a dyn Items,
    keys: Keys,
    edits: Edits,
    offset: Both<usize>,
    lengths: Both<usize>,
    /// For each item, a number that stands for its key.
    numbers: Both<Vec<usize>>,
    /// How often each side has each number.
    counts: Both<Vec<usize>>,
    /// How many items can be paired by their keys, in any order.
    common: usize,
}

impl<'a> Search<'a> {
    fn new(items: &'a dyn Items, middle: &Gap, edits: Edits) -> Self {
        let keys: Both<Vec<u64>> = Both::from_fn(|side| {
            middle[side]
                .clone()
                .map(|index| items.key(side, index))
                .collect()
        });
        let (numbers, distinct) = numbered(keys.as_ref().map(Vec::as_slice));
        let counts = numbers.as_ref().map(|numbers| {
            let mut counts = vec![0; distinct];
            for number in numbers {
                counts[*number] += 1;
            }
            counts
        });
        let common = counts
            .left
            .iter()
            .zip(&counts.right)
            .map(|(left, right)| *left.min(right))
            .sum();
        let offset = middle.as_ref().map(|range| range.start);
        let lengths = middle.as_ref().map(ExactSizeIterator::len);
        Self {
            items,
            keys: items.keys(),
            edits,
            offset,
            lengths,
            numbers,
            counts,
            common,
        }
    }

    fn equal(&self, left: usize, right: usize) -> bool {
        let have_one_key = self.numbers.left[left] == self.numbers.right[right];
        match self.keys {
            Keys::Decide => have_one_key,
            Keys::Separate if !have_one_key => false,
            Keys::Separate | Keys::Suggest => self
                .items
                .equal(left + self.offset.left, right + self.offset.right),
        }
    }

    /// The edits in gaps of these lengths.
    fn cost_of(&self, lengths: Both<usize>) -> usize {
        match self.edits {
            Edits::WithChanges => lengths.left.max(lengths.right),
            Edits::WithoutChanges => lengths.left + lengths.right,
        }
    }

    fn cost(&self, gaps: &[Gap]) -> usize {
        gaps.iter()
            .map(|gap| self.cost_of(gap.as_ref().map(ExactSizeIterator::len)))
            .sum()
    }

    fn best(&self) -> (Vec<Gap>, Accuracy) {
        let most_pairs = match self.keys {
            Keys::Decide | Keys::Separate => self.common,
            Keys::Suggest => self.lengths.left.min(self.lengths.right),
        };
        let mut least = self.cost_of(self.lengths.map(|length| length - most_pairs));
        let positional =
            self.gaps_between(&self.runs_by_position(&self.lengths.map(|length| 0..length)));
        if self.cost(&positional) == least {
            return (positional, Accuracy::Shortest);
        }
        let anchored = self.gaps_between(&self.runs_by_anchors());
        if self.cost(&anchored) == least || self.anchors_are_best() {
            return (anchored, Accuracy::Shortest);
        }
        let position_cost = self.cost(&positional);
        let anchor_cost = self.cost(&anchored);
        match self.shortest_runs(least, position_cost.min(anchor_cost)) {
            Ok(runs) => return (self.gaps_between(&runs), Accuracy::Shortest),
            Err(at_least) => least = least.max(at_least),
        }
        if position_cost == least {
            (positional, Accuracy::Shortest)
        } else if anchor_cost == least {
            (anchored, Accuracy::Shortest)
        } else if anchor_cost < position_cost - position_cost / 10 {
            (anchored, Accuracy::Within(anchor_cost - least))
        } else {
            (positional, Accuracy::ByPosition)
        }
    }

    /// If every shared line is an anchor, the longest chain of those leaves the most lines unchanged.
    fn anchors_are_best(&self) -> bool {
        let mut counts = self.counts.left.iter().zip(&self.counts.right);
        self.edits == Edits::WithoutChanges
            && counts.all(|(left, right)| left.saturating_mul(*right) <= 1)
    }

    /// Looks for fewer edits than those `known`. The error holds how many there are at least.
    fn shortest_runs(&self, least: usize, known: usize) -> Result<Vec<Run>, usize> {
        let budget = BASE_STEPS + STEPS_PER_ITEM * (self.lengths.left + self.lengths.right);
        if self.edits == Edits::WithChanges {
            if least.saturating_mul(least) > budget {
                return Err(least);
            }
            return shortest(
                self.lengths,
                &|left, right| self.equal(left, right),
                self.edits,
                known,
                budget,
            );
        }
        // A line that the other side lacks is an edit in any case, so the search can skip it.
        let shared: Both<Vec<usize>> = Both::from_fn(|side| {
            let is_shared =
                |index: &usize| self.counts[side.other()][self.numbers[side][*index]] > 0;
            (0..self.lengths[side]).filter(is_shared).collect()
        });
        let equal = |left: usize, right: usize| self.equal(shared.left[left], shared.right[right]);
        let lengths = shared.as_ref().map(Vec::len);
        let skipped = self.cost_of(self.lengths) - self.cost_of(lengths);
        let runs = shortest(lengths, &equal, self.edits, known - skipped, budget)
            .map_err(|least| least + skipped)?;
        let pairs = runs
            .iter()
            .flat_map(|run| (0..run.length).map(|step| run.start.map(|index| index + step)));
        Ok(pairs
            .map(|pair| Run {
                start: Both::from_fn(|side| shared[side][pair[side]]),
                length: 1,
            })
            .collect())
    }

    fn runs_by_position(&self, gap: &Gap) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        let pairs = gap.left.clone().zip(gap.right.clone());
        for (left, right) in pairs.filter(|(left, right)| self.equal(*left, *right)) {
            match runs.last_mut() {
                Some(run) if run.start.left + run.length == left => run.length += 1,
                _ => runs.push(Run {
                    start: Both::new(left, right),
                    length: 1,
                }),
            }
        }
        runs
    }

    /// The anchors, and between them whatever is equal at the ends or by position.
    fn runs_by_anchors(&self) -> Vec<Run> {
        let anchors = anchors(
            self.numbers.as_ref().map(Vec::as_slice),
            self.counts.as_ref().map(Vec::as_slice),
        );
        let mut runs = Vec::new();
        let mut start = Both::new(0, 0);
        let anchors = anchors
            .into_iter()
            .filter(|anchor| self.equal(anchor.left, anchor.right));
        for end in anchors.chain([self.lengths]) {
            if start != end {
                let between = Both::new(start.left..end.left, start.right..end.right);
                let middle = trimmed(between, &|left, right| self.equal(left, right));
                runs.push(Run {
                    start,
                    length: middle.left.start - start.left,
                });
                runs.extend(self.runs_by_position(&middle));
                runs.push(Run {
                    start: Both::new(middle.left.end, middle.right.end),
                    length: end.left - middle.left.end,
                });
            }
            runs.push(Run {
                start: end,
                length: usize::from(end != self.lengths),
            });
            start = Both::new(end.left + 1, end.right + 1);
        }
        runs
    }

    fn gaps_between(&self, runs: &[Run]) -> Vec<Gap> {
        let mut gaps = Vec::new();
        let mut start = Both::new(0, 0);
        let end = Run {
            start: self.lengths,
            length: 0,
        };
        for run in runs.iter().filter(|run| run.length > 0).chain([&end]) {
            if run.start != start {
                gaps.push(Both::new(
                    start.left..run.start.left,
                    start.right..run.start.right,
                ));
            }
            start = Both::new(run.start.left + run.length, run.start.right + run.length);
        }
        gaps
    }

    /// Pairs every item in the gaps with an equal one, if that can be done.
    fn moves(&self, gaps: &[Gap]) -> Option<Vec<Both<usize>>> {
        /// So few items can each be tried against all others, whatever their keys.
        const FEW: usize = 64;
        if !self.lengths.are_equal() {
            return None;
        }
        let mut loose: Both<Vec<usize>> =
            Both::from_fn(|side| gaps.iter().flat_map(|gap| gap[side].clone()).collect());
        if loose.left.len() <= FEW {
            let take_partner = |left: &usize| {
                let partner = loose
                    .right
                    .iter()
                    .position(|right| self.equal(*left, *right))?;
                Some(Both::new(*left, loose.right.remove(partner)))
            };
            return loose.left.iter().map(take_partner).collect();
        }
        if self.common < self.lengths.left {
            return None;
        }
        // For each number its first loose item on the right, and for each of those the next.
        let mut first: Vec<Option<usize>> = vec![None; self.counts.right.len()];
        let mut next: Vec<Option<usize>> = vec![None; self.lengths.right];
        for &right in loose.right.iter().rev() {
            next[right] = first[self.numbers.right[right]].replace(right);
        }
        let take_partner = |left: &usize| {
            let waiting = &mut first[self.numbers.left[*left]];
            let right = waiting.filter(|right| self.equal(*left, *right))?;
            *waiting = next[right];
            Some(Both::new(*left, right))
        };
        loose.left.iter().map(take_partner).collect()
    }
}
