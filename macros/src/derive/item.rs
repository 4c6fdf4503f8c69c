//! Takes a struct, an enum or a union apart, and writes impls for it.
//!
//! Types and expressions stay tokens. `syn` would have to understand each, and refuses some that rustc takes, such
//! as `Box<Fn()>` or a field named `dyn` on an old edition.

use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use relspec_syntax::tokens::{inside, is_symbol, is_word, unraw};

use super::fragment::{grouped, opened};
use super::lists::{self, Holds};

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub kind: ItemKind,
    /// Where `struct`, `enum` or `union` stands.
    pub keyword: Span,
    pub name: Ident,
    pub generics: Generics,
    /// The variants, or a struct's one list of fields.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ItemKind {
    Struct,
    Enum,
    Union,
}

/// What stands inside `#[..]`.
pub type Attribute = Vec<TokenTree>;

/// One variant, or the fields of a struct or a union.
pub struct Shape {
    pub attributes: Vec<Attribute>,
    pub variant: Option<Ident>,
    pub fields: Vec<Field>,
    /// The brackets around the fields.
    pub span: Span,
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    /// A name or an index.
    pub member: TokenTree,
    pub ty: Vec<TokenTree>,
}

#[derive(Default)]
pub struct Generics {
    /// From `<` to `>`.
    pub written: Vec<TokenTree>,
    pub lifetimes: Vec<Ident>,
    pub types: Vec<Ident>,
    pub constants: Vec<Ident>,
    /// As they follow `impl`: with bounds, and without defaults.
    parameters: TokenStream,
    /// As they follow the type's name.
    arguments: TokenStream,
    /// What follows `where`, with a comma after each.
    predicates: TokenStream,
}

impl Item {
    /// rustc has already parsed the item, so only a half-typed one in an editor gives `None`.
    pub fn read(tokens: TokenStream) -> Option<Self> {
        let tokens = opened(&tokens.into_iter().collect::<Vec<_>>());
        let (attributes, [TokenTree::Ident(keyword), TokenTree::Ident(name), rest @ ..]) =
            preamble(&tokens)
        else {
            return None;
        };
        let kind = match keyword.to_string().as_str() {
            "enum" => ItemKind::Enum,
            "union" => ItemKind::Union,
            _ => ItemKind::Struct,
        };
        let (angles, rest) = rest.split_at(lists::angles_length(rest));
        let (last, before_last) = rest.split_last()?;
        let where_clause = before_last.iter().position(|token| is_word(token, "where"));
        let predicates = where_clause.map_or(&[][..], |keyword| &before_last[keyword + 1..]);
        let generics = Generics::read(angles, predicates)?;
        // A tuple struct's fields come before its `where` and its `;`.
        let body = if is_symbol(last, ';') { &rest[0] } else { last };
        let shapes = match kind {
            ItemKind::Enum => {
                let variants = inside(body);
                lists::split(&variants, Holds::Values)
                    .into_iter()
                    .map(Shape::read_variant)
                    .collect::<Option<_>>()?
            }
            ItemKind::Struct | ItemKind::Union => vec![Shape::read(body)?],
        };
        Some(Self {
            attributes,
            kind,
            keyword: keyword.span(),
            name: name.clone(),
            generics,
            shapes,
        })
    }

    /// `impl<..> path for Name<..> where .. { body }`, with `needs` after the type's own clauses.
    pub fn implement(
        &self,
        path: &TokenStream,
        needs: &[TokenStream],
        body: &TokenStream,
    ) -> TokenStream {
        let Generics {
            parameters,
            predicates,
            ..
        } = &self.generics;
        let ty = self.ty();
        quote!(#[automatically_derived] impl<#parameters> #path for #ty where #predicates #(#needs,)* { #body })
    }

    /// The same by one of the runtime's macros, which names the traits.
    pub fn implement_by(&self, path: &TokenStream) -> TokenStream {
        let Generics {
            parameters,
            predicates,
            ..
        } = &self.generics;
        let ty = self.ty();
        quote!(#path! { [<#parameters>] #ty [where #predicates] })
    }

    /// `Name<..>`.
    pub fn ty(&self) -> TokenStream {
        let name = ours(&self.name);
        let arguments = &self.generics.arguments;
        if arguments.is_empty() {
            quote!(#name)
        } else {
            quote!(#name<#arguments>)
        }
    }
}

impl Shape {
    fn read_variant(tokens: &[TokenTree]) -> Option<Self> {
        let (attributes, [first @ TokenTree::Ident(name), rest @ ..]) = preamble(tokens) else {
            return None;
        };
        let shape = Self::read(rest.first().unwrap_or(first))?;
        Some(Self {
            attributes,
            variant: Some(ours(name)),
            ..shape
        })
    }

    /// A `body` that is no group has no fields.
    fn read(body: &TokenTree) -> Option<Self> {
        let has_names =
            matches!(body, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        let mut fields = Vec::new();
        for (index, tokens) in lists::split(&inside(body), Holds::Types)
            .into_iter()
            .enumerate()
        {
            let (attributes, rest) = preamble(tokens);
            let (member, ty) = match rest {
                [TokenTree::Ident(name), _colon, ty @ ..] if has_names => (ours(name).into(), ty),
                _ => (Literal::usize_unsuffixed(index).into(), rest),
            };
            if ty.is_empty() {
                return None;
            }
            fields.push(Field {
                attributes,
                member,
                ty: grouped(ty),
            });
        }
        Some(Self {
            attributes: Vec::new(),
            variant: None,
            fields,
            span: body.span(),
        })
    }
}

impl Generics {
    fn read(angles: &[TokenTree], predicates: &[TokenTree]) -> Option<Self> {
        let mut generics = Self {
            written: angles.to_vec(),
            ..Self::default()
        };
        for predicate in lists::split(predicates, Holds::Types) {
            generics.predicates.extend(grouped(predicate));
            generics.predicates.extend(quote!(,));
        }
        if let [_open, list @ .., _close] = angles {
            for parameter in lists::split(list, Holds::Types) {
                generics.add(parameter)?;
            }
        }
        Some(generics)
    }

    fn add(&mut self, parameter: &[TokenTree]) -> Option<()> {
        let default = lists::find(parameter, '=');
        let parameter = &parameter[..default.unwrap_or(parameter.len())];
        let (_attributes, declared) = preamble(parameter);
        let argument = match &opened(declared)[..] {
            [tick @ TokenTree::Punct(_), TokenTree::Ident(name), ..] => {
                self.lifetimes.push(name.clone());
                quote!(#tick #name,)
            }
            [first, TokenTree::Ident(name), ..] if is_word(first, "const") => {
                self.constants.push(name.clone());
                quote!(#name,)
            }
            [TokenTree::Ident(name), ..] => {
                self.types.push(name.clone());
                quote!(#name,)
            }
            _ => return None,
        };
        self.parameters.extend(grouped(parameter));
        self.parameters.extend(quote!(,));
        self.arguments.extend(argument);
        Some(())
    }

    pub fn is_empty(&self) -> bool {
        self.arguments.is_empty()
    }
}

/// The attributes, and what follows them and any visibility.
fn preamble(mut tokens: &[TokenTree]) -> (Vec<Attribute>, &[TokenTree]) {
    let mut attributes = Vec::new();
    loop {
        tokens = match tokens {
            [hash, brackets, rest @ ..] if is_symbol(hash, '#') => {
                attributes.push(opened(&inside(brackets)));
                rest
            }
            [public, scope, rest @ ..]
                if is_word(public, "pub") && is_scope(scope) && !rest.is_empty() =>
            {
                rest
            }
            [first, rest @ ..] if is_visibility(first) => rest,
            _ => return (attributes, tokens),
        };
    }
}

/// `pub`, or a forwarded `$v:vis`, which may be empty.
fn is_visibility(token: &TokenTree) -> bool {
    opened(std::slice::from_ref(token))
        .first()
        .is_none_or(|first| is_word(first, "pub"))
}

/// Tells `pub(crate)` from a public field of a tuple type.
fn is_scope(tree: &TokenTree) -> bool {
    let is_parenthesised =
        matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
    let starts_scope = |first: &TokenTree| {
        ["crate", "self", "super", "in"]
            .iter()
            .any(|word| is_word(first, word))
    };
    is_parenthesised && inside(tree).first().is_some_and(starts_scope)
}

/// The name as a derive's own token, which may name what is deprecated. Raw, since it takes our edition.
fn ours(name: &Ident) -> Ident {
    match unraw(name).as_str() {
        "_" | "self" | "Self" | "super" | "crate" => name.clone(),
        plain => Ident::new_raw(plain, Span::call_site().located_at(name.span())),
    }
}
