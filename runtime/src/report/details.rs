//! The lines under a deciding clause: its values, and the hints that all dialects share.

use core::fmt::{self, Arguments, Debug};

use super::text::Text;
use crate::scalar::Operator;
use crate::scalar::Scalar;

const VALUE_BYTES: usize = 120;
const LINE_BYTES: usize = 320;
const MESSAGE_BYTES: usize = 1000;
/// How many characters to show on each side of the first difference.
const CONTEXT: usize = 16;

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
        self.0.push_clipped(LINE_BYTES, format_args!("\n{side:>9}: "));
        self.0.push_clipped(VALUE_BYTES, format_args!("{value:?}"));
    }

    pub(crate) fn line(&mut self, line: Arguments<'_>) {
        self.0.push("\n  ");
        self.0.push_clipped(LINE_BYTES, line);
    }

    pub(super) fn message(&mut self, message: Arguments<'_>) {
        self.0.push("\n  message: ");
        self.0.push_clipped(MESSAGE_BYTES, message);
    }

    pub(super) fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// Says what the eye misses: NaN, and where two strings part.
    pub(crate) fn hint(&mut self, left: Scalar<'_>, right: Scalar<'_>) {
        match (left, right) {
            (Scalar::Text(left), Scalar::Text(right)) => self.first_difference(left, right),
            (Scalar::Units(left), Scalar::Units(right)) => self.first_unit(left.iter().copied(), right.iter().copied()),
            (Scalar::Units(left), Scalar::Text(right)) => self.first_unit(left.iter().copied(), right.encode_utf16()),
            (Scalar::Text(left), Scalar::Units(right)) => self.first_unit(left.encode_utf16(), right.iter().copied()),
            _ if [left, right].iter().any(|side| side.float_against(*side).is_some_and(f64::is_nan)) => {
                self.line(format_args!("NaN equals nothing and is unordered"));
            }
            _ => {}
        }
    }

    fn first_difference(&mut self, left: &str, right: &str) {
        let Some((index, one, other)) = mismatch(left.chars(), right.chars()) else { return };
        self.line(format_args!("they first differ at character {index}: {:?} against {:?}", OrEnd(one), OrEnd(other)));
        let offset = left.char_indices().nth(index).map_or(left.len(), |(offset, _)| offset);
        if offset + CONTEXT > VALUE_BYTES / 2 && left.len().max(right.len()) > VALUE_BYTES / 2 {
            let start = left[..offset].char_indices().rev().take(CONTEXT).last().map_or(0, |(start, _)| start);
            for (side, text) in [("left", &left[start..]), ("right", &right[start..])] {
                let (shown, rest) =
                    text.split_at(text.char_indices().nth(2 * CONTEXT).map_or(text.len(), |(end, _)| end));
                let (before, after) = (if start > 0 { "..." } else { "" }, if rest.is_empty() { "" } else { "..." });
                self.value(side, &format_args!("{before}{shown:?}{after}"));
            }
        }
    }

    fn first_unit(&mut self, left: impl Iterator<Item = u16>, right: impl Iterator<Item = u16>) {
        if let Some((index, one, other)) = mismatch(left, right) {
            self.line(format_args!(
                "they first differ at code unit {index}: {:#06x?} against {:#06x?}",
                OrEnd(one),
                OrEnd(other)
            ));
        }
    }
}

fn mismatch<T: PartialEq>(
    mut left: impl Iterator<Item = T>,
    mut right: impl Iterator<Item = T>,
) -> Option<(usize, Option<T>, Option<T>)> {
    let pairs = core::iter::from_fn(|| Some((left.next(), right.next())).filter(|pair| *pair != (None, None)));
    pairs.enumerate().find(|(_, (one, other))| one != other).map(|(index, (one, other))| (index, one, other))
}

struct OrEnd<T>(Option<T>);

impl<T: Debug> Debug for OrEnd<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(item) => item.fmt(formatter),
            None => formatter.write_str("the end"),
        }
    }
}

/// How far apart two floats are, if that is finite.
pub fn float_distance(left: Scalar<'_>, right: Scalar<'_>) -> Option<f64> {
    Some((left.float_against(right)? - right.float_against(left)?).abs()).filter(|distance| distance.is_finite())
}

/// Explains a relation on simple values in a dialect whose floats are exact.
#[cold]
#[inline(never)]
pub fn scalars(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let mut details = Details::of(&left, &right);
    details.hint(left, right);
    if let (Scalar::Member(one, _), Scalar::Member(other, _)) = (left, right) {
        details.line(format_args!("members rank as declared, and these are numbers {one} and {other}, from 0"));
    } else if let Some(distance) = float_distance(left, right)
        && distance > 0.0
        && distance < 1e-5 * left.float_against(right).map_or(0.0, f64::abs).max(1.0)
    {
        details.line(format_args!("they differ by {distance:.1e}; this dialect compares floats exactly"));
    }
    details
}
