//! Works out the `where` clauses of a derived impl.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericArgument, Generics, PathArguments, Type, TypeArray, TypeGroup, TypeParen, TypeReference, TypeSlice};

use super::item::unraw;
use crate::tokens::is_symbol;

pub fn mentions(tokens: &impl ToTokens, name: &Ident) -> bool {
    tokens.to_token_stream().into_iter().any(|tree| match tree {
        TokenTree::Group(group) => mentions(&group.stream(), name),
        other => unraw(&other) == unraw(name),
    })
}

/// Whether a type or const parameter appears in `tokens`.
pub fn is_generic(tokens: &impl ToTokens, generics: &Generics) -> bool {
    let types = generics.type_params().map(|parameter| &parameter.ident);
    types.chain(generics.const_params().map(|parameter| &parameter.ident)).any(|name| mentions(tokens, name))
}

/// `tokens` with `'static` for each of the type's lifetimes.
pub fn with_static_lifetimes(tokens: TokenStream, generics: &Generics) -> TokenStream {
    let mut after_quote = false;
    let replace = |tree| match (std::mem::replace(&mut after_quote, is_symbol(&tree, '\'')), &tree) {
        (true, name) if generics.lifetimes().any(|own| mentions(name, &own.lifetime.ident)) => {
            Ident::new("static", name.span()).into()
        }
        (_, TokenTree::Group(group)) => {
            let mut copy = Group::new(group.delimiter(), with_static_lifetimes(group.stream(), generics));
            copy.set_span(group.span());
            TokenTree::Group(copy)
        }
        _ => tree,
    };
    tokens.into_iter().map(replace).collect()
}

/// A type, and the trait that it needs.
pub type Need = (TokenStream, &'static str);

/// What a field of type `ty` needs to be relatable.
///
/// Asking that of the field's whole type would send rustc in circles on a recursive one.
pub fn leaves(ty: &Type, generics: &Generics) -> Vec<Need> {
    let (whole, is_parameter) =
        (vec![(ty.to_token_stream(), "Relate")], |name| generics.type_params().any(|own| mentions(name, &own.ident)));
    let path = match ty {
        _ if !is_generic(ty, generics) => return Vec::new(),
        Type::Array(TypeArray { elem, .. })
        | Type::Group(TypeGroup { elem, .. })
        | Type::Paren(TypeParen { elem, .. })
        | Type::Reference(TypeReference { elem, .. })
        | Type::Slice(TypeSlice { elem, .. }) => return leaves(elem, generics),
        Type::Tuple(tuple) => return tuple.elems.iter().flat_map(|element| leaves(element, generics)).collect(),
        Type::Path(path) if path.qself.is_none() && !is_parameter(&path.path.segments[0].ident) => &path.path,
        Type::Path(_) | Type::Macro(_) => return whole,
        _ => return Vec::new(),
    };
    let last = &path.segments[path.segments.len() - 1];
    let PathArguments::AngleBracketed(angled) = &last.arguments else { return Vec::new() };
    let types = angled
        .args
        .iter()
        .filter_map(|argument| if let GenericArgument::Type(ty) = argument { Some(ty) } else { None });
    let types: Vec<_> = types.collect();
    // A map or a set also needs to look its keys up, and a hasher is not compared.
    let (lookup, compared): (&[&str], _) = match (&*last.ident.to_string(), &types[..]) {
        ("PhantomData", _) => return Vec::new(),
        // What a `Cow` needs depends on whether it holds a string, a slice or a sized type.
        ("Cow", [Type::Path(held)]) if held.path.get_ident().is_some() => return whole,
        ("BTreeMap" | "BTreeSet", [_, ..]) => (&["Ord"], types.len()),
        ("HashMap", [_, _, ..]) => (&["Eq", "Hash"], 2),
        ("HashSet", [_, ..]) => (&["Eq", "Hash"], 1),
        _ => (&[], types.len()),
    };
    let keys = lookup.iter().map(|needed| (types[0].to_token_stream(), *needed));
    let hashers = types[compared..].iter().map(|hasher| (hasher.to_token_stream(), "BuildHasher"));
    keys.chain(hashers).chain(types[..compared].iter().flat_map(|ty| leaves(ty, generics))).collect()
}
