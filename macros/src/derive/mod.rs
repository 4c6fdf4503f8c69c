//! The derives. After an error each still writes its impls, so that no second error buries the first.

mod attributes;
mod bounds;
pub mod class;
pub mod enumerated;
pub mod relate;
pub mod tag;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{DeriveInput, Error};

/// Keeps the first error only, since later ones often follow from it.
#[derive(Default)]
pub struct Mistake(Option<Error>);

impl Mistake {
    fn add(&mut self, error: Error) {
        self.0.get_or_insert(error);
    }

    fn at(&mut self, tokens: impl ToTokens, message: &str) {
        self.add(Error::new_spanned(tokens, message));
    }
}

pub fn expand(input: TokenStream, derive: fn(&DeriveInput, &mut Mistake) -> TokenStream) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut mistake = Mistake::default();
    let mut output = derive(&input, &mut mistake);
    output.extend(mistake.0.map(Error::into_compile_error));
    output
}
