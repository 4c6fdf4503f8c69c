//! Reads an item's attributes, and a derive's own.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use super::Mistake;
use super::item::{Attribute, Field, Item};
use crate::literal::{respanned, unwrapped};
use crate::tokens::{flattened, is_symbol, is_word, split};

/// The keys that one derive takes. `crate`, `less` and `by` have a path; the others are flags.
pub struct Keys {
    pub attribute: &'static str,
    pub on_type: &'static [&'static str],
    pub on_field: &'static [&'static str],
    /// Says what may be written where.
    pub usage: &'static str,
}

#[derive(Default)]
pub struct Options(Vec<(&'static str, Span, Vec<TokenTree>)>);

impl Options {
    pub fn flag(&self, key: &str) -> Option<Span> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn path(&self, key: &str) -> Option<&[TokenTree]> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &entry.2[..])
    }

    pub fn krate(&self) -> TokenStream {
        self.path("crate").map_or_else(|| quote!(::relspec), |path| quote!(#(#path)*))
    }

    /// Refuses a second key other than `crate`, where each says in its own way how to compare.
    pub fn at_most_one(&self, mistake: &mut Mistake) {
        let mut keys = self.0.iter().filter(|entry| entry.0 != "crate");
        if let (Some((first, ..)), Some((second, span, _))) = (keys.next(), keys.next()) {
            mistake.at(*span, &format!("`{second}` and `{first}` each say how this compares; remove one"));
        }
    }
}

impl Keys {
    /// Also refuses the attribute on variants, where no derive takes any.
    pub fn of_type(&self, item: &Item, mistake: &mut Mistake) -> Options {
        let options = self.read(&item.attributes, self.on_type, mistake);
        for shape in &item.shapes {
            self.read(&shape.attributes, &[], mistake);
        }
        options
    }

    pub fn of_field(&self, field: &Field, mistake: &mut Mistake) -> Options {
        self.read(&field.attributes, self.on_field, mistake)
    }

    /// It reads on after a mistake, since a later `crate = path` is needed for the impls.
    fn read(&self, attributes: &[Attribute], allowed: &[&'static str], mistake: &mut Mistake) -> Options {
        let (mut options, usage) = (Options::default(), self.usage);
        for attribute in
            attributes.iter().filter(|attribute| attribute.first().is_some_and(|name| is_word(name, self.attribute)))
        {
            let [_, TokenTree::Group(list)] = &attribute[..] else {
                mistake.at(attribute[0].span(), &format!("this attribute needs a key in parentheses; {usage}"));
                continue;
            };
            for entry in split(&list.stream().into_iter().collect::<Vec<_>>(), false).into_iter().map(flattened) {
                let Some((written, value)) = entry.split_first() else { continue };
                let Some(key) = allowed.iter().find(|key| is_word(written, key)) else {
                    mistake.at(written.span(), &format!("unknown attribute `{written}` here; {usage}"));
                    continue;
                };
                match (matches!(*key, "crate" | "less" | "by"), path(value)) {
                    _ if options.flag(key).is_some() => {
                        mistake.at(written.span(), &format!("`{key}` is given twice; remove one"));
                    }
                    (true, Some(path)) => options.0.push((key, written.span(), path)),
                    (true, None) => mistake.at(written.span(), &format!("`{key}` needs a path, as in `{key} = path`")),
                    (false, _) if value.is_empty() => options.0.push((key, written.span(), Vec::new())),
                    (false, _) => mistake.at(written.span(), &format!("`{key}` takes no value")),
                }
            }
        }
        options
    }
}

/// What follows a key, if that is `= path` or `= "path"`.
fn path(value: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let [equals, first, ..] = value else { return None };
    let path: Vec<_> = match unwrapped(first.clone()) {
        TokenTree::Literal(literal) => match Lit::new(literal) {
            Lit::Str(text) => respanned(text.value().parse().ok()?, first.span()).into_iter().collect(),
            _ => return None,
        },
        _ => value[1..].to_vec(),
    };
    let start = flattened(&path).into_iter().next()?;
    let is_path = matches!(start, TokenTree::Ident(_)) || is_symbol(&start, ':') || is_symbol(&start, '<');
    (is_symbol(equals, '=') && is_path).then_some(path)
}

/// The lists of the item's `allow` and `expect`, which hold for its impls too.
pub fn allowed_lints(item: &Item) -> Vec<&TokenTree> {
    let allows = |attribute: &&Attribute| {
        attribute.first().is_some_and(|name| is_word(name, "allow") || is_word(name, "expect"))
    };
    item.attributes.iter().filter(allows).filter_map(|attribute| attribute.get(1)).collect()
}

pub fn is_packed(item: &Item) -> bool {
    item.attributes.iter().any(|attribute| match &attribute[..] {
        [name, TokenTree::Group(list)] if is_word(name, "repr") => {
            let hints: Vec<_> = list.stream().into_iter().collect();
            split(&hints, false)
                .into_iter()
                .any(|hint| flattened(hint).first().is_some_and(|hint| is_word(hint, "packed")))
        }
        _ => false,
    })
}
