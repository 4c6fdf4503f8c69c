//! A source file as a tree of tokens, each of which knows its place.

use super::lexer;
use super::token::FileToken;

pub struct File {
    text: String,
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

    /// Whether this word or symbol stands at the byte `at`. rustc drops a carriage return, so only one line counts.
    pub fn has_at(&self, at: usize, text: &str) -> bool {
        self.text[at..].starts_with(text.lines().next().unwrap_or(text))
    }

    /// Both count from 1, and a column counts characters.
    pub fn byte_at(&self, line: usize, column: usize) -> Option<usize> {
        let mut at = *self.lines.get(line - 1)?;
        let mut characters_left = column - 1;
        // A generated line can be very long, and counting a run of characters is far quicker than stepping over each.
        while characters_left > 0 {
            let mut ends = at + characters_left..=self.text.len();
            let end = ends.find(|end| self.text.is_char_boundary(*end))?;
            characters_left -= self.text[at..end].chars().count();
            at = end;
        }
        Some(at)
    }
}

#[cfg(test)]
mod tests {
    use super::File;

    #[test]
    fn a_column_counts_characters() {
        let line = "aé€𝄞𝄞b éé c";
        let file = File::new(format!("\u{feff}{line}\r\n{line}"));
        for (index, (offset, _)) in line.char_indices().enumerate() {
            assert_eq!(file.byte_at(1, index + 1), Some(3 + offset));
            assert_eq!(file.byte_at(2, index + 1), Some(line.len() + 5 + offset));
        }
        assert_eq!((file.byte_at(2, 99), file.byte_at(3, 1)), (None, None));
    }

    #[test]
    fn a_shebang_is_no_code_and_an_inner_attribute_is() {
        let first = |text: &str| File::new(text.into()).tokens[0].text.clone();
        assert_eq!(first("#!/usr/bin/env -S cargo /*\nfn"), "fn");
        assert_eq!(first("\u{feff}#! \"(\nfn"), "fn");
        assert_eq!(first("#![no_std] fn"), "#");
        assert_eq!(first("#! /* a */ // b\n [no_std] fn"), "#");
    }
}
