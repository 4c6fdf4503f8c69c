//! A source file as a tree of tokens, each of which knows its place.

use super::lexer;
use super::token::FileToken;

pub struct File {
    pub text: String,
    /// The byte at which each line starts.
    lines: Vec<usize>,
    pub tokens: Vec<FileToken>,
}

impl File {
    pub fn new(text: String) -> Self {
        let first = text.len() - text.trim_start_matches('\u{feff}').len();
        let lines = [first]
            .into_iter()
            .chain(text.match_indices('\n').map(|(at, _)| at + 1))
            .collect();
        let tokens = lexer::tokens(&text, first);
        Self {
            text,
            lines,
            tokens,
        }
    }

    /// Both count from 1, and a column counts characters.
    pub fn byte_at(&self, line: usize, column: usize) -> Option<usize> {
        let start = *self.lines.get(line - 1)?;
        let (offset, _) = self.text[start..].char_indices().nth(column - 1)?;
        Some(start + offset)
    }
}
