//! Reads a literal as its value.

use proc_macro2::Literal;
use syn::Lit;

use crate::fault::{Place, Result};
use crate::table::Kind;
use crate::tree::{Expression, Form, Owner};
use crate::types::Simple;

pub fn read<'a>(literal: Literal, place: Place) -> Result<Expression<'a>> {
    let literal = Lit::new(literal);
    let suffix = literal.suffix();
    let typed = Simple::named(suffix).filter(|simple| simple.is_number());
    let is_float = typed.is_some_and(|simple| simple.kind() == Kind::Float);
    let fits_literal = match literal {
        Lit::Int(_) => typed.is_some(),
        Lit::Float(_) => is_float,
        _ => false,
    };
    if !suffix.is_empty() && !fits_literal {
        return Err(place.fault(format!(
            "`{suffix}` is no suffix of this literal; leave it out, or put an operator before it"
        )));
    }
    let form = match &literal {
        Lit::Int(integer) if is_float => Form::Float(integer.base10_digits().into(), typed),
        Lit::Int(integer) => return signed_integer(integer.base10_digits(), typed, place),
        // `1.` would run into a `..` after it.
        Lit::Float(float) if float.base10_digits().ends_with('.') => Form::Float(format!("{}0", float.base10_digits()), typed),
        Lit::Float(float) => Form::Float(float.base10_digits().into(), typed),
        Lit::Str(text) => Form::Text(text.value()),
        Lit::Char(character) => Form::Character(character.value()),
        _ => return Err(place.fault("this is no literal of a relation; write a number, a character in single quotes, or a text in double quotes")),
    };
    Ok(Expression::new(form, place))
}

/// The parser gives Modula-2's `-80H` as one literal, with its sign.
fn signed_integer<'a>(digits: &str, typed: Option<Simple>, place: Place) -> Result<Expression<'a>> {
    let Ok(magnitude) = digits.trim_start_matches('-').parse() else {
        return Err(
            place.fault("this overflows every integer type; for a large number, write a float")
        );
    };
    let integer = Expression::new(Form::Integer(magnitude, typed), place);
    if digits.starts_with('-') {
        return Ok(Expression::new(Form::Negate(Owner::Rust, integer), place));
    }
    Ok(integer)
}
