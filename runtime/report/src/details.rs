//! The lines under a deciding clause, as a dialect writes them.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt::{Arguments, Debug, Display};
use core::iter::once;

use super::colour::Colour;
use super::difference::Hint;
use super::layout::{self, Page};
use super::limits::{HOW_TO_LIFT, LIST_LINES, SMALL_BYTES, lifted};
#[cfg(feature = "alloc")]
use super::listed::ListedDifference;
use super::print::{Author, whole, written};
use super::side::{Both, Side};
use super::start::Start;
use super::text::Text;
use crate::scalar::Operator;

/// What a dialect is told about the clause that it explains.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub operator: Operator,
    /// `None` if it threw.
    pub truth: Option<bool>,
    /// The operands, if both have `Debug`. That is the user's code.
    pub debug: Option<Both<&'a dyn Debug>>,
}

#[derive(Clone, Default)]
pub struct Details {
    pub(super) page: Page,
    /// Whether the sides are worth a colour. Small values get none, since `should_panic` may match them.
    pub(super) is_large: bool,
    /// The operands and the listed differences again, for a program to read.
    #[cfg(feature = "alloc")]
    pub(super) operands: Both<Option<Text>>,
    #[cfg(feature = "alloc")]
    pub(super) differences: Vec<ListedDifference>,
}

impl Details {
    #[cold]
    pub fn new() -> Self {
        Self::default()
    }

    /// Two values that we print ourselves.
    #[cold]
    pub fn of(left: &dyn Debug, right: &dyn Debug) -> Self {
        let mut details = Self::new();
        details.values(Both::new(left, right), Author::Us);
        details
    }

    /// The same for two that each print as one short word or number. It needs none of the code that lays out long values.
    #[cold]
    pub fn of_short(left: &dyn Debug, right: &dyn Debug) -> Self {
        let mut details = Self::new();
        for (side, value) in [(Side::Left, left), (Side::Right, right)] {
            let text: Text = Text::of(format_args!("{value:?}"));
            details.is_large |= text.len() > SMALL_BYTES;
            details.page.labelled(side.name(), Some(side), once(&*text));
            details.keep_operand(side, || text);
        }
        details
    }

    pub fn values(&mut self, values: Both<&dyn Debug>, author: Author) {
        let texts = values.map(|value| whole(value, author));
        self.is_large |= texts.any(|text| text.len() > SMALL_BYTES);
        layout::pair(
            &mut self.page,
            texts.as_ref().map(|text| &**text),
            lifted(LIST_LINES),
        );
        self.keep_operand(Side::Left, || texts.left);
        self.keep_operand(Side::Right, || texts.right);
    }

    /// The first value of each side is its operand.
    #[cfg_attr(
        not(feature = "alloc"),
        allow(
            unused_variables,
            clippy::unused_self,
            reason = "there is no room to keep it"
        )
    )]
    pub(super) fn keep_operand(&mut self, side: Side, text: impl FnOnce() -> Text) {
        #[cfg(feature = "alloc")]
        self.operands[side].get_or_insert_with(text);
    }

    /// The `{:?}` forms of the two operands, if both are known.
    #[cfg(feature = "alloc")]
    pub fn operands(&self) -> Option<(&str, &str)> {
        let Both { left, right } = &self.operands;
        left.as_deref().zip(right.as_deref())
    }

    #[cfg(feature = "alloc")]
    pub fn listed(&self) -> &[ListedDifference] {
        &self.differences
    }

    /// Its lines, each after a line break.
    pub(super) fn shown(&self, colour: Colour) -> impl Display {
        written(move |formatter| {
            self.page.write(
                if self.is_large { colour } else { Colour::Plain },
                formatter,
            )?;
            if self.page.is_cut() {
                write!(formatter, "\n  {HOW_TO_LIFT}")?;
            }
            Ok(())
        })
    }

    /// A value that stands alone, as the `left` of a class test does.
    pub fn value(&mut self, label: &str, value: &dyn Debug, author: Author) {
        layout::value(
            &mut self.page,
            label,
            None,
            &whole(value, author),
            lifted(LIST_LINES),
        );
    }

    /// A receiver or an argument of a method call, under its name or the text that gave it.
    pub(super) fn watched(&mut self, label: &str, value: Start) {
        /// A longer label would push the value far to the right.
        const LONGEST_LABEL: usize = 32;
        /// What later values get, once the first have used the report's lines.
        const LEAST_ROOM: usize = 3;
        let label = if label.len() > LONGEST_LABEL {
            self.line(format_args!("of {label}"));
            "value"
        } else {
            label
        };
        let free = lifted(LIST_LINES).saturating_sub(self.page.height());
        let (text, is_cut) = value.finish();
        if is_cut {
            self.page.mark_cut();
        }
        layout::value(
            &mut self.page,
            label,
            None,
            &text,
            (free * 3 / 4).max(LEAST_ROOM),
        );
    }

    /// One of up to four values of ours, which belongs to a side.
    pub fn side_value(&mut self, label: &str, side: Side, value: &dyn Debug) {
        let text = whole(value, Author::Us);
        self.is_large |= text.len() > SMALL_BYTES;
        layout::value(
            &mut self.page,
            label,
            Some(side),
            &text,
            lifted(LIST_LINES / 4),
        );
        self.keep_operand(side, || text);
    }

    pub fn line(&mut self, sentence: Arguments<'_>) {
        self.page.sentence(sentence);
    }

    pub fn hint(&mut self, hint: &Hint) {
        layout::hint(&mut self.page, hint);
    }
}
