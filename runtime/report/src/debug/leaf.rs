//! Reads the strings and the numbers in a leaf.

use alloc::string::String;
use alloc::vec::Vec;

use crate::measure::{NumberRule, Verdict};
use crate::scalar::Scalar;
use crate::side::Both;
use crate::syntax::{quoted_length, unquoted};

/// The characters of a leaf that is one string. With a byte such as `\xE9` in it, it has none.
pub fn string(leaf: &str) -> Option<String> {
    let literal = leaf.strip_prefix('b').unwrap_or(leaf);
    if !literal.starts_with('"') || quoted_length(literal.as_bytes())? != literal.len() {
        return None;
    }
    let mut rest = &literal[1..literal.len() - 1];
    let mut string = String::with_capacity(rest.len());
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (character, after) = unescaped(escape)?;
        string.push_str(plain);
        string.push(character);
        rest = after;
    }
    Some(string + rest)
}

/// The character that follows a backslash, and the text after it.
fn unescaped(escape: &str) -> Option<(char, &str)> {
    let (kind, after) = escape.split_at_checked(1)?;
    let code = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    Some(match kind {
        "n" => ('\n', after),
        "r" => ('\r', after),
        "t" => ('\t', after),
        "0" => ('\0', after),
        "\\" | "\"" | "'" => (kind.chars().next()?, after),
        "x" => (code(after.get(..2)?).filter(char::is_ascii)?, &after[2..]),
        "u" => {
            let (digits, after) = after.strip_prefix('{')?.split_once('}')?;
            (code(digits)?, after)
        }
        _ => return None,
    })
}

/// Whether two texts that differ do so in nothing else, as `Number(0.0)` and `Number(-0.0)`.
pub fn differ_in_signs_of_zero(texts: Both<&str>) -> bool {
    let unsigned =
        texts.map(|text| words(text).map(|word| if word == "-0.0" { "0.0" } else { word }));
    unsigned.left.eq(unsigned.right)
}

pub fn has_nan(leaf: &str) -> bool {
    let is_in_word =
        |text: Option<&u8>| text.is_some_and(|byte| byte.is_ascii_alphanumeric() || *byte == b'_');
    let bytes = leaf.as_bytes();
    unquoted(leaf).any(|(at, _)| {
        bytes[at..].starts_with(b"NaN")
            && !is_in_word(bytes[..at].last())
            && !is_in_word(bytes.get(at + 3))
    })
}

/// Two numbers that a rule does not accept.
pub struct Rejected {
    pub numbers: Both<Scalar<'static>>,
    pub verdict: Verdict,
}

/// The numbers that the rule refuses, if two texts differ in nothing but numbers.
pub fn refused_numbers(texts: Both<&str>, rule: &dyn NumberRule) -> Option<Vec<Rejected>> {
    let mut refused = Vec::new();
    let mut words = texts.map(words);
    loop {
        let pair = Both::new(words.left.next(), words.right.next());
        if pair.all(Option::is_none) {
            return Some(refused);
        }
        if !pair.are_equal() {
            let numbers = rule.read(pair.transpose()?)?;
            let verdict = rule.judge(numbers);
            if verdict != Verdict::Accepted {
                refused.push(Rejected { numbers, verdict });
            }
        }
    }
}

/// Strings, single symbols, and runs of what can stand in a name or a number.
fn words(mut text: &str) -> impl Iterator<Item = &str> {
    let is_in_word =
        |character: char| character.is_alphanumeric() || matches!(character, '_' | '.' | '-' | '+');
    core::iter::from_fn(move || {
        let first = text.chars().next()?;
        let run = text.len() - text.trim_start_matches(is_in_word).len();
        let length = quoted_length(text.as_bytes()).unwrap_or(run.max(first.len_utf8()));
        let (word, rest) = text.split_at(length);
        text = rest;
        Some(word)
    })
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::{has_nan, string};

    #[test]
    fn only_one_whole_string_is_read() {
        let text = "a\n\t\\t\"'\0\u{301}é\u{7f}";
        assert_eq!(string(&format!("{text:?}")).as_deref(), Some(text));
        for leaf in [r#""a".."b""#, r#""caf\xE9""#, r#""\q""#, "\"a", "a"] {
            assert_eq!(string(leaf), None, "{leaf}");
        }
    }

    #[test]
    fn nan_is_a_whole_word_outside_strings() {
        assert!(has_nan("NaN") && has_nan("POINT(1.0 NaN)"));
        assert!(!has_nan("\"a NaN\"") && !has_nan("NaNny") && !has_nan("Is_NaN"));
    }
}
