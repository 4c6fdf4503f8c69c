//! Finds the differences between two values that we know only by `Debug`.
//!
//! | file | does |
//! |---|---|
//! | `forms.rs` | prints the two values, and says so if that went wrong |
//! | `node.rs`, `entries.rs` | read the parts of a `{:#?}` form from its lines and their indentation |
//! | `compare.rs` | walks two forms side by side |
//! | `items.rs`, `fingerprint.rs` | let `align` pair the items of two lists |
//! | `leaf.rs` | reads the strings and numbers in a part that has no parts |
//! | `one_line.rs` | turns a part back into its `{:?}` form |
//! | `libraries.rs` | knows the forms of some other crates |
//! | `first.rs` | does what can be done without an allocator |

#[cfg(feature = "alloc")]
mod compare;
#[cfg(feature = "alloc")]
mod entries;
#[cfg(feature = "alloc")]
mod fingerprint;
#[cfg(not(feature = "alloc"))]
mod first;
#[cfg(feature = "alloc")]
mod forms;
#[cfg(feature = "alloc")]
mod items;
#[cfg(feature = "alloc")]
mod leaf;
#[cfg(feature = "alloc")]
mod libraries;
#[cfg(feature = "alloc")]
mod node;
#[cfg(feature = "alloc")]
mod one_line;

use core::fmt::Debug;

use super::difference::{Hint, Kind};
use super::differences::Differences;
use super::measure::NumberRule;
use super::path::Path;
use super::print::{Author, Ending, whole};
use super::side::Both;

/// What is known of two forms beyond the differences that were found in them.
#[derive(Clone, Copy, PartialEq)]
pub enum Forms {
    SameText,
    OtherText,
    /// One of them was not printed to its end, for this reason.
    Unfinished(Ending),
}

impl Differences<'_> {
    /// Two values that are known to be unequal, so this always says something. A `rule` may accept
    /// numbers that differ.
    pub fn unequal_by_debug(
        &mut self,
        path: &Path<'_>,
        values: Both<&dyn Debug>,
        rule: Option<&dyn NumberRule>,
    ) {
        let found = self.count.found;
        let nan_notes = self.nan_notes;
        let forms = self.by_debug(path, values, rule);
        if self.count.found > found {
            return;
        }
        let reason = match (forms, rule) {
            (Forms::Unfinished(Ending::Failed), _) => {
                "a `Debug` returned an error, so what differs is not known"
            }
            (Forms::Unfinished(Ending::Panicked), _) => {
                "a `Debug` panicked, so what differs is not known"
            }
            (Forms::Unfinished(_), _) => {
                "they are alike as far as a report looks; compare a part of each"
            }
            (Forms::SameText, None) if self.nan_notes > nan_notes => "they print alike",
            (Forms::SameText, None) => {
                "they print alike, so `Debug` does not show why they are unequal"
            }
            (Forms::SameText, Some(_)) => "they print alike, but the type's own test fails",
            (Forms::OtherText, Some(_)) => {
                "the numbers that they print are within the tolerance, but the type's own test fails"
            }
            (Forms::OtherText, None) => "they are unequal by their own test",
        };
        if self.nan_notes == nan_notes {
            let texts = || values.map(|value| whole(value, Author::User));
            self.add(path, &|| {
                (Kind::Changed(texts()), Hint::of(format_args!("{reason}")))
            });
        } else if path.is_root() {
            self.notes.sentence(format_args!("{reason}"));
        } else {
            self.unshown(path, reason);
        }
    }
}
