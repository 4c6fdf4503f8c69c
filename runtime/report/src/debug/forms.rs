//! Prints two values for comparing, in the form that their size and depth allow.

use alloc::string::String;
use core::fmt::Debug;

use super::Forms;
use super::compare::{Pass, compare};
use crate::difference::{Hint, Kind};
use crate::differences::Differences;
use crate::limits::SMALL_BYTES;
use crate::measure::NumberRule;
use crate::path::Path;
use crate::print::{Author, Ending, MAX_BYTES, Printed, print, whole};
use crate::side::Both;
use crate::syntax::spread;
use crate::text::{Text, start};

/// The time of `{:#?}` grows with the cube of the depth. Where `{:?}` takes more stack, it is not tried.
const MAX_STACK_FOR_LINES: usize = 128 << 10;
/// Line breaks and indentation make `{:#?}` a few times as long as `{:?}`.
const MAX_BYTES_FOR_LINES: usize = 3 * MAX_BYTES;

impl Differences<'_> {
    /// Adds whatever differs in the two forms.
    pub fn by_debug(
        &mut self,
        path: &Path<'_>,
        values: Both<&dyn Debug>,
        rule: Option<&dyn NumberRule>,
    ) -> Forms {
        let probes = values.map(|value| print(format_args!("{value:?}"), Author::User, 0));
        self.is_large |= probes.any(|probe| probe.bytes > SMALL_BYTES);
        let is_deep = probes.any(|probe| probe.stack > MAX_STACK_FOR_LINES);
        if !is_deep && unfinished(&probes).is_none() {
            let forms = values.map(|value| {
                print(
                    format_args!("{value:#?}"),
                    Author::User,
                    MAX_BYTES_FOR_LINES,
                )
            });
            let texts = forms.as_ref().map(|form| &*form.text);
            if unfinished(&forms).is_none() {
                let on_one_line = texts
                    .are_equal()
                    .then(|| values.map(|value| whole(value, Author::User)));
                // A `Debug` may leave out of `{:#?}` what it prints for `{:?}`.
                let plain = on_one_line
                    .as_ref()
                    .map(|plain| plain.as_ref().map(|text| &**text));
                return self.by_lines(
                    path,
                    plain.filter(|plain| !plain.are_equal()).unwrap_or(texts),
                    rule,
                );
            }
        }
        let forms = values.map(|value| print(format_args!("{value:?}"), Author::User, MAX_BYTES));
        let texts = forms.as_ref().map(|form| &*form.text);
        if let Some(ending) = unfinished(&forms) {
            self.by_starts(path, texts, ending);
            return Forms::Unfinished(ending);
        }
        if is_deep {
            self.notes.sentence(format_args!(
                "too deep for `{{:#?}}`, so paths are read from `{{:?}}`, and may be wrong after a part that prints a comma"
            ));
            // Each level adds indentation to every line below it, so a long form is spread less deeply.
            let depth = (16_000_000 / texts.left.len().max(texts.right.len())).clamp(2, 1000);
            let spread = texts.map(|text| spread(text, "    ", depth.try_into().unwrap_or(2)));
            return self.by_lines(path, spread.as_ref().map(String::as_str), rule);
        }
        if texts.are_equal() {
            return Forms::SameText;
        }
        self.as_texts(
            path,
            texts,
            "`{:#?}` failed or was too long to read, so they are compared as text",
        );
        Forms::OtherText
    }

    fn by_lines(
        &mut self,
        path: &Path<'_>,
        forms: Both<&str>,
        rule: Option<&dyn NumberRule>,
    ) -> Forms {
        let found = self.count.found;
        compare(self, path, forms, Pass::Meaning(rule));
        if forms.are_equal() {
            return Forms::SameText;
        }
        if self.count.found == found && rule.is_none() {
            compare(self, path, forms, Pass::Spelling);
            if self.count.found > found {
                self.remark(format_args!("nothing else differs in what they print"));
            }
        }
        Forms::OtherText
    }

    /// Where one form stops short is no difference, so only what both have printed is compared.
    fn by_starts(&mut self, path: &Path<'_>, texts: Both<&str>, ending: Ending) {
        self.give_up();
        let length = texts.left.len().min(texts.right.len());
        if !texts.map(|text| start(text, length)).are_equal() {
            let reason = match ending {
                Ending::Failed => "a `Debug` returned an error, so this is only a start",
                Ending::Panicked => "a `Debug` panicked, so this is only a start",
                _ => "they are too large to print, so this is only a start",
            };
            self.as_texts(path, texts, reason);
        }
    }

    fn as_texts(&mut self, path: &Path<'_>, texts: Both<&str>, reason: &str) {
        let owned = || texts.map(|text| Text::of(format_args!("{text}")));
        self.add(path, &|| {
            (Kind::Changed(owned()), Hint::of(format_args!("{reason}")))
        });
        self.give_up();
    }
}

fn unfinished(forms: &Both<Printed>) -> Option<Ending> {
    [forms.left.ending, forms.right.ending]
        .into_iter()
        .find(|ending| *ending != Ending::Finished)
}
