//! Finds the places where two long lines differ.

use alloc::vec::Vec;

use super::align::{self, Gap};
use super::limits::LINE_BYTES;
use super::side::Both;
use super::text::{end, shared_end, shared_start, start};

/// How many bytes a place has of the unchanged text on each side of it.
const CONTEXT: usize = 40;

/// The bytes to show of each line. Differences that are close share a place.
pub fn places(lines: Both<&str>) -> Vec<Gap> {
    let middle = narrowed(lines, lines.map(|line| 0..line.len()));
    let words = Both::from_fn(|side| words(&lines[side][middle[side].clone()]));
    // Each word is a slice of its line, so its address gives its place.
    let offset = |side, index: usize| match words[side].get(index) {
        Some(word) => word.as_ptr().addr() - lines[side].as_ptr().addr(),
        None => middle[side].end,
    };
    let mut places: Vec<Gap> = Vec::new();
    for gap in align::pieces(words.as_ref().map(Vec::as_slice)).gaps {
        let bytes =
            Both::from_fn(|side| offset(side, gap[side].start)..offset(side, gap[side].end));
        let place = widened(lines, &narrowed(lines, bytes));
        match places.last_mut() {
            Some(last) if can_join(last, &place) => {
                last.left.end = place.left.end;
                last.right.end = place.right.end;
            }
            _ => places.push(place),
        }
    }
    places
}

fn can_join(earlier: &Gap, later: &Gap) -> bool {
    let length = (later.left.end - earlier.left.start).max(later.right.end - earlier.right.start);
    later.left.start <= earlier.left.end && length <= LINE_BYTES / 2
}

/// Without what the two ranges start and end with alike.
fn narrowed(lines: Both<&str>, ranges: Gap) -> Gap {
    let texts = Both::from_fn(|side| &lines[side][ranges[side].clone()]);
    let before = shared_start(texts.left, texts.right);
    let after = shared_end(&texts.left[before..], &texts.right[before..]);
    ranges.map(|range| range.start + before..range.end - after)
}

fn widened(lines: Both<&str>, ranges: &Gap) -> Gap {
    Both::from_fn(|side| {
        let before = end(&lines[side][..ranges[side].start], CONTEXT);
        let after = start(&lines[side][ranges[side].end..], CONTEXT);
        ranges[side].start - before.len()..ranges[side].end + after.len()
    })
}

/// Each with the space or the symbol that ends it.
fn words(text: &str) -> Vec<&str> {
    text.split_inclusive(|character: char| !character.is_alphanumeric())
        .collect()
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::vec::Vec;

    use super::{Both, places};

    #[test]
    fn each_difference_has_a_place_and_close_ones_share_it() {
        let hay = "hé ".repeat(900);
        let left = format!("{hay}one {hay}two and three {hay}");
        let right = format!("{hay}uno más {hay}dos and tres {hay}");
        let shown: Vec<_> = places(Both::new(&left, &right))
            .into_iter()
            .map(|place| (&left[place.left], &right[place.right]))
            .collect();
        let [(one, uno), (two, dos)] = shown[..] else {
            panic!("{shown:?}")
        };
        assert!(one.contains("hé one hé") && uno.contains("hé uno más hé") && uno.len() < 100);
        assert!(two.contains("two and three") && dos.contains("dos and tres"));
    }
}
