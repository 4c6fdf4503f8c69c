//! The lines under a deciding clause.

use core::fmt::{Arguments, Debug};

use super::text::Text;
use crate::scalar::Operator;

pub const VALUE_BYTES: usize = 120;
const LINE_BYTES: usize = 320;
pub const SIDES: [&str; 2] = ["left", "right"];
/// Each marks the rest of its line as one side's, for a terminal to colour.
pub const MARKS: [&str; 2] = ["\u{1}", "\u{2}"];
/// Ends the column of paths, whose width is known only when all are.
pub const TAB: &str = "\u{3}";

/// What a dialect is told about the clause that it explains.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub operator: Operator,
    /// `None` if it threw.
    pub truth: Option<bool>,
    pub debug: Option<[&'a dyn Debug; 2]>,
}

#[derive(Clone, Default)]
pub struct Details {
    pub(super) text: Text,
    /// What starts a line before its indent: `TAB` under a path.
    pub(super) margin: &'static str,
    /// Whether the last line holds only a path, and goes on.
    pub(super) is_open: bool,
}

impl Details {
    #[cold]
    pub(crate) fn new() -> Self {
        Self::default()
    }

    #[cold]
    pub(crate) fn of(left: &dyn Debug, right: &dyn Debug) -> Self {
        let mut details = Self::new();
        details.values([left, right]);
        details
    }

    pub(crate) fn values(&mut self, [left, right]: [&dyn Debug; 2]) {
        self.value("left", left);
        self.value("right", right);
    }

    pub(crate) fn value(&mut self, label: &str, value: &dyn Debug) {
        let indent = 9_usize.saturating_sub(label.len()).max(2);
        self.start(indent);
        self.text.push(
            SIDES
                .iter()
                .position(|side| label.ends_with(side))
                .map_or("", |side| MARKS[side]),
        );
        self.push(
            VALUE_BYTES + label.len() + 2,
            indent + label.len() + 2,
            format_args!("{label}: {value:?}"),
        );
    }

    pub(crate) fn line(&mut self, line: Arguments<'_>) {
        self.start(2);
        self.push(LINE_BYTES, 2, line);
    }

    /// A line of a text, which one side has or both do.
    #[cfg(feature = "alloc")]
    pub(super) fn quote(&mut self, side: Option<usize>, line: Arguments<'_>) {
        self.start(4);
        self.text.push(side.map_or("", |side| MARKS[side]));
        self.text.push(side.map_or("  ", |side| ["- ", "+ "][side]));
        self.push(LINE_BYTES, 6, line);
    }

    fn start(&mut self, indent: usize) {
        self.text.push(if core::mem::take(&mut self.is_open) {
            ""
        } else {
            "\n"
        });
        self.text.push(self.margin);
        (0..indent).for_each(|_| self.text.push(" "));
    }

    /// Control characters are escaped, so that they show, and pass neither for a mark nor for a colour.
    pub(super) fn push(&mut self, limit: usize, indent: usize, arguments: Arguments<'_>) {
        for character in Text::clipped(limit, arguments).as_str().chars() {
            match character {
                '\n' => self.start(indent),
                _ if character.is_control() => {
                    character
                        .escape_debug()
                        .for_each(|part| self.text.push(part.encode_utf8(&mut [0; 4])));
                }
                _ => self.text.push(character.encode_utf8(&mut [0; 4])),
            }
        }
    }
}
