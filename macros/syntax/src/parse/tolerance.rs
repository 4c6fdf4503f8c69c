//! Parses `within 1e-12 or 1e-6 relative or 4 ulps`.

use proc_macro2::Delimiter;

use super::Parser;
use crate::ast::{Amount, AmountKind, Kind, Link, Node};
use crate::dialect::meaning::EQUAL;
use crate::dialect::{Feature, Role};
use crate::error::Result;
use crate::literal::{self, Untyped};
use crate::source::{Shape, Token};

impl Parser {
    /// Whatever tolerance follows a relation's right operand.
    pub(super) fn tolerance(&mut self, link: &Link) -> Result<Vec<Amount>> {
        let mut amounts: Vec<Amount> = Vec::new();
        if self.word(0) != Some("within")
            || matches!(link.operator.meaning.role, Role::Arithmetic(_))
        {
            return Ok(amounts);
        }
        if !self.dialect.has(Feature::Tolerances) {
            let name = self.dialect.name;
            return Err(self.upcoming(1).error(format!("`{name}` compares floats exactly, so it has no `within`; use `base` or `rust`, as in `rel!(base: a = b within 1e-9)`")));
        }
        while amounts.is_empty() || self.word(0) == Some("or") {
            let amount = self.amount()?;
            if let Some(earlier) = amounts.iter().find(|earlier| earlier.kind == amount.kind) {
                if let Some(nan) = [&amount, earlier]
                    .into_iter()
                    .find(|amount| is_bare_nan(amount))
                {
                    return Err(nan.node.source.error(
                        "to make two NaNs equal, write `both nan`, as in `within 1e-9 or both nan`",
                    ));
                }
                return Err(amount.node.source.error("this kind of tolerance is given twice; keep the wider one, or follow this one with `relative` or `ulps`"));
            }
            valid(&amount)?;
            self.warn_of_amount(&amount);
            amounts.push(amount);
        }
        let is_relation = self
            .infix()?
            .is_some_and(|(operator, _)| !operator.meaning.role.is_logic());
        if is_relation || self.word(0).is_some() {
            let rule = "a tolerance ends its relation, and is written `within 1e-12 or 1e-6 relative or 4 ulps`, with `or both nan` for NaN";
            return Err(self
                .upcoming(1)
                .error(format!("{rule}; join relations with `&&` or `||`")));
        }
        Ok(amounts)
    }

    /// `within` or `or`, and the amount after it.
    fn amount(&mut self) -> Result<Amount> {
        let before = self.take(1);
        if self.word(0) == Some("both") && self.word(1) == Some("nan") {
            let node = Node::new(Kind::Rust, self.take(2));
            let word = Some(node.source.part(1));
            return Ok(Amount {
                kind: AmountKind::Nan,
                node,
                before,
                word,
            });
        }
        let node = self.operand()?;
        let kind = match self.word(0) {
            Some("relative") => AmountKind::Relative,
            Some("ulps") => AmountKind::Ulps,
            _ => AmountKind::Absolute,
        };
        let word = (kind != AmountKind::Absolute).then(|| self.take(1));
        Ok(Amount {
            kind,
            node,
            before,
            word,
        })
    }

    fn warn_of_amount(&self, amount: &Amount) {
        let source = &amount.node.source;
        let mut warnings = self.warnings.borrow_mut();
        // No macro can tell whether there is a variable of that name. If there is none, rustc says so beside this.
        if is_bare_nan(amount) {
            warnings.push((source.first_span(), "amount_named_nan"));
        }
        if let Some(slash) = literal::division_to_zero(&source.trees()) {
            warnings.push((slash, "amount_divides_to_zero"));
        }
    }

    /// Refuses the named arguments of other crates' macros, unless a format string may name them.
    pub(super) fn refuse_named_tolerance(&self) -> Result<()> {
        let is_message = self.symbol(1) == Some('!')
            || self.delimiter(0) == Some(Delimiter::None)
            || matches!(self.shape(0), Some(Shape::Literal))
                && self.upcoming(1).to_stream().to_string().contains('"');
        let named = (0..self.level.tokens.len() - self.position)
            .take_while(|_| !is_message)
            .find_map(|ahead| {
                let form = match self.word(ahead)? {
                    "epsilon" => "1e-9",
                    "max_relative" => "1e-6 relative",
                    "max_ulps" | "ulps" => "4 ulps",
                    _ => return None,
                };
                (self.symbol(ahead + 1) == Some('=')).then_some((self.position + ahead, form))
            });
        let Some((index, form)) = named else {
            return Ok(());
        };
        let equal = self
            .dialect
            .operator(EQUAL.name)
            .filter(|_| self.dialect.has(Feature::Tolerances));
        let (prefix, equal) = equal.map_or(("base: ", "="), |equal| ("", equal.spelling));
        Err(self.source(index..index + 1).error(format!(
            "a tolerance is part of the relation; write `{prefix}a {equal} b within {form}`, and join several with `or`"
        )))
    }
}

fn is_bare_nan(amount: &Amount) -> bool {
    let is_nan = |word: &str| word == "nan" || word == "NaN";
    amount.kind == AmountKind::Absolute
        && matches!(amount.node.source.tokens(), [Token { shape: Shape::Word(word), .. }] if is_nan(word))
}

fn valid(Amount { kind, node, .. }: &Amount) -> Result<()> {
    let text = literal::bare(node.source.to_stream())
        .to_string()
        .replace(' ', "");
    let is_negative = match literal::untyped(node) {
        Some(Untyped::Integer(integer)) => integer.is_none_or(|integer| integer.negative),
        _ => literal::number(node).is_some_and(|amount| amount < 0.0),
    };
    if is_negative || matches!(&*text, "f64::NAN" | "f32::NAN") {
        return Err(node
            .source
            .error("a tolerance cannot be negative or NaN; `within 0` is exact"));
    }
    if *kind == AmountKind::Ulps && matches!(literal::untyped(node), Some(Untyped::Float { .. })) {
        return Err(node
            .source
            .error("a count of ulps is an integer, as in `within 4 ulps`"));
    }
    Ok(())
}
