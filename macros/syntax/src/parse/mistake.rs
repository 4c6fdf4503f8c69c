//! Words the errors for a token that cannot stand where it does.

use proc_macro2::{Delimiter, Span};

use super::Parser;
use crate::ast::Node;
use crate::dialect::meaning::EQUAL;
use crate::dialect::{self, Dialect, Feature, Meaning, Role};
use crate::error::{Error, Result};
use crate::source::{Shape, Source};

impl Parser {
    pub(super) fn foreign_symbol(&self, spelling: &str, usual: Option<&str>) -> Error {
        let refusal = self
            .dialect
            .refused
            .iter()
            .find(|(refused, _)| *refused == spelling);
        let usual = usual.and_then(|name| {
            dialect::ALL
                .iter()
                .find_map(|dialect| dialect.operator(name))
        });
        let message = match (
            refusal,
            usual
                .map(|infix| infix.meaning)
                .or_else(|| meaning_elsewhere(spelling)),
        ) {
            (Some((_, message)), _) => (*message).to_owned(),
            (None, Some(meaning)) => translate(self.dialect, spelling, meaning),
            (None, None) => no_such_operator(self.dialect, spelling),
        };
        self.upcoming(spelling.len()).error(message)
    }

    /// Refuses `left in items` where the dialect has no such operator. A class or a set there gets its dialect's name.
    pub(super) fn refuse_membership(&self, left: &Node) -> Result<()> {
        let Some(written @ ("in" | "IN")) = self.word(0) else {
            return Ok(());
        };
        let is_own = self
            .dialect
            .infix
            .iter()
            .any(|infix| infix.spelling.eq_ignore_ascii_case(written));
        let mut after = Self {
            position: self.position + 1,
            ..self.clone()
        };
        let start = after.position;
        let is_class = after.word(0).is_some_and(|word| {
            word.starts_with(char::is_uppercase)
                && (word.len() == 1 || word.contains(char::is_lowercase))
        });
        let is_set = after.delimiter(0) == Some(Delimiter::Brace);
        if is_own || is_set || after.operand().is_err() || is_class && after.position == start + 1 {
            return Ok(());
        }
        if after.at_range() {
            after.position += if after.symbol(2) == Some('=') { 3 } else { 2 };
            if after.starts_operand(0) {
                after.operand()?;
            }
        }
        let items = after.since(start);
        let is_text = crate::literal::quoted(&items).is_some();
        let borrow = if is_text { "" } else { "&" };
        Err(self.upcoming(1).error(format!(
            "`{written}` is not an operator in `{}`; write `{}.contains({borrow}{})`",
            self.dialect.name,
            as_one_operand(&items),
            as_one_operand(&left.source),
        )))
    }

    /// A complete operand is followed by something that neither continues nor ends it.
    pub(super) fn expected_operator(&self) -> Error {
        let name = self.dialect.name;
        if self.at_range() {
            return self.upcoming(2).error(if self.dialect.has(Feature::OwnExpressions) {
                format!(
                    "in `{name}`, `..` stands only in a set, such as `{{1..5}}`; part of an array is written `a[i]@n`"
                )
            } else {
                format!("a range is no operand in `{name}`; compare with each of its ends")
            });
        }
        let before = self.since(self.position - 1);
        if before.text().eq_ignore_ascii_case("not") {
            return before.error(foreign_not(self.dialect, &before.text()));
        }
        let found = self.upcoming(1);
        let text = found.text();
        found.error(match self.word(0).and_then(meaning_elsewhere) {
            Some(meaning) => translate(self.dialect, &text, meaning),
            None => format!(
                "expected an operator, found `{text}`; `{name}` has {}",
                operators(self.dialect)
            ),
        })
    }

    pub(super) fn expected_operand(&self) -> Error {
        let example = format!(
            "`a {} b`",
            self.dialect
                .operator(EQUAL.name)
                .map_or("<", |infix| infix.spelling)
        );
        if !self.at_end() {
            let found = self.upcoming(1);
            let text = found.text();
            if matches!(&*text, "~" | "!") && self.symbol(1) != Some('=') {
                return found.error(foreign_not(self.dialect, &text));
            }
            return found.error(format!(
                "expected an operand before `{text}`; write a value there, as in {example}"
            ));
        }
        if self.position == 0 {
            let outermost = self.brackets == 0 || self.level.group.delimiter() == Delimiter::None;
            let span = if outermost {
                Span::call_site()
            } else {
                self.level.group.span()
            };
            return Error::at(
                span,
                format!("expected a relation or an operand, such as {example}"),
            );
        }
        let mut start = self.position - 1;
        let is_symbol = |index: usize| matches!(self.level.tokens[index].shape, Shape::Symbol(..));
        while start > 0
            && is_symbol(start)
            && is_symbol(start - 1)
            && !self.level.after_space(start)
        {
            start -= 1;
        }
        let last = self.since(start);
        last.error(format!(
            "expected an operand after `{}`; write a value there, as in {example}",
            last.text()
        ))
    }
}

/// The text, in parentheses if it has an operator outside brackets.
fn as_one_operand(source: &Source) -> String {
    let text = source.text();
    let has_operator = source.tokens().iter().any(|token| match &token.shape {
        Shape::Symbol(symbol, _) => !matches!(symbol, '.' | ':' | '!' | '?'),
        Shape::Word(word) => word == "as",
        _ => false,
    });
    let is_range = source.tokens().windows(2).any(|pair| {
        pair.iter()
            .all(|token| matches!(token.shape, Shape::Symbol('.', _)))
    });
    if has_operator || is_range {
        format!("({text})")
    } else {
        text
    }
}

pub fn foreign_not(dialect: &Dialect, written: &str) -> String {
    format!(
        "in `{}`, negation is written `{}`, not `{written}`",
        dialect.name, dialect.not[0]
    )
}

fn meaning_elsewhere(spelling: &str) -> Option<Meaning> {
    let all = || dialect::ALL.iter().flat_map(|dialect| dialect.infix);
    let exact = all().find(|infix| infix.spelling == spelling);
    let found =
        exact.or_else(|| all().find(|infix| infix.spelling.eq_ignore_ascii_case(spelling)))?;
    Some(found.meaning)
}

fn translate(dialect: &Dialect, written: &str, meaning: Meaning) -> String {
    let name = dialect.name;
    if let Some(own) = dialect
        .operator(meaning.name)
        .or(dialect.operator(meaning.nearest))
    {
        return format!(
            "in `{name}`, {} is written `{}`, not `{written}`",
            own.meaning.noun, own.spelling
        );
    }
    if let Role::Arithmetic(symbol) = meaning.role {
        return format!(
            "in `{name}`, arithmetic is Rust's, so {} is written `{symbol}`, not `{written}`",
            meaning.noun
        );
    }
    let homes = dialect::ALL.iter().filter(|home| {
        home.infix
            .iter()
            .any(|infix| home.same_word(written, infix.spelling))
    });
    let prefixes: Vec<_> = homes.map(|home| format!("`{}:`", home.name)).collect();
    if prefixes.is_empty() {
        return no_such_operator(dialect, written);
    }
    format!(
        "`{written}` is not an operator in `{name}`; to use it, start the relation with {}",
        prefixes.join(" or ")
    )
}

fn no_such_operator(dialect: &Dialect, written: &str) -> String {
    format!(
        "`{written}` is not an operator in `{}`, which has {}",
        dialect.name,
        operators(dialect)
    )
}

fn operators(dialect: &Dialect) -> String {
    let own = dialect.infix.iter();
    own.map(|infix| format!("`{}`", infix.spelling))
        .collect::<Vec<_>>()
        .join(" ")
}
