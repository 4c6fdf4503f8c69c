//! Lays out values: whole if there is room, and otherwise by what differs in them.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::fold::fold;
use super::hunk::{self, excerpt, excerpts, share};
use super::page::Page;
use crate::align::Gap;
use crate::excerpt::places;
use crate::hunks::LineDiff;
use crate::limits::{LINE_BYTES, WIDTH};
use crate::side::{Both, Side};
use crate::syntax::spread;
use crate::text::{end, shared_start, start};

pub fn value(page: &mut Page, label: &str, side: Option<Side>, value: &str, room: usize) {
    labelled(page, label, side, fold(value), room);
}

/// Too many lines lose their middle, since an error's cause often comes last.
fn labelled(page: &mut Page, label: &str, side: Option<Side>, mut lines: Vec<String>, room: usize) {
    if lines.len() > room {
        let left_out = lines.len() - (room - 1);
        let first = room / 2;
        lines.splice(
            first..first + left_out,
            [format!("... {left_out} more lines")],
        );
        page.mark_cut();
    }
    page.labelled(label, side, lines.iter().map(String::as_str));
}

pub fn pair(page: &mut Page, values: Both<&str>, room: usize) {
    let mut lines = values.map(fold);
    let heights = lines.as_ref().map(Vec::len);
    let is_too_tall = heights.left + heights.right > room;
    // Beside a small value, the diff would be all of the large one, at a word to a line.
    if is_too_tall && heights.all(|height| *height > 1) && !values.are_equal() {
        return form_diff(page, values, room);
    }
    let has_long_line = lines.any(|lines| lines.iter().any(|line| line.len() > LINE_BYTES));
    let excerpts = if has_long_line {
        excerpts(page, values)
    } else {
        None
    };
    let are_whole = excerpts.is_none() && !is_too_tall;
    lines = excerpts.unwrap_or(lines);
    let rooms = share(lines.as_ref().map(Vec::len), room);
    labelled(page, "left", Some(Side::Left), lines.left, rooms.left);
    labelled(page, "right", Some(Side::Right), lines.right, rooms.right);
    if !are_whole || values.are_equal() {
        return;
    }
    if heights == Both::new(1, 1) {
        point_at_first_difference(page, values);
    } else if heights.all(|height| *height > 2) {
        point_at_only_differences(page, values, room - heights.left - heights.right);
    }
}

/// Spares the reader comparing two tall values that are nearly the same, as two variants around one value are.
fn point_at_only_differences(page: &mut Page, values: Both<&str>, room: usize) {
    const MAX_PLACES: usize = 3;
    let places = places(values);
    let is_short = |place: &Gap| place.all(|bytes| bytes.len() <= 2 * WIDTH);
    if places.len() > MAX_PLACES || 2 * places.len() >= room || !places.iter().all(is_short) {
        return;
    }
    page.sentence(format_args!("they print differently only here"));
    for place in places {
        for side in Side::BOTH {
            let line = excerpt(values[side], place[side].clone());
            page.labelled(side.name(), Some(side), [line.as_str()].into_iter());
        }
    }
}

/// Repeats the text where two lines part, if that is too far along them for the eye to find.
fn point_at_first_difference(page: &mut Page, lines: Both<&str>) {
    const FAR: usize = 80;
    const CONTEXT: usize = 24;
    let at = shared_start(lines.left, lines.right);
    if at < FAR {
        return;
    }
    for side in Side::BOTH {
        let (before, after) = lines[side].split_at(at);
        let bytes = at - end(before, CONTEXT).len()..at + start(after, CONTEXT).len();
        page.labelled(
            side.name(),
            Some(side),
            [excerpt(lines[side], bytes).as_str()].into_iter(),
        );
    }
}

/// With no indentation, so that a part which has only moved to another depth is no change.
fn form_diff(page: &mut Page, values: Both<&str>, room: usize) {
    /// A line on each side of the hunk, and of each side a line and a count.
    const LEAST_HUNK: usize = 6;
    let forms = values.map(|value| spread(value, "", isize::MAX));
    let diff = LineDiff::of_forms(forms.as_ref().map(String::as_str));
    let limit = page.height() + room;
    let how = if diff.is_shortest {
        ""
    } else {
        ", by position"
    };
    page.sentence(format_args!(
        "too large to show whole; lines of `{{:#?}}` that differ{how}, - left and + right:"
    ));
    page.mark_cut();
    for (index, gap) in diff.gaps.iter().enumerate() {
        let later = diff.gaps.len() - index - 1;
        // Two lines are for this hunk's number and for the last count.
        let Some(left @ LEAST_HUNK..) = limit.checked_sub(page.height() + 2) else {
            return page.sentence(format_args!("... and {} more runs of lines", later + 1));
        };
        let hunk = diff.hunk(gap);
        page.sentence(format_args!("line {}", hunk.number));
        let own = if later == 0 {
            left
        } else {
            (left * 2 / 3).max(LEAST_HUNK)
        };
        hunk::write(page, &hunk, own);
    }
}
