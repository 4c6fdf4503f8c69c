//! Hands an error to rustc.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::error::Error;

/// Stable Rust cannot join spans, but rustc underlines a macro call from its first token to its last.
pub fn compile_error(error: Error, krate: &TokenTree) -> TokenStream {
    let Error {
        first,
        last,
        message,
    } = error;
    let mut krate = krate.clone();
    let context = krate.span();
    krate.set_span(context.located_at(first));
    quote_spanned!(context.located_at(last)=> #krate::__private::compile_error! { #message })
}
