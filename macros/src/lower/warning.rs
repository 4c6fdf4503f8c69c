//! Makes rustc warn at a user's token, by naming something deprecated there in a closure that never runs.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::Node;
use relspec_syntax::error::Result;
use relspec_syntax::literal;
use relspec_syntax::parse::Warning;
use relspec_syntax::source::Source;

use super::Lowering;

impl Lowering<'_> {
    pub(super) fn division(
        &self,
        left: &Node,
        operator: &Source,
        right: &Node,
    ) -> Result<TokenStream> {
        let symbol = operator.to_stream();
        let token = operator.first_span();
        let is_quotient = operator.text() == "/";
        let warning = if is_quotient {
            "__relspec_integer_division"
        } else {
            "__relspec_signed_remainder"
        };
        let span = self.span;
        let warning = Ident::new(warning, self.ours(token));
        let module = self.path(&[self.dialect.name, "__private"]);
        let [left_value, right_value] = [self.value(left)?, self.value(right)?];
        // Literals alone stay as they are, to be worked out exactly, and their warning needs no types.
        if literal::untyped(left).is_some() && literal::untyped(right).is_some() {
            self.probes.borrow_mut().push(if is_quotient {
                quote_spanned!(span=> #module::Warning.#warning();)
            } else {
                quote_spanned!(span=> #module::Remainder(#module::Signed).#warning();)
            });
            return Ok(quote!(#left_value #symbol #right_value));
        }
        let witness = self.local();
        self.witnesses.borrow_mut().push(witness.clone());
        self.probes.borrow_mut().push(if is_quotient {
            quote_spanned!(span=> #witness.__relspec_known().__relspec_of_integers().#warning();)
        } else {
            quote_spanned! {span=> {
                use #module::MaybeSigned as _;
                #module::Remainder(#witness.__relspec_known().__relspec_of_numbers().checked_next_power_of_two()).#warning();
            }}
        });
        let through = |method: &str, source: &Source, value: TokenStream| {
            let witness = Ident::new(&witness.to_string(), self.ours(source.first_span()));
            let method = Ident::new(method, span);
            quote_spanned!(self.ours(source.last_span())=> #witness.#method((#value,)).0)
        };
        let whole = left.source.through(&right.source);
        let left = through("__relspec_left", &left.source, left_value);
        let right = through("__relspec_right", &right.source, right_value);
        Ok(through(
            "__relspec_result",
            &whole,
            quote!(#left #symbol #right),
        ))
    }

    /// `value`, with the parser's warnings and those of the divisions in it. They come last, when most types are known.
    pub fn warned(&self, value: TokenStream, warnings: &[Warning]) -> TokenStream {
        let span = self.span;
        let witnesses = self.witnesses.take();
        let mut probes = self.probes.take();
        if probes.is_empty() && warnings.is_empty() {
            return value;
        }
        let shared = self.path(&["__private"]);
        let module = self.path(&[self.dialect.name, "__private"]);
        for &(token, name) in warnings {
            let name = Ident::new(name, self.ours(token));
            probes.push(quote_spanned!(span=> #module::#name();));
        }
        let values = witnesses.iter().map(
            |_| quote_spanned!(span=> #shared::Witness::new(&#module::Warning, #shared::prefers)),
        );
        quote_spanned!(span=> (match (#(#values,)*) { (#(#witnesses,)*) => #shared::warned(#value, move || { #(#probes)* }) }))
    }
}
