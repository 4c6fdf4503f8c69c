//! Notes the spellings that compile with Rust's meaning and have another in the source language.

use proc_macro2::Span;

use super::Parser;
use crate::ast::{Kind, Node};
use crate::dialect::Feature;
use crate::error::Result;
use crate::literal::{self, Untyped};
use crate::source::{Shape, Source};

impl Parser {
    /// Looks at the Rust operator here, which starts with `symbol`.
    pub(super) fn check_operator(&self, symbol: char) -> Result<()> {
        // Only these two start another language's operator that Rust would read as its own.
        if matches!(symbol, '&' | '*') && !self.dialect.warnings.is_empty() {
            if let Some(error) = self.back(1).rewrite_here().or_else(|| self.rewrite_here()) {
                return Err(error);
            }
            self.back(1).warn_by_table(1);
        }
        Ok(())
    }

    pub(super) fn check_literal(&self) {
        if !self.dialect.warnings.is_empty() && !self.at_end() && literal::quoted(&self.upcoming(1)).is_some() {
            self.warn_by_table(0);
        }
    }

    /// For the bitwise operator at `span`, in the operand from `start` to here.
    pub(super) fn warn_beside_relation(&self, start: usize, span: Span) -> Result<()> {
        let is_after = start > 0 && matches!(self.level.tokens[start - 1].shape, Shape::Symbol('=' | '<' | '>', _));
        if is_after || self.infix()?.is_some_and(|(operator, _)| !operator.meaning.role.is_logic()) {
            self.warnings.borrow_mut().push((span, "bitwise_precedence"));
        }
        Ok(())
    }

    /// Notes the table's warning for the tokens from here, at the one so far `ahead`. Only an operator has a neighbour.
    fn warn_by_table(&self, ahead: usize) {
        let mut warnings = self.dialect.warnings.iter().filter(|(pattern, _)| pattern.contains(' ') == (ahead > 0));
        if let Some((_, name)) = warnings.find(|(pattern, _)| self.length_of(pattern).is_some()) {
            self.warnings.borrow_mut().push((self.level.tokens[self.position + ahead].tree.span(), name));
        }
    }

    pub(super) fn may_mislead(&self, symbol: char, right: &Node) -> bool {
        match symbol {
            '/' => {
                self.dialect.has(Feature::RealDivision)
                    && !matches!(literal::untyped(right), Some(Untyped::Float { .. }))
            }
            _ => symbol == '%' && self.dialect.has(Feature::FlooredRemainder),
        }
    }

    /// Literals alone stay Rust, to be worked out exactly, and their warning needs no types.
    pub(super) fn division(&self, left: Node, operator: Source, right: Node) -> Result<Node> {
        let start = left.source.range.start;
        if literal::untyped(&left).is_none() || literal::untyped(&right).is_none() {
            return self.node(start, Kind::Division(left, operator, right));
        }
        self.warnings.borrow_mut().push((operator.first_span(), if operator.text() == "/" { "/" } else { "%" }));
        self.node(start, Kind::Rust)
    }
}
