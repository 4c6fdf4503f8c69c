//! `#[derive(Class)]`.

use proc_macro2::TokenStream;
use quote::quote;
use relspec_syntax::tokens::unraw;

use super::attributes::{Key, Keys, is_packed};
use super::item::{Field, Item, ItemKind};
use super::{Mistake, bounds, qualified};

const KEYS: Keys = Keys {
    attribute: "class",
    on_type: &[Key::Crate],
    on_field: &[Key::Prefix],
    usage: "write `#[class(prefix)]` on one field, or `#[class(crate = path)]` on the struct",
};

pub fn expand(item: &Item, mistake: &mut Mistake) -> TokenStream {
    let krate = KEYS.of_type(item, mistake).krate();
    let hidden = quote!(#krate::simula::__private);
    let option = quote!(#krate::__private::Option);
    let generics = &item.generics;
    let mut needs: Vec<_> = generics
        .types
        .iter()
        .map(|name| quote!(#name: 'static))
        .collect();
    let mut capacity = quote!(1);
    let mut ancestors = quote!(&[]);
    let mut methods = TokenStream::new();
    if let Some(Field { member, ty, .. }) = prefix(item, mistake) {
        let class = |prefix: TokenStream| qualified(&quote!(#hidden::TypeOperand<#prefix>), ty);
        let own = class(quote!(#(#ty)*));
        let lasting = class(bounds::with_static_lifetimes(ty, generics));
        (capacity, ancestors) = if bounds::is_generic(ty, generics) {
            needs.push(quote!((#(#ty)*): #krate::simula::Class));
            // Rust cannot size an array by a generic parameter.
            (quote!({ #hidden::GENERIC_DEPTH }), quote!(#own::LINEAGE))
        } else {
            (
                quote!({ #lasting::LINEAGE.len() + 1 }),
                quote!(#lasting::LINEAGE),
            )
        };
        // A packed field cannot be lent, but must be mentioned or it is dead code.
        let lent = if is_packed(item) {
            quote!(let _ = &raw const self.#member; #option::None)
        } else {
            quote!(#option::Some(#hidden::Prefix(&self.#member).__relspec_object()))
        };
        methods
            .extend(quote!(fn __prefix(&self) -> #option<&dyn #krate::simula::Object> { #lent }));
    }
    let qualifier = generics.lifetimes.is_empty().then(|| {
        // The `for` defers the bound, so that an unsized class is no error.
        methods.extend(quote! {
            fn __any(&self) -> #option<&dyn #krate::__private::Any> where for<'__relspec> Self: #krate::__private::Sized {
                #option::Some(self)
            }
        });
        item.implement(&quote!(#krate::simula::Qualifier), &needs, &TokenStream::new())
    });
    // A class is known by its `TypeId`, which lifetimes take no part in.
    let identity = bounds::with_static_lifetimes(&Vec::from_iter(item.ty()), generics);
    let label = unraw(&item.name);
    let body = quote! {
        const __INFO: &'static #hidden::ClassInfo = &#hidden::ClassInfo::new::<Self>(
            const { &#hidden::Lineage::<#capacity>::new::<#identity>(#label, #ancestors) }.__relspec_used(),
        );
        #methods
    };
    let class = item.implement(&quote!(#krate::simula::Class), &needs, &body);
    quote!(#class #qualifier)
}

fn prefix<'a>(item: &'a Item, mistake: &mut Mistake) -> Option<&'a Field> {
    if item.kind != ItemKind::Struct {
        let advice = "`Class` needs a struct; give each kind of object a struct of its own, with a common prefix";
        mistake.at(item.name.span(), advice);
        return None;
    }
    let mut prefix = None;
    for field in &item.shapes[0].fields {
        match (KEYS.of_field(field, mistake).span(Key::Prefix), prefix) {
            (Some(span), Some(_)) => {
                mistake.at(span, "a class has at most one prefix; remove `#[class(prefix)]` from all but one field");
            }
            (Some(_), None) => prefix = Some(field),
            (None, _) => {}
        }
    }
    prefix
}
