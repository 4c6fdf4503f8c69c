//! `on_unimplemented` takes only whole literals, so this builds one around an operator's spelling.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use relspec_syntax::literal::unwrapped;
use syn::Lit;

/// Takes the left operand's type parameter, a spelling or a whole message, and `[label, notes..]`.
pub fn attribute(arguments: TokenStream) -> TokenStream {
    let arguments: Vec<TokenTree> = arguments.into_iter().map(unwrapped).collect();
    let [left, TokenTree::Literal(spelling), TokenTree::Group(texts)] = &arguments[..] else {
        return quote!(::core::compile_error! { "this attribute is for `relspec` alone" });
    };
    let message = match Lit::new(spelling.clone()) {
        Lit::Str(message) if message.value().contains("{L}") => message.value(),
        _ => format!(
            "`{}` is undefined for `{{L}}` and `{{R}}`",
            spelling.to_string().trim_matches('"')
        ),
    };
    let message = message.replace("{L}", &format!("{{{left}}}"));
    let mut texts = texts.stream().into_iter().step_by(2);
    let label = texts.next();
    quote!(#[diagnostic::on_unimplemented(message = #message, label = #label #(, note = #texts)*)])
}
