//! The one list of differences, and its layout.
//!
//! A method that adds to it gives whether to look for more.

use core::fmt::Debug;

use super::details::{Details, SIDES, TAB, VALUE_BYTES};
use super::path::{MAX_DEPTH, Path};
use super::text::{Text, print};
use crate::scalar::Scalar;

/// After this many lines, differences are only counted.
const MAX_LINES: usize = 42;
/// Shared parts can make the count astronomical. Without an allocator there is room for one.
const MAX_COUNT: usize = if cfg!(feature = "alloc") { 1 << 22 } else { 1 };
/// Values this short are also shown whole.
const SMALL: usize = 40;
/// A longer path has a line of its own.
const MAX_MARGIN: usize = 40;

/// How far apart two numbers are, where they need not be the same.
pub trait Measure {
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "no tree is read"))]
    fn accepts(&self, left: Scalar<'_>, right: Scalar<'_>) -> bool;
    /// `None` for a pair that has no distance.
    fn size(&self, left: Scalar<'_>, right: Scalar<'_>) -> Option<f64>;
    fn describe(&self, details: &mut Details, left: Scalar<'_>, right: Scalar<'_>);
}

struct Largest {
    size: f64,
    path: Text,
    values: [Scalar<'static>; 2],
    is_listed: bool,
}

pub struct Differences<'a> {
    whole: [&'a dyn Debug; 2],
    is_small: bool,
    pub(super) measure: Option<&'a dyn Measure>,
    /// The bytes of a float, while the measure applies to the numbers in `Debug` output.
    pub(super) float_size: Option<usize>,
    list: Details,
    margin: usize,
    pub(crate) count: usize,
    listed: usize,
    /// Whether the values differ as wholes, which needs no heading.
    is_plain: bool,
    largest: Option<Largest>,
}

impl<'a> Differences<'a> {
    /// The report of what `search` adds. That gives whether it came to its end.
    pub(crate) fn list(
        whole: [&'a dyn Debug; 2],
        measure: Option<&'a dyn Measure>,
        search: impl FnOnce(&mut Self) -> bool,
    ) -> Details {
        let mut differences = Self::new(whole, measure);
        let is_all = search(&mut differences);
        differences.finish(is_all)
    }

    fn new(whole: [&'a dyn Debug; 2], measure: Option<&'a dyn Measure>) -> Self {
        // Braces may hold a `HashMap`, which would show equal entries in another order in every run.
        let is_small = whole.iter().all(|value| {
            let mut length = 0;
            print(format_args!("{value:?}"), &mut |part| {
                length += part.len();
                length <= SMALL && !part.contains(['{', '\n'])
            })
        });
        let list = Details::new();
        Self {
            whole,
            is_small,
            measure,
            float_size: None,
            list,
            margin: 0,
            count: 0,
            listed: 0,
            is_plain: false,
            largest: None,
        }
    }

    /// Lines under a path, if there is room.
    pub(super) fn note(&mut self, path: &Path<'_>, write: &dyn Fn(&mut Details)) -> bool {
        if self.listed < self.count || self.list.text.as_str().matches('\n').count() >= MAX_LINES {
            return false;
        }
        self.list.margin = "";
        if !path.is_empty() {
            let start = self.list.text.len();
            self.list.line(format_args!(
                "  {}",
                Text::clipped(VALUE_BYTES, format_args!("{path}")).as_str()
            ));
            let width = self.list.text.as_str()[start..].chars().count() - 1;
            (self.list.margin, self.list.is_open) = (TAB, width <= MAX_MARGIN);
            self.margin = self.margin.max(if self.list.is_open { width } else { 4 });
        }
        write(&mut self.list);
        true
    }

    pub(crate) fn add(&mut self, path: &Path<'_>, write: &dyn Fn(&mut Details)) -> bool {
        self.listed += usize::from(self.note(path, write));
        self.count += 1;
        self.count < MAX_COUNT
    }

    /// Two values that are not entered, with what `hint` says about them.
    pub(crate) fn unequal(
        &mut self,
        path: &Path<'_>,
        values: [&dyn Debug; 2],
        hint: &dyn Fn(&mut Details),
    ) -> bool {
        self.is_plain = path.is_empty();
        let is_shown = self.is_plain && self.is_small;
        self.add(path, &|details| {
            if !is_shown {
                details.values(values);
            }
            hint(details);
        })
    }

    pub(crate) fn only(&mut self, path: &Path<'_>, side: usize, value: &dyn Debug) -> bool {
        self.add(path, &|details| {
            details.value(
                Text::clipped(VALUE_BYTES, format_args!("only in {}", SIDES[side])).as_str(),
                value,
            );
            // The other side may have a key or a member that looks the same.
            let name = Text::clipped(VALUE_BYTES, format_args!("{path} {value:?}"));
            if let Some(character) = name
                .as_str()
                .chars()
                .find(|character| !character.is_ascii())
            {
                details.line(format_args!(
                    "its {character:?} is U+{:04X}",
                    u32::from(character)
                ));
            }
        })
    }

    /// Says that the last difference is in a part that no tolerance reaches.
    pub(crate) fn mark_exact(&mut self) {
        if self.listed == self.count {
            self.list.line(format_args!(
                "this part is exact: a tolerance reaches only floats"
            ));
        }
    }

    pub(crate) fn too_deep(&mut self, path: &Path<'_>) -> bool {
        self.add(path, &|details| {
            details.line(format_args!(
                "a part differs, more than {MAX_DEPTH} steps deep"
            ));
        })
    }

    /// Keeps the last difference if it is the largest so far.
    pub(super) fn rank(
        &mut self,
        path: &Path<'_>,
        left: Scalar<'_>,
        right: Scalar<'_>,
    ) -> Option<()> {
        let size = self.measure?.size(left, right)?;
        if self
            .largest
            .as_ref()
            .is_none_or(|largest| size > largest.size)
        {
            let (path, is_listed) = (
                Text::clipped(VALUE_BYTES, format_args!("{path}")),
                self.listed == self.count,
            );
            self.largest = Some(Largest {
                size,
                path,
                values: [left.copied()?, right.copied()?],
                is_listed,
            });
        }
        Some(())
    }

    fn finish(self, is_all: bool) -> Details {
        let (mut details, count) = (Details::new(), self.count);
        if self.is_small || count == 0 {
            details.values(self.whole);
        }
        let least = if is_all { "" } else { "at least " };
        if count > usize::from(self.is_plain) {
            details.line(format_args!(
                "{least}{count} difference{}",
                if count == 1 { "" } else { "s" }
            ));
        }
        for line in self.list.text.as_str().split_inclusive('\n') {
            let (path, width, rest) = line
                .split_once(TAB)
                .map_or(("", 0, line), |(path, rest)| (path, self.margin, rest));
            details.text.push(path);
            (path.chars().count()..width).for_each(|_| details.text.push(" "));
            details.text.push(rest);
        }
        if count > self.listed {
            details.line(format_args!("  and {least}{} more", count - self.listed));
        }
        if let Some((
            Largest {
                path,
                values: [left, right],
                is_listed,
                ..
            },
            measure,
        )) = self.largest.zip(self.measure)
        {
            if path.len() > 0 && (is_all || count > 1) {
                details.line(format_args!("the largest is at {}", path.as_str()));
            }
            if !is_listed {
                details.values([&left, &right]);
            }
            measure.describe(&mut details, left, right);
        }
        details
    }
}
