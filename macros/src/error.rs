//! One error, at the user's tokens.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote_spanned;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub struct Error {
    first: Span,
    last: Span,
    pub message: String,
}

impl Error {
    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self::between(span, span, message)
    }

    pub fn between(first: Span, last: Span, message: impl Into<String>) -> Self {
        Self {
            first,
            last,
            message: message.into(),
        }
    }

    /// Stable Rust cannot join spans, but rustc underlines a macro call from its first token to its last.
    pub fn into_tokens(self, krate: &TokenTree) -> TokenStream {
        let mut krate = krate.clone();
        let context = krate.span();
        krate.set_span(context.located_at(self.first));
        let message = self.message;
        quote_spanned!(context.located_at(self.last)=> #krate::__private::compile_error! { #message })
    }
}
