//! Takes an item apart without parsing its types or expressions, so that any Rust can stand in them.

use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use crate::tokens::{flattened, inside, is_symbol, is_word, split, top_level};

pub struct Item {
    pub attributes: Vec<Attribute>,
    /// `struct`, `enum` or `union`.
    pub keyword: Ident,
    pub name: Ident,
    pub generics: Generics,
    /// The variants, or a struct's one list of fields.
    pub shapes: Vec<Shape>,
}

/// What stands inside `#[..]`.
pub type Attribute = Vec<TokenTree>;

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
    /// As they follow `impl`.
    pub parameters: TokenStream,
    /// As they follow the type's name.
    pub arguments: TokenStream,
    pub predicates: TokenStream,
}

impl Item {
    /// rustc has already parsed the item, so only a half-typed one in an editor gives `None`.
    pub fn read(tokens: TokenStream) -> Option<Self> {
        let tokens = flattened(&tokens.into_iter().collect::<Vec<_>>());
        let (attributes, [TokenTree::Ident(keyword), TokenTree::Ident(name), rest @ ..]) = preamble(&tokens) else {
            return None;
        };
        let length = top_level(rest).find(|&index| !is_symbol(&rest[index], '<')).unwrap_or(rest.len());
        let (mut generics, (last, rest)) = (Generics::read(&rest[..length])?, rest[length..].split_last()?);
        let predicates = rest.iter().skip_while(|token| !is_word(token, "where")).skip(1);
        for predicate in split(&predicates.cloned().collect::<Vec<_>>(), false) {
            generics.predicates.extend(quote!(#(#predicate)*,));
        }
        let body = rest.first().filter(|_| is_symbol(last, ';')).unwrap_or(last);
        let shapes = if keyword == "enum" {
            let variant = |tokens| match preamble(tokens) {
                (attributes, [name @ TokenTree::Ident(variant), rest @ ..]) => Some(Shape {
                    attributes,
                    variant: Some(ours(variant)),
                    ..Shape::read(rest.first().unwrap_or(name))?
                }),
                _ => None,
            };
            split(&inside(body), true).into_iter().map(variant).collect::<Option<_>>()?
        } else {
            vec![Shape::read(body)?]
        };
        Some(Self { attributes, keyword: keyword.clone(), name: name.clone(), generics, shapes })
    }

    /// `impl<..> path for Name<..> where .. { body }`, with `needs` after the type's own clauses.
    pub fn implement(&self, path: &TokenStream, needs: &[TokenStream], body: &TokenStream) -> TokenStream {
        let (parameters, ty, clause) = (&self.generics.parameters, self.ty(), self.clause(needs));
        quote!(#[automatically_derived] impl<#parameters> #path for #ty #clause { #body })
    }

    /// The same three parts, for one of the runtime's macros to implement its traits with.
    pub fn header(&self, needs: &[TokenStream]) -> TokenStream {
        let (parameters, ty, clause) = (&self.generics.parameters, self.ty(), self.clause(needs));
        quote!([<#parameters>] #ty [#clause])
    }

    pub fn ty(&self) -> TokenStream {
        let (name, arguments) = (ours(&self.name), &self.generics.arguments);
        quote!(#name<#arguments>)
    }

    fn clause(&self, needs: &[TokenStream]) -> TokenStream {
        let own = &self.generics.predicates;
        quote!(where #own #(#needs,)*)
    }
}

impl Shape {
    fn read(body: &TokenTree) -> Option<Self> {
        let named = matches!(body, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        let field = |(index, tokens)| {
            let (attributes, rest) = preamble(tokens);
            let (member, ty) = match rest {
                [TokenTree::Ident(name), _, ty @ ..] if named => (ours(name).into(), ty),
                _ => (Literal::usize_unsuffixed(index).into(), rest),
            };
            (!ty.is_empty()).then(|| Field { attributes, member, ty: ty.to_vec() })
        };
        let fields = split(&inside(body), false).into_iter().enumerate().map(field).collect::<Option<_>>()?;
        Some(Self { attributes: Vec::new(), variant: None, fields, span: body.span() })
    }
}

impl Generics {
    fn read(written: &[TokenTree]) -> Option<Self> {
        let mut generics = Self { written: written.to_vec(), ..Self::default() };
        let [_, list @ .., _] = written else { return Some(generics) };
        for parameter in split(list, false) {
            let default = top_level(parameter).find(|&index| is_symbol(&parameter[index], '='));
            let parameter = &parameter[..default.unwrap_or(parameter.len())];
            let (names, quote, name) = match &flattened(preamble(parameter).1)[..] {
                [quote @ TokenTree::Punct(_), TokenTree::Ident(name), ..] => {
                    (&mut generics.lifetimes, Some(quote.clone()), name.clone())
                }
                [first, TokenTree::Ident(name), ..] if is_word(first, "const") => {
                    (&mut generics.constants, None, name.clone())
                }
                [TokenTree::Ident(name), ..] => (&mut generics.types, None, name.clone()),
                _ => return None,
            };
            generics.parameters.extend(quote!(#(#parameter)*,));
            generics.arguments.extend(quote!(#quote #name,));
            names.push(name);
        }
        Some(generics)
    }
}

/// The attributes, and what follows them and any visibility.
fn preamble(mut tokens: &[TokenTree]) -> (Vec<Attribute>, &[TokenTree]) {
    let mut attributes = Vec::new();
    loop {
        tokens = match tokens {
            [hash, brackets, rest @ ..] if is_symbol(hash, '#') => {
                attributes.push(flattened(&inside(brackets)));
                rest
            }
            [public, scope, rest @ ..] if is_word(public, "pub") && is_scope(scope) && !rest.is_empty() => rest,
            [_, rest @ ..] if flattened(&tokens[..1]).first().is_none_or(|first| is_word(first, "pub")) => rest,
            _ => return (attributes, tokens),
        };
    }
}

/// Tells `pub(crate)` from a public field of a tuple type.
fn is_scope(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis)
        && inside(tree)
            .first()
            .is_some_and(|first| ["crate", "self", "super", "in"].iter().any(|word| is_word(first, word)))
}

pub fn unraw(name: &impl ToString) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}

/// The name as a derive's own token, which may name what is deprecated. Raw, since it takes our edition.
fn ours(name: &Ident) -> Ident {
    let span = Span::call_site().located_at(name.span());
    match &*unraw(name) {
        "_" | "self" | "Self" | "super" | "crate" => name.clone(),
        plain => Ident::new_raw(plain, span),
    }
}
