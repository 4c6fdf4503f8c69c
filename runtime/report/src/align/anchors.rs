//! Pairs the items that each side has exactly once. It takes little time whatever the edits.

use alloc::vec;
use alloc::vec::Vec;

use crate::side::Both;

/// The longest chain of such pairs that keeps its order on both sides.
///
/// `numbers` has a number for each item, and `counts` says how often a side has each number.
pub fn anchors(numbers: Both<&[usize]>, counts: Both<&[usize]>) -> Vec<Both<usize>> {
    let mut on_right = vec![0; counts.right.len()];
    for (index, number) in numbers.right.iter().enumerate() {
        on_right[*number] = index;
    }
    let is_unique = |number: usize| counts.left[number] == 1 && counts.right[number] == 1;
    let unique = numbers
        .left
        .iter()
        .enumerate()
        .filter(|(_, number)| is_unique(**number));
    let pairs: Vec<Both<usize>> = unique
        .map(|(index, number)| Both::new(index, on_right[*number]))
        .collect();
    longest_rising(&pairs)
}

/// The pairs rise on the left. This keeps as many as possible that rise on the right too.
fn longest_rising(pairs: &[Both<usize>]) -> Vec<Both<usize>> {
    // For each length, the pair with the least right index that ends a chain of that length.
    let mut ends: Vec<usize> = Vec::new();
    let mut previous: Vec<Option<usize>> = Vec::with_capacity(pairs.len());
    for (index, pair) in pairs.iter().enumerate() {
        let length = match ends.last() {
            Some(&last) if pairs[last].right < pair.right => ends.len(),
            _ => ends.partition_point(|&end| pairs[end].right < pair.right),
        };
        previous.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        match ends.get_mut(length) {
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let backwards = core::iter::successors(ends.last().copied(), |&index| previous[index]);
    let mut chain: Vec<Both<usize>> = backwards.map(|index| pairs[index]).collect();
    chain.reverse();
    chain
}
