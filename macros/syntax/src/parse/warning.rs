//! Notes the spellings that compile with Rust's meaning and have another in the source language.

use proc_macro2::Span;

use super::Parser;
use crate::ast::{Kind, Node, Run};
use crate::dialect::{Feature, Role};
use crate::error::Result;
use crate::literal::{self, Untyped};
use crate::source::{Shape, Source};
use crate::tokens::is_jump;

impl Parser {
    /// Looks at the Rust operator here, which starts with `symbol`.
    pub(super) fn check_operator(&self, symbol: char) -> Result<()> {
        // Only these two start another language's operator that Rust would read as its own.
        if matches!(symbol, '&' | '*') && !self.dialect.warnings.is_empty() {
            if let Some(error) = self.back(1).rewrite_here().or_else(|| self.rewrite_here()) {
                return Err(error);
            }
            self.warn_by_table();
        }
        Ok(())
    }

    /// Looks at the start of an operand, or at what follows a prefix.
    pub(super) fn check_operand(&self) {
        let may_warn = match self.shape(0) {
            _ if self.dialect.warnings.is_empty() => false,
            Some(Shape::Symbol('&', _)) => self.position == 0 || !self.back(1).pair(0, '&', '&'),
            Some(Shape::Word(word)) => is_jump(word),
            Some(_) => literal::quoted(&self.upcoming(1)).is_some(),
            None => false,
        };
        if may_warn {
            self.warn_by_table();
        }
    }

    /// For the bitwise operator at `span`, in the operand from `start` to here.
    pub(super) fn warn_beside_relation(&self, start: usize, span: Span) -> Result<()> {
        let is_after = start > 0
            && matches!(
                self.level.tokens[start - 1].shape,
                Shape::Symbol('=' | '<' | '>', _)
            );
        if is_after
            || self
                .infix()?
                .is_some_and(|(operator, _)| !operator.meaning.role.is_logic())
        {
            self.warnings
                .borrow_mut()
                .push((span, "bitwise_precedence"));
        }
        Ok(())
    }

    /// Notes the table's warning for the token here.
    pub(super) fn warn_by_table(&self) {
        let matches = |pattern: &str| match pattern.strip_prefix("< ") {
            Some(pattern) => self.position > 0 && self.back(1).length_of(pattern).is_some(),
            None => self.length_of(pattern).is_some(),
        };
        if let Some((_, name)) = self
            .dialect
            .warnings
            .iter()
            .find(|(pattern, _)| matches(pattern))
        {
            self.warnings
                .borrow_mut()
                .push((self.upcoming(1).first_span(), name));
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
}

/// A `/` or a `%`, as plain Rust if its literals show that every language gives one answer.
pub(super) fn division(left: Node, operator: Source, right: Node) -> Kind {
    let agrees = match (literal::number(&left), literal::number(&right)) {
        (Some(0.0), _) => true,
        (Some(left), Some(right)) => {
            left % right == 0.0 || operator.text() == "%" && left * right > 0.0
        }
        (_, divisor) => {
            matches!(divisor, Some(1.0 | -1.0)) && !right.source.text().contains(['.', 'e', 'f'])
        }
    };
    if agrees {
        unwarned(left, operator, right)
    } else {
        Kind::Division(left, operator, right)
    }
}

fn unwarned(left: Node, operator: Source, right: Node) -> Kind {
    if left.is_rust() && right.is_rust() {
        return Kind::Rust;
    }
    Kind::Spliced(vec![left, Node::new(Kind::Rust, operator), right])
}

/// In `n % m == 0` the sign of the remainder does not matter.
pub(super) fn spare_divisibility(run: &mut Run) {
    fn spare(node: &mut Node) {
        match &mut *node.kind {
            Kind::Parenthesised(inner) => spare(inner),
            Kind::Spliced(parts) if parts.len() == 1 => spare(&mut parts[0]),
            Kind::Division(_, operator, _) if operator.text() == "%" => {
                if let Kind::Division(left, operator, right) =
                    std::mem::replace(&mut *node.kind, Kind::Rust)
                {
                    *node.kind = unwarned(left, operator, right);
                }
            }
            _ => {}
        }
    }
    let [link] = &mut run.links[..] else { return };
    if link.operator.meaning.role == Role::Equality
        && !(run.first.is_rust() && link.operand.is_rust())
    {
        match [&run.first, &link.operand].map(literal::number) {
            [_, Some(0.0)] => spare(&mut run.first),
            [Some(0.0), _] => spare(&mut link.operand),
            _ => {}
        }
    }
}
