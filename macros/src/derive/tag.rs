//! `#[derive(Tag)]`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput};

use super::Mistake;
use super::attributes::Keys;

const KEYS: Keys = Keys {
    attribute: "tag",
    on_type: &["crate", "less"],
    on_field: &[],
    usage: "write `#[tag(less = function)]` or `#[tag(crate = path)]` on the struct",
};

pub fn expand(input: &DeriveInput, mistake: &mut Mistake) -> TokenStream {
    let options = KEYS.of_type(input, mistake);
    let krate = options.krate();
    match &input.data {
        Data::Struct(data) if data.fields.is_empty() => {}
        Data::Struct(data) => {
            mistake.at(&data.fields, "a tag holds no data, the tagged value does; write `struct Name;`");
        }
        _ => mistake.at(&input.ident, "`Tag` needs a unit struct; for an enumeration, derive `Enumerated`"),
    }
    if !input.generics.params.is_empty() {
        mistake.at(
            &input.generics,
            "a tag has one place in the order of tags, so it cannot be generic; declare one for each use",
        );
    }
    let overload = options.path("less").map(|less| {
        let span = Span::call_site().located_at(less.segments[0].ident.span());
        quote_spanned!(span=> &#krate::featurescript::__private::Overload::Derived(#less))
    });
    let declaration = declaration(&krate, input, None, overload);
    let (parameters, arguments, clause) = input.generics.split_for_impl();
    let name = &input.ident;
    quote! {
        #[automatically_derived]
        impl #parameters #krate::featurescript::Tag for #name #arguments #clause {
            #declaration
        }
    }
}

/// The method that returns a tag's one static description, with where it was declared.
pub fn declaration(
    krate: &TokenStream,
    input: &DeriveInput,
    members: Option<TokenStream>,
    less: Option<TokenStream>,
) -> TokenStream {
    let [members, less] = [members, less].map(|given| {
        given.map_or(quote!(#krate::__private::Option::None), |given| quote!(#krate::__private::Option::Some(#given)))
    });
    let name = input.ident.unraw().to_string();
    // `line!` gives all the tags of one macro call the same position; their names' own tell them apart.
    let (line, column) = if proc_macro::is_available() {
        let span = input.ident.span().unwrap();
        (span.line(), span.column())
    } else {
        (0, 0)
    };
    quote! {
        #[inline]
        fn __declaration() -> &'static #krate::__private::Declaration {
            struct __RelspecIdentity;
            static __RELSPEC_DECLARATION: #krate::__private::Declaration = #krate::__private::Declaration {
                name: #name,
                origin: #krate::__private::Origin::Source(
                    (#krate::__private::module_path!(), #krate::__private::file!()),
                    (#krate::__private::line!(), #krate::__private::column!(), #line, #column),
                    #krate::__private::TypeId::of::<__RelspecIdentity>,
                ),
                members: #members,
                less: #less,
            };
            &__RELSPEC_DECLARATION
        }
    }
}
