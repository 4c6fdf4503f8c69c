//! Gives each distinct hash a small number. `alloc` has no hash table, and its B-tree is slow in a debug build.
//!
//! One table for a million hashes would miss the cache at every step. So they are first dealt into
//! piles by their highest bits, and each pile gets a small table.

use alloc::vec;
use alloc::vec::Vec;

use crate::side::Both;

/// About how many hashes a pile has.
const PILE: usize = 4096;

/// The same lists with a number for each hash, and how many numbers there are. They count from 0,
/// in the order in which the hashes first appear.
pub fn numbered(hashes: Both<&[u64]>) -> (Both<Vec<usize>>, usize) {
    let total = hashes.left.len() + hashes.right.len();
    // For each position in the two lists as one, the first position that has its hash.
    let mut numbers = vec![0; total];
    for pile in piles(hashes) {
        find_firsts(&pile, &mut numbers);
    }
    let mut distinct = 0;
    for position in 0..total {
        let first = numbers[position];
        if first == position {
            numbers[position] = distinct;
            distinct += 1;
        } else {
            numbers[position] = numbers[first];
        }
    }
    let right = numbers.split_off(hashes.left.len());
    (Both::new(numbers, right), distinct)
}

/// Each hash with its position. Equal hashes are in one pile, in order.
fn piles(hashes: Both<&[u64]>) -> Vec<Vec<(u64, usize)>> {
    let total = hashes.left.len() + hashes.right.len();
    let count = total / PILE + 1;
    let mut piles: Vec<Vec<(u64, usize)>> = (0..count)
        .map(|_| Vec::with_capacity(total.min(PILE + PILE / 8)))
        .collect();
    let mut position = 0;
    for list in [hashes.left, hashes.right] {
        for hash in list {
            piles[(*hash >> 44) as usize % count].push((*hash, position));
            position += 1;
        }
    }
    piles
}

fn find_firsts(pile: &[(u64, usize)], firsts: &mut [usize]) {
    const FREE: usize = usize::MAX;
    let mask = (2 * pile.len()).next_power_of_two() - 1;
    // Indexes into the pile.
    let mut table = vec![FREE; mask + 1];
    let table = table.as_mut_slice();
    for (index, &(hash, position)) in pile.iter().enumerate() {
        let mut slot = (hash >> 16) as usize & mask;
        while table[slot] != FREE && pile[table[slot]].0 != hash {
            slot = (slot + 1) & mask;
        }
        if table[slot] == FREE {
            table[slot] = index;
        }
        firsts[position] = pile[table[slot]].1;
    }
}
