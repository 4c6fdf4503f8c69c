//! Works out the `where` clauses of a derived impl.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use relspec_syntax::tokens::{inside, is_symbol, is_word, mentions, unraw};

use super::fragment::{grouped, opened};
use super::item::Generics;
use super::lists::{self, Holds};

/// A trait that a derived impl may ask of a type.
#[derive(Clone, Copy)]
pub enum Bound {
    Relate,
    PartialEq,
    Tolerant,
    Ord,
    Eq,
    Hash,
    BuildHasher,
}

impl Bound {
    pub fn path(self, krate: &TokenStream) -> TokenStream {
        match self {
            Self::Relate => quote!(#krate::Relate),
            Self::PartialEq => quote!(#krate::__private::PartialEq),
            Self::Tolerant => quote!(#krate::__private::Tolerant),
            Self::Ord => quote!(#krate::__private::Ord),
            Self::Eq => quote!(#krate::__private::Eq),
            Self::Hash => quote!(#krate::__private::Hash),
            Self::BuildHasher => quote!(#krate::__private::BuildHasher),
        }
    }
}

/// One `where` clause.
pub struct Need {
    pub ty: Vec<TokenTree>,
    pub bound: Bound,
}

impl Need {
    pub fn new(ty: &[TokenTree], bound: Bound) -> Self {
        Self {
            ty: grouped(ty),
            bound,
        }
    }
}

/// Whether a type or const parameter appears in `tokens`.
pub fn is_generic(tokens: &[TokenTree], generics: &Generics) -> bool {
    mentions(tokens, &generics.types) || mentions(tokens, &generics.constants)
}

/// `tokens` with `'static` for each of the type's lifetimes.
pub fn with_static_lifetimes(tokens: &[TokenTree], generics: &Generics) -> TokenStream {
    let mut result = grouped(tokens);
    for (index, tree) in result.iter_mut().enumerate() {
        if !mentions(std::slice::from_ref(tree), &generics.lifetimes) {
            continue;
        }
        if let TokenTree::Group(group) = &*tree {
            let mut copy = Group::new(
                group.delimiter(),
                with_static_lifetimes(&inside(tree), generics),
            );
            copy.set_span(group.span());
            *tree = copy.into();
        } else if index > 0 && is_symbol(&tokens[index - 1], '\'') {
            *tree = Ident::new("static", tree.span()).into();
        }
    }
    result.into_iter().collect()
}

/// What a field of type `ty` needs to be relatable.
///
/// Asking that of the field's whole type would send rustc in circles on a recursive one.
pub fn leaves(ty: &[TokenTree], generics: &Generics) -> Vec<Need> {
    if !is_generic(ty, generics) {
        return Vec::new();
    }
    let whole = vec![Need::new(ty, Bound::Relate)];
    let has_no_parts = |first: &TokenTree| {
        is_symbol(first, '*')
            || ["dyn", "fn", "for", "unsafe", "extern"]
                .iter()
                .any(|word| is_word(first, word))
    };
    match &opened(ty)[..] {
        [first, referent @ ..] if is_symbol(first, '&') || is_word(first, "mut") => {
            leaves(referent, generics)
        }
        [tick, _lifetime, referent @ ..] if is_symbol(tick, '\'') => leaves(referent, generics),
        // A tuple, a slice or an array, whose length is no type.
        [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            let types: Vec<_> = group
                .stream()
                .into_iter()
                .take_while(|token| !is_symbol(token, ';'))
                .collect();
            lists::split(&types, Holds::Types)
                .into_iter()
                .flat_map(|element| leaves(element, generics))
                .collect()
        }
        // `T`, `T::Item`, `<T as Trait>::Item` or a macro's call.
        [first @ TokenTree::Ident(_), ..]
            if mentions(std::slice::from_ref(first), &generics.types) =>
        {
            whole
        }
        [first, ..] if is_symbol(first, '<') => whole,
        [.., bang, TokenTree::Group(_)] if is_symbol(bang, '!') => whole,
        [first, ..] if has_no_parts(first) => Vec::new(),
        path => leaves_of_path(path, generics).unwrap_or(whole),
    }
}

/// For a type such as `Vec<T>`. It gives `None` where the need is of the whole type.
fn leaves_of_path(path: &[TokenTree], generics: &Generics) -> Option<Vec<Need>> {
    let Some(open) = lists::find(path, '<') else {
        return Some(Vec::new());
    };
    let name = path[..open]
        .iter()
        .rfind(|token| !is_symbol(token, ':'))
        .map(unraw)
        .unwrap_or_default();
    let arguments = lists::split(path.get(open + 1..path.len() - 1)?, Holds::Types);
    // A map or a set also needs to look its keys up, and its hasher is not compared.
    let (key_bounds, compared): (&[Bound], usize) = match (name.as_str(), &arguments[..]) {
        ("PhantomData", _) => return Some(Vec::new()),
        // What a `Cow` needs depends on whether it holds a string, a slice or a sized type.
        ("Cow", [.., held]) if matches!(opened(held)[..], [TokenTree::Ident(_)]) => return None,
        ("BTreeMap" | "BTreeSet", [_, ..]) => (&[Bound::Ord], arguments.len()),
        ("HashMap", [_, _, ..]) => (&[Bound::Eq, Bound::Hash], 2),
        ("HashSet", [_, ..]) => (&[Bound::Eq, Bound::Hash], 1),
        _ => (&[], arguments.len()),
    };
    let (compared, hashers) = arguments.split_at(compared);
    let mut needs: Vec<Need> = key_bounds
        .iter()
        .map(|bound| Need::new(arguments[0], *bound))
        .collect();
    needs.extend(
        hashers
            .iter()
            .map(|hasher| Need::new(hasher, Bound::BuildHasher)),
    );
    needs.extend(
        compared
            .iter()
            .flat_map(|argument| leaves(argument, generics)),
    );
    Some(needs)
}
