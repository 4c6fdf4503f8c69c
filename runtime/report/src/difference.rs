//! One difference between two values, as data. Values in it are in their `{:?}` form.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::fmt::Arguments;

use super::side::{Both, Side};
use super::text::Text;

#[derive(Clone)]
pub struct Finding {
    /// Empty where the two differ as wholes.
    pub path: Text,
    pub kind: Kind,
    pub hint: Hint,
}

#[derive(Clone)]
#[cfg_attr(
    not(feature = "alloc"),
    expect(clippy::large_enum_variant, reason = "there is no `Box`")
)]
pub enum Kind {
    /// Two values that are not entered.
    Changed(Both<Text>),
    /// An item, an entry or a member that the other side lacks.
    Only(Side, Text),
    /// The two differ, but their values cannot be printed or are shown elsewhere.
    Unshown,
    /// One run of changed lines in a text.
    #[cfg(feature = "alloc")]
    Lines(Hunk),
    /// The same items in another order.
    #[cfg(feature = "alloc")]
    Reordered(Listed<Move>),
}

/// The start of a list that may be too long to keep.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub struct Listed<T> {
    pub items: Vec<T>,
    pub left_out: usize,
}

/// Changed lines between unchanged ones, each as it is to be shown.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub struct Hunk {
    /// That of the first changed line, from 1: on the left, unless only the right has any.
    pub number: usize,
    pub before: Vec<String>,
    pub changed: Both<Listed<String>>,
    pub after: Vec<String>,
}

/// An item, and its index on each side.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub struct Move {
    pub index: Both<usize>,
    pub value: Text,
}

/// Sentences about what the eye may miss in two values, one to a line.
#[derive(Clone, Default)]
pub struct Hint(Text);

impl Hint {
    pub fn of(sentence: Arguments<'_>) -> Self {
        Self(Text::of(sentence))
    }

    pub fn add(&mut self, sentence: Arguments<'_>) {
        let line_break = if self.0.is_empty() { "" } else { "\n" };
        self.0.add(format_args!("{line_break}{sentence}"));
    }

    pub fn sentences(&self) -> impl Iterator<Item = &str> {
        self.0.lines()
    }
}
