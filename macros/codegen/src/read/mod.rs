//! Turns the parser's tree into the closed one, and refuses whatever has no form there.
//!
//! The parser has read the dialect's own syntax, which this file takes over. It leaves operands as tokens, for
//! `operand.rs`.

mod literal;
mod name;
mod operand;
mod piece;

use relspec_syntax::ast::{self, AmountKind, Kind, Node};
use relspec_syntax::dialect::{Dialect, Role, Word};

use crate::fault::{Place, Result};
use crate::names::Names;
use crate::tree::{Amount, Expression, Form, Operation, Owner, Run};
use crate::types::{Shape, Simple};

pub fn expression<'a>(
    node: &Node,
    dialect: &'static Dialect,
    names: &'a Names,
) -> Result<Expression<'a>> {
    Reader { dialect, names }.node(node)
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    dialect: &'static Dialect,
    names: &'a Names,
}

impl<'a> Reader<'a> {
    fn node(self, node: &Node) -> Result<Expression<'a>> {
        let place = Place::of(&node.source);
        let refused = |what: &str| Err(place.fault(piece::refusal(what)));
        let form = match &*node.kind {
            Kind::Rust | Kind::Spliced(_) | Kind::Division(..) | Kind::Postfix(..) => {
                return self.operand(node);
            }
            Kind::Literal(literal) => return literal::read(literal.clone(), place),
            Kind::Arithmetic(run) => return self.arithmetic(run),
            Kind::Parenthesised(inner) => Form::Parenthesised(self.node(inner)?),
            Kind::Word(word) => self.keyword(*word, node)?,
            Kind::Not(operand) => Form::Not(self.dialect.not[0], self.node(operand)?),
            Kind::Negate(operand) => negation(Owner::Dialect, self.node(operand)?, place)?,
            Kind::Logic(run) => Form::Logic(self.run(run)?),
            Kind::Relation(run) => Form::Relation(self.run(run)?, self.amounts(run)?),
            Kind::Conditional([condition, then, otherwise]) => Form::Conditional([
                self.node(condition)?,
                self.node(then)?,
                self.node(otherwise)?,
            ]),
            Kind::Set(members) => {
                let member = |(low, high): &(Node, Option<Node>)| {
                    Ok((
                        self.node(low)?,
                        high.as_ref().map(|high| self.node(high)).transpose()?,
                    ))
                };
                Form::Set(members.iter().map(member).collect::<Result<_>>()?)
            }
            Kind::Array(elements) => Form::Array(self.nodes(elements)?),
            Kind::Map(entries) => {
                let entry = |(key, value): &(Node, Node)| Ok((self.node(key)?, self.node(value)?));
                Form::Map(entries.iter().map(entry).collect::<Result<_>>()?)
            }
            Kind::Key(name) => Form::Text(name.clone()),
            Kind::Retag { operand, target } => {
                Form::Retyped(self.node(operand)?, "as", self.type_operand(target)?)
            }
            Kind::Type | Kind::StandardType(_) => return self.type_operand(node),
            Kind::Pattern(..) => return refused("`let`"),
            Kind::Assign { .. } => {
                return Err(place.fault("a relation cannot assign; to compare, write `=`"));
            }
            Kind::Slice { .. } => return refused("`@`"),
            Kind::NewBox(_) => return refused("a box"),
        };
        Ok(Expression::new(form, place))
    }

    fn nodes(self, nodes: &[Node]) -> Result<Vec<Expression<'a>>> {
        nodes.iter().map(|node| self.node(node)).collect()
    }

    fn run(self, run: &ast::Run) -> Result<Run<'a>> {
        let mut operands = vec![self.node(&run.first)?];
        for link in &run.links {
            operands.push(match link.operator.meaning.role {
                Role::TypeTest => self.type_operand(&link.operand)?,
                _ => self.node(&link.operand)?,
            });
        }
        Ok(Run {
            operands,
            operators: run.links.iter().map(|link| link.operator).collect(),
        })
    }

    fn amounts(self, run: &ast::Run) -> Result<Vec<Amount<'a>>> {
        let read = |amount: &ast::Amount| {
            let place = Place::of(&amount.node.source).through(Place::of(amount.last()));
            let value = (amount.kind != AmountKind::Nan)
                .then(|| self.node(&amount.node))
                .transpose()?;
            Ok(Amount {
                kind: amount.kind,
                place,
                value,
            })
        };
        run.links
            .iter()
            .flat_map(|link| &link.tolerance)
            .map(read)
            .collect()
    }

    fn arithmetic(self, run: &ast::Run) -> Result<Expression<'a>> {
        let mut total = self.node(&run.first)?;
        for link in &run.links {
            let Role::Arithmetic(symbol) = link.operator.meaning.role else {
                return Err(Place::of(&link.source).fault(piece::refusal("this operator")));
            };
            let operation = Operation {
                spelling: link.operator.spelling,
                symbol,
                owner: Owner::Dialect,
                place: Place::of(&link.source),
                may_mislead: false,
            };
            let right = self.node(&link.operand)?;
            let place = total.place.through(right.place);
            total = Expression::new(Form::Arithmetic(total, operation, right), place);
        }
        Ok(total)
    }

    fn keyword(self, word: Word, node: &Node) -> Result<Form<'a>> {
        let place = Place::of(&node.source);
        let written = node.source.tokens()[0].tree.to_string();
        if self.names.get(&written).is_some() {
            return Err(self.word_as_name(&written, place));
        }
        let listed = self
            .dialect
            .words
            .iter()
            .find(|(own, _)| self.dialect.same_word(&written, own));
        let spelling = listed.map_or("", |(own, _)| own);
        Ok(match word {
            Word::Boolean(truth) => Form::Boolean(spelling, truth),
            Word::Constant("NOTEXT") => Form::Word(spelling, Shape::of(Simple::STR)),
            Word::Constant("INF") => Form::Word(spelling, Shape::of(Simple::F64)),
            Word::Constant(_) => Form::Word(spelling, Shape::UNCHECKED),
            Word::Nil => return Err(place.fault(piece::refusal("a pointer, such as `NIL`,"))),
        })
    }
}

fn negation(owner: Owner, operand: Expression<'_>, place: Place) -> Result<Form<'_>> {
    if matches!(*operand.form, Form::Negate(..)) {
        return Err(place.fault(
            "`--` does not subtract one, and negates twice; leave both signs out, or write `x - 1`",
        ));
    }
    Ok(Form::Negate(owner, operand))
}
