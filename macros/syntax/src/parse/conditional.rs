//! Parses `if c then a else b`.

use super::Parser;
use crate::ast::Kind;
use crate::dialect::Feature;
use crate::error::Result;
use crate::source::Shape;

impl Parser {
    /// `None` where Rust can read the `if` as its own or as a name.
    pub(super) fn conditional(&mut self) -> Result<Option<Kind>> {
        let is_at = |parser: &Self, ahead, keyword| {
            parser
                .word(ahead)
                .is_some_and(|word| parser.dialect.same_word(word, keyword))
        };
        if !self.dialect.has(Feature::Conditionals)
            || !is_at(self, 0, "if")
            || !self.starts_operand(1)
        {
            return Ok(None);
        }
        let may_be_name = !self.reserves_keywords
            && self.word(0) != Some("if")
            && !matches!(self.shape(1), Some(Shape::Word(_) | Shape::Literal));
        let is_then = |ahead| is_at(self, ahead, "then") && !is_at(self, ahead - 1, "and");
        let is_rusts = self.word(0) == Some("if") && self.clone().skip_primary(true).is_ok();
        if is_rusts || !(2..self.level.tokens.len() - self.position).any(is_then) {
            return Ok(None);
        }
        let mut after = self.clone();
        let mut part = |keyword| {
            if !is_at(&after, 0, keyword) {
                return Err(self.upcoming(1).error(format!(
                    "this `if` has no `{keyword}`; write `if c then a else b`"
                )));
            }
            after.position += 1;
            after.prefixed(Self::expression)
        };
        match (|| Ok([part("if")?, part("then")?, part("else")?]))() {
            Ok(parts) => {
                self.position = after.position;
                Ok(Some(Kind::Conditional(parts)))
            }
            Err(_) if may_be_name => Ok(None),
            Err(error) => Err(error),
        }
    }
}
