//! Lays an operand out as a row of pieces: Rust's tokens, and between them what the parser has read as the dialect's.

use proc_macro2::{Delimiter, Spacing};
use relspec_syntax::ast::{Kind, Node, Step};
use relspec_syntax::source::{Shape, Source, Token};

use crate::fault::{Fault, Place, Result};

#[derive(Clone, Copy)]
pub enum Piece<'n> {
    Token(&'n Token),
    /// A `/` or a `%` that `rel!` warns of, for some types.
    Doubtful(&'n Token),
    Node(&'n Node),
    /// The arguments of a call, where they are the dialect's.
    Arguments(&'n Source, &'n [Node]),
    /// `qua`, and the class.
    Qualify(&'n Source, &'n Source),
}

pub fn refusal(what: &str) -> String {
    format!("{what} has no place in a relation; use declared names, literals and arithmetic")
}

pub fn lay_out<'n>(node: &'n Node, pieces: &mut Vec<Piece<'n>>) -> Result<()> {
    match &*node.kind {
        Kind::Rust => pieces.extend(node.source.tokens().iter().map(Piece::Token)),
        Kind::Spliced(parts) => parts.iter().try_for_each(|part| lay_out(part, pieces))?,
        Kind::Division(left, operator, right) => {
            lay_out(left, pieces)?;
            pieces.extend(operator.tokens().iter().map(Piece::Doubtful));
            lay_out(right, pieces)?;
        }
        Kind::Postfix(base, steps) => {
            lay_out(base, pieces)?;
            for step in steps {
                match step {
                    Step::Field(source) | Step::Computed(source) => {
                        pieces.extend(source.tokens().iter().map(Piece::Token));
                    }
                    Step::Call(source, arguments) => {
                        pieces.push(Piece::Arguments(source, arguments));
                    }
                    Step::Qualify(keyword, class) => pieces.push(Piece::Qualify(keyword, class)),
                    Step::Index(source, _) => {
                        return Err(Place::of(source).fault(refusal("an index")));
                    }
                    Step::Dereference(source) => {
                        return Err(
                            Place::of(source).fault(refusal("`^`, which follows a pointer,"))
                        );
                    }
                    Step::Unbox(source) => {
                        return Err(Place::of(source).fault(refusal("`[]`, which opens a box,")));
                    }
                }
            }
        }
        _ => pieces.push(Piece::Node(node)),
    }
    Ok(())
}

impl<'n> Piece<'n> {
    pub fn place(self) -> Place {
        match self {
            Self::Token(token) | Self::Doubtful(token) => Place::at(token.tree.span()),
            Self::Node(Node { source, .. })
            | Self::Arguments(source, _)
            | Self::Qualify(source, _) => Place::of(source),
        }
    }

    fn shape(self) -> Option<&'n Shape> {
        match self {
            Self::Token(token) | Self::Doubtful(token) => Some(&token.shape),
            _ => None,
        }
    }

    pub fn word(self) -> Option<&'n str> {
        match self.shape()? {
            Shape::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn symbol(self) -> Option<char> {
        match self.shape()? {
            Shape::Symbol(symbol, _) => Some(*symbol),
            _ => None,
        }
    }

    /// Whether another symbol follows this one with no space.
    pub fn is_joint(self) -> bool {
        matches!(self.shape(), Some(Shape::Symbol(_, Spacing::Joint)))
    }

    pub fn is_parenthesised(self) -> bool {
        matches!(self, Self::Arguments(..))
            || matches!(self.shape(), Some(Shape::Group(Delimiter::Parenthesis)))
    }

    /// The error for a piece that stands where an operand should start, or else where one should have ended.
    pub fn refused(self, is_at_start: bool) -> Fault {
        let what = match (self.shape(), is_at_start) {
            (Some(Shape::Symbol('^', _)), false) => {
                return self.place().fault("`^` is no power, and `2^8` would be 10; write the number itself or a product, as in `256` or `n * n`");
            }
            (Some(Shape::Symbol('<' | '>' | '=' | '&' | '|', _)), false) => {
                return self.place().fault("an argument holds no relation and no logic; pass a name, a literal or arithmetic");
            }
            (Some(Shape::Group(Delimiter::Brace)), _) => "a block or a struct",
            (Some(Shape::Group(Delimiter::Bracket)), true) => "this array",
            (Some(Shape::Group(Delimiter::Bracket)), false) => "an index",
            (Some(Shape::Symbol('|', _)), true) => "a closure",
            (Some(Shape::Symbol('&', _)), true) => "a borrow with `&`",
            (Some(Shape::Symbol('*', _)), true) => "`*` before an operand, or `**`,",
            (Some(Shape::Symbol('<', _)), true) | (Some(Shape::Symbol(':', _)), _) => {
                "a generic or undeclared path"
            }
            (Some(Shape::Symbol('!', _)), false) => "a macro",
            (Some(Shape::Symbol('.', _)), false) => "an undeclared field or method",
            (Some(Shape::Symbol(',', _)), false) => "a tuple",
            (Some(Shape::Symbol(symbol, _)), _) => &format!("this `{symbol}`"),
            (Some(Shape::Word(word)), _) => &format!("this `{word:.60}`"),
            _ if self.is_parenthesised() => "a call of anything but a declared function",
            _ => "this",
        };
        self.place().fault(refusal(what))
    }
}
