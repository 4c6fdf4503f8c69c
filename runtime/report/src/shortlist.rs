//! Chooses the differences that a report lists.
//!
//! Paths that are equal but for their indexes and keys are a group, and every group shows one
//! before any shows a second. So 800 changed positions cannot bury one changed flag. In a recursive
//! type nearly every path is a group of its own, so among equals a rarer field's name goes first.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::difference::Finding;
use super::layout::Entry;
use super::limits::{LIST_LINES, lifted};
use super::path::Path;

/// The fewest lines that a difference is cut to.
const LEAST_ROOM: usize = 12;

pub struct Shortlist {
    room: usize,
    candidates: Vec<Candidate>,
    /// How many differences each group has had.
    groups: BTreeMap<u64, usize>,
    /// How many groups end in each field's name.
    fields: BTreeMap<u64, usize>,
}

struct Candidate {
    turn: Turn,
    serial: usize,
    difference: Finding,
}

/// The least goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    /// How many of its group came before it.
    in_group: usize,
    /// For the first of a group, how many earlier groups end in its field's name.
    in_field: usize,
}

impl Default for Shortlist {
    fn default() -> Self {
        Self {
            room: lifted(LIST_LINES),
            candidates: Vec::new(),
            groups: BTreeMap::new(),
            fields: BTreeMap::new(),
        }
    }
}

/// Counts one more of `key`, and gives how many there were.
fn tally(counts: &mut BTreeMap<u64, usize>, key: u64) -> usize {
    let count = counts.entry(key).or_default();
    *count += 1;
    *count - 1
}

impl Shortlist {
    /// Describes and keeps a difference, unless enough others already go before it.
    pub fn offer(&mut self, serial: usize, path: &Path<'_>, describe: &dyn Fn() -> Finding) {
        let group = path.group();
        let in_group = tally(&mut self.groups, group.shape);
        let in_field = if in_group == 0 {
            tally(&mut self.fields, group.last_field)
        } else {
            0
        };
        let fewest_before = if in_group == 0 {
            in_field
        } else {
            self.groups.len() + in_group - 1
        };
        if fewest_before < self.room {
            let turn = Turn { in_group, in_field };
            self.candidates.push(Candidate {
                turn,
                serial,
                difference: describe(),
            });
        }
    }

    /// The difference with this serial number, if it is the last that was kept.
    pub fn get(&mut self, serial: usize) -> Option<&mut Finding> {
        let last = self
            .candidates
            .last_mut()
            .filter(|last| last.serial == serial)?;
        Some(&mut last.difference)
    }

    /// Those that fit, laid out, in the order that they were found.
    pub fn choose(mut self) -> Vec<Entry> {
        self.candidates.sort_by_key(|candidate| candidate.turn);
        let firsts = self
            .candidates
            .partition_point(|candidate| candidate.turn.in_group == 0);
        let room = self.room;
        let mut waiting = self
            .candidates
            .into_iter()
            .map(|candidate| Entry::new(candidate.serial, candidate.difference, room));
        let mut chosen = share_room(waiting.by_ref().take(firsts), room);
        if chosen.len() == self.groups.len() {
            let mut left = room - chosen.iter().map(Entry::height).sum::<usize>();
            for mut entry in waiting {
                // One that would hardly fit any report is better cut than left out.
                if entry.height() > left.max(room / 2) && left >= LEAST_ROOM {
                    entry.shrink(left);
                }
                let Some(after) = left.checked_sub(entry.height()) else {
                    break;
                };
                left = after;
                chosen.push(entry);
            }
        }
        chosen.sort_by_key(|entry| entry.serial);
        chosen
    }
}

/// As many entries as can have their least room. The tallest are cut to one height, so that all fit.
fn share_room(entries: impl Iterator<Item = Entry>, room: usize) -> Vec<Entry> {
    let mut chosen: Vec<Entry> = Vec::new();
    let mut needed = 0;
    for entry in entries {
        needed += entry.height().min(LEAST_ROOM);
        if needed > room {
            break;
        }
        chosen.push(entry);
    }
    let total = |cap: usize| {
        chosen
            .iter()
            .map(|entry| entry.height().min(cap))
            .sum::<usize>()
    };
    let tallest = chosen.iter().map(Entry::height).max().unwrap_or(0);
    let cap = (LEAST_ROOM..=tallest)
        .rev()
        .find(|cap| total(*cap) <= room)
        .unwrap_or(LEAST_ROOM);
    for entry in chosen.iter_mut().filter(|entry| entry.height() > cap) {
        entry.shrink(cap);
    }
    chosen
}
