//! Reads a derive's helper attributes.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Data, DeriveInput, Field, LitStr, Meta, Path};

use super::Mistake;

/// The keys that one derive takes. `crate` and `less` have a path; the others are flags.
pub struct Keys {
    pub attribute: &'static str,
    pub on_type: &'static [&'static str],
    pub on_field: &'static [&'static str],
    /// Says what may be written where.
    pub usage: &'static str,
}

#[derive(Default)]
pub struct Options(Vec<(&'static str, Span, Option<Path>)>);

impl Options {
    pub fn flag(&self, key: &str) -> Option<Span> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn path(&self, key: &str) -> Option<&Path> {
        self.0.iter().find(|entry| entry.0 == key)?.2.as_ref()
    }

    pub fn krate(&self) -> TokenStream {
        self.path("crate").map_or_else(|| quote!(::relspec), ToTokens::to_token_stream)
    }
}

impl Keys {
    /// Also refuses the attribute on variants, where no derive takes any.
    pub fn of_type(&self, input: &DeriveInput, mistake: &mut Mistake) -> Options {
        let options = self.read(&input.attrs, self.on_type, mistake);
        if let Data::Enum(data) = &input.data {
            for variant in &data.variants {
                self.read(&variant.attrs, &[], mistake);
            }
        }
        options
    }

    pub fn of_field(&self, field: &Field, mistake: &mut Mistake) -> Options {
        self.read(&field.attrs, self.on_field, mistake)
    }

    fn read(&self, attributes: &[Attribute], allowed: &[&'static str], mistake: &mut Mistake) -> Options {
        let mut options = Options::default();
        let usage = self.usage;
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(self.attribute)) {
            if !matches!(attribute.meta, Meta::List(_)) {
                mistake.at(&attribute.meta, &format!("this attribute needs a key in parentheses; {usage}"));
                continue;
            }
            let parsed = attribute.parse_nested_meta(|meta| {
                let written = meta.path.to_token_stream();
                let Some(key) = allowed.iter().find(|key| meta.path.is_ident(key)) else {
                    // Keep reading, since a later `crate = path` is needed for the impls.
                    mistake.at(&written, &format!("unknown attribute `{written}` here; {usage}"));
                    return meta.input.step(|cursor| {
                        let mut rest = *cursor;
                        while let Some((_, next)) = rest.token_tree()
                            && rest.punct().is_none_or(|(punct, _)| punct.as_char() != ',')
                        {
                            rest = next;
                        }
                        Ok(((), rest))
                    });
                };
                if options.flag(key).is_some() {
                    mistake.at(&written, &format!("`{key}` is given twice; remove one"));
                }
                let takes_path = matches!(*key, "crate" | "less");
                if takes_path == (meta.input.is_empty() || meta.input.peek(syn::Token![,])) {
                    let form = if takes_path {
                        format!("needs a path, as in `{key} = path`")
                    } else {
                        "takes no value".to_owned()
                    };
                    return Err(syn::Error::new_spanned(&written, format!("`{key}` {form}")));
                }
                let path = if takes_path {
                    let value = meta.value()?;
                    Some(if value.peek(LitStr) { value.parse::<LitStr>()?.parse()? } else { value.parse()? })
                } else {
                    None
                };
                options.0.push((key, meta.path.segments[0].ident.span(), path));
                Ok(())
            });
            if let Err(error) = parsed {
                mistake.add(error);
            }
        }
        options
    }
}

pub fn is_packed(input: &DeriveInput) -> bool {
    let is_packed = |tree| matches!(tree, proc_macro2::TokenTree::Ident(ident) if ident == "packed");
    input.attrs.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => list.path.is_ident("repr") && list.tokens.clone().into_iter().any(is_packed),
        _ => false,
    })
}
