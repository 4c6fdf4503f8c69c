//! Lowers one relation, or a chain of them.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lit;

use super::{Fatal, Lowering, Mode, Trees};
use crate::ast::{Kind, Link, Node, Run};
use crate::dialect::Meaning;
use crate::error::Result;
use crate::literal;
use crate::source::{Shape, Source};

impl Lowering<'_> {
    pub(super) fn relation(&self, run: &Run, fatal: &Fatal) -> Result<TokenStream> {
        let [link] = &run.links[..] else { return self.chain(run, fatal) };
        let whole = run.first.source.through(&link.operand.source);
        let meaning = link.operator.meaning;
        if self.mode == Mode::Const {
            Self::refuse_in_const(link)?;
            if meaning == Meaning::InSet {
                return self.const_membership(&run.first, &link.operand);
            }
        }
        let mut left = self.borrow(self.related(&run.first, meaning)?, &whole);
        let right = self.related(&link.operand, meaning)?;
        if self.mode != Mode::Const && matches!(fatal, Fatal::Never) && is_plain_literal(link) {
            let span = self.ours(link.source.first_span());
            let call = self.spelled(link, "literal", span).call(left, Trees(right.into_iter().collect()), span);
            return Ok(self.throwing(call, &whole));
        }
        let right = self.borrow(right, &link.operand.source);
        if run.operands().all(is_memberless) {
            let typed = self.hidden("of_any_member", self.span);
            left = self.borrow(quote!(#typed(#left)), &whole);
        }
        Ok(self.link(link, left, right, &whole, fatal))
    }

    fn related(&self, node: &Node, meaning: Meaning) -> Result<TokenStream> {
        // Rust may store equal literals at one address, which must not show.
        if meaning.compares_references() && matches!(literal::alone(node), Some(Lit::Str(_))) {
            let (fresh, text) = (
                self.hidden("TextLiteral", self.ours(node.source.first_span())),
                literal::bare(node.source.to_stream()),
            );
            return Ok(quote_spanned!(self.span=> #fresh(#text)));
        }
        let operand = self.operand(node)?;
        // Keeps rustc's error about a half-typed `a.` at the dot.
        if matches!(node.source.tokens(), [.., last] if matches!(last.shape, Shape::Symbol('.' | ':', _))) {
            return Ok(quote_spanned!(self.ours(node.source.last_span())=> (#operand)));
        }
        Ok(operand)
    }

    /// `lo <= x < hi`: a `match` keeps each operand, and its temporaries, for the next link.
    fn chain(&self, run: &Run, fatal: &Fatal) -> Result<TokenStream> {
        let span = self.span;
        let mut bound = Vec::new();
        for node in run.operands() {
            bound.push((self.local(), self.borrowed(node)?, &node.source));
        }
        let mut rest: Option<TokenStream> = None;
        for (link, pair) in run.links.iter().zip(bound.array_windows()).rev() {
            let [(left, _, left_source), (right, value, right_source)] = pair;
            let whole = left_source.through(right_source);
            let own = if rest.is_some() { fatal.only(false) } else { fatal.clone() };
            let test =
                self.link(link, self.borrow(quote!(*#left), &whole), Trees(vec![right.clone().into()]), &whole, &own);
            let rest_if_any = rest.map(|rest| quote_spanned!(span=> && #rest));
            rest = Some(quote_spanned!(span=> (match #value { #right => #test #rest_if_any })));
        }
        let (first, value, _) = &bound[0];
        Ok(quote_spanned!(span=> (match #value { #first => #rest })))
    }

    /// One of the hidden forms of a relation, whose errors quote the user's spelling.
    fn spelled(&self, link: &Link, form: &str, span: Span) -> Trees {
        let name = link.operator.twin.unwrap_or(link.operator.meaning.function());
        self.path(&["__private", self.dialect.name, name, form], span)
    }

    fn link(&self, link: &Link, left: Trees, right: Trees, whole: &Source, fatal: &Fatal) -> TokenStream {
        let span = self.ours(link.source.first_span());
        let function = link.operator.meaning.function();
        let fatal = self.fatal(fatal);
        let plain = fatal.is_none() && self.mode != Mode::Const;
        let callee = match link.operator.twin {
            None if plain => self.path(&[self.dialect.name, function], span),
            _ => self.spelled(link, if self.mode == Mode::Const { "constant" } else { "clause" }, span),
        };
        let call = callee.call(left, right, span);
        if self.mode == Mode::Const {
            return self.const_link(&call, function, span);
        }
        let call = match fatal {
            Some(fatal) => {
                let (report, text) = (self.report(), whole.text());
                quote_spanned!(self.span=> #call.judge(&mut #report, #fatal, #text))
            }
            None if link.operator.twin.is_some() => quote_spanned!(self.span=> #call.holds()),
            None => call,
        };
        self.throwing(call, whole)
    }
}

/// Whether the right operand is a literal that can go by value, which checks a sixth faster.
fn is_plain_literal(link: &Link) -> bool {
    !link.operator.meaning.compares_references()
        && matches!(link.operand.source.tokens(), [token] if matches!(token.shape, Shape::Literal))
}

/// Whether this is made of `{}` alone, which leaves the type of its members open.
fn is_memberless(node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Set(members) => members.is_empty(),
        Kind::Arithmetic(run) => run.operands().all(is_memberless),
        _ => false,
    }
}
