//! The tokens of a source file, and the way down to one of them.

use std::ops::Range;

/// The text that stands for every string literal, so that its contents are never taken for code.
pub const STRING: &str = "\"";
/// The same for a character.
pub const CHARACTER: &str = "";

pub struct FileToken {
    /// A word, a lifetime, a symbol, `=>`, `STRING` or `CHARACTER`. For a group it is the opening bracket.
    pub text: String,
    pub bytes: Range<usize>,
    pub inside: Vec<FileToken>,
}

impl FileToken {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    /// `texts` has spaces between them.
    pub fn is_among(&self, texts: &str) -> bool {
        texts.split_ascii_whitespace().any(|text| self.is(text))
    }

    /// A name, a keyword or a number.
    pub fn is_word(&self) -> bool {
        self.text.starts_with(is_in_word)
    }

    pub fn is_group(&self) -> bool {
        matches!(&*self.text, "(" | "[" | "{")
    }

    /// `()` or `{}`.
    pub fn is_unit(&self) -> bool {
        (self.is("(") || self.is("{")) && self.inside.is_empty()
    }
}

pub fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub fn ends_with(tokens: &[FileToken], texts: &[&str]) -> bool {
    tokens.len() >= texts.len()
        && tokens
            .iter()
            .rev()
            .zip(texts.iter().rev())
            .all(|(token, text)| token.is(text))
}

/// What stands before the first of these `texts`, which have spaces between them.
pub fn up_to<'a>(tokens: &'a [FileToken], texts: &str) -> &'a [FileToken] {
    let end = tokens.iter().position(|token| token.is_among(texts));
    &tokens[..end.unwrap_or(tokens.len())]
}

/// The tokens of the file or of one group, and which of them leads on to the token in question.
#[derive(Clone, Copy)]
pub struct FileLevel<'a> {
    pub tokens: &'a [FileToken],
    pub index: usize,
}

impl<'a> FileLevel<'a> {
    pub fn token(self) -> &'a FileToken {
        &self.tokens[self.index]
    }

    pub fn before(self) -> &'a [FileToken] {
        &self.tokens[..self.index]
    }

    pub fn after(self) -> &'a [FileToken] {
        &self.tokens[self.index + 1..]
    }
}

/// The way from `tokens` down to the innermost token that holds the byte `at`.
pub fn levels_at(mut tokens: &[FileToken], at: usize) -> Vec<FileLevel<'_>> {
    let mut levels = Vec::new();
    loop {
        let index = tokens.partition_point(|token| token.bytes.end <= at);
        let Some(token) = tokens.get(index).filter(|token| token.bytes.start <= at) else {
            return levels;
        };
        levels.push(FileLevel { tokens, index });
        tokens = &token.inside;
    }
}
