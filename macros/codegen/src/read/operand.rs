//! Reads the part of Rust that an operand may hold: names, calls, literals, arithmetic and casts.

use proc_macro2::{Delimiter, Group, TokenTree};
use relspec_syntax::ast::Node;
use relspec_syntax::dialect::Feature;
use relspec_syntax::parse::{MAX_HEIGHT, MAX_NESTING};
use relspec_syntax::source::Level;

use super::piece::{Piece, lay_out, refusal};
use super::{Reader, literal, name, negation};
use crate::fault::{Place, Result};
use crate::tree::{Expression, Form, Operation, Owner};
use crate::types::Simple;

/// Rust's operators, and how tightly each binds.
const OPERATORS: [(&str, u8); 9] = [
    ("|", 1),
    ("&", 2),
    ("<<", 3),
    (">>", 3),
    ("+", 4),
    ("-", 4),
    ("*", 5),
    ("/", 5),
    ("%", 5),
];

impl<'a> Reader<'a> {
    pub(super) fn operand(self, node: &Node) -> Result<Expression<'a>> {
        let mut pieces = Vec::new();
        lay_out(node, &mut pieces)?;
        let mut cursor = Cursor {
            reader: self,
            rest: &pieces,
            whole: Place::of(&node.source),
            is_in_argument: false,
        };
        cursor.all()
    }
}

/// The parser does not measure Rust's operations, and whatever walks the tree recurses on them, as rustc does.
fn operated(form: Form<'_>, place: Place) -> Result<Expression<'_>> {
    let expression = Expression::new(form, place);
    if expression.height > MAX_HEIGHT {
        return Err(place.fault(format!(
            "more than {MAX_HEIGHT} operations here each take the result of the one before; group some in parentheses, or split the relation"
        )));
    }
    Ok(expression)
}

struct Cursor<'a, 'p> {
    reader: Reader<'a>,
    rest: &'p [Piece<'p>],
    /// Where to point if the pieces end too soon.
    whole: Place,
    /// The parser does not look inside Rust's arguments, so it has marked nothing there as doubtful.
    is_in_argument: bool,
}

impl<'a, 'p> Cursor<'a, 'p> {
    fn take(&mut self) -> Option<Piece<'p>> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        Some(*first)
    }

    fn symbol(&self, ahead: usize) -> Option<char> {
        self.rest.get(ahead)?.symbol()
    }

    fn all(&mut self) -> Result<Expression<'a>> {
        let expression = self.climb(0)?;
        self.rest
            .first()
            .map_or(Ok(expression), |piece| Err(piece.refused(false)))
    }

    fn operator(&self) -> Option<(&'static str, u8)> {
        let symbol = self.symbol(0)?;
        let is_doubled = self.symbol(1) == Some(symbol);
        let (spelling, level) = OPERATORS
            .into_iter()
            .find(|(spelling, _)| spelling.starts_with(symbol))?;
        let is_whole = match symbol {
            '<' | '>' => is_doubled && self.rest[0].is_joint(),
            '&' | '|' => !is_doubled,
            _ => true,
        };
        is_whole.then_some((spelling, level))
    }

    /// Reads arithmetic whose operators are all at `loosest` or tighter.
    fn climb(&mut self, loosest: u8) -> Result<Expression<'a>> {
        let mut total = self.cast()?;
        while let Some((spelling, level)) = self.operator().filter(|(_, level)| *level >= loosest) {
            let (own, rest) = self.rest.split_at(spelling.len());
            self.rest = rest;
            let dialect = self.reader.dialect;
            let differs = spelling == "/" && dialect.has(Feature::RealDivision)
                || spelling == "%" && dialect.has(Feature::FlooredRemainder);
            let operation = Operation {
                spelling,
                symbol: char::from(spelling.as_bytes()[0]),
                owner: Owner::Rust,
                place: own[0].place().through(own[own.len() - 1].place()),
                may_mislead: matches!(own[0], Piece::Doubtful(_)) || self.is_in_argument && differs,
            };
            let right = self.climb(level + 1)?;
            let place = total.place.through(right.place);
            total = operated(Form::Arithmetic(total, operation, right), place)?;
        }
        Ok(total)
    }

    fn cast(&mut self) -> Result<Expression<'a>> {
        let mut operand = self.unary(0)?;
        while let Some(keyword) = self.rest.first().filter(|piece| piece.word() == Some("as")) {
            self.take();
            let target = self.take().unwrap_or(*keyword);
            let Some(number) = target
                .word()
                .and_then(Simple::named)
                .filter(|simple| simple.is_number())
            else {
                return Err(target.place().fault(
                    "`as` converts only to a type of number here; write one such as `i64` or `f64`",
                ));
            };
            let place = operand.place.through(target.place());
            operand = operated(Form::Cast(operand, number), place)?;
        }
        Ok(operand)
    }

    fn unary(&mut self, prefixes: usize) -> Result<Expression<'a>> {
        let Some(symbol @ ('-' | '!')) = self.symbol(0) else {
            return self.qualified();
        };
        let prefix = self.rest[0].place();
        if prefixes == MAX_NESTING {
            return Err(prefix.fault(format!(
                "nesting is deeper than {MAX_NESTING} levels; leave some of these prefixes out"
            )));
        }
        self.take();
        let operand = self.unary(prefixes + 1)?;
        let place = prefix.through(operand.place);
        let form = if symbol == '-' {
            negation(Owner::Rust, operand, place)?
        } else {
            Form::Not("!", operand)
        };
        operated(form, place)
    }

    fn qualified(&mut self) -> Result<Expression<'a>> {
        let mut object = self.primary()?;
        while let Some(Piece::Qualify(_, class)) = self.rest.first() {
            self.take();
            let class = self.reader.declared_type(class)?;
            let place = object.place.through(class.place);
            object = Expression::new(Form::Retyped(object, "qua", class), place);
        }
        Ok(object)
    }

    fn primary(&mut self) -> Result<Expression<'a>> {
        if self
            .rest
            .first()
            .is_some_and(|piece| piece.word().is_some())
        {
            return self.named();
        }
        let Some(piece) = self.take() else {
            return Err(self
                .whole
                .fault("an operand is missing here; write a name or a literal"));
        };
        match piece {
            Piece::Node(node) => self.reader.node(node),
            Piece::Token(token) => match &token.tree {
                TokenTree::Literal(literal) => literal::read(literal.clone(), piece.place()),
                TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                    let inner =
                        self.inside(group, self.is_in_argument, |inside: &mut Cursor<'a, '_>| {
                            inside.all()
                        })?;
                    Ok(Expression::new(Form::Parenthesised(inner), piece.place()))
                }
                _ => Err(piece.refused(true)),
            },
            _ => Err(piece.refused(true)),
        }
    }

    fn inside<T>(
        &self,
        group: &Group,
        is_in_argument: bool,
        read: impl FnOnce(&mut Cursor<'a, '_>) -> Result<T>,
    ) -> Result<T> {
        let level = Level::new(group, self.reader.dialect);
        let pieces: Vec<Piece<'_>> = level.tokens.iter().map(Piece::Token).collect();
        read(&mut Cursor {
            reader: self.reader,
            rest: &pieces,
            whole: Place::at(group.span()),
            is_in_argument,
        })
    }

    /// A name, with its arguments if it has any.
    fn named(&mut self) -> Result<Expression<'a>> {
        let (written, length) = name::spelled(self.rest);
        let place = self.rest[0].place().through(self.rest[length - 1].place());
        let (first, rest) = (self.rest[0], &self.rest[length..]);
        self.rest = rest;
        // These would otherwise be called unknown names.
        if matches!(
            &*written,
            "if" | "match"
                | "while"
                | "for"
                | "loop"
                | "unsafe"
                | "const"
                | "async"
                | "move"
                | "return"
                | "break"
                | "continue"
        ) {
            return Err(first.refused(true));
        }
        match rest {
            [bang, group, ..] if bang.symbol() == Some('!') && group.symbol().is_none() => {
                Err(place.through(bang.place()).fault(refusal("a macro")))
            }
            [colon, ..] if colon.symbol() == Some(':') => Err(colon.refused(false)),
            [list, ..] if list.is_parenthesised() => {
                self.take();
                let function = self.reader.function(&written, place)?;
                let arguments = self.arguments(*list)?;
                function.called(arguments, place.through(list.place()))
            }
            _ => self.reader.value(&written, place),
        }
    }

    fn arguments(&mut self, list: Piece<'_>) -> Result<Vec<Expression<'a>>> {
        match list {
            Piece::Arguments(_, nodes) => self.reader.nodes(nodes),
            Piece::Token(relspec_syntax::source::Token {
                tree: TokenTree::Group(group),
                ..
            }) => self.inside(group, true, |inside| {
                let mut arguments = Vec::new();
                while !inside.rest.is_empty() {
                    arguments.push(inside.climb(0)?);
                    if let Some(other) = inside.take().filter(|piece| piece.symbol() != Some(',')) {
                        return Err(other.refused(false));
                    }
                }
                Ok(arguments)
            }),
            _ => Err(list.refused(false)),
        }
    }
}
