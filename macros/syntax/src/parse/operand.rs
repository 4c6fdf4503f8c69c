//! Parses one operand: Rust, with the dialect's syntax wherever the table puts it.

use proc_macro2::Delimiter;

use super::{MAX_NESTING, Parser, too_deep, valid, warning};
use crate::ast::{Kind, Node};
use crate::dialect::{Feature, Word};
use crate::error::Result;
use crate::literal;
use crate::source::Shape;

impl Parser {
    /// Rust's binary operators all bind tighter than a relation, so they need no precedence here.
    pub(super) fn operand(&mut self) -> Result<Node> {
        let start = self.position;
        let first = self.cast()?;
        if self.rust_binary().is_none() {
            return Ok(first);
        }
        // `term` is where the current run of `*`, `/` and `%` starts among the parts.
        let mut parts = vec![first];
        let mut term = 0;
        let mut bitwise = None;
        while let Some(length) = self.rust_binary() {
            let symbol = self.symbol(0).unwrap_or_default();
            self.check_operator(symbol)?;
            let operator = self.take(length);
            let right = self.cast()?;
            bitwise = bitwise.or(matches!(symbol, '&' | '^' | '|').then(|| operator.first_span()));
            if self.may_mislead(symbol, &right) && parts[term].height < MAX_NESTING {
                let mut left = parts.split_off(term);
                let source = left[0].source.through(&left[left.len() - 1].source);
                let kind = if left.iter().all(Node::is_rust) {
                    Kind::Rust
                } else {
                    Kind::Spliced(std::mem::take(&mut left))
                };
                let left = Node::new(kind, source);
                parts.push(self.node(
                    left.source.range.start,
                    warning::division(left, operator, right),
                )?);
            } else {
                term = if matches!(symbol, '*' | '/' | '%') {
                    term
                } else {
                    parts.len() + 1
                };
                parts.extend([Node::new(Kind::Rust, operator), right]);
            }
        }
        if let Some(span) = bitwise.filter(|_| self.dialect.has(Feature::LooseBitwise)) {
            self.warn_beside_relation(start, span)?;
        }
        self.splice(start, parts)
    }

    fn splice(&self, start: usize, parts: Vec<Node>) -> Result<Node> {
        let plain = parts.iter().all(Node::is_rust);
        self.node(
            start,
            if plain {
                Kind::Rust
            } else {
                Kind::Spliced(parts)
            },
        )
    }

    fn cast(&mut self) -> Result<Node> {
        let start = self.position;
        let mut operand = self.unary()?;
        let mut casts = 0;
        while self.eat_word("as") {
            let keyword = self.since(self.position - 1);
            casts += 1;
            if casts > MAX_NESTING {
                return Err(too_deep(&keyword));
            }
            operand = if self.dialect.has(Feature::DynamicValues) && !self.at_rust_cast_type() {
                let target = self.type_operand(&keyword)?;
                self.node(start, Kind::Retag { operand, target })?
            } else {
                self.skip_type(&keyword)?;
                let cast = Node::new(Kind::Rust, self.since(keyword.range.start));
                self.splice(start, vec![operand, cast])?
            };
        }
        Ok(operand)
    }

    fn unary(&mut self) -> Result<Node> {
        let start = self.position;
        self.check_operand();
        if self.dialect.not_level.is_none() && self.eat_not() {
            let operand = self.prefixed(Self::unary)?;
            return self.node(start, Kind::Not(operand));
        }
        let own = self.dialect.has(Feature::OwnExpressions);
        if own && self.symbol(0) == Some('!') || !self.skip_rust_prefix() {
            return self.postfixed();
        }
        let prefix = Node::new(Kind::Rust, self.since(start));
        let operand = self.prefixed(Self::unary)?;
        match prefix.source.tokens()[0].shape {
            Shape::Symbol('-', _) if own && !literal::needs_its_minus(&operand) => {
                let negated = literal::with_its_minus(&operand);
                self.node(start, negated.map_or(Kind::Negate(operand), Kind::Literal))
            }
            Shape::Symbol('!', _) if !operand.is_rust_but_for_warnings() => {
                Err(prefix.source.error(super::foreign_not(self.dialect, "!")))
            }
            _ => self.splice(start, vec![prefix, operand]),
        }
    }

    pub(super) fn primary(&mut self) -> Result<Node> {
        let start = self.position;
        let own = self.dialect.has(Feature::OwnExpressions);
        let dynamic = self.dialect.has(Feature::DynamicValues);
        let kind = match self.delimiter(0) {
            Some(Delimiter::Parenthesis) if self.holds_dialect() => self.parenthesised()?,
            Some(Delimiter::Brace) if own => self.enter()?.set()?,
            Some(Delimiter::Brace) if dynamic => self.enter()?.map()?,
            // A method needs Rust's array, as in `[1, 2].len()`.
            Some(Delimiter::Bracket) if dynamic && self.symbol(1) != Some('.') => {
                self.enter()?.array()?
            }
            _ if dynamic && self.word(0) == Some("new") && self.word(1) == Some("box") => {
                self.new_box()?
            }
            _ => {
                if let Some(word) = self.keyword() {
                    self.position += 1;
                    Kind::Word(word)
                } else if let Some(kind) = self.conditional()? {
                    kind
                } else if let Some(kind) = self.own_literal()? {
                    kind
                } else {
                    self.skip_primary(true)?;
                    Kind::Rust
                }
            }
        };
        let node = self.node(start, kind)?;
        if self.dialect.has(Feature::NarrowChars) {
            valid::narrow_character(self.dialect, &node)?;
        }
        Ok(node)
    }

    fn own_literal(&mut self) -> Result<Option<Kind>> {
        if !self.dialect.has(Feature::OwnLiterals)
            || !matches!(
                self.shape(0),
                Some(Shape::Literal | Shape::Group(Delimiter::None))
            )
        {
            return Ok(None);
        }
        let Some(literal) = literal::with_radix_letter(&self.upcoming(1))? else {
            return Ok(None);
        };
        self.position += 1;
        Ok(Some(Kind::Literal(literal)))
    }

    /// A keyword that starts a path, a call or a macro is a Rust name.
    pub(super) fn keyword(&self) -> Option<Word> {
        let written = self.word(0)?;
        let (_, word) = self
            .dialect
            .words
            .iter()
            .find(|(keyword, _)| self.dialect.same_word(written, keyword))?;
        let continues = self.pair(1, ':', ':')
            || self.delimiter(1) == Some(Delimiter::Parenthesis)
            || self.symbol(1) == Some('!') && self.delimiter(2).is_some();
        (!continues).then_some(*word)
    }

    /// Parentheses before a postfix hold Rust, unless only the dialect can read them, as in `(p^).next`.
    fn holds_dialect(&self) -> bool {
        let mut after = self.clone();
        let Ok(mut inside) = after.enter() else {
            return true;
        };
        !after.at_rust_postfix() || inside.leaves_rust()
    }

    fn parenthesised(&mut self) -> Result<Kind> {
        let mut inside = self.enter()?;
        let has_range = || (0..inside.level.tokens.len()).any(|ahead| inside.pair(ahead, '.', '.'));
        if inside.at_end() || self.dialect.has(Feature::RustOperands) && has_range() {
            return Ok(Kind::Rust);
        }
        let warnings = self.warnings.borrow().len();
        let inner = inside.expression()?;
        let tuple = inside.symbol(0) == Some(',');
        if tuple {
            self.warnings.borrow_mut().truncate(warnings);
        } else {
            inside.expect_end()?;
        }
        Ok(if tuple || inner.is_rust() {
            Kind::Rust
        } else {
            Kind::Parenthesised(inner)
        })
    }
}
