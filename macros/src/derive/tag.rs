//! `#[derive(Tag)]`.

use proc_macro2::TokenStream;
use quote::quote;
use relspec_syntax::tokens::unraw;

use super::attributes::{Key, Keys};
use super::item::{Item, ItemKind};
use super::{Mistake, ends};
use crate::position::line_and_column;

const KEYS: Keys = Keys {
    attribute: "tag",
    on_type: &[Key::Crate, Key::Less],
    on_field: &[],
    usage: "write `#[tag(less = function)]` or `#[tag(crate = path)]` on the struct",
};

pub fn expand(item: &Item, mistake: &mut Mistake) -> TokenStream {
    let options = KEYS.of_type(item, mistake);
    let krate = options.krate();
    if item.kind != ItemKind::Struct {
        mistake.at(
            item.name.span(),
            "`Tag` needs a unit struct; for an enumeration, derive `Enumerated`",
        );
    } else if !item.shapes[0].fields.is_empty() {
        mistake.at(
            item.shapes[0].span,
            "a tag holds no data, the tagged value does; write `struct Name;`",
        );
    }
    if !item.generics.is_empty() {
        let advice = "a tag has one place in the order of tags, so it cannot be generic; declare one for each use";
        mistake.between(ends(&item.generics.written), advice);
    }
    let hidden = quote!(#krate::featurescript::__private);
    let overload = options.path(Key::Less).map(|less| {
        quote!({
            const __RELSPEC_LESS: #hidden::LessFunction = #(#less)*;
            &#hidden::Overload::Derived(__RELSPEC_LESS)
        })
    });
    implement(&krate, item, None, overload)
}

/// A tag has one static description, with where it was declared.
pub fn implement(
    krate: &TokenStream,
    item: &Item,
    members: Option<TokenStream>,
    less: Option<TokenStream>,
) -> TokenStream {
    let [members, less] = [members, less].map(|given| {
        given.map_or(
            quote!(#krate::__private::Option::None),
            |given| quote!(#krate::__private::Option::Some(#given)),
        )
    });
    let name = unraw(&item.name);
    // `line!` gives all the tags of one macro call the same position; their names' own tell them apart.
    let (line, column) = line_and_column(item.name.span()).unwrap_or((0, 0));
    let method = quote! {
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
    };
    item.implement(&quote!(#krate::featurescript::Tag), &[], &method)
}
