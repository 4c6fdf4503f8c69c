//! `#[derive(Enumerated)]`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput};

use super::attributes::Keys;
use super::{Mistake, bounds, tag};
use crate::dialect::{self, Feature};

const KEYS: Keys = Keys {
    attribute: "enumerated",
    on_type: &["crate"],
    on_field: &[],
    usage: "the only one is `#[enumerated(crate = path)]`, on the enum",
};

pub fn expand(input: &DeriveInput, mistake: &mut Mistake) -> TokenStream {
    let krate = KEYS.of_type(input, mistake).krate();
    let mut variants = Vec::new();
    if let Data::Enum(data) = &input.data {
        for variant in &data.variants {
            if variant.fields.is_empty() {
                variants.push(&variant.ident);
            } else {
                mistake.at(&variant.fields, "`Enumerated` needs an enum without fields; remove them, or derive `Relate` to compare them in `base`");
            }
        }
    } else {
        mistake.at(
            &input.ident,
            "`Enumerated` needs an enum without fields; to compare a struct in `base`, derive `Relate`",
        );
    }

    let ordinals: Vec<_> = (0..variants.len()).collect();
    let ordinal = if mistake.0.is_some() {
        quote!(0)
    } else {
        quote!(match *__relspec_member { #(Self::#variants { .. } => #ordinals,)* })
    };
    let names = variants.iter().map(|variant| variant.unraw().to_string());
    let declaration = tag::declaration(&krate, input, Some(quote!(&[#(#names),*])), None);
    let (parameters, arguments, _) = input.generics.split_for_impl();
    let (name, clause) = (&input.ident, bounds::where_clause(&input.generics, []));
    let dialects = dialect::ALL.iter().filter(|dialect| dialect.has(Feature::Enumerations));
    let dialects = dialects.map(|dialect| quote::format_ident!("{}", dialect.name));
    quote! {
        #[automatically_derived]
        impl #parameters #krate::Enumerated for #name #arguments #clause {
            #[inline]
            fn __ordinal(__relspec_member: &Self) -> #krate::__private::Usize {
                #ordinal
            }

            #[inline]
            fn __member(__relspec_ordinal: #krate::__private::Usize) -> #krate::__private::Option<Self> {
                match __relspec_ordinal {
                    #(#ordinals => #krate::__private::Option::Some(Self::#variants {}),)*
                    _ => #krate::__private::Option::None,
                }
            }
        }
        #[automatically_derived]
        impl #parameters #krate::featurescript::Tag for #name #arguments #clause {
            #declaration
        }
        #[automatically_derived]
        impl #parameters #krate::__private::AsScalar for #name #arguments #clause {
            #[inline]
            fn __scalar(&self) -> #krate::__private::Scalar<'_> {
                #krate::__private::member(self)
            }
        }
        #(#krate::#dialects::__private::enumeration! { [#parameters] #name #arguments [#clause] })*
    }
}
