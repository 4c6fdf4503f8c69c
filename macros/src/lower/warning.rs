//! Makes rustc warn at a user's token, by naming something deprecated there in a closure that never runs.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Lowering;
use crate::ast::Node;
use crate::error::Result;
use crate::literal;
use crate::parse::Warning;
use crate::source::Source;

impl Lowering<'_> {
    pub(super) fn division(&self, left: &Node, operator: &Source, right: &Node) -> Result<TokenStream> {
        let (witness, symbol) = (self.local(), operator.to_stream());
        // A literal has the other side's type, and is known to be a number even while that is not.
        let typed = if literal::untyped(right).is_some() { "__relspec_divisor" } else { "__relspec_dividend" };
        let probe = self.probe(&quote!(#witness), &operator.text(), operator.first_span(), typed);
        self.witnesses.borrow_mut().push((witness.clone(), probe));
        let side = |node: &Node, method: &str| -> Result<TokenStream> {
            let (first, last) = (self.ours(node.source.first_span()), self.ours(node.source.last_span()));
            let (witness, method, value) =
                (Ident::new(&witness.to_string(), first), Ident::new(method, self.span), self.value(node)?);
            Ok(quote_spanned!(last=> #witness.#method((#value,)).0))
        };
        let (left, right) = (side(left, "__relspec_left")?, side(right, "__relspec_right")?);
        Ok(quote!(#left #symbol #right))
    }

    /// `value`, with the parser's warnings and those of the divisions in it. They come last, when most types are known.
    pub fn warned(&self, value: TokenStream, warnings: &[Warning]) -> TokenStream {
        let witnesses = self.witnesses.take();
        if witnesses.is_empty() && warnings.is_empty() {
            return value;
        }
        let (span, division, warned) = (self.span, self.hidden("Division"), self.shared("warned"));
        let typed = witnesses.iter().map(|(_, probe)| probe);
        let integer = self.shared("I32");
        let known = warnings.iter().map(|&(token, name)| match name {
            "/" | "%" => self.probe(
                &quote_spanned!(span=> #division::<#integer, #integer>::NEW),
                name,
                token,
                "__relspec_divisor",
            ),
            _ => {
                let (module, name) = (self.path(&[self.dialect.name, "__private"]), Ident::new(name, self.ours(token)));
                quote_spanned!(span=> #module::#name();)
            }
        });
        let names = witnesses.iter().map(|(witness, _)| witness);
        let values = witnesses.iter().map(|_| quote_spanned!(span=> #division::NEW));
        quote_spanned!(span=> (match (#(#values,)*) { (#(#names,)*) => #warned(#value, move || { #(#typed)* #(#known)* }) }))
    }

    /// `typed` gives the operand whose type decides about a `%`.
    fn probe(&self, witness: &TokenStream, operator: &str, token: Span, typed: &str) -> TokenStream {
        let method = |name| Ident::new(name, self.ours(token));
        if operator == "/" {
            let warning = method("__relspec_integer_division");
            return quote_spanned!(self.span=> #witness.__relspec_of_integers().#warning(););
        }
        let (lookup, remainder, warning) =
            (self.hidden("MaybeSigned"), self.hidden("Remainder"), method("__relspec_signed_remainder"));
        let typed = Ident::new(typed, self.span);
        quote_spanned! {self.span=> {
            use #lookup as _;
            #remainder(#witness.#typed().checked_next_power_of_two()).#warning();
        }}
    }
}
