//! Works out the `where` clauses of a derived impl.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, Generics, PathArguments, Type};

/// The type's own clauses, then `extra`.
pub fn where_clause(generics: &Generics, extra: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let own = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let extra = extra.into_iter();
    quote!(where #(#own,)* #(#extra,)*)
}

/// Whether a type or const parameter appears in `tokens`.
pub fn is_generic(tokens: TokenStream, generics: &Generics) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Ident(ident) => {
            is_parameter(&ident, generics) || generics.const_params().any(|parameter| parameter.ident == ident)
        }
        TokenTree::Group(group) => is_generic(group.stream(), generics),
        _ => false,
    })
}

fn is_parameter(ident: &Ident, generics: &Generics) -> bool {
    generics.type_params().any(|parameter| parameter.ident == *ident)
}

/// `tokens` with `'static` for each of the type's lifetimes.
pub fn with_static_lifetimes(tokens: TokenStream, generics: &Generics) -> TokenStream {
    let mut after_quote = false;
    let replace = |tree| {
        let in_lifetime =
            std::mem::replace(&mut after_quote, matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == '\''));
        match tree {
            TokenTree::Ident(ident) if in_lifetime && generics.lifetimes().any(|own| own.lifetime.ident == ident) => {
                Ident::new("static", ident.span()).into()
            }
            TokenTree::Group(group) => {
                let mut copy = Group::new(group.delimiter(), with_static_lifetimes(group.stream(), generics));
                copy.set_span(group.span());
                TokenTree::Group(copy)
            }
            other => other,
        }
    };
    tokens.into_iter().map(replace).collect()
}

/// Collects what a field of type `ty` needs to be relatable: types, each with a trait of the hidden module.
///
/// Asking that of the field's whole type would send rustc in circles on a recursive one.
pub fn leaves(ty: &Type, generics: &Generics, found: &mut Vec<(TokenStream, &'static str)>) {
    if !is_generic(ty.to_token_stream(), generics) {
        return;
    }
    match ty {
        Type::Array(array) => leaves(&array.elem, generics, found),
        Type::Group(group) => leaves(&group.elem, generics, found),
        Type::Paren(paren) => leaves(&paren.elem, generics, found),
        Type::Reference(reference) => leaves(&reference.elem, generics, found),
        Type::Slice(slice) => leaves(&slice.elem, generics, found),
        Type::Tuple(tuple) => tuple.elems.iter().for_each(|element| leaves(element, generics, found)),
        Type::Path(path) if path.qself.is_some() || is_parameter(&path.path.segments[0].ident, generics) => {
            found.push((ty.to_token_stream(), "Relate"));
        }
        Type::Path(path) => {
            let Some(last) = path.path.segments.last().filter(|last| last.ident != "PhantomData") else { return };
            let PathArguments::AngleBracketed(arguments) = &last.arguments else { return };
            let mut types: Vec<_> = (arguments.args.iter())
                .filter_map(|argument| if let GenericArgument::Type(ty) = argument { Some(ty) } else { None })
                .collect();
            // A map also needs to look its keys up, and a hasher is not compared.
            if last.ident == "BTreeMap" {
                found.extend(types.first().map(|key| (key.to_token_stream(), "Ord")));
            } else if last.ident == "HashMap" && types.len() >= 2 {
                found.extend(["Eq", "Hash"].map(|needed| (types[0].to_token_stream(), needed)));
                found.extend(types.drain(2..).map(|hasher| (hasher.to_token_stream(), "BuildHasher")));
            }
            for ty in types {
                leaves(ty, generics, found);
            }
        }
        Type::Macro(_) => found.push((ty.to_token_stream(), "Relate")),
        _ => {}
    }
}
