//! Splits Rust into tokens. The compiler's own lexer would give no positions, and would report what it dislikes.

use relspec_syntax::quoted::quoted_length;

use super::token::{CHARACTER, FileToken, STRING, is_in_word};

/// The tokens of `text` from the byte `start` on.
pub fn tokens(text: &str, start: usize) -> Vec<FileToken> {
    let at = start + shebang_length(&text[start..]);
    Lexer { text, at }.tokens(0)
}

/// The length of a first line such as `#!/usr/bin/env cargo`, which rustc skips unless it starts an attribute.
fn shebang_length(text: &str) -> usize {
    let Some(mut rest) = text.strip_prefix("#!") else {
        return 0;
    };
    while let Some(length) = blank_length(rest) {
        rest = &rest[length..];
    }
    if rest.starts_with('[') {
        0
    } else {
        text.find('\n').unwrap_or(text.len())
    }
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl Lexer<'_> {
    /// Up to and including the next closing bracket that was not opened.
    fn tokens(&mut self, depth: usize) -> Vec<FileToken> {
        const MAX_DEPTH: usize = 256;
        let mut tokens = Vec::new();
        while let Some(first) = self.text[self.at..].chars().next() {
            let start = self.at;
            let rest = &self.text[start..];
            if let Some(length) = blank_length(rest) {
                self.at += length;
                continue;
            }
            let (length, text) = match quoted_length(rest) {
                Some(length) if first == '\'' => (length, CHARACTER),
                Some(length) => (length, STRING),
                None => {
                    let length = plain_length(rest);
                    (length, &rest[..length])
                }
            };
            self.at += length;
            let inside = match first {
                ')' | ']' | '}' => break,
                '(' | '[' | '{' if depth < MAX_DEPTH => self.tokens(depth + 1),
                _ => Vec::new(),
            };
            tokens.push(FileToken {
                text: text.to_owned(),
                bytes: start..self.at,
                inside,
            });
        }
        tokens
    }
}

/// The length of the space or the comment that `text` starts with.
fn blank_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if !text.starts_with("/*") {
        return Some(text.len() - text.trim_start().len()).filter(|length| *length > 0);
    }
    let mut depth = 1;
    let mut rest = &text[2..];
    while depth > 0 {
        // This crate is built unoptimised, where only std's own search is quick.
        let Some((before, after)) = rest.split_once('/') else {
            return Some(text.len());
        };
        rest = after;
        if before.ends_with('*') {
            depth -= 1;
        } else if let Some(inside) = after.strip_prefix('*') {
            depth += 1;
            rest = inside;
        }
    }
    Some(text.len() - rest.len())
}

/// The length of the word, the lifetime or the symbol that `text` starts with.
fn plain_length(text: &str) -> usize {
    let name = text
        .strip_prefix("r#")
        .or(text.strip_prefix('\''))
        .unwrap_or(text);
    match text.len() - name.trim_start_matches(is_in_word).len() {
        0 if text.starts_with("=>") => 2,
        0 => text.chars().next().map_or(0, char::len_utf8),
        length => length,
    }
}
