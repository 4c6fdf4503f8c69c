//! Parses the input of `is_defined!`.

use proc_macro2::Group;

use super::Parser;
use crate::dialect::{self, Dialect, Feature, Infix, Role};
use crate::error::{Error, Result};
use crate::source::Source;

pub struct Question {
    pub dialect: &'static Dialect,
    pub operator: &'static Infix,
    /// The two types.
    pub left: Source,
    pub right: Source,
}

const FORM: &str = "write an operator and its types, as in `is_defined!(< for u8)` or `is_defined!(simula: lt for u8 and f64)`";

/// Parses `dialect: operator for Left and Right`.
pub fn question(group: &Group, default: &'static Dialect) -> Result<Question> {
    let mut parser = Parser::new(group, default);
    // `simula: =` is no assignment here.
    if let Some(dialect) = parser
        .level
        .tokens
        .first()
        .and_then(|first| dialect::named(&first.tree.to_string()))
        .filter(|_| parser.symbol(1) == Some(':'))
    {
        (parser.dialect, parser.position) = (dialect, 2);
    } else {
        parser.dialect_prefix()?;
    }
    let misplaced = |parser: &Parser| match parser.position {
        _ if !parser.at_end() => parser.upcoming(1).error(FORM),
        0 => Error::at(proc_macro2::Span::call_site(), FORM),
        position => parser.since(position - 1).error(FORM),
    };
    let (operator, length) = parser.infix()?.ok_or_else(|| misplaced(&parser))?;
    let spelling = parser.take(length);
    let takes_types = match operator.meaning.role {
        Role::Equality | Role::Ascending | Role::Descending | Role::Identity | Role::Membership => {
            true
        }
        // Any value can be tested for a tag, so only a class makes a question.
        Role::TypeTest => !parser.dialect.has(Feature::DynamicValues),
        _ => false,
    };
    if !takes_types {
        return Err(spelling.error(format!(
            "`{}` is no relation between two operands' types; {FORM}",
            operator.spelling
        )));
    }
    let ty = |parser: &mut Parser, word: &str| {
        if !parser.eat_word(word) {
            return Err(misplaced(parser));
        }
        let keyword = parser.since(parser.position - 1);
        let start = parser.position;
        parser
            .skip_type(&keyword)
            .map_err(|_| keyword.error(FORM))?;
        while !parser.at_end() && parser.word(0) != Some("and") && parser.symbol(0) != Some(',') {
            parser.position += if parser.symbol(0) == Some('<') {
                parser.angle_length(0).unwrap_or(1)
            } else {
                1
            };
        }
        Ok(parser.since(start))
    };
    let left = ty(&mut parser, "for")?;
    let right = if parser.at_end() {
        left.clone()
    } else {
        ty(&mut parser, "and")?
    };
    if !parser.at_end() {
        return Err(misplaced(&parser));
    }
    Ok(Question {
        dialect: parser.dialect,
        operator,
        left,
        right,
    })
}
