//! Lowers a relation with `within`.

use std::iter::zip;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::{Amount, AmountKind, Link};
use relspec_syntax::error::Result;
use relspec_syntax::literal::{self, Untyped};
use relspec_syntax::source::Source;

use super::read_first::count_before_effect;
use super::{Lowering, Mode, Trees};

/// The runtime's module for a kind of amount.
fn module(kind: AmountKind) -> &'static str {
    match kind {
        AmountKind::Absolute => "absolute",
        AmountKind::Relative => "relative",
        AmountKind::Ulps => "ulps",
        AmountKind::Nan => "nan",
        AmountKind::Zero => "zero",
    }
}

/// Whether its type may be open, as that of `convert(1e-9)` is, and should then be the limit's.
fn may_be_generic(amount: &Amount) -> bool {
    matches!(amount.kind, AmountKind::Absolute | AmountKind::Relative)
        && literal::untyped(&amount.node).is_none()
}

impl Lowering<'_> {
    /// The variable that holds the limit. In `const` another, `__relspec_type`, stands for its type.
    fn limit(&self) -> Ident {
        Ident::new("__relspec_limit", self.span)
    }

    /// `body`, after the amounts have been evaluated in their order and added up.
    pub(super) fn limited(&self, amounts: &[Amount], body: TokenStream) -> Result<TokenStream> {
        if amounts.is_empty() {
            return Ok(body);
        }
        let span = self.span;
        let shared = self.path(&["__private"]);
        let limit = self.limit();
        let locals: Vec<Ident> = amounts.iter().map(|_| self.local()).collect();
        let before_effect = count_before_effect(amounts.iter().map(|amount| &amount.node));
        let values = amounts.iter().enumerate();
        let values = values
            .map(|(index, amount)| self.in_turn(index < before_effect, || self.amount(amount)));
        let values = values.collect::<Result<Vec<Trees>>>()?;
        let total = self.total(amounts, &locals);
        let statements = if self.mode == Mode::Const {
            quote_spanned!(span=> let __relspec_type = #shared::PhantomData; let #limit = #total;)
        } else {
            let open = zip(amounts, &locals).filter(|(amount, _)| may_be_generic(amount));
            let open = open.map(|(_, local)| local);
            quote_spanned! {span=>
                let #limit = #shared::printable(#total, 0);
                #(#shared::settle(&#limit, #open, #shared::prefers, 0);)*
            }
        };
        Ok(
            quote_spanned!(span=> (match (#(#values,)*) { (#(#locals,)*) => { #statements #body } })),
        )
    }

    /// The limit that the amounts in these variables add up to. Every limit starts from an absolute amount.
    fn total(&self, amounts: &[Amount], locals: &[Ident]) -> TokenStream {
        let span = self.span;
        let shared = self.path(&["__private"]);
        let (absolute, others): (Vec<_>, Vec<_>) =
            zip(amounts, locals).partition(|(amount, _)| amount.kind == AmountKind::Absolute);
        let none = quote_spanned!(span=> #shared::Option::None);
        let mut total = if let Some((amount, local)) = absolute.first() {
            self.added(AmountKind::Absolute, amount, quote!(#local), &none)
        } else {
            let nothing = quote_spanned!(span=> &#shared::Nothing);
            self.added(AmountKind::Zero, &amounts[0], nothing, &none)
        };
        for (amount, local) in others {
            let earlier = quote_spanned!(span=> #shared::Option::Some(#total));
            total = self.added(amount.kind, amount, quote!(#local), &earlier);
        }
        total
    }

    /// A reference to the amount's value.
    fn amount(&self, Amount { kind, node, .. }: &Amount) -> Result<Trees> {
        let operand = match (kind, literal::untyped(node)) {
            (AmountKind::Nan, _) => self.shared("Nothing").into(),
            (_, Some(Untyped::Integer(Some(integer)))) => {
                let wrapper = self.shared("IntegerLiteral");
                let mut typed = Literal::u128_suffixed(integer.magnitude);
                typed.set_span(self.ours(node.source.first_span()));
                quote_spanned!(self.span=> #wrapper(#typed))
            }
            _ => self.operand(node)?,
        };
        Ok(self.unchanging(self.borrow(operand, &node.source), node))
    }

    /// Adds `value` to the `earlier` limit, as an amount of this kind. A refusal underlines `amount`.
    fn added(
        &self,
        kind: AmountKind,
        amount: &Amount,
        value: TokenStream,
        earlier: &TokenStream,
    ) -> TokenStream {
        let span = self.span;
        let source = &amount.node.source;
        let is_written = kind != AmountKind::Zero;
        let word = is_written.then_some(amount.word.as_ref().unwrap_or(&amount.before));
        let is_literal = is_written
            && matches!(
                literal::untyped(&amount.node),
                Some(Untyped::Integer(Some(_)))
            );
        let (name, parameters) = if is_literal {
            ("OfLiteral", 2)
        } else {
            ("Of", 3)
        };
        let item = |form| self.shared_item([module(kind), name, form], parameters, source, word);
        if self.mode != Mode::Const {
            let of = item("of");
            return quote_spanned!(span=> #of(#earlier, #value));
        }
        let mut check = item("CHECK");
        check
            .0
            .extend(quote_spanned!(span=> .__relspec_under(__relspec_type)));
        let variant = self.path(&["__private", module(kind), "KIND"]);
        let body = quote_spanned!(span=> __relspec_left.__relspec_bare().__relspec_amount(#variant, #earlier));
        self.with_operand(check, &value.into(), source, &body)
    }

    /// The clause of one link under the limit, or in `const` its answer. The operands are variables.
    pub(super) fn near(&self, link: &Link, operands: [Trees; 2], whole: &Source) -> Trees {
        let name = match link.operator.spelling {
            "==" => "double_equal",
            "!=" => "bang_equal",
            _ => link.operator.name,
        };
        let span = self.span;
        let limit = self.limit();
        let item = |form| {
            self.shared_item(
                ["within", name, "Defined", form],
                4,
                whole,
                Some(&link.source),
            )
        };
        let pair = self.pair(operands.clone(), true);
        let ways = self.shared("ways");
        let prefers = self.shared("prefers");
        let way = quote_spanned!(span=> #ways(#pair, #prefers, 0).__relspec_way());
        if self.mode == Mode::Const {
            let check = self.shared("limited").call(
                [
                    item("CHECK"),
                    quote_spanned!(span=> __relspec_type, || #way).into(),
                ],
                span,
            );
            return self.const_link(check, operands, Some(&limit), whole).into();
        }
        item("clause").call(
            [pair, quote_spanned!(span=> (#way, &#limit)).into()],
            self.ours(whole.last_span()),
        )
    }
}
