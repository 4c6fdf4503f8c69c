//! The search against the whole table of edit distances.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Accuracy, Gap, items, pieces};
use crate::hash::mix;
use crate::side::Both;

/// The fewest edits, where a change counts as `change`.
fn distance(words: Both<&[&str]>, change: usize) -> usize {
    let mut row: Vec<usize> = (0..=words.right.len()).collect();
    for (index, left) in words.left.iter().enumerate() {
        let mut next = alloc::vec![index + 1];
        for (at, right) in words.right.iter().enumerate() {
            let paired = row[at] + if left == right { 0 } else { change };
            next.push(paired.min(row[at + 1] + 1).min(next[at] + 1));
        }
        row = next;
    }
    row[words.right.len()]
}

/// The left words with each gap replaced by the right's.
fn patched<'a>(words: Both<&[&'a str]>, gaps: &[Gap]) -> Vec<&'a str> {
    let mut patched = words.left.to_vec();
    for gap in gaps.iter().rev() {
        patched.splice(
            gap.left.clone(),
            words.right[gap.right.clone()].iter().copied(),
        );
    }
    patched
}

#[test]
fn an_alignment_is_valid_and_as_short_as_it_claims() {
    let mut accuracies = Vec::new();
    for seed in 0..1500 {
        let mut state = seed;
        let mut random = |below: usize| {
            state = mix(state, 1);
            (state >> 33) as usize % below
        };
        let length = if seed % 100 == 0 { 1400 } else { random(30) };
        let alphabet = [2, 5, 100_000][(seed % 3) as usize];
        let mut left: Vec<String> = (0..length).map(|_| random(alphabet).to_string()).collect();
        let mut right = left.clone();
        for _ in 0..random(2 * length + 2) {
            let at = random(right.len() + 1);
            let removed = random(2).min(right.len() - at);
            right.splice(
                at..at + removed,
                (0..random(2))
                    .map(|_| random(alphabet).to_string())
                    .collect::<Vec<_>>(),
            );
        }
        if seed % 10 == 5 {
            // A few changes in place, in a list that is long enough for that to be tried first.
            left = (0..200).map(|_| random(alphabet).to_string()).collect();
            right.clone_from(&left);
            (0..5).for_each(|_| right[random(200)] = random(2 * alphabet).to_string());
        }
        let words = Both::new(&left, &right)
            .map(|side| side.iter().map(String::as_str).collect::<Vec<_>>());
        let words = words.as_ref().map(Vec::as_slice);
        for (alignment, change) in [(items(&words), 1), (pieces(words), 2)] {
            assert_eq!(patched(words, &alignment.gaps), words.right, "seed {seed}");
            let cost = |gap: &Gap| match change {
                1 => gap.left.len().max(gap.right.len()),
                _ => gap.left.len() + gap.right.len(),
            };
            let found: usize = alignment.gaps.iter().map(cost).sum();
            let fewest = distance(words, change);
            match alignment.accuracy {
                Accuracy::Shortest => assert_eq!(found, fewest, "seed {seed}"),
                Accuracy::Within(excess) => assert!(found - excess <= fewest, "seed {seed}"),
                Accuracy::ByPosition => assert!(length > 500, "seed {seed}"),
            }
            accuracies.push(alignment.accuracy);
        }
    }
    assert!(accuracies.contains(&Accuracy::ByPosition));
    assert!(
        accuracies
            .iter()
            .any(|accuracy| matches!(accuracy, Accuracy::Within(_)))
    );
}
