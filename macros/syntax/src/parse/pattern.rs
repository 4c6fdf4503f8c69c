//! Matches the patterns in a dialect's table against tokens.
//!
//! A pattern is words, single symbols and classes, with spaces between them:
//!
//! | part | matches |
//! |---|---|
//! | `_` before a part | that part, with no space before it |
//! | `^` | nothing, where an operand can start |
//! | `<` at the start of a warning's | nothing, and the rest from one token back |
//! | `..` | one or more tokens without a comma, up to the next part |
//! | `$name` and so on | one token of that class |

use proc_macro2::{Delimiter, TokenTree};

use super::Parser;
use crate::dialect;
use crate::error::Error;
use crate::literal::unwrapped;
use crate::source::Shape;
use crate::tokens::{inside, is_jump, is_symbol};

/// How far `..` looks, which keeps the search linear.
const MAX_GAP: usize = 200;

impl Parser {
    /// The error for the first construct here or further in that the dialect has a rewrite for.
    pub(super) fn rewrite(&mut self) -> Option<Error> {
        while !self.at_end() {
            if let Some(error) = self.rewrite_here() {
                return Some(error);
            }
            // Rust's own blocks hold none of the dialect.
            let mut after = self.clone();
            if matches!(self.word(0), Some("if" | "match" | "unsafe" | "const"))
                && after.skip_primary(true).is_ok()
            {
                self.position = after.position;
                continue;
            }
            // A macro's arguments are its own language.
            let is_macro = self.position > 0 && self.back(1).symbol(0) == Some('!');
            if self.delimiter(0).is_none()
                || is_macro && self.position > 1 && self.back(2).word(0).is_some()
            {
                self.position += 1;
            } else if let Some(error) = self.enter().ok().and_then(|mut inside| inside.rewrite()) {
                return Some(error);
            }
        }
        None
    }

    pub(super) fn rewrite_here(&self) -> Option<Error> {
        self.dialect.rewrites.iter().find_map(|(pattern, message)| {
            Some(self.upcoming(self.length_of(pattern)?).error(*message))
        })
    }

    pub(super) fn back(&self, tokens: usize) -> Self {
        Self {
            position: self.position - tokens,
            ..self.clone()
        }
    }

    /// How many tokens `pattern` matches from here.
    pub(super) fn length_of(&self, pattern: &str) -> Option<usize> {
        let mut parts = pattern.split(' ').peekable();
        let mut ahead = 0;
        while let Some(part) = parts.next() {
            match part {
                "^" => {}
                ".." => {
                    let next = parts.peek()?;
                    let open =
                        (ahead + 1..MAX_GAP).take_while(|end| self.symbol(end - 1) != Some(','));
                    ahead = open.into_iter().find(|&end| self.is(next, end))?;
                }
                _ => {
                    let joined = part.strip_prefix('_');
                    if !self.is(joined.unwrap_or(part), ahead)
                        || joined.is_some() && self.level.after_space(self.position + ahead)
                    {
                        return None;
                    }
                    ahead += 1;
                }
            }
        }
        (!pattern.starts_with('^') || !self.ends_operand_before()).then_some(ahead)
    }

    fn ends_operand_before(&self) -> bool {
        self.position > 0
            && match &self.level.tokens[self.position - 1].shape {
                Shape::Symbol(symbol, _) => matches!(symbol, '^' | '?' | '.'),
                Shape::Word(word) => !dialect::is_operator_word(word),
                _ => true,
            }
    }

    fn is(&self, part: &str, ahead: usize) -> bool {
        let Some(token) = self.level.tokens.get(self.position + ahead) else {
            return false;
        };
        let is_star = |tree: &TokenTree| is_symbol(tree, '*');
        let after = |symbol| {
            self.position + ahead > 0
                && matches!(self.level.tokens[self.position + ahead - 1].shape, Shape::Symbol(before, _) if before == symbol)
        };
        match (part, &token.shape) {
            ("$any", _)
            | ("()", Shape::Group(Delimiter::Parenthesis))
            | ("[]", Shape::Group(Delimiter::Bracket))
            | ("$operand", Shape::Literal | Shape::Group(_)) => true,
            ("$name" | "$operand", Shape::Word(word)) => {
                !dialect::is_operator_word(word) && word != "as"
            }
            ("$jump", Shape::Word(word)) => {
                is_jump(word)
                    && self
                        .shape(ahead + 1)
                        .is_none_or(|_| self.symbol(ahead + 1) == Some(','))
            }
            ("$field", Shape::Word(word)) => {
                word != "await"
                    && self.delimiter(ahead + 1) != Some(Delimiter::Parenthesis)
                    && !self.pair(ahead + 1, ':', ':')
            }
            ("$set", Shape::Group(Delimiter::Brace)) => self.at_set(ahead),
            ("$comment", Shape::Group(Delimiter::Parenthesis)) => {
                matches!(&inside(&token.tree)[..], [first, .., last] if is_star(first) && is_star(last))
            }
            ("$cast", Shape::Group(Delimiter::Parenthesis)) => {
                let inside = inside(&token.tree);
                !inside.is_empty()
                    && inside.iter().all(|tree| {
                        matches!(tree, TokenTree::Ident(_) | TokenTree::Group(_)) || is_star(tree)
                    })
            }
            (":", Shape::Symbol(':', _)) => !self.pair(ahead, ':', ':') && !after(':'),
            (_, Shape::Symbol(symbol, _)) => part.len() == 1 && part.starts_with(*symbol),
            (_, Shape::Word(word)) => self.dialect.same_word(word, part),
            // After a dot, a number is a field.
            _ => {
                part.starts_with('$')
                    && !after('.')
                    && self.delimiter(ahead) != Some(Delimiter::Parenthesis)
                    && matches!(unwrapped(token.tree.clone()), TokenTree::Literal(literal) if is_literal(part, &literal.to_string()))
            }
        }
    }

    /// Whether the braces there hold what a struct literal cannot.
    pub(super) fn at_set(&self, ahead: usize) -> bool {
        let Ok(inside) = Self {
            position: self.position + ahead,
            ..self.clone()
        }
        .enter() else {
            return false;
        };
        let is_field = inside.symbol(1) == Some(':') && !inside.pair(1, ':', ':')
            || matches!(
                inside.shape(0),
                Some(Shape::Word(_) | Shape::Group(Delimiter::None))
            ) && (inside.shape(1).is_none() || inside.symbol(1) == Some(','));
        !(is_field || inside.at_end() || inside.at_range() || inside.symbol(0) == Some('#'))
    }
}

fn is_literal(class: &str, text: &str) -> bool {
    let is_number = text
        .bytes()
        .all(|byte| byte.is_ascii_digit() || matches!(byte, b'.' | b'_'));
    match class {
        "$number" => is_number,
        "$integer" => is_number && !text.contains('.'),
        "$real" => is_number && text.contains('.'),
        "$string" => text.starts_with('"'),
        // `!32!`
        "$character_code" => {
            let between = text
                .split('!')
                .skip(1)
                .take(text.matches('!').count().saturating_sub(1));
            text.starts_with(['"', 'r'])
                && between.into_iter().any(|code| {
                    code.len() <= 3 && !code.starts_with('+') && code.parse::<u8>().is_ok()
                })
        }
        // `\x0041`
        "$wide_escape" => {
            let is_wide = |after: &str| {
                after.len() > 4
                    && after.starts_with('x')
                    && after
                        .bytes()
                        .skip(1)
                        .take(4)
                        .all(|byte| byte.is_ascii_hexdigit())
            };
            text.starts_with('"') && text.replace("\\\\", " ").split('\\').skip(1).any(is_wide)
        }
        _ => false,
    }
}
