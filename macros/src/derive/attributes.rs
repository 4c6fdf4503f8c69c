//! Reads an item's attributes, and a derive's own.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use relspec_syntax::tokens::{inside, is_symbol, is_word};
use syn::Lit;

use super::Mistake;
use super::fragment::{grouped, opened};
use super::item::{Attribute, Field, Item};
use super::lists::{self, Holds};

/// What can stand in a derive's attribute, such as the `skip` of `#[relate(skip)]`.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Approx,
    By,
    Crate,
    Exact,
    Less,
    Prefix,
    Skip,
    Transparent,
}

impl Key {
    fn name(self) -> &'static str {
        match self {
            Self::Approx => "approx",
            Self::By => "by",
            Self::Crate => "crate",
            Self::Exact => "exact",
            Self::Less => "less",
            Self::Prefix => "prefix",
            Self::Skip => "skip",
            Self::Transparent => "transparent",
        }
    }

    fn takes_path(self) -> bool {
        matches!(self, Self::By | Self::Crate | Self::Less)
    }
}

/// The keys that one derive takes.
pub struct Keys {
    pub attribute: &'static str,
    pub on_type: &'static [Key],
    pub on_field: &'static [Key],
    /// Says what may be written where.
    pub usage: &'static str,
}

/// The keys that are written on one type or one field.
#[derive(Default)]
pub struct Options(Vec<Entry>);

struct Entry {
    key: Key,
    span: Span,
    /// Empty for a key that takes none.
    path: Vec<TokenTree>,
}

impl Options {
    fn entry(&self, key: Key) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.key == key)
    }

    pub fn has(&self, key: Key) -> bool {
        self.entry(key).is_some()
    }

    pub fn span(&self, key: Key) -> Option<Span> {
        self.entry(key).map(|entry| entry.span)
    }

    pub fn path(&self, key: Key) -> Option<&[TokenTree]> {
        self.entry(key).map(|entry| entry.path.as_slice())
    }

    pub fn krate(&self) -> TokenStream {
        self.path(Key::Crate)
            .map_or_else(|| quote!(::relspec), |path| quote!(#(#path)*))
    }

    /// Refuses a second key other than `crate`, where each says in its own way how to compare.
    pub fn at_most_one(&self, mistake: &mut Mistake) {
        let mut entries = self.0.iter().filter(|entry| entry.key != Key::Crate);
        if let (Some(first), Some(second)) = (entries.next(), entries.next()) {
            let keys = format!("`{}` and `{}`", second.key.name(), first.key.name());
            mistake.at(
                second.span,
                &format!("{keys} each say how this compares; remove one"),
            );
        }
    }

    /// `value` is what follows the key.
    fn add(&mut self, key: Key, span: Span, value: &[TokenTree]) -> Result<(), String> {
        let name = key.name();
        if self.has(key) {
            return Err(format!("`{name}` is given twice; remove one"));
        }
        let path = if key.takes_path() {
            path(value).ok_or_else(|| format!("`{name}` needs a path, as in `{name} = path`"))?
        } else if value.is_empty() {
            Vec::new()
        } else {
            return Err(format!("`{name}` takes no value"));
        };
        self.0.push(Entry { key, span, path });
        Ok(())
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
    fn read(&self, attributes: &[Attribute], allowed: &[Key], mistake: &mut Mistake) -> Options {
        let mut options = Options::default();
        let usage = self.usage;
        for attribute in named(attributes, self.attribute) {
            let [_name, list @ TokenTree::Group(_)] = &attribute[..] else {
                let advice = format!(
                    "this attribute needs a key in parentheses, alone or with `= path`; {usage}"
                );
                mistake.at(attribute[0].span(), &advice);
                continue;
            };
            for entry in entries(list) {
                let Some((written, value)) = entry.split_first() else {
                    continue;
                };
                let added = match allowed.iter().find(|key| is_word(written, key.name())) {
                    Some(key) => options.add(*key, written.span(), value),
                    None => Err(format!("unknown attribute `{written}` here; {usage}")),
                };
                if let Err(message) = added {
                    mistake.at(written.span(), &message);
                }
            }
        }
        options
    }
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes
        .iter()
        .filter(move |attribute| attribute.first().is_some_and(|first| is_word(first, name)))
}

/// What stands between the commas of an attribute's brackets.
fn entries(list: &TokenTree) -> Vec<Vec<TokenTree>> {
    lists::split(&inside(list), Holds::Values)
        .into_iter()
        .map(opened)
        .collect()
}

/// Reads `= path` or `= "path"`. A call that gives a function is a path too, and a closure is not.
fn path(value: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let (_equals, written) = value
        .split_first()
        .filter(|(first, _)| is_symbol(first, '='))?;
    let path = match unquoted(written) {
        Some(text) => text.parse::<TokenStream>().ok()?.into_iter().collect(),
        None => grouped(written),
    };
    let start = opened(&path).into_iter().next()?;
    let is_closure = is_symbol(&start, '|') || is_word(&start, "move");
    (!is_closure && !matches!(start, TokenTree::Literal(_))).then_some(path)
}

fn unquoted(tokens: &[TokenTree]) -> Option<syn::LitStr> {
    let TokenTree::Literal(literal) = relspec_syntax::literal::unwrapped(tokens.first()?.clone())
    else {
        return None;
    };
    if let Lit::Str(text) = Lit::new(literal) {
        Some(text)
    } else {
        None
    }
}

/// The lists of the item's `allow` and `expect`, which hold for its impls too.
pub fn allowed_lints(item: &Item) -> impl Iterator<Item = TokenStream> {
    let attributes = named(&item.attributes, "allow").chain(named(&item.attributes, "expect"));
    attributes
        .filter_map(|attribute| attribute.get(1))
        .map(|list| inside(list).into_iter().collect())
}

pub fn is_packed(item: &Item) -> bool {
    let mut hints = named(&item.attributes, "repr")
        .filter_map(|attribute| attribute.get(1))
        .flat_map(entries);
    hints.any(|hint| hint.first().is_some_and(|first| is_word(first, "packed")))
}
