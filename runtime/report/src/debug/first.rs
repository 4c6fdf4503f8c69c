//! Finds where two `{:?}` forms first differ, with no room to keep them.
//!
//! It prints both again for each step of a binary search, and compares hashes of their starts.

use core::fmt::Debug;

use super::Forms;
use crate::difference::{Hint, Kind};
use crate::differences::Differences;
use crate::hash::mix;
use crate::measure::NumberRule;
use crate::path::Path;
use crate::print::{Author, Ending, stream, whole};
use crate::side::Both;
use crate::text::Text;

/// How many bytes are shown of each form, and how many of those come before the difference.
const SHOWN: usize = 180;
const BEFORE: usize = 60;

impl Differences<'_> {
    /// Adds the text around the first difference, if there is one.
    pub fn by_debug(
        &mut self,
        path: &Path<'_>,
        values: Both<&dyn Debug>,
        rule: Option<&dyn NumberRule>,
    ) -> Forms {
        let printed = values.map(|value| stream(value, &mut |_| {}));
        let unfinished = [printed.left.ending, printed.right.ending]
            .into_iter()
            .find(|ending| *ending != Ending::Finished);
        let lengths = printed.map(|printed| printed.bytes);
        let shortest = lengths.left.min(lengths.right);
        // The forms are alike up to `alike`, and not up to `unlike`.
        let mut alike = 0;
        let mut unlike = shortest + 1;
        while alike + 1 < unlike {
            let middle = alike + (unlike - alike) / 2;
            if values.map(|value| hash_of_start(value, middle)).are_equal() {
                alike = middle;
            } else {
                unlike = middle;
            }
        }
        match unfinished {
            Some(ending) if alike == shortest => return Forms::Unfinished(ending),
            None if alike == shortest && lengths.are_equal() => return Forms::SameText,
            _ => {}
        }
        // Near the start, the usual form has the difference, and the end too.
        let shown = |value| match alike.checked_sub(BEFORE) {
            Some(from) if lengths.any(|length| *length > SHOWN) => window(value, from),
            _ => whole(value, Author::User),
        };
        let hint = || match rule {
            Some(_) => Hint::of(format_args!(
                "this is where they first print differently, whatever the tolerance"
            )),
            None => Hint::default(),
        };
        self.add(path, &|| (Kind::Changed(values.map(shown)), hint()));
        Forms::OtherText
    }
}

fn hash_of_start(value: &dyn Debug, mut length: usize) -> u64 {
    let mut hash = 0;
    stream(value, &mut |piece| {
        hash = piece
            .bytes()
            .take(length)
            .fold(hash, |hash, byte| mix(hash, byte.into()));
        length = length.saturating_sub(piece.len());
    });
    hash
}

/// The form from the byte `from` on, with dots where it is cut.
fn window(value: &dyn Debug, from: usize) -> Text {
    let mut text: Text = Text::default();
    text.push(if from > 0 { "..." } else { "" });
    let mut at = 0;
    stream(value, &mut |piece| {
        for character in piece.chars() {
            if (from..from + SHOWN).contains(&at) {
                text.push(character.encode_utf8(&mut [0; 4]));
            }
            at += character.len_utf8();
        }
    });
    text.push(if at > from + SHOWN { "..." } else { "" });
    text
}
