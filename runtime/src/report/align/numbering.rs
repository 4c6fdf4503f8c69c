//! Gives each distinct hash a small number. `alloc` has no hash table, and its B-tree is slow in a debug build.

use alloc::vec;
use alloc::vec::Vec;

use crate::report::side::Both;

/// The same lists with a number for each hash, and how many numbers there are. They count from 0.
pub fn numbered(hashes: Both<&[u64]>) -> (Both<Vec<usize>>, usize) {
    const FREE: usize = usize::MAX;
    let size = (3 * (hashes.left.len() + hashes.right.len()) / 2 + 2).next_power_of_two();
    let mut table = vec![FREE; size];
    let mut distinct: Vec<u64> = Vec::new();
    let mut number = |hash: &u64| {
        let mut slot = (hash >> 32) as usize & (size - 1);
        while table[slot] != FREE && distinct[table[slot]] != *hash {
            slot = (slot + 1) & (size - 1);
        }
        if table[slot] == FREE {
            table[slot] = distinct.len();
            distinct.push(*hash);
        }
        table[slot]
    };
    let numbers = hashes.map(|hashes| hashes.iter().map(&mut number).collect());
    (numbers, distinct.len())
}
