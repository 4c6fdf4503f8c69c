//! Recognises operators: the dialect's own, Rust's inside an operand, and other languages'.

use proc_macro2::{Delimiter, Spacing};

use super::Parser;
use crate::dialect::{Feature, Infix};
use crate::error::Result;
use crate::source::Shape;

/// Every operator of several symbols, which a dialect may have or lack, each with the name of its usual meaning.
const COMPOUND: &[(&str, &str)] = &[
    ("===", "identical"),
    ("!==", "not_identical"),
    ("=/=", "not_identical"),
    ("<=>", ""),
    ("==", "equal"),
    ("!=", "not_equal"),
    ("<>", "not_equal"),
    ("<=", "less_or_equal"),
    (">=", "greater_or_equal"),
    ("&&", "and_then"),
    ("||", "or_else"),
    (":=", "assign"),
    ("/=", "not_equal"),
    ("~=", "not_equal"),
    ("><", "not_equal"),
    ("=<", "less_or_equal"),
    ("=>", "greater_or_equal"),
    ("<<", ""),
    (">>", ""),
    ("->", ""),
    ("+=", ""),
    ("-=", ""),
    ("*=", ""),
    ("%=", ""),
];

const RUST_BINARY: &[&str] = &["+", "-", "*", "/", "%", "^", "&", "|", "<<", ">>"];

/// Symbols that end an expression, so that whoever asked for it can judge them.
const SEPARATORS: &[&str] = &[",", ";", ":", "."];

impl Parser {
    /// The dialect's operator here and its length in tokens. Another language's is an error.
    pub(super) fn infix(&self) -> Result<Option<(&'static Infix, usize)>> {
        match self.shape(0) {
            Some(Shape::Word(word)) => Ok(self.word_infix(word)),
            Some(Shape::Symbol(first, _)) => {
                let mut buffer = [0; 4];
                let spelling = self
                    .compound(*first)
                    .unwrap_or(first.encode_utf8(&mut buffer));
                for infix in self.dialect.infix {
                    if infix.spelling == spelling {
                        return Ok(Some((infix, spelling.len())));
                    }
                }
                if SEPARATORS.contains(&spelling) || self.allows_rust(spelling) {
                    return Ok(None);
                }
                Err(self.foreign_symbol(
                    spelling,
                    COMPOUND
                        .iter()
                        .find(|entry| entry.0 == spelling)
                        .map(|entry| entry.1),
                ))
            }
            _ => Ok(None),
        }
    }

    /// The length of the Rust operator that continues an operand here.
    pub(super) fn rust_binary(&self) -> Option<usize> {
        let first = self.symbol(0)?;
        let mut buffer = [0; 4];
        let spelling = self
            .compound(first)
            .unwrap_or(first.encode_utf8(&mut buffer));
        self.allows_rust(spelling).then_some(spelling.len())
    }

    fn allows_rust(&self, spelling: &str) -> bool {
        !matches!(spelling.as_bytes()[0], b'=' | b'!')
            && RUST_BINARY.contains(&spelling)
            && !self.dialect.has(Feature::OwnExpressions)
            && self
                .dialect
                .refused
                .iter()
                .all(|(refused, _)| *refused != spelling)
    }

    /// Spaces between the symbols do not count, because generated code loses the joint spacing.
    fn compound(&self, first: char) -> Option<&'static str> {
        let second = self.symbol(1)?;
        let joint = matches!(self.shape(0), Some(Shape::Symbol(_, Spacing::Joint)));
        let starts_operand = match second {
            '<' if first == '<' => !joint,
            '<' => !joint || self.qualified_path_length(1).is_some(),
            // `a & &b` is Rust, and `a & & b` a spaced `&&`.
            '&' => !joint && !self.level.after_space(self.position + 2),
            _ => false,
        };
        if starts_operand {
            return None;
        }
        let third = self.symbol(2);
        let mut found = None;
        let mut index = 0;
        // Cargo builds this crate unoptimised, where an iterator costs more than the test itself.
        while index < COMPOUND.len() {
            match *COMPOUND[index].0.as_bytes() {
                [a, b] if a as char == first && b as char == second => {
                    found = Some(COMPOUND[index].0);
                }
                [a, b, c]
                    if a as char == first && b as char == second && third == Some(c as char) =>
                {
                    return Some(COMPOUND[index].0);
                }
                _ => {}
            }
            index += 1;
        }
        found
    }

    fn word_infix(&self, first: &str) -> Option<(&'static Infix, usize)> {
        let mut single = None;
        for infix in self.dialect.infix {
            match infix.spelling.split_once(' ') {
                None if self.dialect.same_word(first, infix.spelling) => single = Some((infix, 1)),
                // With no operand after it, the `then` of `p and then` is a name.
                Some((one, two))
                    if self.dialect.same_word(first, one)
                        && self
                            .word(1)
                            .is_some_and(|second| self.dialect.same_word(second, two))
                        && (self.starts_operand(2) || self.shape(2).is_none() && two == "else") =>
                {
                    return Some((infix, 2));
                }
                _ => {}
            }
        }
        single
    }

    /// Whether the word here is an operator with its right operand, which can follow no field of that name.
    pub(super) fn at_operator_word(&self) -> bool {
        let is_operator = |word: &str| {
            self.dialect
                .infix
                .iter()
                .any(|infix| self.dialect.same_word(word, infix.spelling))
        };
        self.word(0).is_some_and(|word| {
            matches!(word, "as" | "within" | "qua" | "then" | "else")
                || word == "or" && self.dialect.has(Feature::Tolerances)
                || is_operator(word)
        }) && match self.shape(1) {
            Some(Shape::Word(next)) => {
                !is_operator(next)
                    && !matches!(&**next, "as" | "within" | "relative" | "ulps" | "or")
                    && !["qua", "then", "else"]
                        .iter()
                        .any(|word| next.eq_ignore_ascii_case(word))
            }
            Some(Shape::Literal) => true,
            _ => {
                self.dialect.has(Feature::OwnExpressions)
                    && self.delimiter(1) == Some(Delimiter::Brace)
            }
        }
    }

    pub(super) fn starts_operand(&self, ahead: usize) -> bool {
        match self.shape(ahead) {
            None => false,
            Some(Shape::Symbol('<', _)) => self.qualified_path_length(ahead).is_some(),
            Some(Shape::Symbol(':', _)) => self.pair(ahead, ':', ':'),
            Some(Shape::Symbol('!', _)) => self.symbol(ahead + 1) != Some('='),
            Some(Shape::Symbol(symbol, _)) => matches!(symbol, '-' | '*' | '&' | '~' | '\''),
            Some(_) => true,
        }
    }

    /// Steps over the dialect's negation. A word that starts a path or has no operand is a name.
    pub(super) fn eat_not(&mut self) -> bool {
        let found = self.dialect.not.iter().any(|not| match self.shape(0) {
            Some(Shape::Symbol(symbol, _)) => {
                not.starts_with(*symbol) && self.symbol(1) != Some('=')
            }
            Some(Shape::Word(word)) => {
                let path = self.pair(1, ':', ':') && !self.level.after_space(self.position + 1);
                self.dialect.same_word(word, not)
                    && !path
                    && (self.starts_operand(1) || self.shape(1).is_none())
            }
            _ => false,
        });
        self.position += usize::from(found);
        found
    }
}
