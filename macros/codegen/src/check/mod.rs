//! Gives each expression its type, and refuses the pairs that rustc would.
//!
//! Types go up the tree. A literal with no suffix is *open* until it meets a known type, which `settle` then takes
//! back down to it. After that, `fold.rs` works out the arithmetic on literals.

mod arithmetic;
mod fold;
mod relation;
mod tolerance;

use relspec_syntax::dialect::{Dialect, Feature};

use crate::fault::{Fault, Result};
use crate::table::Kind;
use crate::tree::{Expression, Form};
use crate::types::{Item, Set, Shape, Simple};

/// Checks a whole relation, and says whether every type in it was known.
pub fn condition(tree: &mut Expression<'_>, dialect: &'static Dialect) -> Result<bool> {
    let mut checker = Checker {
        dialect,
        is_checked: true,
    };
    checker.boolean(tree)?;
    fold::value(tree)?;
    Ok(checker.is_checked)
}

struct Checker {
    dialect: &'static Dialect,
    is_checked: bool,
}

impl Checker {
    fn check(&mut self, expression: &mut Expression<'_>) -> Result<Shape> {
        let place = expression.place;
        let shape = match &mut *expression.form {
            Form::Value(_, shape) | Form::Word(_, shape) => *shape,
            Form::Boolean(..) => Shape::BOOL,
            Form::Integer(_, suffix) => {
                Shape::single(suffix.map_or(Item::OpenInteger, Item::Known))
            }
            Form::Float(_, suffix) => Shape::single(suffix.map_or(Item::OpenFloat, Item::Known)),
            Form::Character(_) => Shape::of(Simple::CHAR),
            Form::Text(_) => Shape::of(Simple::STR),
            Form::Type { .. } => Shape::UNCHECKED,
            Form::Parenthesised(inner) => self.check(inner)?,
            Form::Call {
                name,
                parameters,
                result,
                arguments,
            } => {
                for (argument, parameter) in arguments.iter_mut().zip(*parameters) {
                    self.argument(name, argument, *parameter)?;
                }
                *result
            }
            Form::Not(spelling, operand) => self.not(spelling, operand)?,
            Form::Negate(_, operand) => self.negation(operand, place)?,
            Form::Cast(operand, target) => self.cast(operand, *target, place)?,
            Form::Arithmetic(left, operation, right) => self.arithmetic(left, *operation, right)?,
            Form::Logic(run) => {
                run.operands
                    .iter_mut()
                    .try_for_each(|operand| self.boolean(operand))?;
                Shape::BOOL
            }
            Form::Relation(run, amounts) => {
                self.relation(run, amounts)?;
                Shape::BOOL
            }
            Form::Set(members) => self.set(members)?,
            Form::Conditional([condition, then, otherwise]) => {
                self.boolean(condition)?;
                self.left_to_rustc([then, otherwise])?
            }
            Form::Retyped(operand, ..) => self.left_to_rustc([operand])?,
            Form::Array(elements) => self.left_to_rustc(elements)?,
            Form::Map(entries) => {
                self.left_to_rustc(entries.iter_mut().flat_map(|(key, value)| [key, value]))?
            }
        };
        self.is_checked &= !shape.is_unchecked();
        expression.shape = shape;
        Ok(shape)
    }

    /// Checks the parts of something whose own type is unchecked.
    fn left_to_rustc<'e, 'a: 'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e mut Expression<'a>>,
    ) -> Result<Shape> {
        for part in parts {
            self.check(part)?;
            settle(part, Item::Unchecked);
        }
        Ok(Shape::UNCHECKED)
    }

    fn boolean(&mut self, expression: &mut Expression<'_>) -> Result<()> {
        let shape = self.check(expression)?;
        if shape.joined(Shape::BOOL).is_none() {
            return Err(self.no_condition(expression));
        }
        Ok(())
    }

    fn no_condition(&self, expression: &Expression<'_>) -> Fault {
        let unequal = self
            .dialect
            .operator("not_equal")
            .map_or("!=", |infix| infix.spelling);
        let mut message = format!(
            "{} is no condition; compare it with something, as in `n {unequal} 0`",
            expression.shape.described()
        );
        if self.dialect.has(Feature::OwnExpressions) {
            message.push_str(", and put each relation beside `AND`, `OR` or `NOT` in parentheses");
        }
        expression.place.fault(message)
    }

    fn not(&mut self, spelling: &str, operand: &mut Expression<'_>) -> Result<Shape> {
        let shape = self.check(operand)?;
        if shape.kind() == Some(Kind::Integer) && spelling == "!" {
            let equal = self
                .dialect
                .operator("equal")
                .map_or("==", |infix| infix.spelling);
            return Err(operand.place.fault(format!(
                "`!` on an integer would flip its bits; to negate a relation write `!(a {equal} b)`, and to test for zero `n {equal} 0`"
            )));
        }
        shape
            .joined(Shape::BOOL)
            .ok_or_else(|| self.no_condition(operand))
    }

    fn argument(
        &mut self,
        function: &str,
        argument: &mut Expression<'_>,
        parameter: Shape,
    ) -> Result<()> {
        self.is_checked &= !parameter.is_unchecked();
        let shape = self.check(argument)?;
        let Some(joined) = shape.joined(parameter) else {
            let (wanted, given) = (parameter.described(), shape.described());
            let remedy = arithmetic::conversion(argument, parameter)
                .unwrap_or_else(|| "pass a value of that type".into());
            return Err(argument.place.fault(format!(
                "`{function}` takes {wanted} here, not {given}; {remedy}"
            )));
        };
        settle(argument, joined.item);
        Ok(())
    }

    /// In Modula-2, a string of one character is that character, as an operand of a relation or a member of a set.
    fn read_as_character(&self, expression: &mut Expression<'_>) {
        match &mut *expression.form {
            Form::Parenthesised(inner) => self.read_as_character(inner),
            Form::Text(text) if self.dialect.has(Feature::OwnLiterals) => {
                if let Ok(character) = text.parse() {
                    *expression.form = Form::Character(character);
                }
            }
            _ => {}
        }
    }

    fn set<'a>(
        &mut self,
        members: &mut [(Expression<'a>, Option<Expression<'a>>)],
    ) -> Result<Shape> {
        let mut item = Item::Absent;
        for end in ends(members) {
            self.read_as_character(end);
            let shape = self.check(end)?;
            if !matches!(
                shape.kind(),
                None | Some(Kind::Integer | Kind::Character | Kind::Boolean)
            ) {
                let found = shape.described();
                return Err(end.place.fault(format!("{found} cannot be a member of a set; members are integers, characters, Booleans or enumerations")));
            }
            item = item.joined(shape.item).ok_or_else(|| {
                let (earlier, found) = (Shape::single(item).described(), shape.described());
                end.place.fault(format!(
                    "{found} stands in a set beside {earlier}; give all members one type"
                ))
            })?;
        }
        ends(members).for_each(|end| settle(end, item));
        Ok(Shape {
            set: Some(Set::Literal),
            item,
        })
    }
}

fn ends<'e, 'a>(
    members: &'e mut [(Expression<'a>, Option<Expression<'a>>)],
) -> impl Iterator<Item = &'e mut Expression<'a>> {
    members
        .iter_mut()
        .flat_map(|(low, high)| [low].into_iter().chain(high))
}

/// Gives an open expression the type that it has met, if it can have that one.
fn settle(expression: &mut Expression<'_>, item: Item) {
    let own = expression.shape.item;
    if !own.is_open() || own == item || own.joined(item) != Some(item) {
        return;
    }
    expression.shape.item = item;
    match &mut *expression.form {
        Form::Parenthesised(inner) | Form::Negate(_, inner) => settle(inner, item),
        Form::Arithmetic(left, operation, right) => {
            settle(left, item);
            // The count of a shift has a type of its own, but the macro works it out with the rest.
            if !matches!(operation.symbol, '<' | '>') || item == Item::Exact {
                settle(right, item);
            }
        }
        Form::Set(members) => ends(members).for_each(|end| settle(end, item)),
        _ => {}
    }
}

/// Whether it is integers with no suffix and arithmetic on them, which the macro can work out itself.
fn is_plain_integer(expression: &Expression<'_>) -> bool {
    match &*expression.form {
        Form::Integer(_, suffix) => suffix.is_none(),
        Form::Parenthesised(inner) | Form::Negate(_, inner) => is_plain_integer(inner),
        Form::Arithmetic(left, _, right) => is_plain_integer(left) && is_plain_integer(right),
        _ => false,
    }
}
