//! The line diff of texts, and bytes as text.

use alloc::vec::Vec;

use super::changes::changes;
use super::details::Details;
use super::differences::Differences;
use super::path::Path;
use super::text::{shared, start, written};
use crate::scalar::Scalar;

/// How many lines of one side a run of changes shows.
const MAX_RUN: usize = 12;

impl Differences<'_> {
    /// Each run of changed lines is a difference. This gives `None` unless a side has several lines.
    pub(super) fn lines(&mut self, path: &Path<'_>, left: &str, right: &str) -> Option<bool> {
        let sides = [left, right].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
        let (runs, is_all) = sides
            .iter()
            .any(|lines| lines.len() > 1)
            .then(|| changes(&sides[0], &sides[1]))?;
        let goes_on = runs.iter().enumerate().all(|(index, run)| {
            self.add(path, &|details| {
                let changed = [0, 1].map(|side| &sides[side][run[side].clone()]);
                details.line(format_args!(
                    "line {}",
                    run[usize::from(run[0].is_empty())].start + 1
                ));
                sides[0][..run[0].start]
                    .last()
                    .into_iter()
                    .for_each(|line| quote(details, None, line, line));
                for side in [0, 1] {
                    for (at, line) in changed[side].iter().enumerate().take(MAX_RUN) {
                        quote(
                            details,
                            Some(side),
                            line,
                            changed[1 - side].get(at).unwrap_or(&""),
                        );
                    }
                    if let Some(more @ 1..) = changed[side].len().checked_sub(MAX_RUN) {
                        details.quote(Some(side), format_args!("... and {more} more"));
                    }
                }
                sides[0]
                    .get(run[0].end)
                    .into_iter()
                    .for_each(|line| quote(details, None, line, line));
                match changed {
                    _ if index == 0 => details.first_difference(left, right),
                    [[one], [other]] if !(one.is_ascii() && other.is_ascii()) => {
                        details.first_difference(one, other);
                    }
                    _ => {}
                }
            })
        });
        Some(goes_on && is_all)
    }

    /// Shows two lists of numbers around their first difference, if they are bytes and mostly text, and gives
    /// whether it did.
    pub(crate) fn bytes(
        &mut self,
        path: &Path<'_>,
        sides: [&mut dyn Iterator<Item = Scalar<'_>>; 2],
    ) -> bool {
        let byte = |item| {
            if let Scalar::Integer(number) = item {
                u8::try_from(number).ok()
            } else {
                None
            }
        };
        let [Some(left), Some(right)] =
            sides.map(|items| items.map(byte).collect::<Option<Vec<_>>>())
        else {
            return false;
        };
        let share = |test: fn(&u8) -> bool| {
            left.iter().chain(&right).filter(|byte| test(byte)).count() * 10
                / (left.len() + right.len())
        };
        if left == right
            || left.len() + right.len() < 8
            || share(|byte| matches!(byte, 9..=13 | 32..=126)) < 7
            || share(u8::is_ascii_alphabetic) < 3
        {
            return false;
        }
        let at = left
            .iter()
            .zip(&right)
            .take_while(|(one, other)| one == other)
            .count();
        let from = at.saturating_sub(30);
        self.note(path, &|details| {
            details.line(format_args!("as text, from byte {from}"));
            for (side, bytes) in [&left[from..], &right[from..]].into_iter().enumerate() {
                let (shown, rest) = bytes.split_at(bytes.len().min(70));
                details.quote(
                    Some(side),
                    format_args!(
                        "b\"{}\"{}",
                        shown.escape_ascii(),
                        if rest.is_empty() { "" } else { "..." }
                    ),
                );
            }
        })
    }
}

/// Escapes what would not show, such as `\r` and a space at the end. A long line is shown where it parts from `other`.
fn quote(details: &mut Details, side: Option<usize>, line: &str, other: &str) {
    let bare = line.strip_suffix('\n').unwrap_or(line);
    let [before, shown, after] = around(
        bare,
        if side.is_some() {
            shared(line, other)
        } else {
            0
        },
    );
    let last_space = shown
        .len()
        .checked_sub(1)
        .filter(|_| side.is_some() && after.is_empty() && shown.ends_with(' '));
    let escaped = written(|formatter| {
        shown
            .char_indices()
            .try_for_each(|(index, character)| match character {
                _ if last_space == Some(index) => write!(formatter, "\\u{{20}}"),
                '"' | '\'' | '\\' => write!(formatter, "{character}"),
                _ => write!(formatter, "{}", character.escape_debug()),
            })
    });
    let lacks_break = bare == line && other.ends_with('\n');
    details.quote(
        side,
        format_args!(
            "{before}{escaped}{after}{}",
            if lacks_break { " (no line break)" } else { "" }
        ),
    );
}

/// A long line from a little before the byte `at`, with marks where it is cut.
fn around(line: &str, at: usize) -> [&str; 3] {
    let from = if line.len() > 80 {
        start(line, at.saturating_sub(30)).len()
    } else {
        0
    };
    let shown = start(&line[from..], 80);
    [
        if from > 0 { "..." } else { "" },
        shown,
        if from + shown.len() < line.len() {
            "..."
        } else {
            ""
        },
    ]
}
