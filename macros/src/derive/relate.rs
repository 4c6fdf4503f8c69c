//! `#[derive(Relate)]`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use relspec_syntax::tokens::{mentions, unraw};

use super::attributes::{Key, Keys, Options, is_packed};
use super::bounds::{self, Bound, Need};
use super::item::{Field, Item, ItemKind};
use super::{Mistake, qualified};

const KEYS: Keys = Keys {
    attribute: "relate",
    on_type: &[Key::Crate, Key::Transparent, Key::Exact, Key::By],
    on_field: &[Key::Skip, Key::Exact, Key::By, Key::Approx],
    usage: "write `#[relate(skip)]` or `#[relate(approx)]` on a field, `transparent` or `crate = path` on the type, or `exact` or `by = path` on either",
};

/// A struct or one variant, with the fields that take part.
struct Compared<'a> {
    variant: Option<&'a Ident>,
    fields: Vec<(&'a Field, Options)>,
    /// The variant's name, or the struct's.
    name: String,
    /// How many fields it has, skipped ones too.
    declared: usize,
}

impl Compared<'_> {
    fn is_positional(&self) -> bool {
        self.fields
            .iter()
            .any(|(field, _)| matches!(field.member, TokenTree::Literal(_)))
    }

    /// What a field adds to a path in a report: `x`, `Circle.radius`, `Span.1`, or `Metres` for an only field.
    fn step(&self, field: &Field) -> String {
        let member = unraw(&field.member);
        if self.is_positional() && self.declared == 1 {
            self.name.clone()
        } else if self.is_positional() || self.variant.is_some() {
            format!("{}.{member}", self.name)
        } else {
            member
        }
    }
}

struct Deriving<'a> {
    item: &'a Item,
    krate: TokenStream,
}

pub fn expand(item: &Item, mistake: &mut Mistake) -> TokenStream {
    let options = KEYS.of_type(item, mistake);
    options.at_most_one(mistake);
    let as_whole = options.has(Key::Exact) || options.has(Key::By);
    if item.kind == ItemKind::Union && !as_whole {
        let advice = "`Relate` cannot tell which field of a union holds a value; use an enum, or `#[relate(by = path)]`";
        mistake.at(item.keyword, advice);
    }
    let mut shapes = shapes(item, mistake);
    let transparent = options.span(Key::Transparent);
    if let Some(span) = transparent.filter(|_| !has_one_plain_field(&shapes)) {
        let advice = "`transparent` needs a struct with one field, compared as it is; mark any others `#[relate(skip)]`";
        mistake.at(span, advice);
    }
    if mistake.0.is_some() {
        shapes.clear();
    }

    let deriving = Deriving {
        item,
        krate: options.krate(),
    };
    let krate = &deriving.krate;
    let needs = deriving.needs(&options, &shapes);
    let body = match &shapes[..] {
        _ if as_whole && mistake.0.is_none() => deriving.compare(
            &options,
            &[item.name.clone().into()],
            "",
            [quote!(self), quote!(__relspec_other)],
        ),
        [] => quote!(#krate::__private::GO_ON),
        [
            shape @ Compared {
                variant: None,
                fields,
                ..
            },
        ] => in_turn(
            krate,
            fields.iter().map(|(field, options)| {
                let step = if transparent.is_some() {
                    String::new()
                } else {
                    shape.step(field)
                };
                deriving.compare(options, &field.ty, &step, deriving.lent(field))
            }),
        ),
        variants => deriving.compare_variants(variants),
    };
    let show = if as_whole || transparent.is_some() {
        deriving.show_as_its_part()
    } else {
        deriving.show(&shapes)
    };
    let methods = quote! {
        #[inline]
        fn __relate<__RelspecWalk: #krate::__private::Walk>(
            &self,
            __relspec_other: &Self,
            __relspec_walk: &__RelspecWalk,
        ) -> #krate::__private::Flow {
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
    let inexact = item.implement(
        &quote!(#krate::__private::Inexact),
        &needs,
        &TokenStream::new(),
    );
    let order =
        transparent.map(|_| deriving.order(shapes.first().map(|shape| shape.fields[0].0), needs));
    quote!(#relate #inexact #order #operand #equatable)
}

fn shapes<'a>(item: &'a Item, mistake: &mut Mistake) -> Vec<Compared<'a>> {
    let mut compared = |field| {
        let options = KEYS.of_field(field, mistake);
        options.at_most_one(mistake);
        (!options.has(Key::Skip)).then_some((field, options))
    };
    let shapes = item.shapes.iter();
    shapes
        .map(|shape| Compared {
            variant: shape.variant.as_ref(),
            fields: shape.fields.iter().filter_map(&mut compared).collect(),
            name: unraw(shape.variant.as_ref().unwrap_or(&item.name)),
            declared: shape.fields.len(),
        })
        .collect()
}

fn has_one_plain_field(shapes: &[Compared]) -> bool {
    let [
        Compared {
            variant: None,
            fields,
            ..
        },
    ] = shapes
    else {
        return false;
    };
    let [(_, options)] = &fields[..] else {
        return false;
    };
    ![Key::Exact, Key::By, Key::Approx]
        .into_iter()
        .any(|key| options.has(key))
}

/// How a part that judges itself is asked.
struct OwnTest {
    /// The runtime's trait that asks it.
    test: Ident,
    bound: Bound,
}

fn own_test(options: &Options) -> Option<OwnTest> {
    if options.has(Key::Exact) {
        Some(OwnTest {
            test: format_ident!("Exact"),
            bound: Bound::PartialEq,
        })
    } else if options.has(Key::Approx) {
        Some(OwnTest {
            test: format_ident!("Approximate"),
            bound: Bound::Tolerant,
        })
    } else {
        None
    }
}

/// Walks each field until one stops the walk.
fn in_turn(krate: &TokenStream, steps: impl Iterator<Item = TokenStream>) -> TokenStream {
    let mut steps: Vec<TokenStream> = steps.collect();
    let last = steps
        .pop()
        .unwrap_or_else(|| quote!(#krate::__private::GO_ON));
    quote!({ #(#steps?;)* #last })
}

impl Deriving<'_> {
    /// The `where` clauses that the impls have beyond the type's own.
    fn needs(&self, options: &Options, shapes: &[Compared]) -> Vec<TokenStream> {
        let krate = &self.krate;
        let mut needs: Vec<Need> = if options.has(Key::Exact) {
            vec![Need::new(&Vec::from_iter(self.item.ty()), Bound::PartialEq)]
        } else {
            let fields = shapes.iter().flat_map(|shape| &shape.fields);
            fields
                .flat_map(|(field, own)| self.needs_of_field(field, own, options))
                .collect()
        };
        needs.retain(|need| bounds::is_generic(&need.ty, &self.item.generics));
        let copy = is_packed(self.item).then(|| quote!(+ #krate::__private::Copy));
        let clause = |Need { ty, bound }| {
            let bound = bound.path(krate);
            // Without parentheses, `where <T>::Item` would start generics.
            quote!((#(#ty)*): #bound #copy)
        };
        needs.into_iter().map(clause).collect()
    }

    fn needs_of_field(&self, field: &Field, own: &Options, on_type: &Options) -> Vec<Need> {
        let generics = &self.item.generics;
        let mut needs = match own_test(own) {
            Some(OwnTest { bound, .. }) => vec![Need::new(&field.ty, bound)],
            None => bounds::leaves(&field.ty, generics),
        };
        // A parameter that the path of `by` names is that function's business.
        let path = own
            .path(Key::By)
            .or(on_type.path(Key::By))
            .unwrap_or_default();
        let mut named = generics.types.clone();
        named.retain(|name| mentions(path, std::slice::from_ref(name)));
        needs.retain(|need| !mentions(&need.ty, &named));
        needs
    }

    /// A reference to a packed field may be unaligned, so such a field is copied first.
    fn lent(&self, Field { member, .. }: &Field) -> [TokenStream; 2] {
        let lend = |side| {
            if is_packed(self.item) {
                quote!(&{ #side.#member })
            } else {
                quote!(&#side.#member)
            }
        };
        [quote!(self), quote!(__relspec_other)].map(lend)
    }

    /// An error lands on `ty`. `step` is this part of a path in a report.
    fn compare(
        &self,
        options: &Options,
        ty: &[TokenTree],
        step: &str,
        [left, right]: [TokenStream; 2],
    ) -> TokenStream {
        let krate = &self.krate;
        if let Some(OwnTest { test, .. }) = own_test(options) {
            let test = qualified(&quote!(#krate::__private::#test<_>), ty);
            return quote!(#test::of(#left, #right, __relspec_walk).__relspec_relate(__relspec_walk, #step));
        }
        // For a generic type, rustc's own error says which bound to add.
        let name = if bounds::is_generic(ty, &self.item.generics) {
            quote!(GenericField)
        } else {
            quote!(Field)
        };
        let field = quote!(#krate::__private::#name<_>);
        let by = options.path(Key::By);
        let [left, right] =
            [left, right].map(|side| by.map_or(side.clone(), |by| quote!(&#(#by)*(#side))));
        let field = by.map_or_else(|| qualified(&field, ty), |by| qualified(&field, by));
        quote!(#field::relate(__relspec_walk, #step, #left, #right))
    }

    fn compare_variants(&self, variants: &[Compared]) -> TokenStream {
        let krate = &self.krate;
        let arms = variants.iter().map(|shape @ Compared { variant, fields, .. }| {
            let [left, right] = ["left", "right"].map(|side| {
                (0..fields.len()).map(|index| format_ident!("__relspec_{side}{index}")).collect::<Vec<_>>()
            });
            let members: Vec<_> = fields.iter().map(|(field, _)| &field.member).collect();
            let tests = in_turn(krate, fields.iter().zip(left.iter().zip(&right)).map(|((field, options), (left, right))| {
                let step = shape.step(field);
                self.compare(options, &field.ty, &step, [quote!(#left), quote!(#right)])
            }));
            quote!((Self::#variant { #(#members: #left,)* .. }, Self::#variant { #(#members: #right,)* .. }) => #tests,)
        });
        let mixed = (variants.len() > 1).then(
            || quote!(_ => #krate::__private::Walk::leaf(__relspec_walk, self, __relspec_other),),
        );
        quote!(match (self, __relspec_other) { #(#arms)* #mixed })
    }

    /// How a report shows it, with or without `Debug`.
    fn show(&self, shapes: &[Compared]) -> TokenStream {
        let look = |shape: &Compared| {
            let style = if shape.is_positional() {
                quote!(Positional)
            } else {
                quote!(Named)
            };
            self.look(&shape.name, &style)
        };
        let arms = shapes.iter().map(|shape| {
            let variant = shape.variant;
            let look = look(shape);
            quote!(Self::#variant { .. } => #look,)
        });
        match shapes {
            [] => self.show_as_its_part(),
            [only @ Compared { variant: None, .. }] => self.show_method(&look(only)),
            _ => self.show_method(&quote!(match self { #(#arms)* })),
        }
    }

    fn show_as_its_part(&self) -> TokenStream {
        self.show_method(&self.look(&unraw(&self.item.name), &quote!(Transparent)))
    }

    /// A name, and one of the runtime's `FieldStyle`s.
    fn look(&self, name: &str, style: &TokenStream) -> TokenStream {
        let krate = &self.krate;
        quote!((#name, #krate::__private::FieldStyle::#style))
    }

    fn show_method(&self, look: &TokenStream) -> TokenStream {
        let krate = &self.krate;
        quote! {
            #[inline]
            fn __show(&self, __relspec_formatter: &mut #krate::__private::Formatter<'_>) -> #krate::__private::Printed {
                #krate::__private::fields(self, #look, __relspec_formatter)
            }
        }
    }

    /// The order of a transparent type's field, or after a mistake any order.
    fn order(&self, field: Option<&Field>, mut needs: Vec<TokenStream>) -> TokenStream {
        let krate = &self.krate;
        let order = field.map_or(quote!(#krate::__private::Option::None), |field| {
            let (ty, [left, right]) = (&field.ty, self.lent(field));
            // The `for` defers the bound, so that a field without an order is no error until one is asked for.
            needs.push(quote!(for<'__relspec> #(#ty)*: #krate::base::Ordered));
            quote!(#krate::base::compare(#left, #right))
        });
        let method = quote! {
            #[inline]
            fn order(&self, __relspec_other: &Self) -> #krate::__private::Option<#krate::__private::Ordering> {
                #order
            }
        };
        self.item
            .implement(&quote!(#krate::__private::Order), &needs, &method)
    }
}
