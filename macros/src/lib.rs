//! The procedural macros behind `relspec`. Depend on that crate, which documents them.

mod call_site;
mod derive;
mod effects;
mod error;
mod expand;
mod lower;
mod position;
mod refusal;
mod which;

use proc_macro::TokenStream;

/// Takes `$crate macro dialect (tokens)` from the `macro_rules!` front of each public macro.
#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

/// Takes a dialect's name, and declares the macros of its prelude.
#[doc(hidden)]
#[proc_macro]
pub fn prelude(dialect: TokenStream) -> TokenStream {
    expand::prelude(&dialect.into()).into()
}

/// Words the type error of one of the runtime's traits.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn refusal(arguments: TokenStream, item: TokenStream) -> TokenStream {
    [refusal::attribute(arguments.into()).into(), item]
        .into_iter()
        .collect()
}

/// Attributes: `#[relate(crate = path)]` and `#[relate(transparent)]` on the type, `#[relate(skip)]` or
/// `#[relate(approx)]` on a field,
/// and `#[relate(exact)]` or `#[relate(by = path)]` on either.
#[proc_macro_derive(Relate, attributes(relate))]
pub fn relate(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::relate::expand).into()
}

/// Attribute: `#[enumerated(crate = path)]` on the enum.
#[proc_macro_derive(Enumerated, attributes(enumerated))]
pub fn enumerated(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::enumerated::expand).into()
}

/// Attributes: `#[class(crate = path)]` on the struct, `#[class(prefix)]` on one field.
#[proc_macro_derive(Class, attributes(class))]
pub fn class(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::class::expand).into()
}

/// Attributes: `#[tag(crate = path)]` and `#[tag(less = function)]` on the struct.
#[proc_macro_derive(Tag, attributes(tag))]
pub fn tag(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::tag::expand).into()
}
