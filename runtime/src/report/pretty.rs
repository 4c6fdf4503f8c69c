//! Finds the first line at which two `{:#?}` forms differ, for values that we know only by `Debug`.

use core::fmt::{Debug, Write};

use super::details::{Details, VALUE_BYTES};
use super::strings::Codes;
use super::text::{Text, Writer, start};
use crate::scalar::Scalar;

/// `Debug` recurses, and a cyclic value's without end.
const MAX_INDENT: usize = 4 * 100;
/// How many of the enclosing lines to show.
const ENCLOSING: usize = 8;
/// How many lines to show before and after the difference.
const AROUND: usize = 2;

/// The form as far as it fits, and whether that is all of it.
fn pretty(value: &dyn Debug) -> (Text, bool) {
    let (mut text, mut indent) = (Text::default(), 0);
    let mut push = Writer(|part: &str| {
        indent = if part == "    " { indent + 4 } else { 0 };
        let fits = start(part, Text::CAPACITY - text.as_str().len());
        text.push(fits);
        fits.len() == part.len() && indent <= MAX_INDENT
    });
    let is_whole = write!(push, "{value:#?}").is_ok();
    (text, is_whole)
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

impl Details {
    /// Says how two values differ. If they are known to be `unequal`, it also says when it cannot.
    pub(crate) fn difference(&mut self, left: &dyn Debug, right: &dyn Debug, unequal: bool) {
        let ((left, left_is_whole), (right, right_is_whole)) = (pretty(left), pretty(right));
        let (left, right) = (left.as_str(), right.as_str());
        let shared = start(left, left.bytes().zip(right.bytes()).take_while(|(one, other)| one == other).count());
        if !left_is_whole && shared == left || !right_is_whole && shared == right {
            return self.line(format_args!("they print alike as far as a report looks; compare a part of each"));
        }
        if left == right {
            if left.contains("NaN") {
                self.line(format_args!("NaN equals nothing and is unordered"));
            } else if unequal {
                self.line(format_args!("they print alike, so `Debug` leaves out what differs"));
            }
            return;
        }
        let line_start = shared.rfind('\n').map_or(0, |end| end + 1);
        let (before, column) = (&shared[..line_start], shared.len() - line_start);
        let rests = [&left[line_start..], &right[line_start..]];
        let string = open_quote(&shared[line_start..]);
        let words = |form: &str| form.split_whitespace().map(|word| word.len() + 1).take(VALUE_BYTES).sum::<usize>();
        if words(left).max(words(right)) > VALUE_BYTES / 2 && (line_start > 0 || string.is_none()) {
            self.line(format_args!("their `{{:#?}}` forms first differ at line {}:", before.lines().count() + 1));
            self.lead_up(before, indent(rests[0]).max(indent(rests[1])));
            self.parting(rests, column);
        }
        let [one, other] = rests.map(|rest| rest[column..].chars().next().unwrap_or(' '));
        if let Some(quote) = string {
            let [left, right] = rests.map(|rest| Codes::Printed(rest[quote + 1..].chars()));
            self.strings(left, right);
        } else if !one.is_ascii() || !other.is_ascii() {
            self.hint(Scalar::Character(one), Scalar::Character(other));
        }
    }

    /// The lines that enclose the difference and the last few before it, with a count of the items between.
    fn lead_up(&mut self, before: &str, mut depth: usize) {
        let (mut shown, mut count) = ([("", 0); AROUND + ENCLOSING], 0);
        let mut skipped = 0;
        for (back, line) in before.lines().rev().enumerate() {
            let encloses = indent(line) < depth;
            if encloses || back < AROUND {
                let Some(slot) = shown.get_mut(count) else { break };
                *slot = (line, core::mem::take(&mut skipped));
                count += 1;
                depth = depth.min(indent(line));
            } else if indent(line) == depth && !line.trim_start().starts_with([')', ']', '}']) {
                skipped += 1;
            }
        }
        if depth > 0 && count > 0 {
            self.excerpt("", "...", 0);
        }
        for (line, skipped) in shown[..count].iter().rev() {
            self.excerpt("", line, 0);
            if *skipped > 0 {
                self.labelled("", format_args!("{:1$}... {skipped} more", "", shown_indent(indent(line) + 4)));
            }
        }
    }

    /// What follows is shown once if the two agree on it.
    fn parting(&mut self, rests: [&str; 2], column: usize) {
        let [left, right] = rests.map(|rest| rest.lines().skip(1).take(AROUND));
        let rejoin = left.clone().eq(right);
        for (side, rest) in ["left:", "right:"].into_iter().zip(rests) {
            for (index, line) in rest.lines().take(if rejoin { 1 } else { 1 + AROUND }).enumerate() {
                self.excerpt(side, line, if index == 0 { column } else { 0 });
            }
        }
        left.filter(|_| rejoin).for_each(|line| self.excerpt("", line, 0));
    }

    /// A long line is shown by its start, which names its field, and from a little before `column`.
    fn excerpt(&mut self, label: &str, line: &str, column: usize) {
        let (own, from) = (indent(line), start(line, column.saturating_sub(VALUE_BYTES / 5)).len());
        let head = start(&line[own..], VALUE_BYTES / 5);
        let (cut, rest) = if from > own + head.len() { ("...", from) } else { ("", own + head.len()) };
        self.labelled(label, format_args!("{:1$}{head}{cut}{2}", "", shown_indent(own), &line[rest..]));
    }
}

fn shown_indent(indent: usize) -> usize {
    (indent / 2).min(VALUE_BYTES / 4)
}

/// Where the string starts that is still open at the end of `text`.
fn open_quote(text: &str) -> Option<usize> {
    let (mut open, mut escaped) = (None, false);
    for (offset, byte) in text.bytes().enumerate() {
        if byte == b'"' && !escaped {
            open = if open.is_some() || text[..offset].ends_with('\'') { None } else { Some(offset) };
        }
        escaped = byte == b'\\' && !escaped;
    }
    open
}
