//! Lowers what follows `within` to one `Tolerance`.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote_spanned;

use super::{Lowering, Mode, Trees};
use crate::ast::Amount;
use crate::error::Result;
use crate::literal::{self, Untyped};

impl Lowering<'_> {
    pub(super) fn tolerance(&self, amounts: &[Amount]) -> Result<Option<Trees>> {
        let mut total = None;
        for amount in amounts {
            let own = self.amount(amount)?;
            total = Some(match total {
                Some(earlier) => self.shared_at("either", amount.words.0.first_span()).call([earlier, own], self.span),
                None => own,
            });
        }
        Ok(total)
    }

    fn amount(&self, Amount { kind, node, words }: &Amount) -> Result<Trees> {
        let operand: TokenStream = match literal::untyped(node) {
            Some(Untyped::Integer(Some(integer))) => {
                #[expect(clippy::cast_precision_loss, reason = "as Rust rounds a float literal")]
                let mut typed = if *kind == "ulps" {
                    Literal::u128_suffixed(integer.magnitude)
                } else {
                    Literal::f64_suffixed(integer.magnitude as f64)
                };
                typed.set_span(self.ours(node.source.first_span()));
                TokenTree::from(typed).into()
            }
            _ => self.operand(node)?,
        };
        let (operand, word) = (self.borrow(operand, &node.source), words.1.as_ref().unwrap_or(&words.0));
        let item = |name| self.item([kind, "Of", name], 1, &node.source, Some(word));
        if self.mode != Mode::Const {
            return Ok(item("of").call([operand], self.ours(node.source.last_span())));
        }
        let body = if *kind == "absolute" {
            quote_spanned!(self.span=> __relspec_left.__relspec_known().__relspec_absolute())
        } else {
            let (of_scalar, scalar) = (self.path(&["__private", kind, "of_scalar"]), self.scalar("__relspec_left"));
            quote_spanned!(self.span=> #of_scalar(#scalar))
        };
        Ok(Trees(self.with_side(item("CHECK"), &operand, &node.source, &body).into_iter().collect()))
    }
}
