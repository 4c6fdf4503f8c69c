//! The derives. After an error each still writes its impls, so that no second error buries the first.

mod attributes;
mod bounds;
pub mod class;
pub mod enumerated;
mod fragment;
mod item;
mod lists;
pub mod relate;
pub mod tag;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use item::Item;

/// Keeps the first error only, since later ones often follow from it.
#[derive(Default)]
pub struct Mistake(Option<TokenStream>);

impl Mistake {
    fn at(&mut self, span: Span, message: &str) {
        self.between((span, span), message);
    }

    fn between(&mut self, (first, last): (Span, Span), message: &str) {
        let path = quote_spanned!(ours(first)=> ::core::compile_error!);
        let message = quote_spanned!(ours(last)=> { #message });
        self.0.get_or_insert(quote!(#path #message));
    }
}

fn ours(user: Span) -> Span {
    Span::call_site().located_at(user)
}

/// The spans of the first token and the last, since stable Rust cannot join them.
fn ends(tokens: &[TokenTree]) -> (Span, Span) {
    let mut spans = tokens.iter().map(TokenTree::span);
    let first = spans.next().unwrap_or_else(Span::call_site);
    (first, spans.next_back().unwrap_or(first))
}

/// `<fn() as path>`, for a trait that words its refusal, which then underlines `tokens`.
fn qualified(path: &TokenStream, tokens: &[TokenTree]) -> TokenStream {
    let (first, last) = ends(tokens);
    let start = quote_spanned!(first=> <fn);
    let unit = quote_spanned!(last=> ());
    quote!(#start #unit as #path>)
}

pub fn expand(input: TokenStream, derive: fn(&Item, &mut Mistake) -> TokenStream) -> TokenStream {
    let Some(item) = Item::read(input) else {
        return quote!(::core::compile_error! { "this derive needs a whole struct or enum" });
    };
    let mut mistake = Mistake::default();
    let impls = derive(&item, &mut mistake);
    let allowed = attributes::allowed_lints(&item);
    let error = mistake.0;
    quote!(#(#[allow(#allowed)])* const _: () = { #impls }; #error)
}
