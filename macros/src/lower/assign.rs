//! Lowers `:=`.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{Kind, Node, Step, after_prefix};
use relspec_syntax::error::Result;
use relspec_syntax::literal::respanned;
use relspec_syntax::source::Shape;
use relspec_syntax::tokens::{inside, is_jump, is_symbol};

use super::place::{Hoisted, computes};
use super::{Lowering, Mode};
use crate::call_site::{Tail, leaves_type_open, tail};

impl Lowering<'_> {
    /// Evaluates the target's calls and indexes, then the value, and borrows the target last.
    ///
    /// Only an assignment that `is_whole`, the macro's only expression, can learn that its value is unused.
    pub fn assign(&self, target: &Node, value: &Node, is_whole: bool) -> Result<TokenStream> {
        if self.mode == Mode::Const {
            return Err(super::constant::refusal(
                &target.source.through(&value.source),
                "`:=`",
            ));
        }
        let span = self.ours(value.source.first_span());
        let mut hoisted = Some(Hoisted::default());
        let place = self.hoisting(target, true, &mut hoisted)?;
        // A pointer is followed anew to read the target, which must then have no effects.
        let is_followed = has_step(target, |step| matches!(step, Step::Dereference(_)));
        let in_place = matches!(*value.unparenthesised().kind, Kind::Arithmetic(_))
            && is_operand(target.source.text().trim_start_matches('*'), value)
            && !(is_followed && has_step(target, has_effect));
        let new = if in_place {
            let current = self.borrow(
                if is_followed {
                    self.value(target)?
                } else {
                    place.clone()
                },
                &target.source,
            );
            let change = self.item(["Finish", "change"], 3, &value.source, None);
            change.call([self.borrowed(value)?, current], span).into()
        } else {
            self.assigned_value(value, &place, &mut hoisted)?
        };
        let new = respanned(self.hoist(new, false, &mut hoisted), span);
        let is_variable = target.is_rust()
            && matches!(target.source.tokens(), [token] if matches!(token.shape, Shape::Word(_)));
        let stored = if is_variable && !in_place {
            // Unlike `&mut`, this also initialises a variable.
            quote_spanned!(span=> { #place = #new; &#place })
        } else {
            let assign = self.hidden(if in_place { "patch" } else { "assign" });
            quote_spanned!(span=> #assign(&mut #place, #new))
        };
        let hoisted = hoisted.unwrap_or_default();
        if is_whole && in_place && is_stored(target) && !has_step(target, computes) {
            let stored = self.finish(hoisted.around(stored, span));
            return Ok(self.set_if_used(&stored, target));
        }
        let position = self.hidden("InExpression");
        let value = hoisted.around(
            quote_spanned!(span=> #position.__relspec_stored(#stored).__relspec_get()),
            span,
        );
        Ok(if is_whole { self.finish(value) } else { value })
    }

    /// The value of an assignment that has `stored` a set in place, which is a copy only where one is needed.
    fn set_if_used(&self, stored: &TokenStream, target: &Node) -> TokenStream {
        let in_statement = self.hidden("InStatement");
        let first = target.source.first_span();
        let (position, is_open) = if let Some(tail) = tail(first) {
            (in_statement.into(), tail == Tail::BesideUnit)
        } else {
            // A user's macro may hold the `:=`, and be given the target where it is called.
            let operator = target.source.part(target.source.range.len());
            let position = quote_spanned!(self.span=> {} [#in_statement][0]);
            (position, leaves_type_open(&[operator.first_span(), first]))
        };
        let shared = self.path(&["__private"]);
        let prefers = self.shared(if is_open { "identity" } else { "prefers" });
        quote_spanned!(self.span=> #position.__relspec_stored(#stored).__relspec_value(0, #shared::PhantomData, #prefers))
    }

    /// Copies a set or a shared pointer out of a place, and moves anything else as Rust would.
    fn assigned_value(
        &self,
        node: &Node,
        target: &TokenStream,
        hoisted: &mut Option<Hoisted>,
    ) -> Result<TokenStream> {
        if !is_stored(node) {
            return self.value(node);
        }
        let span = self.ours(node.source.first_span());
        let place = self.hoisting(node, false, hoisted)?;
        let unknown = self.hidden("Target");
        let krate = self.krate;
        Ok(quote_spanned! {span=> match #unknown::UNKNOWN {
            __relspec_target if false => {
                __relspec_target.__relspec_stop();
                __relspec_target.__relspec_learn(&#target)
            }
            __relspec_target => match __relspec_target.__relspec_from(&#place).__relspec_copy() {
                #krate::__private::Ok(__relspec_copy) => __relspec_copy,
                #krate::__private::Err(__relspec_mover) => {
                    __relspec_target.__relspec_stop_unless_moved();
                    __relspec_mover.__relspec_moved(__relspec_target, (#place,))
                }
            },
        }})
    }
}

/// Whether `text`, after any `*`, is an operand of this arithmetic.
fn is_operand(text: &str, node: &Node) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Arithmetic(run) => run.operands().any(|operand| is_operand(text, operand)),
        _ => node.source.text().trim_start_matches('*') == text,
    }
}

fn has_step(node: &Node, test: fn(&Step) -> bool) -> bool {
    match &*node.unparenthesised().kind {
        Kind::Postfix(base, steps) => steps.iter().any(test) || has_step(base, test),
        Kind::Spliced(parts) => parts.iter().any(|part| has_step(part, test)),
        _ => false,
    }
}

fn has_effect(step: &Step) -> bool {
    computes(step)
        || matches!(step, Step::Index(_, index) if !index.is_rust() || index.source.tokens().iter().any(|token| matches!(token.shape, Shape::Group(_))))
}

/// Whether this reads a variable or a part of one.
pub fn is_stored(node: &Node) -> bool {
    match &*node.kind {
        Kind::Rust => is_place(&node.source.trees()),
        Kind::Parenthesised(inner) => is_stored(inner),
        Kind::Spliced(parts) => after_prefix(parts, '*').is_some(),
        Kind::Postfix(base, steps) => match steps.iter().rposition(computes) {
            Some(last) => last + 1 < steps.len(),
            None => {
                is_stored(base)
                    || base.is_rust()
                        && base
                            .source
                            .tokens()
                            .iter()
                            .all(|token| !matches!(token.shape, Shape::Group(_)))
            }
        },
        _ => false,
    }
}

/// The same for Rust, where naming it twice must have no effect. `None` would leave its type open.
fn is_place(mut tokens: &[TokenTree]) -> bool {
    loop {
        tokens = match tokens {
            [TokenTree::Ident(name)] => {
                return name != "None" && !is_jump(&name.to_string());
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) =>
            {
                return is_place(&inside(&tokens[0]));
            }
            [star, rest @ ..] if is_symbol(star, '*') => rest,
            [rest @ .., dot, TokenTree::Literal(_)] if is_symbol(dot, '.') => rest,
            [rest @ .., dot, TokenTree::Ident(field)]
                if is_symbol(dot, '.') && field != "await" =>
            {
                rest
            }
            [rest @ .., TokenTree::Group(index)]
                if index.delimiter() == Delimiter::Bracket
                    && index.stream().into_iter().all(|tree| {
                        !matches!(tree, TokenTree::Group(_)) && !is_symbol(&tree, '.')
                    }) =>
            {
                rest
            }
            _ => return false,
        };
    }
}
