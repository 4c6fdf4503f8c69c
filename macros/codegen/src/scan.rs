//! Looks at a relation's characters before they become tokens.
//!
//! Rust's lexer drops comments, reads escapes and says little about what it refuses, so those are found here.

use std::ops::Range;

use relspec_syntax::dialect::Dialect;
use relspec_syntax::parse::MAX_NESTING;

use crate::fault::{Fault, Result};

/// No number needs more characters, and reading one takes the square of their count.
const MAX_NUMBER: usize = 400;

/// The text in parentheses, with plain spaces for all others. Each token keeps its offset, but for the first byte.
pub fn enclosed(text: &str, dialect: &Dialect) -> Result<String> {
    let mut scanner = Scanner {
        text,
        dialect,
        open: Vec::new(),
    };
    let mut enclosed = String::with_capacity(text.len() + 2);
    enclosed.push('(');
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let end = scanner.end_of_token(start, first)?;
        if first.is_whitespace() {
            enclosed.extend((start..end).map(|_| ' '));
        } else {
            enclosed.push_str(&text[start..end]);
        }
        start = end;
    }
    if let Some((offset, bracket)) = scanner.open.pop() {
        let message = format!(
            "this `{bracket}` is never closed; add a `{}`",
            closing(bracket)
        );
        return Err(Fault::new(offset..offset + 1, message));
    }
    enclosed.push(')');
    Ok(enclosed)
}

fn closing(bracket: char) -> char {
    match bracket {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// What to write for a character that a word processor or a keyboard puts in the place of ours.
fn replacement(character: char, dialect: &Dialect) -> Option<&'static str> {
    Some(match character {
        '“' | '”' | '„' | '«' | '»' | '″' => "\"",
        '‘' | '’' | '‚' | '′' | '´' => "'",
        '≤' | '⩽' => "<=",
        '≥' | '⩾' => ">=",
        '≠' => dialect.operator("not_equal")?.spelling,
        '−' | '–' | '—' | '‐' | '‑' => "-",
        '×' | '·' => "*",
        '÷' => "/",
        '…' => "..",
        _ => return None,
    })
}

struct Scanner<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    /// The brackets that are not yet closed, with their offsets.
    open: Vec<(usize, char)>,
}

impl Scanner<'_> {
    /// Where the word, literal or other character that starts here ends.
    fn end_of_token(&mut self, start: usize, first: char) -> Result<usize> {
        let next = start + first.len_utf8();
        let here = |message: String| Err(Fault::new(start..next, message));
        let rest = &self.text[next..];
        match first {
            '"' | '\'' => return self.end_of_quoted(start, first),
            _ if is_in_word(first) => return self.end_of_word(start),
            '(' | '[' | '{' if self.open.len() == MAX_NESTING => {
                return here(format!(
                    "nesting is deeper than {MAX_NESTING} levels; split the relation into several"
                ));
            }
            '(' | '[' | '{' => self.open.push((start, first)),
            ')' | ']' | '}' => match self.open.pop() {
                Some((_, bracket)) if closing(bracket) == first => {}
                Some((_, bracket)) => {
                    return here(format!(
                        "this `{first}` closes a `{bracket}`; write `{}`",
                        closing(bracket)
                    ));
                }
                None => {
                    return here(format!(
                        "this `{first}` closes nothing; remove it, or add the bracket that opens it"
                    ));
                }
            },
            '/' if rest.starts_with('/') => {
                let message = "`//` is neither a comment nor a division here; put a comment on a line of its own after `#`, and divide with one operator";
                return Err(Fault::new(start..next + 1, message));
            }
            '/' if rest.starts_with('*') => {
                return Err(Fault::new(
                    start..next + 1,
                    "a relation holds no comment; put it on a line of its own after `#`",
                ));
            }
            '#' if self.dialect.name != "modula2" => {
                let unequal = self
                    .dialect
                    .operator("not_equal")
                    .map_or("!=", |infix| infix.spelling);
                return here(format!(
                    "`#` starts a comment only at the start of a line; move the comment there, or for inequality write `{unequal}`"
                ));
            }
            ',' => self.refuse_thousands(start)?,
            _ if first.is_whitespace() || first.is_ascii_graphic() => {}
            _ => {
                if let Some(plain) = replacement(first, self.dialect) {
                    return here(format!("`{first}` is not read here; write `{plain}`"));
                }
                // A combining mark, which Rust takes in a name, is left to its lexer.
                if !matches!(first, '\u{300}'..='\u{36F}') {
                    let code = u32::from(first);
                    return here(format!(
                        "the character U+{code:04X} has no meaning outside quotes; delete it"
                    ));
                }
            }
        }
        Ok(next)
    }

    fn end_of_word(&self, start: usize) -> Result<usize> {
        let rest = &self.text[start..];
        let word = &rest[..rest
            .find(|character| !is_in_word(character))
            .unwrap_or(rest.len())];
        let end = start + word.len();
        if word.len() > MAX_NUMBER && word.as_bytes()[0].is_ascii_digit() {
            return Err(Fault::new(
                start..end,
                "this number has too many digits; write it with an exponent, as in `1e30`",
            ));
        }
        if !matches!(word, "r" | "br" | "cr") {
            return Ok(end);
        }
        let after = &self.text[end..];
        let hashes = &after[..after.len() - after.trim_start_matches('#').len()];
        let Some(inside) = after[hashes.len()..].strip_prefix('"') else {
            // The `#` of a raw identifier.
            let is_raw = word == "r" && hashes.len() == 1 && after[1..].starts_with(is_in_word);
            return Ok(end + usize::from(is_raw));
        };
        let closing = format!("\"{hashes}");
        match inside
            .find(&closing)
            .filter(|length| !inside[..*length].contains('\n'))
        {
            Some(length) => Ok(end + 2 * closing.len() + length),
            None => Err(unclosed(start..end + closing.len(), &closing)),
        }
    }

    fn end_of_quoted(&self, start: usize, quote: char) -> Result<usize> {
        let mut characters = self.text[start + 1..]
            .char_indices()
            .map(|(index, character)| (start + 1 + index, character));
        while let Some((offset, character)) = characters.next() {
            match character {
                '\n' => break,
                '\\' => match characters.next() {
                    Some((_, '\\' | '"' | '\'')) => {}
                    Some((_, 'u')) if self.text[offset + 2..].starts_with('{') => {}
                    escaped => {
                        let end = escaped
                            .map_or(offset + 1, |(offset, escaped)| offset + escaped.len_utf8());
                        let message = "a backslash starts an escape, so `\"C:\\temp\"` would hold a tab; write `\\\\` for a backslash, or a character's code in hex, as in `\\u{9}`";
                        return Err(Fault::new(offset..end, message));
                    }
                },
                _ if character == quote => {
                    let inside = &self.text[start + 1..offset];
                    if quote == '\'' && !inside.starts_with('\\') && inside.chars().count() != 1 {
                        let message =
                            "single quotes hold one character; put a text in double quotes";
                        return Err(Fault::new(start..offset + 1, message));
                    }
                    return Ok(offset + 1);
                }
                _ => {}
            }
        }
        Err(unclosed(start..start + 1, &quote.to_string()))
    }

    /// In a set or a call, `1,000` would be taken for two numbers.
    fn refuse_thousands(&self, comma: usize) -> Result<()> {
        let (before, after) = (&self.text[..comma], &self.text[comma + 1..]);
        let left = &before[before.trim_end_matches(is_in_word).len()..];
        let right = &after[..after.len() - after.trim_start_matches(is_in_word).len()];
        let are_digits = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        if !(1..=3).contains(&left.len())
            || right.len() != 3
            || !are_digits(left)
            || !are_digits(right)
        {
            return Ok(());
        }
        let more = after.as_bytes()[3..].chunks(4).take(12);
        let groups = more.take_while(|group| matches!(group, [b',', digits @ ..] if digits.len() == 3 && digits.iter().all(u8::is_ascii_digit)));
        let bytes = comma - left.len()..comma + 4 + 4 * groups.count();
        let plain = self.text[bytes.clone()].replace(',', "");
        let apart = if self.open.is_empty() {
            ""
        } else {
            ", or put a space after the comma between two numbers"
        };
        Err(Fault::new(
            bytes,
            format!("a number holds no comma; write `{plain}`{apart}"),
        ))
    }
}

fn unclosed(opening: Range<usize>, quote: &str) -> Fault {
    Fault::new(
        opening,
        format!("this quote is never closed; add a `{quote}` on the same line"),
    )
}
