//! Lays out differences, each beside its path.

use super::page::Page;
use super::{pair, value};
use crate::difference::{Finding, Hint, Kind};
#[cfg(feature = "alloc")]
use crate::difference::{Listed, Move};
#[cfg(feature = "alloc")]
use crate::limits::{SHOWN_MOVES, lifted};
use crate::text::Text;

/// A longer path has a line of its own.
const MAX_PATH_WIDTH: usize = 36;

/// A difference with its lines.
pub struct Entry {
    /// How many differences were found before it.
    pub serial: usize,
    pub difference: Finding,
    /// Without the path.
    page: Page,
}

impl Entry {
    pub fn new(serial: usize, difference: Finding, room: usize) -> Self {
        let mut entry = Self {
            serial,
            difference,
            page: Page::default(),
        };
        entry.shrink(room);
        entry
    }

    pub fn height(&self) -> usize {
        self.page.height() + usize::from(self.has_long_path())
    }

    /// Lays it out anew, in this many lines.
    pub fn shrink(&mut self, room: usize) {
        let Finding {
            kind,
            hint: sentences,
            ..
        } = &self.difference;
        let room = room - sentences.sentences().count() - usize::from(self.has_long_path());
        let mut page = Page::default();
        match kind {
            Kind::Changed(values) => pair(&mut page, values.as_ref().map(|value| &**value), room),
            Kind::Only(side, item) => value(&mut page, side.only_in(), Some(*side), item, room),
            Kind::Unshown => {}
            #[cfg(feature = "alloc")]
            Kind::Lines(hunk) => {
                page.sentence(format_args!("line {}", hunk.number));
                super::hunk::write(&mut page, hunk, room - 1);
            }
            #[cfg(feature = "alloc")]
            Kind::Reordered(moves) => reordered(&mut page, moves, room),
        }
        hint(&mut page, sentences);
        self.page = page;
    }

    fn has_long_path(&self) -> bool {
        let path = &self.difference.path;
        path.chars().nth(MAX_PATH_WIDTH).is_some() || path.contains(char::is_control)
    }
}

pub fn hint(page: &mut Page, hint: &Hint) {
    for sentence in hint.sentences() {
        page.sentence(format_args!("{sentence}"));
    }
}

/// The entries in two columns: the paths, and what differs there.
pub fn list(page: &mut Page, entries: &[Entry]) {
    const INDENT: usize = 4;
    let short_paths = entries.iter().filter(|entry| !entry.has_long_path());
    let width = INDENT
        + short_paths
            .map(|entry| entry.difference.path.chars().count())
            .max()
            .unwrap_or(0);
    for entry in entries {
        let path: &str = &entry.difference.path;
        if path.is_empty() {
            page.append(&entry.page);
        } else if entry.has_long_path() {
            page.sentence(format_args!("  {path}"));
            page.append_beside("", width, &entry.page);
        } else {
            let heading: Text = Text::of(format_args!("{:INDENT$}{path}", ""));
            page.append_beside(&heading, width, &entry.page);
        }
    }
}

#[cfg(feature = "alloc")]
fn reordered(page: &mut Page, moves: &Listed<Move>, room: usize) {
    page.sentence(format_args!("the same items in another order"));
    let mut shown = 0;
    for Move { index, value: item } in moves.items.iter().take(lifted(SHOWN_MOVES)) {
        // One line is kept for the count, and a value that is cut needs three.
        let Some(left @ 3..) = room.checked_sub(page.height() + 1) else {
            break;
        };
        value(
            page,
            &alloc::format!("item {} moves to {}", index.left, index.right),
            None,
            item,
            left,
        );
        shown += 1;
    }
    let left_out = moves.items.len() - shown + moves.left_out;
    if left_out > 0 {
        page.sentence(format_args!("... and {left_out} more moves"));
        page.mark_cut();
    }
}
