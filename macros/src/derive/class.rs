//! `#[derive(Class)]`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, Member, Type};

use super::attributes::Keys;
use super::{Mistake, bounds};

const KEYS: Keys = Keys {
    attribute: "class",
    on_type: &["crate"],
    on_field: &["prefix"],
    usage: "write `#[class(prefix)]` on one field, or `#[class(crate = path)]` on the struct",
};

pub fn expand(input: &DeriveInput, mistake: &mut Mistake) -> TokenStream {
    let krate = KEYS.of_type(input, mistake).krate();
    let hidden = quote!(#krate::simula::__private);
    let generics = &input.generics;
    let (parameters, arguments, _) = generics.split_for_impl();
    let name = &input.ident;

    // A class is known by its `TypeId`, which lifetimes take no part in.
    let identity = bounds::with_static_lifetimes(quote!(#name #arguments), generics);
    let mut needs: Vec<_> =
        generics.type_params().map(|parameter| &parameter.ident).map(|ident| quote!(#ident: 'static)).collect();
    let (member, prefix) = prefix(input, mistake).unzip();
    let prefix = prefix.map(|ty| bounds::with_static_lifetimes(ty.to_token_stream(), generics));
    let member = member.into_iter();
    let (capacity, ancestors) = match prefix {
        None => (quote!(1), quote!(&[])),
        Some(prefix) => {
            let ancestors = quote!(#hidden::lineage::<#prefix>());
            if bounds::is_generic(prefix.clone(), generics) {
                needs.push(quote!(#prefix: #krate::simula::Class));
                // Rust cannot size an array by a generic parameter.
                (quote!({ #hidden::GENERIC_DEPTH }), ancestors)
            } else {
                (quote!({ #ancestors.len() + 1 }), ancestors)
            }
        }
    };
    let clause = bounds::where_clause(generics, needs);
    let label = name.unraw().to_string();
    quote! {
        #[automatically_derived]
        impl #parameters #krate::simula::Class for #name #arguments #clause {
            const __INFO: &'static #hidden::ClassInfo = &#hidden::ClassInfo::new::<Self, _>(
                const { &#hidden::Lineage::<#capacity>::new::<#identity>(#label, #ancestors) },
            );

            #(fn __use_prefix(&self) {
                let _ = &raw const self.#member;
            })*
        }
    }
}

fn prefix<'a>(input: &'a DeriveInput, mistake: &mut Mistake) -> Option<(Member, &'a Type)> {
    let Data::Struct(data) = &input.data else {
        mistake.at(
            &input.ident,
            "`Class` needs a struct; give each kind of object a struct of its own, with a common prefix",
        );
        return None;
    };
    let mut prefix = None;
    for (field, member) in data.fields.iter().zip(data.fields.members()) {
        match (KEYS.of_field(field, mistake).flag("prefix"), &prefix) {
            (Some(span), Some(_)) => {
                mistake.add(Error::new(
                    span,
                    "a class has at most one prefix; remove `#[class(prefix)]` from all but one field",
                ));
            }
            (Some(_), None) => prefix = Some((member, &field.ty)),
            (None, _) => {}
        }
    }
    prefix
}
