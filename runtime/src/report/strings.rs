//! Says where two strings part.

use core::slice;
use core::str::{Chars, EncodeUtf16};

use super::details::{Details, VALUE_BYTES};
use super::text::written;
use crate::scalar::Scalar;

/// How many characters to show on each side of the first difference.
const CONTEXT: usize = 24;

/// A string's characters or code units. One type for every source, so that the code below is compiled once.
#[derive(Clone)]
pub enum Codes<'a> {
    Characters(Chars<'a>),
    Encoded(EncodeUtf16<'a>),
    Units(slice::Iter<'a, u16>),
}

impl Iterator for Codes<'_> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        match self {
            Self::Characters(text) => text.next().map(u32::from),
            Self::Encoded(text) => text.next().map(u32::from),
            Self::Units(units) => units.next().map(|unit| u32::from(*unit)),
        }
    }
}

impl Details {
    /// Says where they part, and shows long ones around that.
    pub(super) fn strings(&mut self, left: Codes<'_>, right: Codes<'_>) {
        let bytes = |codes: &Codes<'_>| {
            codes
                .clone()
                .map(|code| char::from_u32(code).map_or(2, char::len_utf8))
                .sum::<usize>()
        };
        if let Some(index) = self.parting(&left, &right).filter(|index| {
            bytes(&left).max(bytes(&right)) > VALUE_BYTES * 2 / 3 && *index > CONTEXT / 2
        }) {
            self.around("left", left, index);
            self.around("right", right, index);
        }
    }

    #[cfg(feature = "alloc")]
    pub(super) fn first_difference(&mut self, left: &str, right: &str) {
        self.parting(
            &Codes::Characters(left.chars()),
            &Codes::Characters(right.chars()),
        );
    }

    fn parting(&mut self, left: &Codes<'_>, right: &Codes<'_>) -> Option<usize> {
        let units = matches!(left, Codes::Encoded(_) | Codes::Units(_));
        let index = left
            .clone()
            .zip(right.clone())
            .take_while(|(one, other)| one == other)
            .count();
        let codes = Some([left.clone().nth(index), right.clone().nth(index)])
            .filter(|codes| *codes != [None; 2])?;
        let is_break = |code: u32| code == u32::from('\n');
        let (line, column) = left
            .clone()
            .take(index)
            .fold((1, 1), |(line, column), code| {
                if is_break(code) {
                    (line + 1, 1)
                } else {
                    (line, column + 1)
                }
            });
        let has_lines = left.clone().chain(right.clone()).any(is_break);
        let place = written(|formatter| {
            if has_lines {
                write!(formatter, " (line {line}, column {column})")
            } else {
                Ok(())
            }
        });
        // Beside a character that may pass for another, both get their code points.
        let is_plain = codes
            .iter()
            .flatten()
            .all(|code| (0x21..0x7F).contains(code));
        let [one, other] = codes.map(|code| {
            written(
                move |formatter| match (code, code.and_then(char::from_u32)) {
                    (Some(code), _) if units => write!(formatter, "{code:#06x}"),
                    (_, Some(character)) if is_plain => write!(formatter, "{character:?}"),
                    (Some(code), Some(character)) => {
                        write!(formatter, "{character:?} (U+{code:04X})")
                    }
                    _ => formatter.write_str("the end"),
                },
            )
        });
        let noun = if units { "code unit" } else { "character" };
        self.line(format_args!(
            "they first differ at {noun} {index}{place}: {one} against {other}"
        ));
        Some(index)
    }

    fn around(&mut self, side: &str, codes: Codes<'_>, index: usize) {
        let start = index.saturating_sub(CONTEXT);
        let (mut codes, mut units, mut length) = (codes.skip(start), [0; 4 * CONTEXT], 0);
        for code in codes.by_ref().take(2 * CONTEXT) {
            if let Some(character) = char::from_u32(code) {
                length += character.encode_utf16(&mut units[length..]).len();
            } else {
                units[length] = u16::try_from(code).unwrap_or_default();
                length += 1;
            }
        }
        let [before, after] =
            [start > 0, codes.next().is_some()].map(|more| if more { "..." } else { "" });
        self.value(
            side,
            &format_args!("{before}{:?}{after}", Scalar::Units(&units[..length])),
        );
    }
}
