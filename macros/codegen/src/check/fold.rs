//! Works out arithmetic on literals, to refuse what overflows or divides by zero.
//!
//! rustc does the same, and would stop the build in a file that the rule's author has never seen.

use relspec_syntax::literal::Integer;

use super::arithmetic::no_negative;
use crate::fault::{Fault, Place, Result};
use crate::table::Kind;
use crate::tree::{Expression, Form, Operation};
use crate::types::{Item, Simple};

/// A Boolean or a character counts as the integer that it converts to.
#[derive(Clone, Copy)]
pub enum Value {
    Integer(Integer),
    Float(f64),
    /// Known only when the generated code runs.
    Unknown,
}

/// The type that a number ends with.
fn settled(expression: &Expression<'_>) -> Option<Simple> {
    match expression.shape.item {
        _ if expression.shape.set.is_some() => None,
        Item::Known(simple) => Some(simple).filter(|simple| simple.is_number()),
        Item::OpenInteger => Some(Simple::I32),
        Item::OpenFloat => Some(Simple::F64),
        Item::Exact | Item::Absent | Item::Unchecked => None,
    }
}

fn natural(magnitude: impl Into<u128>) -> Integer {
    Integer::new(false, magnitude.into())
}

/// The least and the greatest value of an integer type.
fn bounds(simple: Simple) -> (Integer, Integer) {
    let all_ones = u128::MAX >> (128 - simple.bits());
    if simple.is_unsigned() {
        (natural(0_u8), natural(all_ones))
    } else {
        (Integer::new(true, all_ones / 2 + 1), natural(all_ones / 2))
    }
}

fn fits(integer: Integer, simple: Simple) -> bool {
    let (least, greatest) = bounds(simple);
    integer.magnitude
        <= if integer.negative {
            least.magnitude
        } else {
            greatest.magnitude
        }
}

/// The value of an integer type that has the low ones of these bits.
fn wrapped(bits: u128, simple: Simple) -> Integer {
    let all_ones = u128::MAX >> (128 - simple.bits());
    let low = bits & all_ones;
    if fits(natural(low), simple) {
        natural(low)
    } else {
        Integer::new(true, all_ones - low + 1)
    }
}

fn overflow(simple: Option<Simple>, place: Place) -> Fault {
    let Some(simple) = simple else {
        return place.fault("this overflows every integer type; for a large number, write a float");
    };
    let (least, greatest) = bounds(simple);
    let sign = if least.negative { "-" } else { "" };
    place.fault(format!(
        "this overflows `{}`, which holds {sign}{} to {}; write a number in that range, or convert the operands to a wider type with `as`",
        simple.0, least.magnitude, greatest.magnitude
    ))
}

/// `integer` as the result of an expression, whose type must hold it. It is `None` past 128 bits.
fn result(integer: Option<Integer>, expression: &Expression<'_>) -> Result<Value> {
    let simple = settled(expression);
    match integer {
        _ if expression.shape.is_unchecked() => Ok(Value::Unknown),
        Some(integer)
            if simple.map_or(
                !integer.negative || integer.magnitude <= 1 << 127,
                |simple| fits(integer, simple),
            ) =>
        {
            Ok(Value::Integer(integer))
        }
        _ => Err(overflow(simple, expression.place)),
    }
}

#[expect(clippy::cast_possible_truncation, reason = "rounding is the point")]
fn rounded(float: f64, simple: Option<Simple>) -> Value {
    Value::Float(if simple == Some(Simple::F32) {
        f64::from(float as f32)
    } else {
        float
    })
}

pub fn value(expression: &Expression<'_>) -> Result<Value> {
    let simple = settled(expression);
    Ok(match &*expression.form {
        Form::Integer(magnitude, _) => result(Some(natural(*magnitude)), expression)?,
        Form::Float(digits, _) => float_literal(digits, expression)?,
        Form::Boolean(_, truth) => Value::Integer(natural(*truth)),
        Form::Character(character) => Value::Integer(natural(*character)),
        Form::Parenthesised(inner) => value(inner)?,
        Form::Not(_, operand) => match value(operand)? {
            Value::Integer(truth) => Value::Integer(natural(truth.magnitude == 0)),
            _ => Value::Unknown,
        },
        Form::Negate(..) if simple.is_some_and(Simple::is_unsigned) => {
            return Err(no_negative(expression.shape, expression.place));
        }
        Form::Negate(_, operand) => match (&*operand.unparenthesised().form, value(operand)) {
            // The `128` of `-128` need not fit.
            (Form::Integer(magnitude, _), _) => {
                result(Some(Integer::new(true, *magnitude)), expression)?
            }
            (_, Ok(Value::Integer(integer))) => result(Some(integer.negated()), expression)?,
            (_, Ok(Value::Float(float))) => Value::Float(-float),
            (_, unknown) => unknown?,
        },
        Form::Cast(operand, target) => cast(value(operand)?, *target),
        Form::Arithmetic(left, operation, right) => {
            arithmetic(value(left)?, *operation, value(right)?, expression)?
        }
        Form::Relation(run, amounts) => {
            run.operands
                .iter()
                .try_for_each(|operand| value(operand).map(drop))?;
            amounts
                .iter()
                .filter_map(|amount| amount.value.as_ref())
                .try_for_each(tolerance)?;
            Value::Unknown
        }
        _ => {
            expression.each_part(|part| value(part).map(drop))?;
            Value::Unknown
        }
    })
}

fn tolerance(amount: &Expression<'_>) -> Result<()> {
    let is_wrong = match value(amount)? {
        Value::Integer(integer) => integer.negative,
        Value::Float(float) => float < 0.0 || float.is_nan(),
        Value::Unknown => false,
    };
    if is_wrong {
        return Err(amount
            .place
            .fault("a tolerance cannot be negative or NaN; `within 0` is exact"));
    }
    Ok(())
}

fn float_literal(digits: &str, expression: &Expression<'_>) -> Result<Value> {
    let simple = settled(expression).unwrap_or(Simple::F64);
    let float: Option<f64> = if simple == Simple::F32 {
        digits.parse::<f32>().ok().map(f64::from)
    } else {
        digits.parse().ok()
    };
    let finite = float.filter(|float| float.is_finite()).map(Value::Float);
    finite.ok_or_else(|| {
        expression.place.fault(format!(
            "this overflows `{}`; write a smaller number",
            simple.0
        ))
    })
}

#[expect(
    clippy::cast_precision_loss,
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "these are the casts that it models"
)]
fn cast(value: Value, target: Simple) -> Value {
    match (value, target.kind()) {
        (Value::Unknown, _) => Value::Unknown,
        (Value::Integer(integer), Kind::Integer) => {
            Value::Integer(wrapped(integer.twos_complement(), target))
        }
        (
            Value::Integer(Integer {
                negative,
                magnitude,
            }),
            _,
        ) => {
            let float = if target == Simple::F32 {
                f64::from(magnitude as f32)
            } else {
                magnitude as f64
            };
            Value::Float(if negative { -float } else { float })
        }
        (Value::Float(float), Kind::Integer) => {
            let (least, greatest) = bounds(target);
            let limit = if float < 0.0 { least } else { greatest };
            Value::Integer(Integer::new(
                float < 0.0,
                limit.magnitude.min(float.abs() as u128),
            ))
        }
        (Value::Float(float), _) => rounded(float, Some(target)),
    }
}

fn arithmetic(
    left: Value,
    operation: Operation,
    right: Value,
    whole: &Expression<'_>,
) -> Result<Value> {
    let (simple, symbol) = (settled(whole), operation.symbol);
    let right = match (left, right) {
        _ if whole.shape.is_unchecked() => return Ok(Value::Unknown),
        (Value::Float(left), Value::Float(right)) => {
            let exact = match symbol {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                '/' => left / right,
                _ => left % right,
            };
            return Ok(rounded(exact, simple));
        }
        (_, Value::Integer(right)) => right,
        _ => return Ok(Value::Unknown),
    };
    if matches!(symbol, '/' | '%') && right.magnitude == 0 {
        return Err(whole
            .place
            .fault("this divides by zero; write another divisor"));
    }
    let bits = simple.map_or(128, Simple::bits);
    if matches!(symbol, '<' | '>') && (right.negative || right.magnitude >= bits.into()) {
        return Err(whole
            .place
            .fault(format!("this shift overflows; shift by 0 to {}", bits - 1)));
    }
    let Value::Integer(left) = left else {
        return Ok(Value::Unknown);
    };
    match (symbol, simple) {
        // Bits that are shifted out are dropped, with no overflow.
        ('<', Some(simple)) => Ok(Value::Integer(wrapped(
            left.twos_complement() << right.magnitude,
            simple,
        ))),
        // A remainder overflows where the quotient does.
        ('%', Some(_)) => {
            result(left.apply('/', right), whole).and(result(left.apply('%', right), whole))
        }
        _ => result(left.apply(symbol, right), whole),
    }
}
