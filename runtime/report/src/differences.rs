//! Collects the differences between two values, and sums them up.

use core::fmt::{Arguments, Debug};

use super::details::Details;
use super::difference::{Finding, Hint, Kind};
use super::layout::{self, Page};
use super::limits::SMALL_BYTES;
use super::measure::Measure;
use super::path::Path;
use super::print::{Author, Ending, OUR_STACK, print, stack_position, whole};
#[cfg(feature = "alloc")]
use super::shortlist::Shortlist;
use super::side::{Both, Side};
use super::text::Text;
use super::types::{TypeNames, Types};
use crate::scalar::Scalar;

/// Shared parts can make the count astronomical. Without an allocator there is room for one.
const MAX_COUNT: usize = if cfg!(feature = "alloc") { 1 << 22 } else { 1 };

pub struct Differences<'a> {
    pub(super) measure: Option<&'a dyn Measure>,
    pub(super) types: Types,
    shortlist: Shortlist,
    pub(super) count: Count,
    largest: Option<Largest>,
    /// What is worth knowing, and is no difference.
    pub(super) notes: Page,
    /// How many notes there are about NaN, and about bytes.
    pub(super) nan_notes: usize,
    pub(super) byte_notes: usize,
    /// Whether a listed value holds a map or a set that has been sorted.
    pub(super) has_sorted: bool,
    /// Whether a note about NaN names a part, and so shows the cause without the operands.
    pub(super) has_nan_path: bool,
    /// Set once a part is seen to be large, which saves printing the operands to find that out.
    pub(super) is_large: bool,
    stack_start: usize,
}

/// How many differences there are, and how well that is known.
#[derive(Default)]
pub(super) struct Count {
    pub found: usize,
    /// How many of those could not be entered.
    too_deep: usize,
    /// Whether some part was not looked at.
    pub is_partial: bool,
    /// How many of those found a better alignment might save.
    pub doubtful: usize,
    /// Whether some sequence was too costly to align.
    pub is_by_position: bool,
    /// Whether some were read from the fields that a `Debug` prints, of which `==` may ignore any.
    pub is_of_forms: bool,
}

struct Largest {
    size: f64,
    path: Text,
    numbers: Both<Scalar<'static>>,
    /// How many differences were found before it.
    serial: usize,
}

/// Without an allocator, the first difference is all that is kept.
#[cfg(not(feature = "alloc"))]
#[derive(Default)]
struct Shortlist(Option<Finding>);

#[cfg(not(feature = "alloc"))]
impl Shortlist {
    fn offer(&mut self, _serial: usize, _: &Path<'_>, describe: &dyn Fn() -> Finding) {
        self.0.get_or_insert_with(describe);
    }

    fn get(&mut self, serial: usize) -> Option<&mut Finding> {
        self.0.as_mut().filter(|_| serial == 0)
    }

    fn choose(self) -> Option<layout::Entry> {
        self.0
            .map(|difference| layout::Entry::new(0, difference, usize::MAX))
    }
}

impl<'a> Differences<'a> {
    pub fn new(measure: Option<&'a dyn Measure>) -> Self {
        Self {
            measure,
            types: Types::Unknown,
            shortlist: Shortlist::default(),
            count: Count::default(),
            largest: None,
            notes: Page::default(),
            nan_notes: 0,
            byte_notes: 0,
            has_sorted: false,
            has_nan_path: false,
            is_large: false,
            stack_start: stack_position(),
        }
    }

    /// For two operands that are known only by `Debug`, and by these names of their types.
    pub fn of_types(names: TypeNames) -> Self {
        Self {
            types: Types::named(names),
            ..Self::new(None)
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count.found == 0
    }

    /// Whether a search should stop. The count then says "at least".
    pub fn is_full(&self) -> bool {
        self.count.found >= MAX_COUNT
    }

    /// Whether a search that recurses has used up its stack.
    pub fn is_deep(&self) -> bool {
        stack_position().abs_diff(self.stack_start) > OUR_STACK
    }

    /// Says that the search leaves some part out.
    pub fn give_up(&mut self) {
        self.count.is_partial = true;
    }

    /// Counts a difference. `describe` runs only if it may be listed.
    pub(super) fn add(&mut self, path: &Path<'_>, describe: &dyn Fn() -> (Kind, Hint)) {
        self.shortlist.offer(self.count.found, path, &|| {
            let (kind, hint) = describe();
            Finding {
                path: Text::of(format_args!("{path}")),
                kind,
                hint,
            }
        });
        self.count.found += 1;
        self.count.is_partial |= self.is_full();
    }

    /// Two values of ours that are not entered.
    pub fn changed(&mut self, path: &Path<'_>, values: Both<&dyn Debug>, hint: &dyn Fn() -> Hint) {
        self.add(path, &|| {
            (
                Kind::Changed(values.map(|value| whole(value, Author::Us))),
                hint(),
            )
        });
    }

    pub fn only(&mut self, path: &Path<'_>, side: Side, value: &dyn Debug) {
        self.add(path, &|| {
            let value = whole(value, Author::Us);
            // A key or a member may look like one that the other side has.
            let name: Text = match path {
                Path::Then(_, super::Step::Index(_)) => Text::default(),
                _ => Text::of(format_args!(
                    "{path} {}",
                    super::text::start(&value, SMALL_BYTES)
                )),
            };
            let hint = name
                .chars()
                .find(|character| !character.is_ascii())
                .map(|character| {
                    Hint::of(format_args!(
                        "its {character:?} is U+{:04X}",
                        u32::from(character)
                    ))
                });
            (Kind::Only(side, value), hint.unwrap_or_default())
        });
    }

    /// Two parts that differ, whose values cannot be shown for that `reason`.
    pub fn unshown(&mut self, path: &Path<'_>, reason: &str) {
        self.add(path, &|| {
            (Kind::Unshown, Hint::of(format_args!("{reason}")))
        });
    }

    /// Two parts that differ, where the search has no stack left to enter them or to print them.
    pub fn too_deep(&mut self, path: &Path<'_>) {
        self.unshown(path, "a part of this differs, too deep to be entered");
        self.count.too_deep += 1;
        self.give_up();
    }

    /// Whether there are differences, but all of them lie too deep to show.
    pub fn are_all_too_deep(&self) -> bool {
        !self.is_empty() && self.count.too_deep == self.count.found
    }

    /// Adds a sentence to the last difference.
    pub fn remark(&mut self, sentence: Arguments<'_>) {
        let last = self.count.found.checked_sub(1);
        if let Some(difference) = last.and_then(|serial| self.shortlist.get(serial)) {
            difference.hint.add(sentence);
        }
    }

    /// Takes two numbers of the last difference for the largest, if none so far are further apart.
    pub(super) fn rank(&mut self, path: &Path<'_>, numbers: Both<Scalar<'static>>) {
        let Some(size) = self.measure.and_then(|measure| measure.size(numbers)) else {
            return;
        };
        if self
            .largest
            .as_ref()
            .is_none_or(|largest| size > largest.size)
        {
            let path = Text::of(format_args!("{path}"));
            self.largest = Some(Largest {
                size,
                path,
                numbers,
                serial: self.count.found - 1,
            });
        }
    }

    /// The report. It shows the `operands` whole if they are small, or if it has nothing else to show.
    pub fn finish(mut self, operands: Both<&dyn Debug>, author: Author) -> Details {
        let size = if self.is_large {
            Size::Large
        } else {
            Size::of(operands, author)
        };
        let mut details = Details::new();
        let shows_operands = size == Size::Small || self.is_empty() && !self.has_nan_path;
        let only_difference = self.shortlist.get(0).filter(|_| self.count.found == 1);
        let plain = only_difference.filter(|difference| {
            difference.path.is_empty()
                && matches!(difference.kind, Kind::Changed(_) | Kind::Unshown)
        });
        let is_plain = plain.is_some();
        if shows_operands {
            details.values(operands, author);
            if let Some(difference) = plain {
                // The operands have just shown it.
                difference.kind = Kind::Unshown;
            }
        }
        for side in Side::BOTH {
            details.keep_operand(side, || whole(operands[side], author));
        }
        if self.count.found > usize::from(is_plain) {
            self.count.write_heading(&mut details);
        }
        let entries = self.shortlist.choose();
        layout::list(&mut details.page, entries.as_slice());
        #[cfg(feature = "alloc")]
        if !(is_plain && shows_operands) {
            let findings = entries.iter().map(|entry| &entry.difference);
            details.differences = findings.map(super::listed::ListedDifference::of).collect();
        }
        self.count
            .write_rest(&mut details, entries.as_slice().len());
        if let Some((largest, measure)) = self.largest.zip(self.measure) {
            if !largest.path.is_empty() && (self.count.found > 1 || !self.count.is_partial) {
                let which = if self.count.is_partial {
                    "the largest that was found"
                } else {
                    "the largest"
                };
                details.line(format_args!("{which} is at {}", &*largest.path));
            }
            if !entries.iter().any(|entry| entry.serial == largest.serial) {
                let Both { left, right } = &largest.numbers;
                details.values(Both::new(left, right), Author::Us);
            }
            measure.describe(&mut details, largest.numbers);
        }
        if self.has_sorted && self.types == Types::Unknown && !shows_operands {
            details.line(format_args!("maps and sets are shown sorted"));
        }
        details.page.append(&self.notes);
        details.is_large = size == Size::Large;
        details
    }
}

impl Count {
    fn is_exact(&self) -> bool {
        !self.is_partial && self.doubtful == 0
    }

    fn least(&self) -> usize {
        self.found.saturating_sub(self.doubtful).max(1)
    }

    fn write_heading(&self, details: &mut Details) {
        let bound = if self.is_exact() { "" } else { "at least " };
        let plural = if self.least() == 1 { "" } else { "s" };
        let how = if self.is_by_position {
            " by position"
        } else {
            ""
        };
        let source = if self.is_of_forms {
            " in what they print"
        } else {
            ""
        };
        details.line(format_args!(
            "{bound}{} difference{plural}{how}{source}",
            self.least()
        ));
    }

    /// Counts those that are not among the `listed`.
    fn write_rest(&self, details: &mut Details, listed: usize) {
        if self.found == listed {
            return;
        }
        details.page.mark_cut();
        match self.least().saturating_sub(listed) {
            0 => details.line(format_args!("  and more")),
            rest if self.is_exact() => details.line(format_args!("  and {rest} more")),
            rest => details.line(format_args!("  and at least {rest} more")),
        }
    }
}

#[derive(PartialEq)]
enum Size {
    Small,
    /// Short, but with line breaks or braces. Those may hold a `HashMap`, whose order changes with every run.
    Short,
    Large,
}

impl Size {
    fn of(operands: Both<&dyn Debug>, author: Author) -> Self {
        let printed = operands.map(|value| print(format_args!("{value:?}"), author, SMALL_BYTES));
        if printed.any(|printed| printed.bytes > SMALL_BYTES) {
            Self::Large
        } else if printed
            .any(|printed| printed.ending != Ending::Finished || printed.text.contains(['{', '\n']))
        {
            Self::Short
        } else {
            Self::Small
        }
    }
}
