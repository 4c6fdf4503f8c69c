//! An item as `syn` reads it, with structs, enums and unions in one shape.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Member, Type};

pub struct Item<'a> {
    pub input: &'a DeriveInput,
    /// The variants, or a struct's one list of fields.
    pub shapes: Vec<Shape<'a>>,
}

pub struct Shape<'a> {
    pub attributes: &'a [Attribute],
    pub variant: Option<Ident>,
    pub fields: Vec<Field<'a>>,
    /// The brackets around the fields.
    pub span: Span,
}

pub struct Field<'a> {
    pub attributes: &'a [Attribute],
    pub member: Member,
    pub ty: &'a Type,
}

impl<'a> Item<'a> {
    pub fn new(input: &'a DeriveInput) -> Self {
        let shape = |attributes, variant: Option<&Ident>, fields: &'a Fields| {
            Shape::new(attributes, variant.map(ours), fields.iter(), fields.span())
        };
        let shapes = match &input.data {
            Data::Struct(data) => vec![shape(&[], None, &data.fields)],
            Data::Enum(data) => {
                data.variants.iter().map(|own| shape(&own.attrs, Some(&own.ident), &own.fields)).collect()
            }
            Data::Union(data) => vec![Shape::new(&[], None, data.fields.named.iter(), data.fields.span())],
        };
        Self { input, shapes }
    }

    /// `impl<..> path for Name<..> where .. { body }`, with `needs` after the type's own clauses.
    pub fn implement(&self, path: &TokenStream, needs: &[TokenStream], body: &TokenStream) -> TokenStream {
        let [parameters, ty, clause] = self.header(needs);
        quote!(#[automatically_derived] impl #parameters #path for #ty #clause { #body })
    }

    /// The same by one of the runtime's macros, which names the traits.
    pub fn implement_by(&self, path: &TokenStream, needs: &[TokenStream]) -> TokenStream {
        let [parameters, ty, clause] = self.header(needs);
        quote!(#path! { [#parameters] #ty [#clause] })
    }

    fn header(&self, needs: &[TokenStream]) -> [TokenStream; 3] {
        let (parameters, _, clause) = self.input.generics.split_for_impl();
        let own = clause.iter().flat_map(|clause| &clause.predicates);
        [parameters.into_token_stream(), self.ty(), quote!(where #(#own,)* #(#needs,)*)]
    }

    pub fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (ours(&self.input.ident), self.input.generics.split_for_impl());
        quote!(#name #arguments)
    }
}

impl<'a> Shape<'a> {
    fn new(
        attributes: &'a [Attribute],
        variant: Option<Ident>,
        fields: impl Iterator<Item = &'a syn::Field>,
        span: Span,
    ) -> Self {
        let field = |(index, field): (usize, &'a syn::Field)| {
            let member = field.ident.as_ref().map_or(index.into(), |name| ours(name).into());
            Field { attributes: &field.attrs, member, ty: &field.ty }
        };
        Self { attributes, variant, fields: fields.enumerate().map(field).collect(), span }
    }
}

/// Puts parentheses around each forwarded `1 + 2`, whose invisible ones rustc ignores once `syn` has opened them.
/// Names from the 2015 edition that `syn` takes for keywords become raw.
pub fn for_syn(tokens: TokenStream) -> TokenStream {
    let regroup = |tree| {
        let group = match tree {
            TokenTree::Group(group) => group,
            TokenTree::Ident(name) if name == "try" || name == "async" || name == "await" => return ours(&name).into(),
            other => return other,
        };
        let is_operation = group.delimiter() == Delimiter::None
            && matches!(syn::parse2(group.stream()), Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_)));
        let delimiter = if is_operation { Delimiter::Parenthesis } else { group.delimiter() };
        let mut copy = Group::new(delimiter, for_syn(group.stream()));
        copy.set_span(if is_operation { Span::call_site().located_at(group.span()) } else { group.span() });
        copy.into()
    };
    tokens.into_iter().map(regroup).collect()
}

pub fn unraw(name: &impl ToTokens) -> String {
    name.to_token_stream().to_string().trim_start_matches("r#").to_owned()
}

/// The name as a derive's own token, which may name what is deprecated. Raw, since it takes our edition.
fn ours(name: &Ident) -> Ident {
    if name == "_" { name.clone() } else { Ident::new_raw(&unraw(name), Span::call_site().located_at(name.span())) }
}
