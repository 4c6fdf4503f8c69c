//! The derives. After an error each still writes its impls, so that no second error buries the first.

mod attributes;
mod bounds;
pub mod class;
pub mod enumerated;
mod item;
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
        self.between(span, span, message);
    }

    fn between(&mut self, first: Span, last: Span, message: &str) {
        let (path, message) =
            (quote_spanned!(ours(first)=> ::core::compile_error!), quote_spanned!(ours(last)=> { #message }));
        self.0.get_or_insert(quote!(#path #message));
    }
}

fn ours(user: Span) -> Span {
    Span::call_site().located_at(user)
}

/// `<fn() as path>`, for a trait that words its refusal, which then underlines `tokens`.
fn qualified(path: &TokenStream, tokens: &[TokenTree]) -> TokenStream {
    let (first, last) = (tokens[0].span(), tokens[tokens.len() - 1].span());
    let (start, unit) = (quote_spanned!(first=> <fn), quote_spanned!(last=> ()));
    quote!(#start #unit as #path>)
}

pub fn expand(input: TokenStream, derive: fn(&Item, &mut Mistake) -> TokenStream) -> TokenStream {
    let Some(item) = Item::read(input) else {
        return quote!(::core::compile_error! { "this derive needs a whole struct or enum" });
    };
    let mut mistake = Mistake::default();
    let (impls, allowed) = (derive(&item, &mut mistake), attributes::allowed_lints(&item));
    let error = mistake.0;
    quote!(#(#[allow #allowed])* const _: () = { #impls }; #error)
}
