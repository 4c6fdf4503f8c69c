//! `#[derive(Enumerated)]`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use relspec_syntax::dialect::{self, Feature};
use relspec_syntax::tokens::unraw;

use super::attributes::{Key, Keys};
use super::item::{Item, ItemKind};
use super::{Mistake, tag};

const KEYS: Keys = Keys {
    attribute: "enumerated",
    on_type: &[Key::Crate],
    on_field: &[],
    usage: "the only one is `#[enumerated(crate = path)]`, on the enum",
};

pub fn expand(item: &Item, mistake: &mut Mistake) -> TokenStream {
    let krate = KEYS.of_type(item, mistake).krate();
    if item.kind != ItemKind::Enum {
        let advice = "`Enumerated` needs an enum without fields; to compare a struct in `base`, derive `Relate`";
        mistake.at(item.name.span(), advice);
    }
    if let Some(shape) = item.shapes.iter().find(|shape| !shape.fields.is_empty()) {
        let advice = "`Enumerated` needs an enum without fields; remove them, or derive `Relate` to compare them in `base`";
        mistake.at(shape.span, advice);
    }
    let fieldless = item.shapes.iter().filter(|shape| shape.fields.is_empty());
    let variants: Vec<_> = fieldless
        .filter_map(|shape| shape.variant.as_ref())
        .collect();
    let (ordinals, names): (Vec<_>, Vec<_>) = variants.iter().map(unraw).enumerate().unzip();
    let ordinal = if mistake.0.is_some() {
        quote!(0)
    } else {
        quote!(match *__relspec_member { #(Self::#variants { .. } => #ordinals,)* })
    };
    let hidden = quote!(#krate::__private);
    let members = quote! {
        #[inline]
        fn __ordinal(__relspec_member: &Self) -> #hidden::Usize {
            #ordinal
        }

        #[inline]
        fn __member(__relspec_ordinal: #hidden::Usize) -> #hidden::Option<Self> {
            match __relspec_ordinal {
                #(#ordinals => #hidden::Option::Some(Self::#variants {}),)*
                _ => #hidden::Option::None,
            }
        }
    };
    let scalar = quote! {
        #[inline]
        fn __scalar(&self) -> #hidden::Scalar<'_> {
            #hidden::member(self)
        }
    };
    let impls = [
        item.implement(&quote!(#krate::Enumerated), &[], &members),
        item.implement(&quote!(#hidden::AsScalar), &[], &scalar),
        tag::implement(&krate, item, Some(quote!(&[#(#names),*])), None),
    ];
    let dialects = dialect::ALL
        .iter()
        .filter(|dialect| dialect.has(Feature::Enumerations));
    let names = dialects.map(|dialect| format_ident!("{}", dialect.name));
    impls
        .into_iter()
        .chain(names.map(|name| item.implement_by(&quote!(#krate::#name::__private::enumeration))))
        .collect()
}
