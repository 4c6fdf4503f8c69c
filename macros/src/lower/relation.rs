//! Lowers one relation, or a chain of them.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Lit;

use super::{Fatal, Lowering, Mode, Trees};
use crate::ast::{Kind, Link, Node, Run, Step};
use crate::dialect::{Feature, Role};
use crate::error::Result;
use crate::literal;
use crate::source::{Shape, Source};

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
        let is_conditional = |node: &Node| matches!(*node.unparenthesised().kind, Kind::Conditional(_));
        self.each_branch(&run.first, role, &|mut left| {
            if is_memberless(&run.first) && is_memberless(&link.operand) {
                left = self.hidden("of_any_member").call([left], self.span);
            }
            if is_conditional(&link.operand) {
                let local = self.local();
                let relate = |right| self.link(link, [Trees(vec![local.clone().into()]), right], &whole, fatal);
                let test = self.each_branch(&link.operand, role, &relate)?;
                return Ok(quote_spanned!(self.span=> (match #left { #local => #test })));
            }
            if literal::is_number(&link.operand)
                && self.is_plain(link, fatal)
                && !self.dialect.has(Feature::RustOperands)
            {
                let item = self.item([link.operator.name, "Defined", "literal"], 3, &whole, Some(&link.source));
                let number = self.number(&link.operand)?;
                return Ok(item.call([left, number], self.ours(whole.last_span())).into());
            }
            self.link(link, [left, self.related(&link.operand, role)?], &whole, fatal)
        })
    }

    /// Whether the link is one call that gives a `bool`.
    fn is_plain(&self, link: &Link, fatal: &Fatal) -> bool {
        matches!(fatal, Fatal::Never)
            && link.tolerance.is_empty()
            && (self.mode == Mode::Plain || self.mode != Mode::Const && !self.dialect.has(Feature::Throws))
    }

    /// Relates each branch of a conditional by itself, so that the two may differ in type and neither is moved.
    fn each_branch(
        &self,
        node: &Node,
        role: Role,
        relate: &dyn Fn(Trees) -> Result<TokenStream>,
    ) -> Result<TokenStream> {
        const MAX_COPIES: usize = 1 << 10;
        let Kind::Conditional([condition, then, otherwise]) = &*node.unparenthesised().kind else {
            return relate(self.related(node, role)?);
        };
        let (condition, copies) = (self.boolean(condition, &Fatal::Never)?, self.copies.get());
        self.copies.set(copies + 1);
        if copies > MAX_COPIES {
            return Err(node.source.error("too many conditionals meet in one relation; move one into a `let`"));
        }
        let (then, otherwise) = (self.each_branch(then, role, relate)?, self.each_branch(otherwise, role, relate)?);
        Ok(quote_spanned!(self.span=> (if #condition { #then } else { #otherwise })))
    }

    /// An operand of a relation or a member of a set, where a string may be a character.
    pub(super) fn compared(&self, node: &Node) -> Result<Trees> {
        match self.dialect.has(Feature::OwnLiterals).then(|| literal::character(node)).flatten() {
            Some(character) => Ok(self.borrow(TokenTree::from(character).into(), &node.source)),
            None => self.borrowed(node),
        }
    }

    fn related(&self, node: &Node, role: Role) -> Result<Trees> {
        // `qua` does not change which object it is.
        if let (Role::Identity | Role::TypeTest, Kind::Postfix(base, steps)) = (role, &*node.unparenthesised().kind) {
            if let [earlier @ .., Step::Qualify(keyword, class)] = &steps[..] {
                let object = self.object(base, earlier)?;
                return Ok(
                    self.borrow(self.qualified_object(object, &base.source, keyword, class, "whole")?, &node.source)
                );
            }
        }
        // Rust may store equal literals at one address, which must not show.
        if role == Role::Identity && matches!(literal::quoted(&node.source), Some(Lit::Str(_))) {
            let (fresh, text) = (self.hidden("TextLiteral"), literal::bare(node.source.to_stream()));
            return Ok(self.borrow(quote_spanned!(self.span=> #fresh(#text)), &node.source));
        }
        self.compared(node)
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
            let test = self.link(link, operands, &first.through(last), &own)?;
            let rest_if_any = rest.map(|rest| quote_spanned!(span=> && #rest));
            rest = Some(quote_spanned!(span=> (match #value { #right => #test #rest_if_any })));
        }
        let (first, value, _) = &bound[0];
        Ok(quote_spanned!(span=> (match #value { #first => #rest })))
    }

    fn link(&self, link: &Link, operands: [Trees; 2], whole: &Source, fatal: &Fatal) -> Result<TokenStream> {
        let (tolerance, operator) = (self.tolerance(&link.tolerance)?, Some(&link.source));
        let item = |name| match link.tolerance[..] {
            [] => self.item([link.operator.name, "Defined", name], 3, whole, operator),
            _ => self.item(["within", link.operator.name, "Defined", name], 3, whole, operator),
        };
        if self.mode == Mode::Const {
            return Ok(self.const_link(item("CHECK"), operands, tolerance.as_ref(), whole));
        }
        let end = self.ours(whole.last_span());
        // In Rust, the left operand's type can coerce what a `Some` on the right holds.
        let is_wrapped = self.dialect.has(Feature::RustOperands)
            && matches!(link.operand.source.tokens(), [name, _] if matches!(&name.shape, Shape::Word(word) if matches!(&**word, "Some" | "Ok" | "Err")));
        let lazy = self.dialect.has(Feature::RustOperands) && !is_wrapped;
        let has_parts = self.dialect.has(Feature::Tolerances)
            && whole.tokens().iter().any(|token| matches!(&token.shape, Shape::Word(word) if word == "elementwise"));
        let mut clause = match tolerance {
            None if has_parts => item("clause").call([self.pair(operands, lazy)], end),
            None if lazy && self.is_plain(link, fatal) => {
                return Ok(item("paired").call([self.pair(operands, true)], end).into());
            }
            None if !is_wrapped && self.is_plain(link, fatal) => return Ok(item("holds").call(operands, end).into()),
            None => item("clause").call([self.pair(operands, lazy)], end),
            Some(tolerance) => item("clause").call([self.pair(operands, lazy), tolerance], end),
        };
        if has_parts && may_leave_type_open(&whole.to_stream()) {
            let prefers = self.shared("prefers");
            clause.0.extend(quote_spanned!(self.span=> .__relspec_alike(#prefers, 0)));
        }
        let last = link.tolerance.last().map(|amount| amount.words.1.as_ref().unwrap_or(&amount.node.source));
        let (written, report, prefers) = (whole.through(last.unwrap_or(whole)), self.report(), self.shared("prefers"));
        let method = match (self.slot(fatal, &written), self.fatal(fatal)) {
            (Some(slot), _) => quote_spanned!(self.span=> __relspec_keep(#slot, #prefers, 0)),
            (_, Some(fatal)) => {
                let text = written.text();
                quote_spanned!(self.span=> __relspec_judge(&mut #report, #fatal, #text))
            }
            _ => quote_spanned!(self.span=> __relspec_answer()),
        };
        Ok(self.throwing(quote_spanned!(self.span=> #clause.#method), whole))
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

/// Whether there is a `None`, a `[]` or a `::new()` at any depth.
fn may_leave_type_open(tokens: &TokenStream) -> bool {
    let text: String = tokens.to_string().split_whitespace().collect();
    ["None", "[]", "::new()"].iter().any(|open| text.contains(open))
}
