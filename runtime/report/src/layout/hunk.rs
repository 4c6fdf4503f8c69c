//! Lays out a run of changed lines.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::page::Page;
use crate::difference::Hunk;
use crate::excerpt::places;
use crate::limits::{LINE_BYTES, lifted};
use crate::side::{Both, Side};

pub fn write(page: &mut Page, hunk: &Hunk, room: usize) {
    let mut lines: Both<Vec<String>> = Both::default();
    let pairs = hunk
        .changed
        .left
        .items
        .len()
        .max(hunk.changed.right.items.len());
    for index in 0..pairs {
        let own = hunk
            .changed
            .as_ref()
            .map(|changed| changed.items.get(index).map(String::as_str));
        let excerpts = own.transpose().and_then(|own| excerpts(page, own));
        for side in Side::BOTH {
            match &excerpts {
                Some(excerpts) => lines[side].extend_from_slice(&excerpts[side]),
                None => lines[side].extend(own[side].map(String::from)),
            }
        }
    }
    let heights = Both::from_fn(|side| lines[side].len() + hunk.changed[side].left_out);
    let rooms = share(heights, room - hunk.before.len() - hunk.after.len());
    hunk.before.iter().for_each(|line| page.quote(None, line));
    for side in Side::BOTH {
        let shown = if heights[side] > rooms[side] {
            rooms[side] - 1
        } else {
            heights[side]
        };
        lines[side]
            .iter()
            .take(shown)
            .for_each(|line| page.quote(Some(side), line));
        if shown < heights[side] {
            page.quote(
                Some(side),
                &format!("... and {} more lines", heights[side] - shown),
            );
            page.mark_cut();
        }
    }
    hunk.after.iter().for_each(|line| page.quote(None, line));
}

/// Divides the room between two sides. What one does not need goes to the other.
pub fn share(heights: Both<usize>, room: usize) -> Both<usize> {
    let left = heights
        .left
        .min((room / 2).max(room.saturating_sub(heights.right)));
    Both::new(left, room - left)
}

/// A line for each place where two lines differ, if they do and one is too long to show.
pub fn excerpts(page: &mut Page, lines: Both<&str>) -> Option<Both<Vec<String>>> {
    let is_long = |line: &&str| line.len() > LINE_BYTES && line.len() > lifted(LINE_BYTES);
    if !lines.any(is_long) || lines.are_equal() {
        return None;
    }
    page.mark_cut();
    let places = places(lines);
    Some(Both::from_fn(|side| {
        places
            .iter()
            .map(|place| excerpt(lines[side], place[side].clone()))
            .collect()
    }))
}

/// Those bytes of the line, with dots where it goes on.
pub fn excerpt(line: &str, bytes: core::ops::Range<usize>) -> String {
    let before = if bytes.start > 0 { "..." } else { "" };
    let after = if bytes.end < line.len() { "..." } else { "" };
    format!("{before}{}{after}", &line[bytes])
}
