//! Lowers one relation, or a chain of them.

use proc_macro2::{Delimiter, TokenStream};
use quote::quote_spanned;
use syn::Lit;

use super::{Fatal, Lowering, Mode, Trees, group};
use crate::ast::{Kind, Link, Node, Run};
use crate::dialect::Role;
use crate::error::Result;
use crate::literal;
use crate::source::Source;

impl Lowering<'_> {
    pub(super) fn relation(&self, run: &Run, fatal: &Fatal) -> Result<TokenStream> {
        let [link] = &run.links[..] else { return self.chain(run, fatal) };
        let whole = run.first.source.through(&link.operand.source);
        let role = link.operator.meaning.role;
        if self.mode == Mode::Const {
            Self::refuse_in_const(link)?;
            if role == Role::Membership {
                return self.const_membership(&run.first, &link.operand);
            }
        }
        let (mut left, right) = (self.related(&run.first, role)?, self.related(&link.operand, role)?);
        if run.operands().all(is_memberless) {
            left = self.hidden("of_any_member").call([left], self.span);
        }
        Ok(self.link(link, [left, right], &whole, fatal))
    }

    fn related(&self, node: &Node, role: Role) -> Result<Trees> {
        // Rust may store equal literals at one address, which must not show.
        if role == Role::Identity && matches!(literal::alone(node), Some(Lit::Str(_))) {
            let (fresh, text) = (self.hidden("TextLiteral"), literal::bare(node.source.to_stream()));
            return Ok(self.borrow(quote_spanned!(self.span=> #fresh(#text)), &node.source));
        }
        self.borrowed(node)
    }

    /// `lo <= x < hi`: a `match` keeps each operand, and its temporaries, for the next link.
    fn chain(&self, run: &Run, fatal: &Fatal) -> Result<TokenStream> {
        let span = self.span;
        let mut bound = Vec::new();
        for node in run.operands() {
            bound.push((self.local(), self.borrowed(node)?, &node.source));
        }
        let mut rest: Option<TokenStream> = None;
        for (link, ((left, _, first), (right, value, last))) in
            run.links.iter().zip(bound.iter().zip(&bound[1..])).rev()
        {
            let own = if rest.is_some() { fatal.only(false) } else { fatal.clone() };
            let operands = [left, right].map(|local| Trees(vec![local.clone().into()]));
            let test = self.link(link, operands, &first.through(last), &own);
            let rest_if_any = rest.map(|rest| quote_spanned!(span=> && #rest));
            rest = Some(quote_spanned!(span=> (match #value { #right => #test #rest_if_any })));
        }
        let (first, value, _) = &bound[0];
        Ok(quote_spanned!(span=> (match #value { #first => #rest })))
    }

    fn link(&self, link: &Link, operands: [Trees; 2], whole: &Source, fatal: &Fatal) -> TokenStream {
        let item = |name| self.item([link.operator.name, "Relation", name], 3, whole, Some(&link.source));
        let end = self.ours(whole.last_span());
        if self.mode == Mode::Const {
            return self.const_link(item("CHECK"), operands, whole);
        }
        let call = match self.fatal(fatal) {
            None => item("holds").call(operands, end).into(),
            Some(fatal) => {
                let pair = Trees(vec![group(Delimiter::Parenthesis, Trees::list(operands, self.span), self.span)]);
                let (clause, report, text) = (item("clause").call([pair], end), self.report(), whole.text());
                quote_spanned!(self.span=> #clause.__relspec_judge(&mut #report, #fatal, #text))
            }
        };
        self.throwing(call, whole)
    }
}

/// Whether this is made of `{}` alone, which leaves the type of its members open.
fn is_memberless(node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Set(members) => members.is_empty(),
        Kind::Arithmetic(run) => run.operands().all(is_memberless),
        _ => false,
    }
}
