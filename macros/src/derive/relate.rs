//! `#[derive(Relate)]`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, Fields, Member, Type};

use super::attributes::{Keys, is_packed};
use super::{Mistake, bounds};
use crate::lower::balanced;

const KEYS: Keys = Keys {
    attribute: "relate",
    on_type: &["crate", "transparent"],
    on_field: &["skip"],
    usage: "write `#[relate(transparent)]` or `#[relate(crate = path)]` on the type, or `#[relate(skip)]` on a field",
};

/// A field that takes part.
struct Compared<'a> {
    member: Member,
    ty: &'a Type,
}

/// A struct, or one variant.
struct Shape<'a> {
    variant: Option<&'a syn::Ident>,
    fields: Vec<Compared<'a>>,
}

pub fn expand(input: &DeriveInput, mistake: &mut Mistake) -> TokenStream {
    let options = KEYS.of_type(input, mistake);
    let krate = options.krate();
    let mut shapes = shapes(input, mistake);
    let transparent = options.flag("transparent");
    if let Some(span) =
        transparent.filter(|_| !matches!(&shapes[..], [Shape { variant: None, fields }] if fields.len() == 1))
    {
        mistake.add(Error::new(span, "`transparent` needs a struct with one field; mark any others `#[relate(skip)]`"));
    }
    if mistake.0.is_some() {
        shapes.clear();
    }

    let mut leaves = Vec::new();
    for field in shapes.iter().flat_map(|shape| &shape.fields) {
        bounds::leaves(field.ty, &input.generics, &mut leaves);
    }
    let packed = is_packed(input);
    let copy = packed.then(|| quote!(+ #krate::__private::Copy));
    let need = |(leaf, name): &(TokenStream, &str)| {
        let module = if *name == "Relate" { quote!(base::__private) } else { quote!(__private) };
        let name = format_ident!("{name}");
        quote!(#leaf: #krate::#module::#name #copy)
    };
    let needs: Vec<_> = leaves.iter().map(need).collect();
    let clause = bounds::where_clause(&input.generics, needs.iter().cloned());
    let (parameters, arguments, _) = input.generics.split_for_impl();
    let name = &input.ident;

    // A reference to a packed field may be unaligned, so such a field is copied first.
    let read =
        |side: TokenStream, member: &Member| if packed { quote!({ #side.#member }) } else { quote!(#side.#member) };
    let body = match &shapes[..] {
        [] => quote!(true),
        [Shape { variant: None, fields }] => all(fields.iter().map(|field| {
            let (left, right) = (read(quote!(self), &field.member), read(quote!(__relspec_other), &field.member));
            let step = if transparent.is_some() { String::new() } else { step(None, &field.member) };
            compare(&krate, field, &step, &quote!(&#left), &quote!(&#right))
        })),
        variants => compare_variants(&krate, variants),
    };
    let label = label(&krate, &shapes);
    let order = transparent.map(|_| {
        let (ty, left, right) = match shapes.first() {
            Some(Shape { fields, .. }) => (
                fields[0].ty.to_token_stream(),
                read(quote!(self), &fields[0].member),
                read(quote!(__relspec_other), &fields[0].member),
            ),
            None => (quote!(#krate::__private::Usize), quote!(0_usize), quote!(0_usize)),
        };
        // The `for` defers the bound, so that a field without an order is no error until one is asked for.
        let clause = bounds::where_clause(
            &input.generics,
            needs.iter().cloned().chain([quote!(for<'__relspec> #ty: #krate::base::Ordered)]),
        );
        quote! {
            #[automatically_derived]
            impl #parameters #krate::base::__private::Order for #name #arguments #clause {
                #[inline]
                fn order(&self, __relspec_other: &Self) -> #krate::__private::Option<#krate::__private::Ordering> {
                    #krate::base::compare::<#ty>(&#left, &#right)
                }
            }
        }
    });
    quote! {
        #[automatically_derived]
        impl #parameters #krate::Relate for #name #arguments #clause {
            #[inline]
            fn __relate<__RelspecWalk: #krate::base::__private::Walk>(
                &self,
                __relspec_other: &Self,
                __relspec_walk: &__RelspecWalk,
            ) -> #krate::__private::Bool {
                #body
            }
            #label
        }
        #order
        #krate::base::__private::operand! { [#parameters] #name #arguments [#clause] }
    }
}

fn shapes<'a>(input: &'a DeriveInput, mistake: &mut Mistake) -> Vec<Shape<'a>> {
    let mut shape = |variant, fields: &'a Fields| {
        let kept = fields
            .iter()
            .zip(fields.members())
            .filter(|(field, _)| KEYS.of_field(field, mistake).flag("skip").is_none());
        Shape { variant, fields: kept.map(|(field, member)| Compared { member, ty: &field.ty }).collect() }
    };
    match &input.data {
        Data::Struct(data) => vec![shape(None, &data.fields)],
        Data::Enum(data) => data.variants.iter().map(|variant| shape(Some(&variant.ident), &variant.fields)).collect(),
        Data::Union(data) => {
            mistake.add(Error::new(
                data.union_token.span,
                "`Relate` cannot tell which field of a union holds a value; use an enum",
            ));
            Vec::new()
        }
    }
}

fn all(tests: impl Iterator<Item = TokenStream>) -> TokenStream {
    let tests: Vec<_> = tests.collect();
    if tests.is_empty() { quote!(true) } else { balanced(&tests, &quote!(&&)) }
}

/// The field's part of a path in a report.
fn step(variant: Option<&syn::Ident>, member: &Member) -> String {
    let variant = variant.map(|variant| format!(".{}", variant.unraw())).unwrap_or_default();
    match member {
        Member::Named(name) => format!("{variant}.{}", name.unraw()),
        Member::Unnamed(index) => format!("{variant}.{}", index.index),
    }
}

/// Names the field's type, so that an error about it lands there.
fn compare(krate: &TokenStream, field: &Compared, step: &str, left: &TokenStream, right: &TokenStream) -> TokenStream {
    let ty = field.ty;
    quote!(#krate::base::__private::field::<#ty, _>(__relspec_walk, #step, #left, #right))
}

fn compare_variants(krate: &TokenStream, variants: &[Shape]) -> TokenStream {
    let arms = variants.iter().map(|Shape { variant, fields }| {
        let names =
            |side: &str| (0..fields.len()).map(|index| format_ident!("__relspec_{side}{index}")).collect::<Vec<_>>();
        let (left, right) = (names("left"), names("right"));
        let members: Vec<_> = fields.iter().map(|field| &field.member).collect();
        let tests = all(fields.iter().zip(left.iter().zip(&right)).map(|(field, (left, right))| {
            compare(krate, field, &step(*variant, &field.member), &quote!(#left), &quote!(#right))
        }));
        quote!((Self::#variant { #(#members: #left,)* .. }, Self::#variant { #(#members: #right,)* .. }) => #tests,)
    });
    let mixed = (variants.len() > 1)
        .then(|| quote!(_ => #krate::base::__private::Walk::leaf(__relspec_walk, self, __relspec_other),));
    quote!(match (self, __relspec_other) { #(#arms)* #mixed })
}

/// A report shows an enum without `Debug` by its variant.
fn label(krate: &TokenStream, shapes: &[Shape]) -> Option<TokenStream> {
    shapes.first()?.variant?;
    let arms = shapes.iter().filter_map(|shape| shape.variant).map(|variant| {
        let name = variant.unraw().to_string();
        quote!(Self::#variant { .. } => #name,)
    });
    Some(quote! {
        fn __label(&self) -> #krate::__private::Scalar<'_> {
            #krate::__private::Scalar::Name(match self { #(#arms)* })
        }
    })
}
