//! The derives. After an error each still writes its impls, so that no second error buries the first.

mod attributes;
mod bounds;
pub mod class;
pub mod enumerated;
mod item;
pub mod relate;
pub mod tag;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use item::Item;

/// Keeps the first error only, since later ones often follow from it.
#[derive(Default)]
pub struct Mistake(Option<TokenStream>);

impl Mistake {
    fn at(&mut self, span: Span, message: &str) {
        self.between((span, span), message);
    }

    fn between(&mut self, (first, last): (Span, Span), message: &str) {
        let (path, message) =
            (quote_spanned!(ours(first)=> ::core::compile_error!), quote_spanned!(ours(last)=> { #message }));
        self.0.get_or_insert(quote!(#path #message));
    }
}

fn ours(user: Span) -> Span {
    Span::call_site().located_at(user)
}

/// The spans of the first token and the last, since stable Rust cannot join them.
fn ends(tokens: &impl ToTokens) -> (Span, Span) {
    let mut spans = tokens.to_token_stream().into_iter().map(|tree| tree.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    (first, spans.last().unwrap_or(first))
}

/// `<fn() as path>`, for a trait that words its refusal, which then underlines `tokens`.
fn qualified(path: &TokenStream, tokens: &impl ToTokens) -> TokenStream {
    let (first, last) = ends(tokens);
    let (start, unit) = (quote_spanned!(first=> <fn), quote_spanned!(last=> ()));
    quote!(#start #unit as #path>)
}

pub fn expand(input: TokenStream, derive: fn(&Item, &mut Mistake) -> TokenStream) -> TokenStream {
    let input = match syn::parse2(item::for_syn(input)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let (item, mut mistake) = (Item::new(&input), Mistake::default());
    let (impls, allowed) = (derive(&item, &mut mistake), attributes::allowed_lints(&item));
    let error = mistake.0;
    quote!(#(#[allow(#allowed)])* const _: () = { #impls }; #error)
}
