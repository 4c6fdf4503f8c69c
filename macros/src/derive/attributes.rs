//! Reads an item's attributes, and a derive's own.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, ExprLit, Lit, Meta, Token};

use super::Mistake;
use super::item::{Field, Item};

/// The keys that one derive takes. `crate`, `less` and `by` have a path; the others are flags.
pub struct Keys {
    pub attribute: &'static str,
    pub on_type: &'static [&'static str],
    pub on_field: &'static [&'static str],
    /// Says what may be written where.
    pub usage: &'static str,
}

#[derive(Default)]
pub struct Options(Vec<(&'static str, Span, TokenStream)>);

impl Options {
    pub fn flag(&self, key: &str) -> Option<Span> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn path(&self, key: &str) -> Option<&TokenStream> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &entry.2)
    }

    pub fn krate(&self) -> TokenStream {
        self.path("crate").map_or_else(|| quote!(::relspec), Clone::clone)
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
        let options = self.read(&item.input.attrs, self.on_type, mistake);
        for shape in &item.shapes {
            self.read(shape.attributes, &[], mistake);
        }
        options
    }

    pub fn of_field(&self, field: &Field, mistake: &mut Mistake) -> Options {
        self.read(field.attributes, self.on_field, mistake)
    }

    /// It reads on after a mistake, since a later `crate = path` is needed for the impls.
    fn read(&self, attributes: &[Attribute], allowed: &[&'static str], mistake: &mut Mistake) -> Options {
        let (mut options, usage) = (Options::default(), self.usage);
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(self.attribute)) {
            let Some(entries) = entries(attribute) else {
                let advice = format!("this attribute needs a key in parentheses, alone or with `= path`; {usage}");
                mistake.at(attribute.path().span(), &advice);
                continue;
            };
            for entry in entries {
                let (written, span) = (entry.path().to_token_stream(), entry.path().span());
                let Some(key) = allowed.iter().find(|key| entry.path().is_ident(key)) else {
                    mistake.at(span, &format!("unknown attribute `{written}` here; {usage}"));
                    continue;
                };
                match (matches!(*key, "crate" | "less" | "by"), &entry) {
                    _ if options.flag(key).is_some() => {
                        mistake.at(span, &format!("`{key}` is given twice; remove one"));
                    }
                    (true, _) => match entry.require_name_value().ok().and_then(|entry| path(&entry.value)) {
                        Some(path) => options.0.push((key, span, path)),
                        None => mistake.at(span, &format!("`{key}` needs a path, as in `{key} = path`")),
                    },
                    (false, Meta::Path(_)) => options.0.push((key, span, written)),
                    (false, _) => mistake.at(span, &format!("`{key}` takes no value")),
                }
            }
        }
        options
    }
}

fn entries(attribute: &Attribute) -> Option<Punctuated<Meta, Token![,]>> {
    attribute.parse_args_with(Punctuated::parse_terminated).ok()
}

/// A path or a call that gives a function, bare or in quotes.
fn path(value: &Expr) -> Option<TokenStream> {
    match value {
        Expr::Group(forwarded) => path(&forwarded.expr),
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => path(&text.parse().ok()?),
        Expr::Lit(_) | Expr::Closure(_) => None,
        _ => Some(value.to_token_stream()),
    }
}

/// The lists of the item's `allow` and `expect`, which hold for its impls too.
pub fn allowed_lints<'a>(item: &Item<'a>) -> impl Iterator<Item = &'a TokenStream> + use<'a> {
    let lists = item.input.attrs.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.filter(|list| list.path.is_ident("allow") || list.path.is_ident("expect")).map(|list| &list.tokens)
}

pub fn is_packed(item: &Item) -> bool {
    let hints = item.input.attrs.iter().filter(|attribute| attribute.path().is_ident("repr")).filter_map(entries);
    hints.flatten().any(|hint| hint.path().is_ident("packed"))
}
