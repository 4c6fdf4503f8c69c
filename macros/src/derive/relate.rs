//! `#[derive(Relate)]`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Data;

use super::attributes::{Keys, Options, is_packed};
use super::bounds::{self, Need};
use super::item::{Field, Item, unraw};
use super::{Mistake, qualified};
use crate::lower::balanced;

const KEYS: Keys = Keys {
    attribute: "relate",
    on_type: &["crate", "transparent", "exact", "by"],
    on_field: &["skip", "exact", "by", "approx"],
    usage: "write `#[relate(skip)]` or `#[relate(approx)]` on a field, `transparent` or `crate = path` on the type, or `exact` or `by = path` on either",
};

/// A struct or one variant, with the fields that take part.
struct Shape<'a> {
    variant: Option<&'a Ident>,
    fields: Vec<(&'a Field<'a>, Options)>,
}

struct Deriving<'a> {
    item: &'a Item<'a>,
    krate: TokenStream,
}

pub fn expand(item: &Item, mistake: &mut Mistake) -> TokenStream {
    let options = KEYS.of_type(item, mistake);
    options.at_most_one(mistake);
    let as_whole = options.flag("exact").or(options.flag("by")).is_some();
    if let (Data::Union(union), false) = (&item.input.data, as_whole) {
        let advice =
            "`Relate` cannot tell which field of a union holds a value; use an enum, or `#[relate(by = path)]`";
        mistake.at(union.union_token.span, advice);
    }
    let mut shapes = shapes(item, mistake);
    let transparent = options.flag("transparent");
    match (transparent, &shapes[..]) {
        (None, _) => {}
        (Some(_), [Shape { variant: None, fields }]) if matches!(&fields[..], [(_, own)] if own.flag("exact").or(own.flag("by")).or(own.flag("approx")).is_none()) =>
            {}
        (Some(span), _) => mistake.at(
            span,
            "`transparent` needs a struct with one field, compared as it is; mark any others `#[relate(skip)]`",
        ),
    }
    if mistake.0.is_some() {
        shapes.clear();
    }

    let deriving = Deriving { item, krate: options.krate() };
    let (krate, needs) = (&deriving.krate, deriving.needs(&options, &shapes));
    let body = match &shapes[..] {
        _ if as_whole && mistake.0.is_none() => {
            deriving.compare(&options, &item.input.ident, "", [quote!(self), quote!(__relspec_other)])
        }
        [] => quote!(true),
        [Shape { variant: None, fields }] => all(fields.iter().map(|(field, options)| {
            let step = if transparent.is_some() { String::new() } else { unraw(&field.member) };
            deriving.compare(options, &field.ty, &step, deriving.lent(field))
        })),
        variants => deriving.compare_variants(variants),
    };
    let show = deriving.show(&shapes);
    let methods = quote! {
        #[inline]
        fn __relate<__RelspecWalk: #krate::__private::Walk>(
            &self,
            __relspec_other: &Self,
            __relspec_walk: &__RelspecWalk,
        ) -> #krate::__private::Bool {
            #body
        }
        #show
    };
    let relate = item.implement(&quote!(#krate::Relate), &needs, &methods);
    let itself = quote!(
        #[inline(always)]
        fn __value(&self) -> &Self {
            self
        }
    );
    let operand = item.implement(&quote!(#krate::__private::Operand<Self>), &needs, &itself);
    let equatable = item.implement(
        &quote!(#krate::base::Equatable),
        &needs,
        &quote!(
            type __Value = Self;
        ),
    );
    let inexact = item.implement(&quote!(#krate::__private::Inexact), &needs, &TokenStream::new());
    let order = transparent.map(|_| deriving.order(shapes.first().map(|shape| shape.fields[0].0), needs));
    quote!(#relate #inexact #order #operand #equatable)
}

fn shapes<'a>(item: &'a Item, mistake: &mut Mistake) -> Vec<Shape<'a>> {
    let mut compared = |field| {
        let options = KEYS.of_field(field, mistake);
        options.at_most_one(mistake);
        options.flag("skip").is_none().then_some((field, options))
    };
    let shapes = item.shapes.iter();
    shapes
        .map(|shape| Shape {
            variant: shape.variant.as_ref(),
            fields: shape.fields.iter().filter_map(&mut compared).collect(),
        })
        .collect()
}

/// For a part that judges itself, the runtime's trait that asks it, and the bound that it needs.
fn own_test(options: &Options) -> Option<(Ident, &'static str)> {
    let exact = options.flag("exact").map(|_| (format_ident!("Exact"), "PartialEq"));
    exact.or(options.flag("approx").map(|_| (format_ident!("Approximate"), "Tolerant")))
}

fn all(tests: impl Iterator<Item = TokenStream>) -> TokenStream {
    let tests: Vec<_> = tests.collect();
    if tests.is_empty() { quote!(true) } else { balanced(&tests, &quote!(&&)) }
}

impl Deriving<'_> {
    fn needs(&self, options: &Options, shapes: &[Shape]) -> Vec<TokenStream> {
        let (krate, generics) = (&self.krate, &self.item.input.generics);
        let of_field = |(field, own): &(&Field, Options)| {
            let mut found = match own_test(own) {
                Some((_, needed)) => vec![(field.ty.to_token_stream(), needed)],
                None => bounds::leaves(field.ty, generics),
            };
            // A parameter that the path names is that function's business.
            let path = own.path("by").or(options.path("by"));
            let named = || generics.type_params().map(|own| &own.ident).filter(|name| bounds::mentions(&path, name));
            found.retain(|(leaf, _)| !named().any(|name| bounds::mentions(leaf, name)));
            found
        };
        let mut needs: Vec<Need> = match options.flag("exact") {
            Some(_) => vec![(self.item.ty(), "PartialEq")],
            None => shapes.iter().flat_map(|shape| &shape.fields).flat_map(of_field).collect(),
        };
        needs.retain(|(leaf, _)| bounds::is_generic(leaf, generics));
        let copy = is_packed(self.item).then(|| quote!(+ #krate::__private::Copy));
        let bound = |(leaf, name): Need| {
            let (module, name) =
                (if name == "Relate" { quote!() } else { quote!(__private::) }, format_ident!("{name}"));
            // Without parentheses, `where <T>::Item` would start generics.
            quote!((#leaf): #krate::#module #name #copy)
        };
        needs.into_iter().map(bound).collect()
    }

    /// A reference to a packed field may be unaligned, so such a field is copied first.
    fn lent(&self, Field { member, .. }: &Field) -> [TokenStream; 2] {
        let lend = |side| if is_packed(self.item) { quote!(&{ #side.#member }) } else { quote!(&#side.#member) };
        [quote!(self), quote!(__relspec_other)].map(lend)
    }

    /// An error lands on `ty`. `step` is this part of a path in a report.
    fn compare(
        &self,
        options: &Options,
        ty: &impl ToTokens,
        step: &str,
        [left, right]: [TokenStream; 2],
    ) -> TokenStream {
        let krate = &self.krate;
        if let Some((test, _)) = own_test(options) {
            let test = qualified(&quote!(#krate::__private::#test<_>), ty);
            return quote!(#test::of(#left, #right, __relspec_walk).__relspec_relate(__relspec_walk, #step));
        }
        // For a generic type, rustc's own error says which bound to add.
        let name = if bounds::is_generic(ty, &self.item.input.generics) { quote!(GenericField) } else { quote!(Field) };
        let (field, by) = (quote!(#krate::__private::#name<_>), options.path("by"));
        let [left, right] = [left, right].map(|side| by.map_or(side.clone(), |by| quote!(&#by(#side))));
        let field = by.map_or_else(|| qualified(&field, ty), |by| qualified(&field, by));
        quote!(#field::relate(__relspec_walk, #step, #left, #right))
    }

    fn compare_variants(&self, variants: &[Shape]) -> TokenStream {
        let krate = &self.krate;
        let arms = variants.iter().map(|Shape { variant, fields }| {
            let [left, right] = ["left", "right"].map(|side| {
                (0..fields.len()).map(|index| format_ident!("__relspec_{side}{index}")).collect::<Vec<_>>()
            });
            let members: Vec<_> = fields.iter().map(|(field, _)| &field.member).collect();
            let tests = all(fields.iter().zip(left.iter().zip(&right)).map(|((field, options), (left, right))| {
                let step = format!("{}.{}", variant.map(unraw).unwrap_or_default(), unraw(&field.member));
                self.compare(options, &field.ty, &step, [quote!(#left), quote!(#right)])
            }));
            quote!((Self::#variant { #(#members: #left,)* .. }, Self::#variant { #(#members: #right,)* .. }) => #tests,)
        });
        let mixed = (variants.len() > 1)
            .then(|| quote!(_ => #krate::__private::Walk::leaf(__relspec_walk, self, __relspec_other),));
        quote!(match (self, __relspec_other) { #(#arms)* #mixed })
    }

    /// How a report shows it, with or without `Debug`.
    fn show(&self, shapes: &[Shape]) -> TokenStream {
        let (krate, own) = (&self.krate, unraw(&self.item.input.ident));
        let arms = shapes.iter().filter_map(|shape| shape.variant).map(|variant| {
            let name = unraw(variant);
            quote!(Self::#variant { .. } => #name,)
        });
        let name = if shapes.iter().any(|shape| shape.variant.is_some()) {
            quote!(match self { #(#arms)* })
        } else {
            quote!(#own)
        };
        quote! {
            #[inline]
            fn __show(&self, __relspec_formatter: &mut #krate::__private::Formatter<'_>) -> #krate::__private::Printed {
                #krate::__private::fields(self, #name, __relspec_formatter)
            }
        }
    }

    /// The order of a transparent type's field, or after a mistake any order.
    fn order(&self, field: Option<&Field>, mut needs: Vec<TokenStream>) -> TokenStream {
        let krate = &self.krate;
        let order = field.map_or(quote!(#krate::__private::Option::None), |field| {
            let (ty, [left, right]) = (&field.ty, self.lent(field));
            // The `for` defers the bound, so that a field without an order is no error until one is asked for.
            needs.push(quote!(for<'__relspec> #ty: #krate::base::Ordered));
            quote!(#krate::base::compare(#left, #right))
        });
        let method = quote! {
            #[inline]
            fn order(&self, __relspec_other: &Self) -> #krate::__private::Option<#krate::__private::Ordering> {
                #order
            }
        };
        self.item.implement(&quote!(#krate::__private::Order), &needs, &method)
    }
}
