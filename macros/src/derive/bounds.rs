//! Works out the `where` clauses of a derived impl.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};

use super::item::Generics;
use crate::tokens::{flattened, is_symbol, is_word, split, top_level};

pub fn mentions(tokens: &[TokenTree], names: &[Ident]) -> bool {
    tokens.iter().any(|tree| match tree {
        TokenTree::Ident(ident) => names.contains(ident),
        TokenTree::Group(group) => mentions(&group.stream().into_iter().collect::<Vec<_>>(), names),
        _ => false,
    })
}

/// Whether a type or const parameter appears in `tokens`.
pub fn is_generic(tokens: &[TokenTree], generics: &Generics) -> bool {
    mentions(tokens, &generics.types) || mentions(tokens, &generics.constants)
}

/// `tokens` with `'static` for each of the type's lifetimes.
pub fn with_static_lifetimes(tokens: impl IntoIterator<Item = TokenTree>, generics: &Generics) -> TokenStream {
    let mut after_quote = false;
    let replace = |tree| match (std::mem::replace(&mut after_quote, is_symbol(&tree, '\'')), &tree) {
        (true, TokenTree::Ident(ident)) if generics.lifetimes.contains(ident) => {
            Ident::new("static", ident.span()).into()
        }
        // Opening a group loses the grouping of the expressions forwarded into it.
        (_, TokenTree::Group(group)) if mentions(std::slice::from_ref(&tree), &generics.lifetimes) => {
            let mut copy = Group::new(group.delimiter(), with_static_lifetimes(group.stream(), generics));
            copy.set_span(group.span());
            TokenTree::Group(copy)
        }
        _ => tree,
    };
    tokens.into_iter().map(replace).collect()
}

/// A type, and the trait that it needs.
pub type Need = (Vec<TokenTree>, &'static str);

/// Collects what a field of type `ty` needs to be relatable.
///
/// Asking that of the field's whole type would send rustc in circles on a recursive one.
pub fn leaves(ty: &[TokenTree], generics: &Generics, found: &mut Vec<Need>) {
    if !is_generic(ty, generics) {
        return;
    }
    match &flattened(ty)[..] {
        [first, rest @ ..] if is_symbol(first, '&') || is_word(first, "mut") => leaves(rest, generics, found),
        [quote, _, rest @ ..] if is_symbol(quote, '\'') => leaves(rest, generics, found),
        [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            let inside: Vec<_> = group.stream().into_iter().take_while(|token| !is_symbol(token, ';')).collect();
            for element in split(&inside, false) {
                leaves(element, generics, found);
            }
        }
        [first, ..]
            if is_symbol(first, '*')
                || ["dyn", "fn", "for", "unsafe", "extern"].iter().any(|word| is_word(first, word)) => {}
        [TokenTree::Ident(first), ..] if generics.types.contains(first) => found.push((ty.to_vec(), "Relate")),
        [first, ..] if is_symbol(first, '<') => found.push((ty.to_vec(), "Relate")),
        [.., bang, TokenTree::Group(_)] if is_symbol(bang, '!') => found.push((ty.to_vec(), "Relate")),
        path => {
            let Some(open) = top_level(path).find(|&index| is_symbol(&path[index], '<')) else { return };
            let name = path[..open].iter().rfind(|token| !is_symbol(token, ':')).map(ToString::to_string);
            let mut types = split(&path[open + 1..path.len() - 1], false);
            // A map or a set also needs to look its keys up, and a hasher is not compared.
            let (lookup, compared): (&[&str], _) = match name.as_deref() {
                Some("PhantomData") => return,
                // What a `Cow` needs depends on whether it holds a string, a slice or a sized type.
                Some("Cow") if matches!(types[..], [.., [TokenTree::Ident(_)]]) => {
                    return found.push((ty.to_vec(), "Relate"));
                }
                Some("BTreeMap" | "BTreeSet") => (&["Ord"], types.len()),
                Some("HashMap") if types.len() >= 2 => (&["Eq", "Hash"], 2),
                Some("HashSet") if !types.is_empty() => (&["Eq", "Hash"], 1),
                _ => (&[], types.len()),
            };
            found.extend(lookup.iter().map(|needed| (types[0].to_vec(), *needed)));
            found.extend(types.drain(compared..).map(|hasher| (hasher.to_vec(), "BuildHasher")));
            for ty in types {
                leaves(ty, generics, found);
            }
        }
    }
}
