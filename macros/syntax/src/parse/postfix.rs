//! Parses fields, calls, indexes and the dialects' own postfixes.

use proc_macro2::{Delimiter, TokenTree};

use super::Parser;
use crate::ast::{Kind, Node, Step};
use crate::dialect::Feature;
use crate::error::Result;
use crate::source::Shape;

impl Parser {
    pub(super) fn postfixed(&mut self) -> Result<Node> {
        let start = self.position;
        let base = self.primary()?;
        let mut steps = Vec::new();
        while self.step(&mut steps)? {}
        if steps.is_empty() {
            return Ok(base);
        }
        // Assignment and `@` take a place apart, so their dialect keeps even plain steps.
        let plain = base.is_rust()
            && !self.dialect.has(Feature::OwnExpressions)
            && !steps
                .iter()
                .any(|step| matches!(step, Step::Unbox(_) | Step::Qualify(..)));
        self.node(
            start,
            if plain {
                Kind::Rust
            } else {
                Kind::Postfix(base, steps)
            },
        )
    }

    fn step(&mut self, steps: &mut Vec<Step>) -> Result<bool> {
        let start = self.position;
        let own = self.dialect.has(Feature::OwnExpressions);
        match self.shape(0) {
            Some(Shape::Symbol('^', _)) if own && !self.at_exclusive_or() => {
                steps.push(Step::Dereference(self.take(1)));
            }
            Some(Shape::Group(Delimiter::Parenthesis)) if own => {
                let arguments = self.enter()?.list(Self::expression)?;
                steps.push(Step::Call(self.since(start), arguments));
            }
            Some(Shape::Group(Delimiter::Bracket)) if own => {
                let mut inside = self.enter()?;
                if inside.at_end() {
                    return Err(self
                        .since(start)
                        .error("expected an index, as in `a[i]` or `m[i, j]`"));
                }
                steps.extend(
                    inside
                        .list(Self::expression)?
                        .into_iter()
                        .map(|index| Step::Index(self.since(start), index)),
                );
            }
            Some(Shape::Word(word))
                if self.dialect.has(Feature::Qualification)
                    && self.dialect.same_word(word, "qua") =>
            {
                let keyword = self.take(1);
                let class = self.type_operand(&keyword)?.source;
                steps.push(Step::Qualify(keyword, class));
            }
            // The right side of a `??`.
            _ if self.at_unbox()
                && self.back(2.min(start)).length_of("? _?").is_some()
                && self.level.after_space(start) =>
            {
                return Ok(false);
            }
            _ if self.at_unbox() => steps.push(Step::Unbox(self.take(1))),
            _ if self.at_rust_postfix() => {
                if self.symbol(0) == Some('?') {
                    self.warn_by_table();
                }
                let is_place = self.skip_postfix(true)?;
                let source = self.since(start);
                steps.push(if is_place {
                    Step::Field(source)
                } else {
                    Step::Computed(source)
                });
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub(super) fn at_unbox(&self) -> bool {
        self.delimiter(0) == Some(Delimiter::Bracket)
            && self.dialect.has(Feature::DynamicValues)
            && matches!(&self.level.tokens[self.position].tree, TokenTree::Group(group) if group.stream().is_empty())
    }

    /// Whether the `^` here has a right operand, so that it can only be Rust's.
    fn at_exclusive_or(&self) -> bool {
        match self.shape(1) {
            Some(Shape::Literal | Shape::Group(Delimiter::None)) => true,
            Some(Shape::Word(word)) => {
                let operator = self
                    .dialect
                    .infix
                    .iter()
                    .any(|infix| infix.spelling.eq_ignore_ascii_case(word));
                !operator && word != "as"
            }
            _ => false,
        }
    }
}
