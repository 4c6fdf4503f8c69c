//! Finds where a Rust path or type ends, telling generics from a relation's `<` and `<>`.

use proc_macro2::Delimiter;

use super::{MAX_NESTING, Parser};
use crate::ast::{Kind, Node};
use crate::dialect::Feature;
use crate::error::Result;
use crate::source::{Shape, Source};

const NUMERIC: &[&str] = &[
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f32",
    "f64",
];

/// Words inside a type after which more of that type follows.
const QUALIFIERS: &[&str] = &[
    "as", "const", "dyn", "extern", "for", "impl", "mut", "unsafe",
];

impl Parser {
    /// The length of the `<..>` there, brackets included.
    pub(super) fn angle_length(&self, ahead: usize) -> Option<usize> {
        let mut depth = 0;
        let mut index = ahead;
        loop {
            match self.shape(index)? {
                Shape::Symbol('-', _) if self.symbol(index + 1) == Some('>') => index += 1,
                Shape::Symbol('<', _) if depth == MAX_NESTING => return None,
                Shape::Symbol('<', _) => depth += 1,
                Shape::Symbol('>', _) if depth == 1 => return Some(index + 1 - ahead),
                Shape::Symbol('>', _) => depth -= 1,
                _ => {}
            }
            index += 1;
        }
    }

    /// The length of the `<T as Trait>` there, if `::` follows it.
    pub(super) fn qualified_path_length(&self, ahead: usize) -> Option<usize> {
        self.angle_length(ahead)
            .filter(|length| *length > 2 && self.pair(ahead + length, ':', ':'))
    }

    /// The length of the generic arguments here. In `n as T < m && a > b` there are none.
    fn generics_length(&self) -> Option<usize> {
        if self.symbol(0) != Some('<') || matches!(self.symbol(1), Some('>' | '=')) {
            return None;
        }
        let length = self.angle_length(0)?;
        syn::parse2::<syn::AngleBracketedGenericArguments>(self.upcoming(length).to_stream())
            .ok()
            .map(|_| length)
    }

    /// A path as an expression writes it, with `::` before any generics.
    pub(super) fn skip_path(&mut self) -> Result<()> {
        if self.symbol(0) == Some('<') {
            self.position += self.qualified_path_length(0).unwrap_or(1);
        } else if !self.pair(0, ':', ':') {
            self.position += 1;
        }
        while self.pair(0, ':', ':') {
            self.position += 2;
            // A half-typed path stops before an operator.
            let before_operand = matches!(self.shape(2), Some(Shape::Word(_) | Shape::Literal));
            if self.pair(0, '<', '=')
                || self.pair(0, '<', '>') && before_operand && self.level.after_space(self.position)
            {
                break;
            }
            if self.symbol(0) == Some('<') {
                let unclosed = || {
                    self.upcoming(1)
                        .error("these generic arguments are not closed; add `>`")
                };
                self.position += self.angle_length(0).ok_or_else(unclosed)?;
            } else if self.word(0).is_some()
                && !(self.at_operator_word() && self.level.after_space(self.position))
            {
                self.position += 1;
            }
        }
        Ok(())
    }

    /// The type after `keyword`.
    pub(super) fn skip_type(&mut self, keyword: &Source) -> Result<()> {
        loop {
            match self.shape(0) {
                Some(Shape::Symbol('&' | '*', _)) => self.position += 1,
                Some(Shape::Symbol('\'', _)) if self.word(1).is_some() => self.position += 2,
                Some(Shape::Word(word)) if word == "fn" && self.delimiter(1).is_some() => {
                    self.position += 2;
                    if !self.pair(0, '-', '>') {
                        return Ok(());
                    }
                    self.position += 2;
                }
                Some(Shape::Word(word)) if QUALIFIERS.contains(&word.as_str()) => {
                    let has_abi = word == "extern" && matches!(self.shape(1), Some(Shape::Literal));
                    self.position += 1 + usize::from(has_abi);
                    self.position += self.generics_length().unwrap_or(0);
                }
                Some(Shape::Word(_) | Shape::Group(Delimiter::None)) => {
                    return self.skip_type_path();
                }
                Some(Shape::Symbol('<' | ':', _)) if self.starts_operand(0) => {
                    return self.skip_type_path();
                }
                Some(Shape::Group(Delimiter::Parenthesis | Delimiter::Bracket)) => {
                    self.position += 1;
                    return Ok(());
                }
                _ => {
                    let written = keyword.text();
                    return Err(keyword.error(format!(
                        "expected the name of a type after `{written}`, as in `x {written} T`"
                    )));
                }
            }
        }
    }

    fn skip_type_path(&mut self) -> Result<()> {
        let numeric = self.word(0).is_some_and(|word| NUMERIC.contains(&word));
        self.skip_path()?;
        if self.symbol(0) == Some('!') && self.delimiter(1).is_some() {
            self.position += 2;
        } else if !numeric {
            self.position += self.generics_length().unwrap_or(0);
        }
        Ok(())
    }

    /// Whether the type here is one that no tag can be, so that the `as` before it is Rust's.
    pub(super) fn at_rust_cast_type(&self) -> bool {
        let mut after = self.clone();
        if self.delimiter(0) == Some(Delimiter::None) {
            return after.enter().is_ok_and(|inside| inside.at_rust_cast_type());
        }
        while after.pair(0, ':', ':') || after.word(0).is_some() && after.pair(1, ':', ':') {
            after.position += if after.word(0).is_some() { 3 } else { 2 };
        }
        matches!(self.symbol(0), Some('*' | '&'))
            || after
                .word(0)
                .is_some_and(|word| word == "_" || NUMERIC.contains(&word))
    }

    /// The right side of `is`, `in` or a dialect's `as`.
    pub(super) fn type_operand(&mut self, keyword: &Source) -> Result<Node> {
        let start = self.position;
        if let Some(variant) = self.standard_type() {
            return Ok(Node::new(Kind::StandardType(variant), self.take(1)));
        }
        // A tag declared at run time is a value, which parentheses tell from a type.
        if self.dialect.has(Feature::DynamicValues) && self.eat_group(Delimiter::Parenthesis) {
            return self.node(start, Kind::Rust);
        }
        if let Some((none, _)) = self.dialect.words.iter().find(|(word, _)| {
            self.word(0)
                .is_some_and(|written| self.dialect.same_word(written, word))
        }) {
            let written = keyword.text();
            return Err(self.upcoming(1).error(format!(
                "`{written}` takes a type, and `{none}` is a value; compare with `==`"
            )));
        }
        self.skip_type(keyword)?;
        self.node(start, Kind::Type)
    }

    fn standard_type(&self) -> Option<&'static str> {
        if self.dialect.types.is_empty() || self.pair(1, ':', ':') {
            return None;
        }
        let written = self.level.tokens.get(self.position)?.tree.to_string();
        self.dialect
            .types
            .iter()
            .find(|(name, _)| *name == written)
            .map(|(_, variant)| *variant)
    }
}
