//! Lowers a relation with `within`.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{Lowering, Mode, Trees};
use crate::ast::{Amount, Link};
use crate::error::Result;
use crate::literal::{self, Untyped};
use crate::source::Source;

impl Lowering<'_> {
    /// The variable that holds the limit. In `const` another, `__relspec_type`, stands for its type.
    fn limit(&self) -> Ident {
        Ident::new("__relspec_limit", self.span)
    }

    /// `body`, after the amounts have been evaluated in their order and added up.
    pub(super) fn limited(&self, amounts: &[Amount], body: TokenStream) -> Result<TokenStream> {
        let Some(first) = amounts.first() else {
            return Ok(body);
        };
        let (span, shared, limit) = (self.span, self.path(&["__private"]), self.limit());
        let locals: Vec<_> = amounts.iter().map(|_| self.local()).collect();
        let values = amounts
            .iter()
            .map(|amount| self.amount(amount))
            .collect::<Result<Vec<_>>>()?;
        // Every limit starts from an absolute amount.
        let absolute = amounts.iter().position(|amount| amount.kind == "absolute");
        let none = quote_spanned!(span=> #shared::Option::None);
        let mut total = match absolute {
            Some(index) => self.added(
                "absolute",
                &amounts[index],
                locals[index].to_token_stream(),
                &none,
            ),
            None => self.added(
                "zero",
                first,
                quote_spanned!(span=> &#shared::Nothing),
                &none,
            ),
        };
        for (amount, local) in amounts
            .iter()
            .zip(&locals)
            .filter(|(amount, _)| amount.kind != "absolute")
        {
            total = self.added(
                amount.kind,
                amount,
                quote!(#local),
                &quote_spanned!(span=> #shared::Option::Some(#total)),
            );
        }
        if self.mode != Mode::Const {
            total = quote_spanned!(span=> #shared::printable(#total, 0));
        }
        let ty = (self.mode == Mode::Const)
            .then(|| quote_spanned!(span=> let __relspec_type = #shared::PhantomData;));
        let open = amounts
            .iter()
            .zip(&locals)
            .filter(|(Amount { kind, node, .. }, _)| {
                self.mode != Mode::Const
                    && matches!(*kind, "absolute" | "relative")
                    && literal::untyped(node).is_none()
            });
        let settled =
            open.map(|(_, local)| quote_spanned!(span=> #shared::settle(&#limit, #local, #shared::prefers, 0);));
        Ok(
            quote_spanned!(span=> (match (#(#values,)*) { (#(#locals,)*) => { #ty let #limit = #total; #(#settled)* #body } })),
        )
    }

    fn amount(&self, Amount { kind, node, .. }: &Amount) -> Result<Trees> {
        let operand = match (*kind, literal::untyped(node)) {
            ("nan", _) => self.shared("Nothing").into(),
            (_, Some(Untyped::Integer(Some(integer)))) => {
                let (mut typed, wrapper) = (
                    Literal::u128_suffixed(integer.magnitude),
                    self.shared("IntegerLiteral"),
                );
                typed.set_span(self.ours(node.source.first_span()));
                quote_spanned!(self.span=> #wrapper(#typed))
            }
            _ => self.operand(node)?,
        };
        Ok(self.borrow(operand, &node.source))
    }

    fn added(
        &self,
        kind: &str,
        Amount { node, words, .. }: &Amount,
        value: TokenStream,
        earlier: &TokenStream,
    ) -> TokenStream {
        let span = self.span;
        let word = Some(words.1.as_ref().unwrap_or(&words.0)).filter(|_| kind != "zero");
        let is_literal =
            kind != "zero" && matches!(literal::untyped(node), Some(Untyped::Integer(Some(_))));
        let (name, parameters) = if is_literal {
            ("OfLiteral", 2)
        } else {
            ("Of", 3)
        };
        let form = if self.mode == Mode::Const {
            "CHECK"
        } else {
            "of"
        };
        let mut item = self.item([kind, name, form], parameters, &node.source, word);
        if self.mode != Mode::Const {
            return quote_spanned!(span=> #item(#earlier, #value));
        }
        item.0
            .extend(quote_spanned!(span=> .__relspec_under(__relspec_type)));
        let letter = kind.chars().next();
        let body = quote_spanned!(span=> __relspec_left.__relspec_bare().__relspec_amount(#letter, #earlier));
        self.with_operand(item, &value.into(), &node.source, &body)
    }

    /// The clause of one link under the limit, or in `const` its answer. The operands are variables.
    pub(super) fn near(&self, link: &Link, operands: [Trees; 2], whole: &Source) -> Trees {
        let name = match link.operator.spelling {
            "==" => "double_equal",
            "!=" => "bang_equal",
            _ => link.operator.name,
        };
        let (span, limit) = (self.span, self.limit());
        let item = |form| {
            self.item(
                ["within", name, "Defined", form],
                4,
                whole,
                Some(&link.source),
            )
        };
        let (pair, ways) = (self.pair(operands.clone(), true), self.shared("ways"));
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
