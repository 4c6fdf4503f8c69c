//! The hints that all dialects share: NaN, characters that look alike, and where two strings part.

use core::fmt::Display;
use core::slice;
use core::str::EncodeUtf16;

use super::difference::Hint;
use super::print::written;
use super::side::Both;
use super::text::shared_start;
use crate::scalar::Scalar;

pub const NAN_RULE: &str = "NaN equals nothing and is unordered";
/// In strings of at most so many characters, the eye finds a plain difference by itself.
const SHORT: usize = 20;

impl Hint {
    /// For two simple values. `nan_rule` is what to say if one is NaN.
    pub fn about(values: Both<Scalar<'_>>, nan_rule: &str) -> Self {
        match (values.left, values.right) {
            (Scalar::Text(left), Scalar::Text(right)) => Self::about_texts(Both::new(left, right)),
            (Scalar::Units(_), _) | (_, Scalar::Units(_)) => values
                .map(Units::of)
                .transpose()
                .map(about_units)
                .unwrap_or_default(),
            (Scalar::Character(left), Scalar::Character(right)) => {
                Self::about_characters(Both::new(left, right))
            }
            _ => Self::about_floats(values, nan_rule),
        }
    }

    pub fn about_characters(characters: Both<char>) -> Self {
        if characters.are_equal() || characters.all(char::is_ascii_graphic) {
            return Self::default();
        }
        let Both { left, right } = characters.map(u32::from);
        Self::of(format_args!(
            "the code points are U+{left:04X} and U+{right:04X}"
        ))
    }

    pub fn about_floats(values: Both<Scalar<'_>>, nan_rule: &str) -> Self {
        if values.any(|value| value.float().is_some_and(f64::is_nan)) {
            Self::of(format_args!("{nan_rule}"))
        } else {
            Self::default()
        }
    }

    pub fn about_texts(texts: Both<&str>) -> Self {
        let before = &texts.left[..shared_start(texts.left, texts.right)];
        let next = texts.map(|text| text[before.len()..].chars().next());
        let has_lines = texts.any(|text| text.contains('\n'));
        let is_short = texts.all(|text| text.len() <= SHORT) && !has_lines;
        if next.are_equal() || are_plain(next) && (before.is_empty() || is_short) {
            return Self::default();
        }
        let place = written(|formatter| {
            if !has_lines {
                return Ok(());
            }
            let line = before.matches('\n').count() + 1;
            let column = before
                .rsplit('\n')
                .next()
                .map_or(0, |own| own.chars().count())
                + 1;
            write!(formatter, " (line {line}, column {column})")
        });
        let index = before.chars().count();
        Self::of(format_args!(
            "they first differ at character {index}{place}: {}",
            against(next)
        ))
    }

    /// For two lines of a text, if they part at a character that may pass for another.
    pub fn about_lines(lines: Both<&str>) -> Self {
        let before = &lines.left[..shared_start(lines.left, lines.right)];
        let next = lines.map(|line| line[before.len()..].chars().next());
        if next.all(|character| character.is_none_or(|character| character.is_ascii())) {
            return Self::default();
        }
        let column = before.chars().count() + 1;
        Self::of(format_args!(
            "these lines first differ in column {column}: {}",
            against(next)
        ))
    }
}

fn are_plain(characters: Both<Option<char>>) -> bool {
    characters.all(|character| character.is_none_or(|character| character.is_ascii_graphic()))
}

/// Beside a character that may pass for another, both get their code points.
fn against(characters: Both<Option<char>>) -> impl Display {
    let named = characters.map(|character| {
        written(move |formatter| match character {
            None => formatter.write_str("the end"),
            Some(character) if are_plain(characters) => write!(formatter, "{character:?}"),
            Some(character) => write!(formatter, "{character:?} (U+{:04X})", u32::from(character)),
        })
    });
    written(move |formatter| write!(formatter, "{} against {}", named.left, named.right))
}

/// A string's 16-bit code units, however it is stored.
#[derive(Clone)]
enum Units<'a> {
    Encoded(EncodeUtf16<'a>),
    Stored(slice::Iter<'a, u16>),
}

impl<'a> Units<'a> {
    fn of(value: Scalar<'a>) -> Option<Self> {
        match value {
            Scalar::Text(text) => Some(Self::Encoded(text.encode_utf16())),
            Scalar::Units(units) => Some(Self::Stored(units.iter())),
            _ => None,
        }
    }
}

impl Iterator for Units<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        match self {
            Self::Encoded(units) => units.next(),
            Self::Stored(units) => units.next().copied(),
        }
    }
}

fn about_units(units: Both<Units<'_>>) -> Hint {
    let pairs = units.left.clone().zip(units.right.clone());
    let index = pairs.take_while(|(left, right)| left == right).count();
    let next = units.map(|mut units| units.nth(index));
    if next.are_equal() {
        return Hint::default();
    }
    let Both { left, right } = next.map(|unit| {
        written(move |formatter| match unit {
            Some(unit) => write!(formatter, "{unit:#06x}"),
            None => formatter.write_str("the end"),
        })
    });
    Hint::of(format_args!(
        "they first differ at code unit {index}: {left} against {right}"
    ))
}
