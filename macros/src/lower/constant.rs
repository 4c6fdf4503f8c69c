//! Lowers for `const`, where no trait method can be called.
//!
//! The relation's usual bound still runs, so the refusals are the same. Inherent methods then read
//! each operand as the runtime's `Scalar`.

use proc_macro2::{Ident, Spacing, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::logic::balanced;
use super::{Lowering, punct};
use crate::ast::{Kind, Link, Node};
use crate::dialect::Meaning;
use crate::error::{Error, Result};
use crate::literal;
use crate::source::Source;

const SET: &str = "a set, unless it is made of literals and follows `IN`,";

pub(super) fn refusal(source: &Source, what: &str) -> Error {
    source.error(format!(
        "{what} cannot run in `const`, which takes numbers, Booleans, characters and strings; use `rel!` at run time"
    ))
}

/// Whether this is made of set literals and the four set operators alone.
fn is_literal_set(node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Set(_) => true,
        Kind::Arithmetic(run) => {
            run.operands().all(is_literal_set)
                && run.links.iter().all(|link| !matches!(link.operator.meaning, Meaning::Quotient | Meaning::Remainder))
        }
        _ => false,
    }
}

/// Whether this is arithmetic on unsuffixed literals alone.
pub(super) fn is_untyped(node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Negate(operand) => is_untyped(operand),
        Kind::Arithmetic(run) => run.operands().all(is_untyped),
        _ => literal::untyped(node).is_some(),
    }
}

impl Lowering<'_> {
    pub(super) fn refuse_in_const(link: &Link) -> Result<()> {
        let meaning = link.operator.meaning;
        if meaning.compares_references() || meaning.takes_type() {
            return Err(refusal(&link.source, &format!("`{}`", link.operator.spelling)));
        }
        Ok(())
    }

    pub(super) fn refuse_operand_in_const(node: &Node) -> Result<()> {
        let what = match *node.kind {
            Kind::Set(_) => SET,
            Kind::Slice { .. } => "`@`",
            Kind::Array(_) | Kind::Map(_) | Kind::NewBox(_) | Kind::Retag { .. } => "a `Value`",
            _ => return Ok(()),
        };
        Err(refusal(&node.source, what))
    }

    /// Binds the two sides of a clause, once their types are known to work in `const`.
    fn with_sides(
        &self,
        clause: &TokenStream,
        span: Span,
        body: impl FnOnce(&Ident, &Ident) -> TokenStream,
    ) -> TokenStream {
        let (left, right, sides) = (self.local(), self.local(), self.shared("sides", span));
        let body = body(&left, &right);
        quote_spanned!(span=> (match #sides(#clause) { (#left, #right) => #body }))
    }

    pub(super) fn const_link(&self, clause: &TokenStream, function: &str, span: Span) -> TokenStream {
        let (holds, operator) =
            (self.hidden("const_holds", span), self.path(&["__private", "operator", &function.to_uppercase()], span));
        self.with_sides(
            clause,
            span,
            |left, right| quote_spanned!(span=> #holds(#operator, #left.known().scalar(), #right.known().scalar())),
        )
    }

    pub(super) fn const_truth(&self, operand: &TokenStream, span: Span) -> TokenStream {
        let clause = self.hidden("const_truth", span);
        self.with_sides(
            &quote_spanned!(span=> #clause(#operand)),
            span,
            |left, _| quote_spanned!(span=> #left.known().scalar().is_true()),
        )
    }

    /// `meaning` is `None` for a negation. `untyped` operands take their type from the result's use, as
    /// Rust's own operators allow and an inherent method does not.
    pub(super) fn const_arithmetic(
        &self,
        meaning: Option<Meaning>,
        arguments: &TokenStream,
        untyped: bool,
        span: Span,
    ) -> TokenStream {
        let clause = self.hidden(&format!("const_{}", meaning.map_or("negate", Meaning::function)), span);
        let symbol = meaning.and_then(Meaning::rust_symbol);
        self.with_sides(&quote_spanned!(span=> #clause(#arguments)), span, |left, right| match symbol {
            Some(symbol) if untyped => {
                let operator = punct(symbol, Spacing::Alone, span);
                quote_spanned!(span=> *#left.0 #operator *#right.0)
            }
            None if untyped => quote_spanned!(span=> -*#left.0),
            _ => {
                let symbol = symbol.unwrap_or('~');
                quote_spanned!(span=> #left.known().calculate(#symbol, #right.known().scalar()))
            }
        })
    }

    /// `n IN {1, 3..5}` as comparisons, with Boolean operators for the set operators.
    pub(super) fn const_membership(&self, member: &Node, set: &Node) -> Result<TokenStream> {
        if !is_literal_set(set) {
            return Err(refusal(&set.source, SET));
        }
        let local = self.local();
        let value = self.borrowed(member)?;
        let test = self.contains(set, &local)?;
        Ok(quote_spanned!(self.span=> (match #value { #local => #test })))
    }

    fn contains(&self, set: &Node, member: &Ident) -> Result<TokenStream> {
        let set = set.unparenthesised();
        let mut tests = Vec::new();
        match &*set.kind {
            Kind::Arithmetic(run) => {
                let mut total = self.contains(&run.first, member)?;
                for link in &run.links {
                    let right = self.contains(&link.operand, member)?;
                    total = match link.operator.meaning {
                        Meaning::Add => quote!((#total | #right)),
                        Meaning::Subtract => quote!((#total & !#right)),
                        Meaning::Multiply => quote!((#total & #right)),
                        _ => quote!((#total ^ #right)),
                    };
                }
                return Ok(total);
            }
            Kind::Set(members) if !members.is_empty() => {
                for (low, high) in members {
                    tests.push(match high {
                        None => self.compare_member(member, "equal", low)?,
                        Some(high) => {
                            let above = self.compare_member(member, "greater_or_equal", low)?;
                            let below = self.compare_member(member, "less_or_equal", high)?;
                            quote!((#above & #below))
                        }
                    });
                }
            }
            // With no member to compare with, the left side still has to be one.
            _ => {
                let span = self.ours(set.source.first_span());
                let clause = self.hidden("const_member", span);
                return Ok(
                    self.with_sides(&quote_spanned!(span=> #clause(#member, #member)), span, |_, _| quote!(false))
                );
            }
        }
        Ok(balanced(&tests, &quote!(|)))
    }

    fn compare_member(&self, member: &Ident, operator: &str, end: &Node) -> Result<TokenStream> {
        let span = self.ours(end.source.first_span());
        let (clause, left) = (self.hidden("const_member", span), self.borrow(quote!(*#member), &end.source));
        let right = self.borrowed(end)?;
        Ok(self.const_link(&quote_spanned!(span=> #clause(#left, #right)), operator, span))
    }
}
