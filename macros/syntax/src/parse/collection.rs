//! Parses the insides of set, array, map and box literals.

use proc_macro2::Delimiter;

use super::Parser;
use crate::ast::{Kind, Node};
use crate::error::Result;

impl Parser {
    /// Items with commas between them and perhaps after, up to the closing delimiter.
    pub(super) fn list<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.at_end() {
            items.push(item(self)?);
            if !self.eat_symbol(',') {
                self.expect_end()?;
            }
        }
        Ok(items)
    }

    fn semicolon(&self) -> Option<usize> {
        (0..self.level.tokens.len()).find(|&ahead| self.symbol(ahead) == Some(';'))
    }

    fn refuse_block(&self, what: &str) -> Result<()> {
        let Some(index) = self.semicolon() else {
            return Ok(());
        };
        Err(self.source(index..index + 1).error(format!(
            "in `{}`, bare braces hold {what}, not Rust statements; compute the value in a `let` first",
            self.dialect.name
        )))
    }

    pub(super) fn set(&mut self) -> Result<Kind> {
        self.refuse_block("a set")?;
        self.list(Self::member).map(Kind::Set)
    }

    fn member(&mut self) -> Result<(Node, Option<Node>)> {
        let low = self.expression()?;
        if !self.at_range() {
            return Ok((low, None));
        }
        if self.symbol(2) == Some('=') {
            return Err(self
                .upcoming(3)
                .error("a range in a set includes both ends, and is written `3..5`, not `3..=5`"));
        }
        self.position += 2;
        Ok((low, Some(self.expression()?)))
    }

    pub(super) fn array(&mut self) -> Result<Kind> {
        // `[0; 3]` can only be Rust's.
        if self.semicolon().is_some() {
            return Ok(Kind::Rust);
        }
        self.list(Self::expression).map(Kind::Array)
    }

    pub(super) fn map(&mut self) -> Result<Kind> {
        self.refuse_block("a map")?;
        self.list(Self::entry).map(Kind::Map)
    }

    fn entry(&mut self) -> Result<(Node, Node)> {
        let bare =
            self.symbol(1) == Some(':') && !self.pair(1, ':', ':') && self.keyword().is_none();
        let key = match self.word(0) {
            Some(name) if bare && !matches!(name, "true" | "false") => Node::new(
                Kind::Key(name.trim_start_matches("r#").to_owned()),
                self.take(1),
            ),
            _ => self.expression()?,
        };
        if !self.eat_symbol(':') {
            return Err(key.source.error(format!(
                "in `{}`, bare braces hold a map, so this key needs a value, as in `{{a: 1}}`; to group, use parentheses",
                self.dialect.name
            )));
        }
        Ok((key, self.expression()?))
    }

    pub(super) fn new_box(&mut self) -> Result<Kind> {
        let keywords = self.take(2);
        let contents = if self.delimiter(0) == Some(Delimiter::Parenthesis) {
            self.enter()?.list(Self::expression)?
        } else {
            Vec::new()
        };
        match <[Node; 1]>::try_from(contents) {
            Ok([contents]) => Ok(Kind::NewBox(contents)),
            Err(_) => Err(keywords.error("a box holds one value; write `new box(value)`")),
        }
    }
}
