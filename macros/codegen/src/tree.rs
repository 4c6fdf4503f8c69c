//! The closed tree: a form for everything that a relation may hold, and for nothing else.
//!
//! It has no tokens. Names are borrowed from the declarations, spellings from the dialect's table, and literals are
//! kept as values, so nothing that was read can pass through to the output.

use std::convert::Infallible;

use relspec_syntax::ast::AmountKind;
use relspec_syntax::dialect::Infix;

use crate::fault::Place;
use crate::types::{Shape, Simple};

pub struct Expression<'a> {
    pub form: Box<Form<'a>>,
    pub place: Place,
    /// Unchecked until `check/` has been there.
    pub shape: Shape,
    /// The most operations in it that each take the result of the one before.
    pub height: usize,
}

pub enum Form<'a> {
    Value(&'a str, Shape),
    Call {
        name: &'a str,
        parameters: &'a [Shape],
        result: Shape,
        arguments: Vec<Expression<'a>>,
    },
    /// A declared class or tag, or a standard type's word.
    Type {
        name: &'a str,
        is_declared: bool,
    },
    /// A keyword that stands for a value, such as `none`.
    Word(&'static str, Shape),
    Boolean(&'static str, bool),
    Integer(u128, Option<Simple>),
    /// Its digits, since an `f32` must not be rounded twice.
    Float(String, Option<Simple>),
    Character(char),
    Text(String),
    Parenthesised(Expression<'a>),
    Not(&'static str, Expression<'a>),
    Negate(Owner, Expression<'a>),
    Cast(Expression<'a>, Simple),
    Arithmetic(Expression<'a>, Operation, Expression<'a>),
    Logic(Run<'a>),
    /// The amounts after `within` cover every link.
    Relation(Run<'a>, Vec<Amount<'a>>),
    /// Members, and ranges with their upper end.
    Set(Vec<(Expression<'a>, Option<Expression<'a>>)>),
    /// Simula's `if`, with the condition and the two branches.
    Conditional([Expression<'a>; 3]),
    /// A value, Simula's `qua` or FeatureScript's `as`, and a type.
    Retyped(Expression<'a>, &'static str, Expression<'a>),
    Array(Vec<Expression<'a>>),
    Map(Vec<(Expression<'a>, Expression<'a>)>),
}

/// Who gives an operator its meaning.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Rust,
    /// The runtime, as for Modula-2's arithmetic.
    Dialect,
}

#[derive(Clone, Copy)]
pub struct Operation {
    pub spelling: &'static str,
    /// The first symbol of Rust's operator for it.
    pub symbol: char,
    pub owner: Owner,
    pub place: Place,
    /// Whether `rel!` would warn of this `/` on integers, or this `%` on signed numbers.
    pub may_mislead: bool,
}

pub struct Run<'a> {
    /// One more than there are operators.
    pub operands: Vec<Expression<'a>>,
    pub operators: Vec<&'static Infix>,
}

pub struct Amount<'a> {
    pub kind: AmountKind,
    pub place: Place,
    /// `both nan` has none.
    pub value: Option<Expression<'a>>,
}

impl<'a> Expression<'a> {
    pub fn new(form: Form<'a>, place: Place) -> Self {
        let own = usize::from(matches!(
            form,
            Form::Arithmetic(..) | Form::Cast(..) | Form::Negate(..) | Form::Not(..)
        ));
        let mut expression = Self {
            form: Box::new(form),
            place,
            shape: Shape::UNCHECKED,
            height: 0,
        };
        let mut below = 0;
        let Ok(()) = expression.each_part::<Infallible>(|part| {
            below = below.max(part.height);
            Ok(())
        });
        expression.height = own + below;
        expression
    }

    pub fn unparenthesised(&self) -> &Self {
        match &*self.form {
            Form::Parenthesised(inner) => inner.unparenthesised(),
            _ => self,
        }
    }

    /// Visits the expressions directly inside, in the order of the text, until `visit` fails.
    pub fn each_part<E>(&self, mut visit: impl FnMut(&Self) -> Result<(), E>) -> Result<(), E> {
        match &*self.form {
            Form::Value(..)
            | Form::Type { .. }
            | Form::Word(..)
            | Form::Boolean(..)
            | Form::Integer(..)
            | Form::Float(..)
            | Form::Character(_)
            | Form::Text(_) => Ok(()),
            Form::Parenthesised(part)
            | Form::Not(_, part)
            | Form::Negate(_, part)
            | Form::Cast(part, _) => visit(part),
            Form::Arithmetic(left, _, right) | Form::Retyped(left, _, right) => {
                [left, right].into_iter().try_for_each(visit)
            }
            Form::Call {
                arguments: parts, ..
            }
            | Form::Array(parts)
            | Form::Logic(Run {
                operands: parts, ..
            }) => parts.iter().try_for_each(visit),
            Form::Conditional(parts) => parts.iter().try_for_each(visit),
            Form::Relation(run, amounts) => {
                let amounts = amounts.iter().filter_map(|amount| amount.value.as_ref());
                run.operands.iter().chain(amounts).try_for_each(visit)
            }
            Form::Set(members) => members
                .iter()
                .flat_map(|(low, high)| [low].into_iter().chain(high))
                .try_for_each(visit),
            Form::Map(entries) => entries
                .iter()
                .flat_map(|(key, value)| [key, value])
                .try_for_each(visit),
        }
    }
}
