//! Finds where a piece of Rust ends, without judging it.
//!
//! It lets half-typed code such as `a.` through, so that rustc and editors see it.

use proc_macro2::{Delimiter, TokenTree};

use super::Parser;
use super::valid::MISPLACED_LET;
use crate::dialect::Feature;
use crate::error::Result;
use crate::source::Shape;
use crate::tokens::is_jump;

impl Parser {
    /// Refuses a keyword that stands for a variable, or for a field.
    fn refuse_keyword(&self, is_field: bool) -> Result<()> {
        let Some(word) = self.word(0).filter(|_| !self.is_lenient) else {
            return Ok(());
        };
        let is_alone = || {
            self.shape(1).is_none()
                || self.symbol(1).is_some_and(|next| "=<>.,#".contains(next))
                    && !self.starts_operand(1)
                    && !self.pair(1, '.', '.')
        };
        let is_keyword = match word {
            // rustc words this itself for other fields, and an editor may be completing `x.as` or `x.try`.
            _ if is_field => matches!(word, "match" | "use" | "yield"),
            // A macro, before the 2018 edition.
            "try" if self.symbol(1) == Some('!') => false,
            "abstract" | "become" | "box" | "do" | "dyn" | "enum" | "extern" | "final" | "fn"
            | "impl" | "macro" | "mod" | "mut" | "override" | "priv" | "pub" | "ref" | "static"
            | "struct" | "trait" | "try" | "type" | "typeof" | "unsized" | "use" | "virtual"
            | "where" | "yield" => true,
            // An operator after a jump shows that a name was meant.
            _ if is_jump(word) => {
                let after = Self {
                    position: self.position + 1,
                    ..self.clone()
                };
                is_alone() && !matches!(after.symbol(0), None | Some(','))
                    || after.at_operator_word()
            }
            // These start an expression if something follows.
            "as" | "async" | "const" | "else" | "for" | "if" | "in" | "let" | "loop" | "match"
            | "move" | "while" => is_alone(),
            _ => false,
        };
        if is_keyword {
            return Err(self.upcoming(1).error(format!(
                "`{word}` is a Rust keyword; as a name, write `r#{word}`"
            )));
        }
        Ok(())
    }

    pub(super) fn skip_rust_prefix(&mut self) -> bool {
        match self.symbol(0) {
            Some('-' | '*') => self.position += 1,
            Some('!') if self.symbol(1) != Some('=') => self.position += 1,
            Some('&') => {
                self.position += 1;
                if self.word(0) == Some("raw") && matches!(self.word(1), Some("const" | "mut")) {
                    self.position += 2;
                } else {
                    self.eat_word("mut");
                }
            }
            _ => return false,
        }
        true
    }

    /// `structs` is false in a condition, where a brace after a path opens the body.
    pub(super) fn skip_primary(&mut self, structs: bool) -> Result<()> {
        self.refuse_keyword(false)?;
        match self.shape(0) {
            Some(Shape::Group(Delimiter::None)) => return self.skip_forwarded(structs),
            Some(Shape::Literal | Shape::Group(_)) => self.position += 1,
            Some(Shape::Word(word)) => match word.as_str() {
                "if" | "match" | "while" | "for" => return self.skip_control_flow(),
                "unsafe" | "loop" | "const" | "async" | "move" => {
                    self.position += 1;
                    return self.prefixed(|parser| parser.skip_primary(structs));
                }
                "return" | "break" | "continue" => self.skip_to_comma(),
                "let" if self.dialect.has(Feature::Patterns) => {
                    return Err(self.upcoming(1).error(MISPLACED_LET));
                }
                "let" => {
                    let advice = "`let` is no operand here; test a pattern with `matches!(value, pattern)`, or start the relation with `rust:`";
                    return Err(self.upcoming(1).error(advice));
                }
                _ => return self.skip_path_expression(structs),
            },
            Some(Shape::Symbol('\'', _)) if self.symbol(2) == Some(':') => {
                self.position += 3;
                return self.prefixed(|parser| parser.skip_primary(structs));
            }
            Some(Shape::Symbol('|', _)) => return self.skip_closure(),
            Some(Shape::Symbol('<' | ':', _)) if self.starts_operand(0) => {
                return self.skip_path_expression(structs);
            }
            _ => return Err(self.expected_operand()),
        }
        Ok(())
    }

    /// A macro's fragment: a type or path if a path's tail follows, and otherwise one expression.
    fn skip_forwarded(&mut self, structs: bool) -> Result<()> {
        let path = self.pair(1, ':', ':')
            || self.symbol(1) == Some('!') && self.delimiter(2).is_some()
            || structs && self.delimiter(1) == Some(Delimiter::Brace);
        if path {
            return self.skip_path_expression(structs);
        }
        let token = &self.level.tokens[self.position];
        if let TokenTree::Group(group) = &token.tree {
            let mut inside = group.stream().into_iter();
            let atom = matches!(
                (inside.next(), inside.next()),
                (Some(TokenTree::Ident(_) | TokenTree::Literal(_)), None)
            );
            token.needs_parentheses.set(!atom);
        }
        self.position += 1;
        Ok(())
    }

    fn skip_path_expression(&mut self, structs: bool) -> Result<()> {
        self.skip_path()?;
        if self.symbol(0) == Some('!') && self.delimiter(1).is_some() {
            self.position += 2;
        } else if structs && self.delimiter(0) == Some(Delimiter::Brace) && !self.at_set(0) {
            self.position += 1;
        }
        Ok(())
    }

    /// A closure can only be an argument, so it runs to the comma.
    fn skip_closure(&mut self) -> Result<()> {
        let closing = (1..self.level.tokens.len() - self.position)
            .find(|&ahead| self.symbol(ahead) == Some('|'));
        match closing {
            Some(ahead) if self.brackets > 0 && self.shape(ahead + 1).is_some() => {
                self.position += ahead;
            }
            _ => return Err(self.expected_operand()),
        }
        self.skip_to_comma();
        Ok(())
    }

    /// Any forwarded expression on the way keeps its grouping.
    pub(super) fn skip_to_comma(&mut self) {
        while !self.at_end() && self.symbol(0) != Some(',') {
            let token = &self.level.tokens[self.position];
            if let (Shape::Group(Delimiter::None), TokenTree::Group(group)) =
                (&token.shape, &token.tree)
            {
                // A path, a type with generics or a label has no operator, and may not stand in parentheses.
                let is_operator = |tree: &TokenTree| match tree {
                    TokenTree::Punct(punct) => !matches!(punct.as_char(), ':' | '\''),
                    TokenTree::Ident(word) => {
                        word == "as"
                            || word == "return"
                            || word == "break"
                            || word == "if"
                            || word == "match"
                    }
                    _ => false,
                };
                let inside: Vec<_> = group.stream().into_iter().collect();
                let is_type =
                    matches!(inside.last(), Some(TokenTree::Punct(last)) if last.as_char() == '>');
                token
                    .needs_parentheses
                    .set(inside.iter().any(is_operator) && !is_type && !self.pair(1, ':', ':'));
            }
            let turbofish = self.pair(0, ':', ':') && self.symbol(2) == Some('<');
            self.position += if turbofish {
                2 + self.angle_length(2).unwrap_or(1)
            } else {
                1
            };
        }
    }

    fn skip_control_flow(&mut self) -> Result<()> {
        loop {
            let is_loop = self.word(0) == Some("for");
            let keyword = self.take(1);
            while is_loop && !self.at_end() && !self.eat_word("in") {
                self.position += 1;
            }
            self.prefixed(|parser| parser.skip_expression(false))?;
            if !self.eat_body() {
                return Err(keyword.error(format!(
                    "this `{}` has no body; add `{{ .. }}`",
                    keyword.text()
                )));
            }
            if !self.eat_word("else") {
                return Ok(());
            }
            if self.word(0) != Some("if") {
                self.eat_body();
                return Ok(());
            }
        }
    }

    fn eat_body(&mut self) -> bool {
        self.eat_group(Delimiter::Brace) || self.eat_group(Delimiter::None)
    }

    /// A whole expression, where every operator is Rust's.
    fn skip_expression(&mut self, structs: bool) -> Result<()> {
        loop {
            if self.eat_word("let") {
                self.skip_pattern();
            }
            while self.skip_rust_prefix() {}
            if !self.at_range() {
                self.skip_primary(structs)?;
            }
            loop {
                if self.at_rust_postfix() {
                    self.skip_postfix(false)?;
                } else if self.eat_word("as") {
                    self.skip_type(&self.since(self.position - 1))?;
                } else {
                    break;
                }
            }
            let operator = self.position;
            if self.at_range() {
                self.position += 2;
                let is_open = self.at_end()
                    || self.symbol(0) == Some(',')
                    || !structs && self.delimiter(0) == Some(Delimiter::Brace);
                if is_open {
                    return Ok(());
                }
            }
            while self
                .symbol(0)
                .is_some_and(|symbol| "+-*/%^&|<>=!".contains(symbol))
                && (self.position == operator || !self.starts_operand(0))
            {
                self.position += 1;
            }
            if self.position == operator {
                return Ok(());
            }
        }
    }

    /// Up to and including the `=` of a `let`.
    pub(super) fn skip_pattern(&mut self) {
        while !self.at_end() && !self.eat_symbol('=') {
            self.position += if self.pair(0, '.', '=') { 2 } else { 1 };
        }
    }

    /// Whether these tokens stop being Rust at syntax that the dialect has inside an operand.
    pub(super) fn leaves_rust(&mut self) -> bool {
        let dialect = self.dialect;
        let own = dialect.has(Feature::OwnExpressions);
        let is_own = |shape: &Shape| match shape {
            Shape::Symbol(symbol, _) => own && matches!(symbol, '^' | '#' | '@' | '~' | ':'),
            Shape::Word(word) if own => {
                dialect.infix.iter().any(|infix| infix.spelling == word)
                    || dialect.not.contains(&&**word)
            }
            Shape::Word(word) => {
                dialect.has(Feature::Qualification) && dialect.same_word(word, "qua")
                    || dialect.has(Feature::Conditionals) && dialect.same_word(word, "then")
            }
            _ => false,
        };
        self.level.tokens.iter().any(|token| is_own(&token.shape))
            && (self.skip_expression(true).is_err()
                || !self.at_end() && self.symbol(0) != Some(','))
    }

    pub(super) fn at_rust_postfix(&self) -> bool {
        match self.shape(0) {
            Some(Shape::Symbol('?', _) | Shape::Group(Delimiter::Parenthesis)) => true,
            Some(Shape::Symbol('.', _)) => !self.at_range(),
            Some(Shape::Group(Delimiter::Bracket)) => !self.at_unbox(),
            _ => false,
        }
    }

    /// Returns whether the postfix leaves a place a place. The `dialect`'s operators may follow it.
    pub(super) fn skip_postfix(&mut self, dialect: bool) -> Result<bool> {
        if !self.eat_symbol('.') {
            let is_index = self.delimiter(0) == Some(Delimiter::Bracket);
            self.position += 1;
            return Ok(is_index);
        }
        if self.eat_word("await") {
            return Ok(false);
        }
        match self.shape(0) {
            _ if dialect && self.at_operator_word() => return Ok(true),
            Some(Shape::Word(_)) => self.refuse_keyword(true).and_then(|()| self.skip_path())?,
            Some(Shape::Literal | Shape::Group(Delimiter::None)) => self.position += 1,
            _ => {}
        }
        Ok(!self.eat_group(Delimiter::Parenthesis))
    }
}
