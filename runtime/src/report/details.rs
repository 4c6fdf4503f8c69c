//! The lines under a deciding clause.

use core::fmt::{Arguments, Debug};

use super::text::Text;
use crate::scalar::Operator;

pub const VALUE_BYTES: usize = 120;
const LINE_BYTES: usize = 320;
const MESSAGE_BYTES: usize = 1000;
/// As wide as the label of a value.
const VALUE_INDENT: &str = "           ";

/// What a dialect is told about the clause that it explains.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub operator: Operator,
    /// `None` if it threw.
    pub truth: Option<bool>,
    pub debug: Option<[&'a dyn Debug; 2]>,
}

#[derive(Clone)]
pub struct Details(Text);

impl Details {
    #[cold]
    pub(crate) fn new() -> Self {
        Self(Text::default())
    }

    #[cold]
    pub(crate) fn of(left: &dyn Debug, right: &dyn Debug) -> Self {
        let mut details = Self::new();
        details.value("left", left);
        details.value("right", right);
        details
    }

    pub(crate) fn value(&mut self, side: &str, value: &dyn Debug) {
        self.labelled(if side == "left" { "left:" } else { "right:" }, format_args!("{value:?}"));
    }

    pub(super) fn labelled(&mut self, label: &str, text: Arguments<'_>) {
        self.0.push_clipped(LINE_BYTES, "", format_args!("\n{label:>10} "));
        self.0.push_clipped(VALUE_BYTES, VALUE_INDENT, text);
    }

    pub(crate) fn line(&mut self, line: Arguments<'_>) {
        self.0.push("\n  ");
        self.0.push_clipped(LINE_BYTES, "  ", line);
    }

    pub(super) fn message(&mut self, message: Arguments<'_>) {
        self.0.push("\n  message: ");
        self.0.push_clipped(MESSAGE_BYTES, "", message);
    }

    pub(super) fn as_str(&self) -> &str {
        self.0.as_str()
    }
}
