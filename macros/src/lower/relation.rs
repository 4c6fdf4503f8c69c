//! Lowers one relation, or a chain of them.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{Amount, Kind, Link, Node, Run, Step};
use relspec_syntax::dialect::{Feature, Role};
use relspec_syntax::error::Result;
use relspec_syntax::literal;
use relspec_syntax::source::{Shape, Source};
use syn::Lit;

use super::read_first::{count_before_effect, has_effect};
use super::watch::Watch;
use super::{Fatal, Lowering, Mode, Trees};

impl Lowering<'_> {
    pub(super) fn relation(&self, run: &Run, fatal: &Fatal) -> Result<TokenStream> {
        let compares_length = self.compares_length(run, fatal);
        let link = match &run.links[..] {
            [link] if link.tolerance.is_empty() && !compares_length => link,
            _ => return self.chain(run, compares_length, fatal),
        };
        if self.is_like_std {
            return Ok(self.comparison_like_std(&run.first, link, fatal));
        }
        let whole = run.first.source.through(&link.operand.source);
        let role = link.operator.meaning.role;
        if self.mode == Mode::Const {
            Self::refuse_in_const(link)?;
            if role == Role::Membership {
                return self.const_membership(&run.first, link);
            }
        }
        let is_conditional =
            |node: &Node| matches!(*node.unparenthesised().kind, Kind::Conditional(_));
        self.each_branch(&run.first, role, has_effect(&link.operand), &|mut left| {
            if is_memberless(&run.first) && is_memberless(&link.operand) {
                left = self.hidden("of_any_member").call([left], self.span);
            }
            if is_conditional(&link.operand) {
                let local = self.local();
                let relate = |right| Ok(self.link(link, [(&local).into(), right], &whole, fatal));
                let test = self.each_branch(&link.operand, role, false, &relate)?;
                return Ok(quote_spanned!(self.span=> (match #left { #local => #test })));
            }
            if literal::is_number(&link.operand)
                && self.is_plain(fatal)
                && !self.dialect.has(Feature::RustOperands)
            {
                let item = self.item(
                    [link.operator.name, "Defined", "literal"],
                    3,
                    &whole,
                    Some(&link.source),
                );
                let number = self.number(&link.operand)?;
                return Ok(item
                    .call([left, number], self.ours(whole.last_span()))
                    .into());
            }
            Ok(self.link(
                link,
                [left, self.related(&link.operand, role)?],
                &whole,
                fatal,
            ))
        })
    }

    /// Whether the link is one call that gives a `bool`.
    fn is_plain(&self, fatal: &Fatal) -> bool {
        matches!(fatal, Fatal::Never)
            && (self.mode == Mode::Plain
                || self.mode != Mode::Const && !self.dialect.has(Feature::Throws))
    }

    /// Relates each branch of a conditional by itself, so that the two may differ in type and neither is moved.
    fn each_branch(
        &self,
        node: &Node,
        role: Role,
        is_before_effect: bool,
        relate: &dyn Fn(Trees) -> Result<TokenStream>,
    ) -> Result<TokenStream> {
        const MAX_COPIES: usize = 1 << 10;
        let Kind::Conditional([condition, then, otherwise]) = &*node.unparenthesised().kind else {
            return relate(self.in_turn(is_before_effect, || self.related(node, role))?);
        };
        let condition = self.boolean(condition, &Fatal::Never)?;
        let copies = self.copies.get();
        self.copies.set(copies + 1);
        if copies > MAX_COPIES {
            return Err(node
                .source
                .error("too many conditionals meet in one relation; move one into a `let`"));
        }
        let then = self.each_branch(then, role, is_before_effect, relate)?;
        let otherwise = self.each_branch(otherwise, role, is_before_effect, relate)?;
        Ok(quote_spanned!(self.span=> (if #condition { #then } else { #otherwise })))
    }

    /// An operand of a relation or a member of a set, where a string may be a character.
    pub(super) fn compared(&self, node: &Node) -> Result<Trees> {
        match self
            .dialect
            .has(Feature::OwnLiterals)
            .then(|| literal::character(node))
            .flatten()
        {
            Some(character) => Ok(self.borrow(TokenTree::from(character).into(), &node.source)),
            None => self.borrowed(node),
        }
    }

    fn related(&self, node: &Node, role: Role) -> Result<Trees> {
        // `qua` does not change which object it is.
        if let (Role::Identity | Role::TypeTest, Kind::Postfix(base, steps)) =
            (role, &*node.unparenthesised().kind)
        {
            if let [earlier @ .., Step::Qualify(keyword, class)] = &steps[..] {
                let object = self.object(base, earlier)?;
                return Ok(self.borrow(
                    self.qualified_object(object, &base.source, keyword, class, "whole")?,
                    &node.source,
                ));
            }
        }
        // Rust may store equal literals at one address, which must not show.
        if role == Role::Identity && matches!(literal::quoted(&node.source), Some(Lit::Str(_))) {
            let fresh = self.hidden("TextLiteral");
            let text = literal::bare(node.source.to_stream());
            return Ok(self.borrow(quote_spanned!(self.span=> #fresh(#text)), &node.source));
        }
        self.compared(node)
    }

    /// `lo <= x < hi`: a `match` keeps each operand, and its temporaries, for the next link.
    ///
    /// A tolerance covers every link, and is evaluated once the first has its operands.
    fn chain(&self, run: &Run, compares_length: bool, fatal: &Fatal) -> Result<TokenStream> {
        /// One link: the variable for its right operand, that operand, and the relation.
        struct Lowered {
            variable: Ident,
            operand: Trees,
            watch: Watch,
            test: TokenStream,
        }

        let span = self.span;
        let amounts = &run.links[run.links.len() - 1].tolerance;
        let first_variable = self.local();
        let amount_nodes = amounts.iter().map(|amount| &amount.node);
        let before_effect = count_before_effect(run.operands().chain(amount_nodes));
        let lower = |index: usize, operand: &Node, watch: &mut Watch| {
            if compares_length {
                self.measured(operand, fatal, watch)
            } else {
                self.in_turn(index < before_effect, || self.borrowed(operand))
            }
        };
        let mut first_watch = Watch::default();
        let first_operand = lower(0, &run.first, &mut first_watch)?;
        let mut links: Vec<Lowered> = Vec::new();
        let mut left_source = &run.first.source;
        for (index, link) in run.links.iter().enumerate() {
            let variable = self.local();
            let mut watch = Watch::default();
            let operand = lower(index + 1, &link.operand, &mut watch)?;
            let whole = left_source.through(&link.operand.source);
            // A link before the last decides the chain only by being false.
            let is_last = index + 1 == run.links.len();
            let own_fatal = if is_last {
                fatal.clone()
            } else {
                fatal.only(false)
            };
            let left = links.last().map_or(&first_variable, |last| &last.variable);
            let operands = [left.into(), (&variable).into()];
            let test = if amounts.is_empty() {
                self.link(link, operands, &whole, &own_fatal)
            } else if self.mode == Mode::Const {
                self.near(link, operands, &whole).into()
            } else {
                let written = whole.through(link.tolerance.last().map_or(&whole, Amount::last));
                self.judged(
                    self.near(link, operands, &whole),
                    true,
                    &written,
                    &own_fatal,
                )
            };
            let left_watch = links.last().map_or(&first_watch, |last| &last.watch);
            let test = self.showing(test, left_watch, &own_fatal);
            let test = self.showing(test, &watch, &own_fatal);
            links.push(Lowered {
                variable,
                operand,
                watch,
                test,
            });
            left_source = &link.operand.source;
        }
        // Each `match` holds those of the links after it, so they are built from the last.
        let mut rest = TokenStream::new();
        for (index, link) in links.into_iter().enumerate().rev() {
            let Lowered {
                variable,
                operand,
                watch,
                test,
            } = link;
            let mut body = if rest.is_empty() {
                test
            } else {
                quote_spanned!(span=> #test && #rest)
            };
            if index == 0 {
                // The operands of later links come after the amounts.
                let is_before_effect = run.operands().skip(2).any(has_effect);
                body = self.in_turn(is_before_effect, || self.limited(amounts, body))?;
            }
            rest = self.keeping(
                &watch,
                quote_spanned!(span=> (match #operand { #variable => #body })),
            );
        }
        let whole = quote_spanned!(span=> (match #first_operand { #first_variable => #rest }));
        Ok(self.keeping(&first_watch, whole))
    }

    pub(super) fn link(
        &self,
        link: &Link,
        operands: [Trees; 2],
        whole: &Source,
        fatal: &Fatal,
    ) -> TokenStream {
        let item = |name| {
            self.item(
                [link.operator.name, "Defined", name],
                3,
                whole,
                Some(&link.source),
            )
        };
        if self.mode == Mode::Const {
            return self.const_link(item("CHECK"), operands, None, whole);
        }
        // In Rust, the left operand's type can coerce what a `Some` on the right holds.
        let is_wrapped = self.dialect.has(Feature::RustOperands)
            && matches!(link.operand.source.tokens(), [name, _] if matches!(&name.shape, Shape::Word(word) if matches!(&**word, "Some" | "Ok" | "Err")));
        let lazy = self.dialect.has(Feature::RustOperands) && !is_wrapped;
        let end = self.ours(whole.last_span());
        // Any call may be of `elementwise`, since a user can import that under another name.
        let has_parts = !self.dialect.has(Feature::RustOperands)
            && self.dialect.has(Feature::Tolerances)
            && whole
                .tokens()
                .iter()
                .any(|token| matches!(token.shape, Shape::Group(_)))
            && may_leave_type_open(&whole.to_stream());
        match (self.is_plain(fatal) && !is_wrapped && !has_parts, lazy) {
            (true, true) => item("paired").call([self.pair(operands, true)], end).into(),
            (true, false) => item("holds").call(operands, end).into(),
            (false, _) => self.judged(
                item("clause").call([self.pair(operands, lazy)], end),
                has_parts,
                whole,
                fatal,
            ),
        }
    }

    /// A clause's answer. If it `has_parts`, an empty side may need the other's type.
    pub(super) fn judged(
        &self,
        mut clause: Trees,
        has_parts: bool,
        written: &Source,
        fatal: &Fatal,
    ) -> TokenStream {
        let report = self.report();
        let prefers = self.shared("prefers");
        if has_parts && may_leave_type_open(&written.to_stream()) {
            clause.0.extend(
                quote_spanned!(self.span=> .__relspec_sides(#prefers).__relspec_alike(#prefers, 0)),
            );
        }
        let method = match (self.slot(fatal, written), self.fatal(fatal)) {
            (Some(slot), _) => quote_spanned!(self.span=> __relspec_keep(#slot, #prefers, 0)),
            (_, Some(fatal)) => {
                let text = written.text();
                quote_spanned!(self.span=> __relspec_judge(&mut #report, #fatal, #text, 0))
            }
            _ => quote_spanned!(self.span=> __relspec_answer()),
        };
        self.throwing(quote_spanned!(self.span=> #clause.#method), written)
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
    ["None", "[]", "::new()"]
        .iter()
        .any(|open| text.contains(open))
}
