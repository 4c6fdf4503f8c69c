//! The line diff of two texts.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::align::{self, Accuracy, Gap};
use super::difference::{Hunk, Listed};
use super::limits::{LIST_LINES, lifted};
use super::side::{Both, Side};

/// Whether a line diff shows more than the two texts do whole.
pub fn has_lines(texts: Both<&str>) -> bool {
    texts.any(|text| text.strip_suffix('\n').unwrap_or(text).contains('\n'))
}

pub struct LineDiff<'a> {
    /// Each without its `\n`, except where that is what tells it from the other side's.
    lines: Both<Vec<&'a str>>,
    /// The side whose last line has no `\n`, where the other's has.
    lacks_break: Option<Side>,
    pub gaps: Vec<Gap>,
    pub is_shortest: bool,
    style: Style,
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// The user's text, in which whatever would not show is escaped.
    Text,
    /// A `Debug` form, whose strings are escaped already.
    Form,
}

impl<'a> LineDiff<'a> {
    pub fn of_texts(texts: Both<&'a str>) -> Self {
        Self::new(texts, Style::Text)
    }

    pub fn of_forms(forms: Both<&'a str>) -> Self {
        Self::new(forms, Style::Form)
    }

    fn new(texts: Both<&'a str>, style: Style) -> Self {
        let ends_in_break = texts.map(|text| text.ends_with('\n'));
        let lacks_break = Side::BOTH
            .into_iter()
            .find(|side| !ends_in_break[*side] && ends_in_break[side.other()]);
        let lines = texts.map(|text| match lacks_break {
            Some(_) => text.split_inclusive('\n').collect::<Vec<_>>(),
            None => text.split_terminator('\n').collect(),
        });
        let alignment = align::pieces(lines.as_ref().map(Vec::as_slice));
        let is_shortest = alignment.accuracy == Accuracy::Shortest;
        Self {
            lines,
            lacks_break,
            gaps: alignment.gaps,
            is_shortest,
            style,
        }
    }

    /// The two lines, if the gap has one on each side.
    pub fn single_lines(&self, gap: &Gap) -> Option<Both<&'a str>> {
        let lines =
            Both::from_fn(|side| (gap[side].len() == 1).then(|| self.lines[side][gap[side].start]));
        lines.transpose()
    }

    pub fn hunk(&self, gap: &Gap) -> Hunk {
        let unchanged = |range: Range<usize>| {
            self.lines.left[range]
                .iter()
                .map(|line| self.shown(line))
                .collect()
        };
        let changed = Both::from_fn(|side| {
            let kept = gap[side].clone().take(lifted(LIST_LINES));
            let items: Vec<String> = kept.map(|index| self.changed_line(side, index)).collect();
            Listed {
                left_out: gap[side].len() - items.len(),
                items,
            }
        });
        Hunk {
            number: 1 + if gap.left.is_empty() {
                gap.right.start
            } else {
                gap.left.start
            },
            before: unchanged(gap.left.start.saturating_sub(1)..gap.left.start),
            changed,
            after: unchanged(gap.left.end..self.lines.left.len().min(gap.left.end + 1)),
        }
    }

    fn changed_line(&self, side: Side, index: usize) -> String {
        let mut line = self.shown(self.lines[side][index]);
        if line.ends_with(' ') {
            line.pop();
            line.push_str("\\u{20}");
        }
        if self.lacks_break == Some(side) && index + 1 == self.lines[side].len() {
            line.push_str(" (no line break)");
        }
        line
    }

    fn shown(&self, line: &str) -> String {
        let line = line.strip_suffix('\n').unwrap_or(line);
        if self.style == Style::Form {
            return line.into();
        }
        // As in a string literal, but for the quotes, which nothing here needs to tell apart.
        let literal = alloc::format!("{line:?}");
        literal[1..literal.len() - 1].replace("\\\"", "\"")
    }
}
