//! The types of arithmetic, negation and casts.

use super::{Checker, settle};
use crate::fault::{Fault, Place, Result};
use crate::table::{self, Kind};
use crate::tree::{Expression, Form, Operation, Owner};
use crate::types::{Item, Shape, Simple};

/// How to give a number or a literal the type that is `wanted`.
pub fn conversion(expression: &Expression<'_>, wanted: Shape) -> Option<String> {
    if matches!(*expression.form, Form::Text(_)) && wanted == Shape::of(Simple::CHAR) {
        return Some("put a character in single quotes".into());
    }
    let is_number = |shape: Shape| matches!(shape.kind(), Some(Kind::Integer | Kind::Float));
    if !is_number(expression.shape) || !is_number(wanted) {
        return None;
    }
    match (&*expression.unparenthesised().form, wanted.item) {
        (Form::Integer(value, None), _) if wanted.kind() == Some(Kind::Float) => {
            Some(format!("write `{value}.0`"))
        }
        (Form::Negate(_, inner), _) if matches!(*inner.form, Form::Integer(_, None)) => {
            conversion(inner, wanted).map(|remedy| remedy.replacen('`', "`-", 1))
        }
        _ if expression.shape.item.is_open() && wanted.kind() == Some(Kind::Float) => {
            Some("write each number with a point, as in `2.0`".into())
        }
        (_, Item::Known(Simple(name))) => Some(format!("convert it with `as {name}`")),
        _ => None,
    }
}

/// The refusal of a pair. `operator` is in backticks.
pub fn undefined(operator: &str, left: &Expression<'_>, right: &Expression<'_>) -> Fault {
    let (one, other) = (left.shape, right.shape);
    let is_open_integer = |shape: Shape| matches!(shape.item, Item::OpenInteger | Item::Exact);
    let remedy = match (one.kind(), other.kind()) {
        (Some(Kind::Float), _) if is_open_integer(other) => conversion(right, one),
        (_, Some(Kind::Float)) if is_open_integer(one) => conversion(left, other),
        (Some(Kind::Integer), Some(Kind::Float)) | (Some(Kind::Float), Some(Kind::Integer)) => {
            let float = if one.kind() == Some(Kind::Float) {
                one
            } else {
                other
            };
            let name = if float == Shape::of(Simple::F32) {
                "f32"
            } else {
                "f64"
            };
            Some(format!("convert the integer with `as {name}`"))
        }
        (Some(Kind::Integer | Kind::Float), kind)
            if kind == one.kind() && one.joined(other).is_none() =>
        {
            Some("convert one side to the other's type with `as`".into())
        }
        _ => None,
    };
    let remedy = remedy.map_or(String::new(), |remedy| format!("; {remedy}"));
    let (one, other) = (one.described(), other.described());
    left.place.through(right.place).fault(format!(
        "{operator} is undefined for {one} and {other}{remedy}"
    ))
}

impl Checker {
    pub(super) fn arithmetic(
        &mut self,
        left: &mut Expression<'_>,
        operation: Operation,
        right: &mut Expression<'_>,
    ) -> Result<Shape> {
        let (one, other) = (self.check(left)?, self.check(right)?);
        let (Some(left_kind), Some(right_kind)) = (one.kind(), other.kind()) else {
            settle(left, Item::Unchecked);
            settle(right, Item::Unchecked);
            return Ok(Shape::UNCHECKED);
        };
        let is_shift = matches!(operation.symbol, '<' | '>');
        let joined = if is_shift {
            Some(one)
        } else {
            one.joined(other)
        };
        let row = table::row(self.dialect.name, operation.spelling)
            .filter(|_| operation.owner == Owner::Dialect);
        let (is_defined, label) = match (row, operation.symbol) {
            (Some(row), _) => (
                row.takes(left_kind, right_kind, one.kinship(other)),
                row.label,
            ),
            _ if is_shift => (
                left_kind == Kind::Integer && right_kind == Kind::Integer,
                "a shift takes two integers",
            ),
            (_, '&' | '|') => (
                matches!(left_kind, Kind::Integer | Kind::Boolean),
                "it takes two integers of one type, or two Booleans",
            ),
            _ => (
                matches!(left_kind, Kind::Integer | Kind::Float),
                "arithmetic takes two integers or two floats, of one type",
            ),
        };
        let Some(joined) = joined.filter(|_| is_defined) else {
            return Err(
                undefined(&format!("`{}`", operation.spelling), left, right).labelled(label)
            );
        };
        if !is_shift {
            settle(left, joined.item);
            settle(right, joined.item);
        }
        if operation.may_mislead {
            self.refuse_misreading(operation, joined)?;
        }
        Ok(joined)
    }

    /// Where the dialect's language gives another result than Rust does.
    fn refuse_misreading(&self, operation: Operation, shape: Shape) -> Result<()> {
        let language = if self.dialect.name == "simula" {
            "Simula"
        } else {
            "FeatureScript"
        };
        let is_unsigned = matches!(shape.item, Item::Known(simple) if simple.is_unsigned());
        let message = match operation.symbol {
            '/' if shape.kind() == Some(Kind::Integer) => {
                format!(
                    "{language}'s `/` divides as reals, but this is Rust's, which truncates; write `a as f64 / b as f64`"
                )
            }
            '%' if !is_unsigned => format!(
                "{language}'s `%` takes the divisor's sign, but this is Rust's, which takes the dividend's; for numbers that are never negative write `a as u64 % b as u64`"
            ),
            _ => return Ok(()),
        };
        Err(operation.place.fault(message))
    }

    /// Whether an integer has a sign is known only once it is settled, so `fold.rs` asks that.
    pub(super) fn negation(&mut self, operand: &mut Expression<'_>, place: Place) -> Result<Shape> {
        let shape = self.check(operand)?;
        if !matches!(shape.kind(), None | Some(Kind::Integer | Kind::Float)) {
            return Err(no_negative(shape, place));
        }
        Ok(shape)
    }

    pub(super) fn cast(
        &mut self,
        operand: &mut Expression<'_>,
        target: Simple,
        place: Place,
    ) -> Result<Shape> {
        let shape = self.check(operand)?;
        let is_defined = match shape.kind() {
            None | Some(Kind::Integer | Kind::Float) => true,
            Some(Kind::Boolean | Kind::Character) => target.kind() == Kind::Integer,
            Some(_) => false,
        };
        if !is_defined {
            let message = format!(
                "{} cannot be converted to `{}`",
                shape.described(),
                target.0
            );
            return Err(place.fault(message).labelled(
                "`as` converts a number to any number, and a character or a Boolean to an integer",
            ));
        }
        if is_literal(operand) {
            settle(operand, Item::Known(target));
        }
        Ok(Shape::of(target))
    }
}

pub fn no_negative(shape: Shape, place: Place) -> Fault {
    let message = format!("unary `-` is undefined for {}", shape.described());
    place
        .fault(message)
        .labelled("it takes signed integers and floats; convert an unsigned one, as in `n as i64`")
}

/// Whether rustc gives it the type that it is cast to. It does so through a sign, but not through arithmetic.
fn is_literal(expression: &Expression<'_>) -> bool {
    match &*expression.form {
        Form::Integer(..) | Form::Float(..) => true,
        Form::Parenthesised(inner) | Form::Negate(Owner::Rust, inner) => is_literal(inner),
        _ => false,
    }
}
