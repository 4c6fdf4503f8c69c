//! Looking at and stepping over single tokens. `ahead` counts from the current one.

use std::ops::Range;

use proc_macro2::{Delimiter, Spacing};

use super::Parser;
use crate::error::Result;
use crate::source::{Shape, Source};

impl Parser {
    pub(super) fn shape(&self, ahead: usize) -> Option<&Shape> {
        match self.level.tokens.get(self.position + ahead) {
            Some(token) => Some(&token.shape),
            None => None,
        }
    }

    pub(super) fn symbol(&self, ahead: usize) -> Option<char> {
        match self.shape(ahead) {
            Some(Shape::Symbol(symbol, _)) => Some(*symbol),
            _ => None,
        }
    }

    pub(super) fn word(&self, ahead: usize) -> Option<&str> {
        match self.shape(ahead) {
            Some(Shape::Word(word)) => Some(word),
            _ => None,
        }
    }

    pub(super) fn delimiter(&self, ahead: usize) -> Option<Delimiter> {
        match self.shape(ahead) {
            Some(Shape::Group(delimiter)) => Some(*delimiter),
            _ => None,
        }
    }

    /// Whether two symbols stand there with no space between them.
    pub(super) fn pair(&self, ahead: usize, first: char, second: char) -> bool {
        matches!(self.shape(ahead), Some(Shape::Symbol(symbol, Spacing::Joint)) if *symbol == first)
            && self.symbol(ahead + 1) == Some(second)
    }

    pub(super) fn at_range(&self) -> bool {
        matches!((self.symbol(0), self.symbol(1)), (Some('.'), Some('.')))
    }

    pub(super) fn at_end(&self) -> bool {
        self.position >= self.level.tokens.len()
    }

    pub(super) fn expect_end(&self) -> Result<()> {
        if self.at_end() {
            Ok(())
        } else {
            Err(self.expected_operator())
        }
    }

    pub(super) fn eat_symbol(&mut self, symbol: char) -> bool {
        let found = self.symbol(0) == Some(symbol);
        self.position += usize::from(found);
        found
    }

    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        let found = self.word(0) == Some(word);
        self.position += usize::from(found);
        found
    }

    pub(super) fn eat_group(&mut self, delimiter: Delimiter) -> bool {
        let found = self.delimiter(0) == Some(delimiter);
        self.position += usize::from(found);
        found
    }

    pub(super) fn source(&self, range: Range<usize>) -> Source {
        Source {
            level: self.level.clone(),
            range,
        }
    }

    pub(super) fn since(&self, start: usize) -> Source {
        self.source(start..self.position)
    }

    pub(super) fn upcoming(&self, length: usize) -> Source {
        self.source(self.position..self.position + length)
    }

    pub(super) fn take(&mut self, length: usize) -> Source {
        self.position += length;
        self.since(self.position - length)
    }
}
