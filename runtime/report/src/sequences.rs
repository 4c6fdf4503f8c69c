//! Finds the differences between two sequences, for every source.

use super::align::{Edit, Items};
use super::differences::Differences;
use super::path::Path;
#[cfg(feature = "alloc")]
use {
    super::align::{self, Accuracy},
    super::difference::{Hint, Kind, Listed, Move},
    super::limits::{LIST_LINES, SHOWN_MOVES, SMALL_BYTES, lifted},
    super::print::{Author, whole, written},
    super::side::{Both, Side},
    super::types::Types,
    alloc::vec::Vec,
};

#[cfg(not(feature = "alloc"))]
impl Differences<'_> {
    /// The first edit that turns the left items into the right ones, for the caller to enter or list.
    pub fn edits(&mut self, _: &Path<'_>, items: &dyn Items) -> impl Iterator<Item = Edit> + use<> {
        super::align::by_position(super::align::unequal_middle(items)).take(1)
    }
}

#[cfg(feature = "alloc")]
impl Differences<'_> {
    /// The edits that turn the left items into the right ones, for the caller to enter or list.
    /// Items that have only moved need none: they are one difference, which this adds.
    #[inline(never)]
    pub fn edits(&mut self, path: &Path<'_>, items: &dyn Items) -> Vec<Edit> {
        self.is_large |= items.lengths().any(|length| *length > SMALL_BYTES);
        let alignment = align::items(items);
        if let Some(first) = alignment.gaps.first() {
            self.note_bytes(path, items, first.left.start);
        }
        if let Some(moves) = &alignment.moves {
            self.add(path, &|| {
                (
                    Kind::Reordered(listed(items, moves)),
                    reversal(items, moves),
                )
            });
            return Vec::new();
        }
        match alignment.accuracy {
            Accuracy::Shortest => {}
            Accuracy::Within(excess) => self.count.doubtful += excess,
            Accuracy::ByPosition => {
                self.count.is_by_position = true;
                return alignment
                    .gaps
                    .into_iter()
                    .flat_map(align::by_position)
                    .collect();
            }
        }
        alignment
            .gaps
            .into_iter()
            .flat_map(|gap| align::by_likeness(items, gap))
            .collect()
    }

    /// Shows the items around the index `at` as text, if they may be bytes and read as words.
    fn note_bytes(&mut self, path: &Path<'_>, items: &dyn Items, at: usize) {
        const MAX_NOTES: usize = 2;
        const SHOWN: usize = 70;
        let from = at.saturating_sub(30);
        let lengths = items.lengths();
        let has_no_bytes = self.types == Types::Std { has_u8: false };
        if has_no_bytes || self.byte_notes == MAX_NOTES || lengths.left + lengths.right < 8 {
            return;
        }
        let window = |side: Side| from..lengths[side].min(from + SHOWN);
        let bytes = Both::from_fn(|side| {
            window(side)
                .map(|index| items.byte(side, index))
                .collect::<Option<Vec<u8>>>()
        });
        let Some(bytes) = bytes.transpose() else {
            return;
        };
        if !reads_as_words(&[bytes.left.as_slice(), &bytes.right].concat()) {
            return;
        }
        self.byte_notes += 1;
        let space = if path.is_root() { "" } else { " " };
        self.notes
            .sentence(format_args!("{path}{space}as text, from byte {from}"));
        for side in Side::BOTH {
            let more = if window(side).end < lengths[side] {
                "..."
            } else {
                ""
            };
            self.notes.quote(
                Some(side),
                &alloc::format!("b\"{}\"{more}", bytes[side].escape_ascii()),
            );
        }
    }
}

/// Marks or ages are mostly letters too, so there has to be a word: one beside a space, or one that could be spoken.
#[cfg(feature = "alloc")]
fn reads_as_words(bytes: &[u8]) -> bool {
    let tenths =
        |test: fn(&u8) -> bool| bytes.iter().filter(|byte| test(byte)).count() * 10 / bytes.len();
    let ends_word = |three: &[u8]| {
        three[..2].iter().all(u8::is_ascii_alphabetic) && three[2].is_ascii_whitespace()
    };
    let is_spoken = |run: &[u8]| {
        let vowels = run.iter().filter(|letter| b"aeiou".contains(letter));
        run.len() >= 4 && 4 * vowels.count() >= run.len()
    };
    let has_word = bytes.windows(3).any(ends_word)
        || bytes
            .split(|byte| !byte.is_ascii_lowercase())
            .any(is_spoken);
    has_word
        && tenths(|byte| matches!(byte, 9..=13 | 32..=126)) >= 7
        && tenths(u8::is_ascii_alphabetic) >= 3
}

#[cfg(feature = "alloc")]
fn listed(items: &dyn Items, moves: &[Both<usize>]) -> Listed<Move> {
    let describe = |index: &Both<usize>| {
        let item = written(|formatter| items.show(Side::Left, index.left, formatter));
        Move {
            index: *index,
            value: whole(&item, Author::Us),
        }
    };
    let kept: Vec<Move> = moves
        .iter()
        .take(lifted(LIST_LINES))
        .map(describe)
        .collect();
    Listed {
        left_out: moves.len() - kept.len(),
        items: kept,
    }
}

/// Says so if one side is the other backwards, which a few of its many moves would not show.
#[cfg(feature = "alloc")]
fn reversal(items: &dyn Items, moves: &[Both<usize>]) -> Hint {
    let length = items.lengths().left;
    let is_reversed = (0..length).all(|index| items.equal(index, length - 1 - index));
    if is_reversed && moves.len() > SHOWN_MOVES {
        Hint::of(format_args!("the right side is the left in reverse"))
    } else {
        Hint::default()
    }
}
