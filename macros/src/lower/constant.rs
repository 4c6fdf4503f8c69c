//! Lowers for `const`, where no trait method can be called.
//!
//! The relation's usual bound still runs, so the refusals are the same. Inherent methods then read
//! each operand as the runtime's `Scalar`.

use proc_macro2::{Ident, Spacing, TokenStream};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::{Kind, Link, Node};
use relspec_syntax::dialect::{Feature, Role};
use relspec_syntax::error::{Error, Result};
use relspec_syntax::literal;
use relspec_syntax::source::Source;

use super::logic::balanced;
use super::read_first::has_effect;
use super::{Lowering, Trees, punct};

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
                && run
                    .links
                    .iter()
                    .all(|link| !link.operator.spelling.starts_with(char::is_alphabetic))
        }
        _ => false,
    }
}

/// Whether this is arithmetic on unsuffixed literals alone.
pub(super) fn is_untyped(node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Negate(operand) => is_untyped(operand),
        Kind::Arithmetic(run) => run.operands().all(is_untyped),
        Kind::Literal(literal) => !literal.to_string().starts_with('\''),
        _ => literal::untyped(node).is_some(),
    }
}

impl Lowering<'_> {
    pub(super) fn refuse_in_const(link: &Link) -> Result<()> {
        if matches!(link.operator.meaning.role, Role::Identity | Role::TypeTest) {
            return Err(refusal(
                &link.source,
                &format!("`{}`", link.operator.spelling),
            ));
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

    /// Applies a trait's `check` to two operands. `body` then has the operator and the two sides.
    fn with_operands(
        &self,
        check: Trees,
        operands: [Trees; 2],
        whole: &Source,
        body: &TokenStream,
    ) -> TokenStream {
        let span = self.span;
        let mut in_const = self.shared("InConst");
        in_const.0.extend(quote_spanned!(span=> <_, _>));
        let checked = self.shared("checked").call(
            [
                check,
                self.pair(operands, self.dialect.has(Feature::RustOperands)),
            ],
            span,
        );
        let in_const = self.qualified(in_const, whole);
        quote_spanned! {span=> (match #checked.__relspec_operands(#in_const::CHECK) {
            (__relspec_operator, mut __relspec_left, mut __relspec_right) => #body
        })}
    }

    pub(super) fn scalar(&self, side: &str) -> TokenStream {
        let side = Ident::new(side, self.span);
        quote_spanned!(self.span=> #side.__relspec_bare().__relspec_scalar())
    }

    pub(super) fn const_link(
        &self,
        check: Trees,
        operands: [Trees; 2],
        tolerance: Option<&Ident>,
        whole: &Source,
    ) -> TokenStream {
        let holds = if tolerance.is_some() {
            self.shared("const_within")
        } else {
            self.hidden("const_holds")
        };
        let left = self.scalar("__relspec_left");
        let right = self.scalar("__relspec_right");
        self.with_operands(
            check,
            operands,
            whole,
            &quote_spanned!(self.span=> #holds(__relspec_operator, #left, #right, #tolerance)),
        )
    }

    /// Checks one operand as both sides.
    pub(super) fn with_operand(
        &self,
        check: Trees,
        operand: &Trees,
        whole: &Source,
        body: &TokenStream,
    ) -> TokenStream {
        let local = self.local();
        let body = self.with_operands(check, [(); 2].map(|()| (&local).into()), whole, body);
        quote_spanned!(self.span=> (match #operand { #local => #body }))
    }

    pub(super) fn const_truth(&self, node: &Node) -> Result<TokenStream> {
        let check = self.item(["Truth", "CHECK"], 1, &node.source, None);
        let scalar = self.scalar("__relspec_left");
        let is_true = self.path(&["__private", "Scalar", "is_true"]);
        Ok(self.with_operand(
            check,
            &self.borrowed(node)?,
            &node.source,
            &quote_spanned!(self.span=> #is_true(#scalar)),
        ))
    }

    fn calculate(&self, symbol: char) -> TokenStream {
        let right = self.scalar("__relspec_right");
        quote_spanned!(self.span=> __relspec_left.__relspec_bare().__relspec_calculate(#symbol, #right))
    }

    /// `untyped` operands take their type from the result's use, as Rust's own operators allow and an
    /// inherent method does not.
    pub(super) fn const_arithmetic(
        &self,
        check: Trees,
        operands: [Trees; 2],
        symbol: char,
        untyped: bool,
        whole: &Source,
    ) -> TokenStream {
        let operator = punct(symbol, Spacing::Alone, self.span);
        let body = if untyped {
            quote_spanned!(self.span=> *__relspec_left.0 #operator *__relspec_right.0)
        } else {
            self.calculate(symbol)
        };
        self.with_operands(check, operands, whole, &body)
    }

    pub(super) fn const_negation(&self, check: Trees, operand: &Trees, node: &Node) -> TokenStream {
        let body = if is_untyped(node) {
            quote_spanned!(self.span=> -*__relspec_left.0)
        } else {
            self.calculate('~')
        };
        self.with_operand(check, operand, &node.source, &body)
    }

    /// `n IN {1, 3..5}` as comparisons, whose results the runtime joins as the set operators say.
    pub(super) fn const_membership(&self, member: &Node, link: &Link) -> Result<TokenStream> {
        let set = &link.operand;
        if !is_literal_set(set) {
            return Err(refusal(&set.source, SET));
        }
        let local = self.local();
        let value = self.in_turn(has_effect(set), || self.compared(member))?;
        let test = self.contains(set, &local)?;
        let membership = self.hidden("membership");
        let spelling = self.hidden(link.operator.name);
        Ok(
            quote_spanned!(self.span=> #membership(#spelling::OPERATOR, match #value { #local => #test })),
        )
    }

    fn contains(&self, set: &Node, member: &Ident) -> Result<TokenStream> {
        let set = set.unparenthesised();
        let mut tests = Vec::new();
        match &*set.kind {
            Kind::Arithmetic(run) => {
                let mut total = self.contains(&run.first, member)?;
                for link in &run.links {
                    let right = self.contains(&link.operand, member)?;
                    let is_in_result = self.hidden("is_in_result");
                    let spelling = self.hidden(link.operator.name);
                    let on_sets = self.hidden("OnSets");
                    total = quote_spanned! {self.span=>
                        #is_in_result(<#spelling::Family as #on_sets>::OPERATOR, #total, #right)
                    };
                }
                return Ok(total);
            }
            Kind::Set(members) if !members.is_empty() => {
                for (low, high) in members {
                    tests.push(match high {
                        None => self.compare_member(member, "EQUAL", low)?,
                        Some(high) => {
                            let above = self.compare_member(member, "FROM", low)?;
                            let below = self.compare_member(member, "UP_TO", high)?;
                            quote!((#above & #below))
                        }
                    });
                }
            }
            // With no member to compare with, the left side still has to be one.
            _ => {
                let check = self.item(["ConstMember", "EQUAL"], 3, &set.source, None);
                return Ok(self.with_operand(check, &member.into(), &set.source, &quote!(false)));
            }
        }
        Ok(balanced(&tests, &quote!(|)))
    }

    fn compare_member(&self, member: &Ident, operator: &str, end: &Node) -> Result<TokenStream> {
        let check = self.item(["ConstMember", operator], 3, &end.source, None);
        Ok(self.const_link(
            check,
            [member.into(), self.compared(end)?],
            None,
            &end.source,
        ))
    }
}
