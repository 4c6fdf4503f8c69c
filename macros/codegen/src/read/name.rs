//! Looks a written name up among the declarations.

use proc_macro2::TokenTree;
use relspec_syntax::ast::{Kind, Node};
use relspec_syntax::dialect::Feature;
use relspec_syntax::source::{Source, Token};

use super::Reader;
use super::piece::Piece;
use crate::fault::{Fault, Place, Result};
use crate::names::Declared;
use crate::tree::{Expression, Form};
use crate::types::Shape;

/// The longest name at the start of the pieces, as it would be declared, and how many pieces it takes.
pub fn spelled(pieces: &[Piece<'_>]) -> (String, usize) {
    let mut name = String::new();
    let mut rest = pieces;
    let mut joiner = "";
    let mut length = 0;
    while let Some(word) = rest.first().and_then(|piece| piece.word()) {
        name.extend([joiner, word]);
        rest = &rest[1..];
        if rest.first().is_some_and(|piece| is_empty_call(*piece)) {
            name.push_str("()");
            rest = &rest[1..];
        }
        length = pieces.len() - rest.len();
        joiner = match rest {
            [dot, ..] if dot.symbol() == Some('.') => ".",
            [one, two, ..]
                if one.symbol() == Some(':') && one.is_joint() && two.symbol() == Some(':') =>
            {
                "::"
            }
            _ => break,
        };
        rest = &rest[joiner.len()..];
    }
    (name, length)
}

fn is_empty_call(piece: Piece<'_>) -> bool {
    match piece {
        Piece::Arguments(_, arguments) => arguments.is_empty(),
        Piece::Token(Token {
            tree: TokenTree::Group(group),
            ..
        }) => piece.is_parenthesised() && group.stream().is_empty(),
        _ => false,
    }
}

pub struct Function<'a> {
    name: &'a str,
    parameters: &'a [Shape],
    result: Shape,
}

impl<'a> Function<'a> {
    pub fn called(self, arguments: Vec<Expression<'a>>, place: Place) -> Result<Expression<'a>> {
        let Self {
            name,
            parameters,
            result,
        } = self;
        if arguments.len() != parameters.len() {
            let plural = if parameters.len() == 1 { "" } else { "s" };
            let (wanted, given) = (parameters.len(), arguments.len());
            return Err(place.fault(format!(
                "`{name}` takes {wanted} argument{plural}, not {given}; write {}",
                call_of(name, parameters)
            )));
        }
        Ok(Expression::new(
            Form::Call {
                name,
                parameters,
                result,
                arguments,
            },
            place,
        ))
    }
}

/// A call with the types in the place of the arguments.
fn call_of(name: &str, parameters: &[Shape]) -> String {
    let types: Vec<String> = parameters
        .iter()
        .map(|parameter| parameter.spelling())
        .collect();
    format!("`{name}({})`", types.join(", "))
}

impl<'a> Reader<'a> {
    pub(super) fn value(self, written: &str, place: Place) -> Result<Expression<'a>> {
        let form = match (written, self.names.get(written)) {
            ("true", _) => Form::Boolean("true", true),
            ("false", _) => Form::Boolean("false", false),
            ("null", None) if self.dialect.name == "chora" => Form::Word("null", Shape::UNCHECKED),
            _ => match written
                .strip_suffix("()")
                .and_then(|function| self.function(function, place).ok())
            {
                Some(function) => return function.called(Vec::new(), place),
                None => match self.declared(written, "name", place)? {
                    (name, Declared::Value(shape)) => Form::Value(name, *shape),
                    (name, Declared::Function { parameters, .. }) => {
                        return Err(place.fault(format!(
                            "`{name}` is a function; call it, as in {}",
                            call_of(name, parameters)
                        )));
                    }
                    (name, Declared::Type) => {
                        return Err(place.fault(format!("`{name}` is a type; put it after `is`")));
                    }
                },
            },
        };
        Ok(Expression::new(form, place))
    }

    pub(super) fn function(self, written: &str, place: Place) -> Result<Function<'a>> {
        match self.declared(written, "function", place)? {
            (name, Declared::Function { parameters, result }) => Ok(Function {
                name,
                parameters,
                result: *result,
            }),
            (name, _) => Err(place.fault(format!(
                "`{name}` is no function; put an operator before the `(`"
            ))),
        }
    }

    /// What follows `is`, `in` or the dialect's `as`.
    pub(super) fn type_operand(self, node: &Node) -> Result<Expression<'a>> {
        let standard =
            self.dialect.types.iter().find(
                |(_, variant)| matches!(*node.kind, Kind::StandardType(own) if own == *variant),
            );
        match standard {
            Some((name, _)) => Ok(Expression::new(
                Form::Type {
                    name,
                    is_declared: false,
                },
                Place::of(&node.source),
            )),
            None => self.declared_type(&node.source),
        }
    }

    pub(super) fn declared_type(self, source: &Source) -> Result<Expression<'a>> {
        let place = Place::of(source);
        let pieces: Vec<Piece<'_>> = source.tokens().iter().map(Piece::Token).collect();
        let (written, length) = spelled(&pieces);
        if length < pieces.len() {
            return Err(place.fault("this is no declared type; write its name alone"));
        }
        match self.declared(&written, "type", place)? {
            (name, Declared::Type) => Ok(Expression::new(
                Form::Type {
                    name,
                    is_declared: true,
                },
                place,
            )),
            (name, _) => {
                Err(place.fault(format!("`{name}` is no type; write a class or a tag here")))
            }
        }
    }

    fn declared(self, written: &str, noun: &str, place: Place) -> Result<(&'a str, &'a Declared)> {
        let Some(found) = self.names.get(written) else {
            let remedy = match self.names.nearest(written) {
                Some(near) => format!("did you mean `{near}`?"),
                None if ["true", "false"].contains(&&*written.to_lowercase()) => format!("write `{}`", written.to_lowercase()),
                None if noun == "name" && !written.contains(['.', ':', '(']) => {
                    "a relation can use only what its generator declares, and a text needs double quotes".into()
                }
                None => "a relation can use only what its generator declares".into(),
            };
            return Err(place.fault(format!("unknown {noun} `{written:.100}`; {remedy}")));
        };
        let first = written.split(['.', ':', '(']).next().unwrap_or(written);
        if self.is_own_word(first) {
            return Err(self.word_as_name(first, place));
        }
        Ok(found)
    }

    fn is_own_word(self, word: &str) -> bool {
        let dialect = self.dialect;
        let is_among = |words: &[&str]| words.iter().any(|own| dialect.same_word(word, own));
        dialect.has_operator_word(word)
            || dialect
                .words
                .iter()
                .any(|(own, _)| dialect.same_word(word, own))
            || dialect.has(Feature::Tolerances) && is_among(&["within", "or", "relative", "ulps"])
            || dialect.has(Feature::Qualification) && is_among(&["qua"])
            || dialect.has(Feature::Conditionals) && is_among(&["if"])
            || dialect.name == "chora" && word == "null"
    }

    pub(super) fn word_as_name(self, word: &str, place: Place) -> Fault {
        let dialect = self.dialect.name;
        place.fault(format!("`{word}` is a word of `{dialect}`, so it cannot be a name there; start the relation with another dialect, or have the name changed"))
    }
}
